package org.reliefplan.domain.lastmile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** Which route is driven on which day, with what. */
final class LastMileReport {
    private final Rounds rounds;
    private final LastMilePlan plan;
    private final Shortages shortages;

    LastMileReport(Rounds rounds, LastMilePlan plan) {
        this.rounds = rounds;
        this.plan = plan;
        shortages = new Shortages(rounds, plan, new Tally());
    }

    Report report() {
        ReportTable drives = new ReportTable(
                "drives",
                "Drives",
                plan.drives().stream()
                        .map(drive -> LastMilePlanTables.row(rounds, drive, "drops", drops(drive)))
                        .toList());
        ReportTable days = new ReportTable(
                "days",
                "Day by day",
                IntStream.range(0, rounds.days())
                        .mapToObj(day -> Dataset.row(
                                "day",
                                day + 1,
                                "routes",
                                Text.some(
                                        plan.drives().stream()
                                                .filter(drive -> drive.day() == day)
                                                .map(drive -> rounds.tours()
                                                        .get(drive.tour())
                                                        .id())
                                                .toList(),
                                        7),
                                "unmet",
                                Numbers.tidy(Stream.of(shortages.unmet)
                                        .mapToDouble(want -> want[day] < Tolerances.EQUALITY ? 0 : want[day])
                                        .sum()),
                                "penalty",
                                Math.round(1e4
                                                * Stream.of(shortages.penalty)
                                                        .mapToDouble(item -> item[day])
                                                        .sum())
                                        / 1e4))
                        .toList());
        ReportTable routes = new ReportTable(
                "routes",
                "Routes",
                plan.drives().stream()
                        .map(Drive::tour)
                        .distinct()
                        .sorted()
                        .map(rounds.tours()::get)
                        .map(tour -> Dataset.row(
                                "route",
                                tour.id(),
                                "km",
                                Numbers.tidy(tour.km()),
                                "minutes",
                                Numbers.tidy(tour.minutes()),
                                "stops",
                                tour.stops().stream().map(this::label).collect(Collectors.joining(", "))))
                        .toList());
        ReportTable unserved = new ReportTable(
                "unserved",
                "Unserved",
                IntStream.range(0, rounds.wants().size())
                        .filter(want -> missing(want) > Tolerances.SOLVER_SLACK)
                        .boxed()
                        .sorted(Comparator.comparingDouble(want -> -missing(want)))
                        .map(index -> {
                            Rounds.Want want = rounds.wants().get(index);
                            return rounds.network()
                                    .site(want.site())
                                    .row(
                                            "item",
                                            rounds.items().get(want.item()),
                                            "unserved",
                                            Numbers.tidy(missing(index)),
                                            "of",
                                            want.total(),
                                            "reason",
                                            reason(index));
                        })
                        .toList());
        double demand = rounds.wants().stream().mapToDouble(Rounds.Want::total).sum();
        List<String> headline = new ArrayList<>(List.of(
                Numbers.brief(demand
                                - IntStream.range(0, rounds.wants().size())
                                        .mapToDouble(this::missing)
                                        .sum()) + " of " + Numbers.brief(demand) + " units are delivered, on "
                        + Numbers.counted(plan.drives().size(), "drive") + "."));
        double daily = IntStream.range(0, rounds.wants().size())
                .filter(want -> rounds.wants().get(want).recurring())
                .mapToDouble(this::missing)
                .sum();
        if (daily > Tolerances.SOLVER_SLACK) {
            headline.add(
                    "Recurring items go short by " + Numbers.brief(daily)
                            + ". That counts in the cost, as penalties; the level unserved counts only the items that are needed once.");
        }
        if (rounds.hasBuiltTours()) {
            headline.add("No routes were given, so " + rounds.tours().size()
                    + " were built. The bounds hold for those routes.");
        }
        return new Report(
                List.of(Report.Section.of(headline), days.section(14), unserved.section(6)),
                List.of(routes.section(), drives.section(), unserved.section()),
                ReportTable.byName(List.of(days, routes, drives, unserved)));
    }

    private String label(int site) {
        return rounds.network().site(site).label();
    }

    private String drops(Drive drive) {
        return drive.drops().stream()
                .sorted(Comparator.comparingInt(
                        drop -> rounds.tours().get(drive.tour()).stops().indexOf(drop.site())))
                .map(drop -> label(drop.site()) + ": " + Numbers.brief(drop.amount()) + " "
                        + rounds.items().get(drop.item()))
                .collect(Collectors.joining("; "));
    }

    private double missing(int want) {
        return rounds.wants().get(want).recurring()
                ? DoubleStream.of(shortages.unmet[want]).sum()
                : shortages.unmet[want][rounds.days() - 1];
    }

    private String reason(int index) {
        Rounds.Want want = rounds.wants().get(index);
        if (rounds.tours().stream()
                .noneMatch(tour ->
                        tour.stops().contains(want.site()) && !Levels.exceeds(tour.minutes(), rounds.dayMinutes()))) {
            return "out of range: no route that fits in a day stops there";
        }
        boolean dry = IntStream.range(want.recurring() ? 0 : rounds.days() - 1, rounds.days())
                .filter(day -> shortages.unmet[index][day] > Tolerances.SOLVER_SLACK)
                .allMatch(day -> IntStream.range(day, rounds.days())
                        .anyMatch(later -> !Levels.exceeds(
                                rounds.supplied(want.item(), later), shortages.dropped[want.item()][later])));
        if (dry) {
            return "no supply";
        }
        int lastShortDay = IntStream.range(0, rounds.days())
                .filter(day -> shortages.unmet[index][day] > Tolerances.SOLVER_SLACK)
                .max()
                .orElse(0);
        List<Drive> passing = plan.drives().stream()
                .filter(drive -> drive.day() <= lastShortDay
                        && rounds.tours().get(drive.tour()).stops().contains(want.site()))
                .toList();
        if (passing.isEmpty()) {
            return "no drive stops there in time; why is " + Cause.SEE_EXPLAIN;
        }
        return passing.stream().allMatch(this::isFull) ? "no room on the drives that stop there" : Cause.SEE_EXPLAIN;
    }

    private boolean isFull(Drive drive) {
        return !Levels.exceeds(
                rounds.vans().get(drive.van()).capacity(),
                drive.drops().stream()
                        .mapToDouble(drop -> drop.amount() * rounds.size(drop.item()))
                        .sum());
    }
}
