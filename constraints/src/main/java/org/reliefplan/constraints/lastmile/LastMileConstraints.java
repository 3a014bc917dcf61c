package org.reliefplan.constraints.lastmile;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.lastmile.Drive;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.lastmile.Tour;

/** The rules and levels of {@code last-mile}. */
final class LastMileConstraints implements ConstraintProvider {
    private final Rounds rounds;
    private final Guide<Steering> guide;
    private final Scale amounts;
    private final Map<Need, Rounds.Want> wants;

    LastMileConstraints(Rounds rounds, Guide<Steering> guide) {
        this.rounds = rounds;
        this.guide = guide;
        amounts = Scale.upTo(
                4 * rounds.wants().stream().mapToDouble(Rounds.Want::total).sum());
        wants = rounds.wants().stream()
                .collect(Collectors.toMap(want -> new Need(want.site(), want.item()), want -> want));
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Drive> drives = drives(factory);
        UniConstraintStream<Receipts> receipts = receipts(factory, drives);
        return guide.with(
                factory,
                capacity(drives),
                balance(drives),
                dayMinutes(factory),
                demand(receipts),
                supply(receipts),
                pins(factory),
                unserved(receipts),
                transportCost(drives),
                shortageCost(receipts));
    }

    static UniConstraintStream<Drive> drives(ConstraintFactory factory) {
        return factory.forEach(VehicleDay.class).flattenLast(VehicleDay::value);
    }

    record Need(int site, int item) {}

    private record Arrival(Need need, int day, double amount) {}

    /** What one site gets of one item, by day and scaled. */
    record Receipts(Need need, long[] byDay) {}

    UniConstraintStream<Receipts> receipts(ConstraintFactory factory, UniConstraintStream<Drive> drives) {
        return drives.flattenLast(drive -> drive.drops().stream()
                        .map(drop -> new Arrival(new Need(drop.site(), drop.item()), drive.day(), drop.amount()))
                        .toList())
                .concat(factory.forEach(Rounds.class).flattenLast(all -> wants.keySet().stream()
                        .map(need -> new Arrival(need, 0, 0))
                        .toList()))
                .groupBy(Arrival::need, ConstraintCollectors.toList())
                .map((need, arrivals) -> {
                    long[] byDay = new long[rounds.days()];
                    arrivals.forEach(arrival -> byDay[arrival.day()] += amounts.scaled(arrival.amount()));
                    return new Receipts(need, byDay);
                });
    }

    private Tour tour(Drive drive) {
        return rounds.tours().get(drive.tour());
    }

    private double total(Receipts receipts) {
        return amounts.amount(LongStream.of(receipts.byDay()).sum());
    }

    Constraint capacity(UniConstraintStream<Drive> drives) {
        return Scores.rule(
                "capacity",
                drives,
                drive -> Scores.excess(
                        drive.drops().stream()
                                .mapToDouble(drop -> drop.amount() * rounds.size(drop.item()))
                                .sum(),
                        rounds.vans().get(drive.van()).capacity()));
    }

    /** Goods leave a vehicle only at the stops of its route. */
    Constraint balance(UniConstraintStream<Drive> drives) {
        return Scores.rule("balance", drives, drive -> (double) drive.drops().stream()
                .filter(drop -> !tour(drive).stops().contains(drop.site()))
                .count());
    }

    /** A vehicle's day has room for its routes, each driven no more often than is allowed. */
    Constraint dayMinutes(ConstraintFactory factory) {
        return Scores.rule(
                "day_minutes",
                factory.forEach(VehicleDay.class),
                day -> Scores.excess(
                                day.value().stream()
                                        .mapToDouble(drive -> tour(drive).minutes())
                                        .sum(),
                                rounds.dayMinutes())
                        + day.value().stream()
                                .collect(Collectors.groupingBy(Drive::tour, Collectors.counting()))
                                .values()
                                .stream()
                                .mapToDouble(times -> (double) Math.max(0, times - rounds.maxRepeats()))
                                .sum());
    }

    Constraint demand(UniConstraintStream<Receipts> receipts) {
        return Scores.rule("demand", receipts, each -> {
            Rounds.Want want = wants.get(each.need());
            return Scores.excess(total(each), want == null ? 0 : want.total());
        });
    }

    /** By each day, no more is dropped than has come. */
    Constraint supply(UniConstraintStream<Receipts> receipts) {
        return Scores.rule(
                "supply and stock",
                receipts.groupBy(each -> each.need().item(), ConstraintCollectors.toList())
                        .map((item, all) -> {
                            long dropped = 0;
                            double most = 0;
                            for (int day = 0; day < rounds.days(); day++) {
                                for (Receipts each : all) {
                                    dropped += each.byDay()[day];
                                }
                                most = Math.max(
                                        most, Scores.excess(amounts.amount(dropped), rounds.supplied(item, day)));
                            }
                            return most;
                        }),
                excess -> excess);
    }

    Constraint pins(ConstraintFactory factory) {
        return Scores.rule(
                "pins",
                factory.forEach(VehicleDay.class)
                        .filter(day -> !rounds.pins().isEmpty())
                        .groupBy(ConstraintCollectors.toList()),
                days -> rounds.pins().all().stream()
                        .mapToDouble(pin -> {
                            double count = (double) days.stream()
                                    .flatMap(day -> day.value().stream())
                                    .filter(drive -> rounds.covers(pin, drive))
                                    .count();
                            return pin.forces() ? Math.max(0, pin.count() - count) : count;
                        })
                        .sum());
    }

    Constraint unserved(UniConstraintStream<Receipts> receipts) {
        return guide.measure("unserved", 0, receipts, each -> {
            Rounds.Want want = wants.get(each.need());
            return want == null || want.recurring() ? 0 : want.total() - total(each);
        });
    }

    Constraint transportCost(UniConstraintStream<Drive> drives) {
        return guide.measure("transport cost", 1, drives, drive -> rounds.vans()
                .get(drive.van())
                .costOf(tour(drive)));
    }

    private record ItemDay(int item, int day) {}

    private record Shortage(ItemDay when, double cost) {}

    /** Each item and day costs what its worst-off site lacks. */
    Constraint shortageCost(UniConstraintStream<Receipts> receipts) {
        return guide.measure(
                "shortage cost",
                1,
                receipts.flattenLast(this::shortages)
                        .groupBy(Shortage::when, ConstraintCollectors.<Shortage, Double>max(Shortage::cost))
                        .map(Shortage::new),
                Shortage::cost);
    }

    private List<Shortage> shortages(Receipts receipts) {
        Rounds.Want want = wants.get(receipts.need());
        List<Shortage> shortages = new ArrayList<>();
        double onHand = 0;
        for (int day = 0; want != null && day < rounds.days(); day++) {
            double needed = want.amounts()[want.recurring() ? day : 0];
            onHand += amounts.amount(receipts.byDay()[day]);
            if (onHand < needed) {
                shortages.add(new Shortage(
                        new ItemDay(want.item(), day), want.penalties()[day] * (needed - onHand) / needed));
            }
            onHand = want.recurring() ? Math.max(0, onHand - needed) : onHand;
        }
        return shortages;
    }

    /** Names the subject of a match. */
    String words(Object subject) {
        if (subject instanceof Receipts receipts) {
            return rounds.items().get(receipts.need().item()) + " at "
                    + rounds.network().site(receipts.need().site()).id();
        }
        return subject instanceof Drive drive
                ? tour(drive).id()
                : subject instanceof Shortage lack
                        ? rounds.items().get(lack.when().item()) + " on day "
                                + (lack.when().day() + 1)
                        : "";
    }
}
