package org.reliefplan.domain.lastmile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Replannable;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/** The rules and levels of {@code last-mile}. */
public record LastMileProblem(Rounds rounds) implements Replannable<LastMilePlan>, Playable<LastMilePlan> {
    @Override
    public List<String> levelNames() {
        return List.of("unserved", "cost");
    }

    @Override
    public Evaluation check(LastMilePlan plan) {
        Tally tally = new Tally();
        Map<List<Integer>, Double> minutes = new LinkedHashMap<>();
        Map<List<Integer>, Integer> driven = new HashMap<>();
        double driving = 0;
        for (Drive drive : plan.drives()) {
            Rounds.Van van = rounds.vans().get(drive.van());
            Tour tour = rounds.tours().get(drive.tour());
            Supplier<String> who =
                    () -> van.id() + " " + (drive.number() + 1) + " on " + tour.id() + " on day " + (drive.day() + 1);
            tally.require(drive.number() < van.count(), "fleet", "", () -> "there is no " + who.get());
            tally.require(
                    driven.merge(List.of(drive.van(), drive.number(), drive.day(), drive.tour()), 1, Integer::sum)
                            <= rounds.maxRepeats(),
                    rounds.maxRepeats() == 1 ? "once a day" : "max_repeats",
                    "",
                    () -> who.get() + " is listed "
                            + (rounds.maxRepeats() == 1 ? "twice" : "more than " + rounds.maxRepeats() + " times"));
            tally.atMost(
                    "capacity",
                    drive.drops().stream()
                            .mapToDouble(drop -> drop.amount() * rounds.size(drop.item()))
                            .sum(),
                    van.capacity(),
                    () -> "of size in " + who.get());
            drive.drops()
                    .forEach(drop -> tally.require(
                            tour.stops().contains(drop.site()),
                            "stop",
                            rounds.network().site(drop.site()).id(),
                            () -> "it is no stop of " + tour.id()));
            minutes.merge(List.of(drive.van(), drive.number(), drive.day()), tour.minutes(), Double::sum);
            driving += van.costOf(tour);
        }
        minutes.forEach((key, sum) -> tally.atMost(
                "day_minutes",
                sum,
                rounds.dayMinutes(),
                () -> "minutes for " + rounds.vans().get(key.get(0)).id() + " " + (key.get(1) + 1) + " on day "
                        + (key.get(2) + 1)));
        Shortages shortages = new Shortages(rounds, plan, tally);
        IntStream.range(0, rounds.items().size()).forEach(item -> IntStream.range(0, rounds.days())
                .forEach(day -> tally.atMost(
                        "supply",
                        shortages.dropped[item][day],
                        rounds.supplied(item, day),
                        () -> "of " + rounds.items().get(item) + " dropped by day " + (day + 1))));
        rounds.pins().check(() -> writePlan(plan), tally.violations());
        double unserved = IntStream.range(0, rounds.wants().size())
                .filter(want -> !rounds.wants().get(want).recurring())
                .mapToDouble(want -> shortages.unmet[want][rounds.days() - 1])
                .sum();
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("drives", (double) plan.drives().size());
        measures.put("driving_cost", Numbers.tidy(driving));
        measures.put("penalties", Numbers.tidy(shortages.allPenalties()));
        return new Evaluation(
                new double[] {
                    unserved < Tolerances.FEASIBILITY ? 0 : Numbers.tidy(unserved),
                    Numbers.tidy(driving + shortages.allPenalties())
                },
                measures,
                tally.violations());
    }

    @Override
    public LastMilePlan idlePlan() {
        return new LastMilePlan(List.of());
    }

    /** Drops each drive that no level misses. */
    @Override
    public LastMilePlan trimmed(LastMilePlan plan) {
        LastMilePlan lean = plan;
        double[] levels = check(plan).levels();
        for (Drive drive : plan.drives()) {
            if (drive.drops().isEmpty()
                    || rounds.vans().get(drive.van()).costOf(rounds.tours().get(drive.tour())) == 0) {
                List<Drive> others = new ArrayList<>(lean.drives());
                others.remove(drive);
                LastMilePlan without = new LastMilePlan(List.copyOf(others));
                Evaluation found = check(without);
                lean = found.valid() && Levels.compare(found.levels(), levels) <= 0 ? without : lean;
            }
        }
        return lean;
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(LastMilePlan plan) {
        return LastMilePlanTables.write(rounds, plan);
    }

    @Override
    public LastMilePlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return LastMilePlanTables.read(rounds, tables, faults, violations);
    }

    @Override
    public Report report(LastMilePlan plan) {
        return new LastMileReport(rounds, plan).report();
    }

    @Override
    public List<Charge> charges(LastMilePlan plan) {
        List<Charge> charges = new ArrayList<>(
                List.of(Charge.overall("unserved", 0, check(plan).levels()[0])));
        for (Drive drive : plan.drives()) {
            Tour tour = rounds.tours().get(drive.tour());
            charges.add(new Charge(
                    "transport cost",
                    1,
                    tour.id(),
                    rounds.vans().get(drive.van()).costOf(tour)));
        }
        double[][] penalty = new Shortages(rounds, plan, new Tally()).penalty;
        for (int item = 0; item < penalty.length; item++) {
            for (int day = 0; day < rounds.days(); day++) {
                charges.add(new Charge(
                        "shortage cost", 1, rounds.items().get(item) + " on day " + (day + 1), penalty[item][day]));
            }
        }
        return charges;
    }

    @Override
    public ResidualInstance residual(Dataset data, Pins pins, Past past, boolean loose) {
        return LastMileResidual.of(data, this, past);
    }

    @Override
    public Playout playout(LastMilePlan plan) {
        return new LastMilePlayout(rounds, plan);
    }

    @Override
    public Set<Peril> perils() {
        return Peril.allBut(Peril.SCENARIO);
    }
}
