package org.reliefplan.domain.lastmile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.WayTracer;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.risk.Traverse;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;

/** A drive drops until it meets a failed road or is robbed, and is paid in full. One that no longer fits the day is not made. */
final class LastMilePlayout implements Playout {
    private final Rounds rounds;
    private final LastMilePlan plan;
    private final WayTracer tracer;
    private final Map<Integer, List<Traverse>> ways = new HashMap<>();

    LastMilePlayout(Rounds rounds, LastMilePlan plan) {
        this.rounds = rounds;
        this.plan = plan;
        tracer = new WayTracer(rounds.network(), this::length, false);
    }

    private double length(Arc arc) {
        double minutes = rounds.network().minutes(arc, Double.POSITIVE_INFINITY);
        return !Double.isNaN(minutes) ? minutes : Double.isNaN(arc.km()) ? 1 : arc.km();
    }

    /** The quickest way to each stop from the one before, and to the first from the depot if that is known. */
    private List<Traverse> ways(int tour) {
        return ways.computeIfAbsent(tour, key -> {
            List<Integer> stops = rounds.tours().get(tour).stops();
            return IntStream.range(0, stops.size())
                    .mapToObj(at -> {
                        int from = at > 0
                                ? stops.get(at - 1)
                                : rounds.sitesOn(rounds.tours().get(tour)).get(0);
                        return new Traverse(from, stops.get(at), tracer.between(from, stops.get(at)), this::length);
                    })
                    .toList();
        });
    }

    private List<Integer> reached(int tour, Luck luck) {
        List<Integer> reached = new ArrayList<>();
        for (int at = 0; at < ways(tour).size(); at++) {
            Traverse way = ways(tour).get(at);
            int site = rounds.tours().get(tour).stops().get(at);
            if (way.isRobbed(luck) || (!way.isStraight() && !way.isOpen(luck))) {
                break;
            }
            if (!luck.isLost(site)) {
                reached.add(site);
            }
        }
        return reached;
    }

    private double minutes(int tour, Luck luck) {
        return rounds.tours().get(tour).minutes()
                * ways(tour).stream()
                        .mapToDouble(way -> way.timeFactor(luck))
                        .average()
                        .orElse(1);
    }

    private Asset vehicle(Drive drive) {
        return Asset.vehicle(rounds.vans().get(drive.van()).id(), drive.number() + 1);
    }

    @Override
    public Aftermath play(Luck luck) {
        boolean hasDepot = rounds.depot().stream().noneMatch(luck::isLost);
        Map<List<Integer>, Double> minutes = new HashMap<>();
        double[] loaded = new double[rounds.items().size()];
        List<Drive> made = new ArrayList<>();
        double driving = 0;
        for (Drive drive : hasDepot ? LastMilePlan.of(plan.drives()).drives() : List.<Drive>of()) {
            List<Integer> shift = List.of(drive.van(), drive.number(), drive.day());
            double ends = minutes.getOrDefault(shift, 0.0) + minutes(drive.tour(), luck);
            if (luck.isLost(vehicle(drive)) || Levels.exceeds(ends, rounds.dayMinutes())) {
                continue;
            }
            minutes.put(shift, ends);
            driving += rounds.vans().get(drive.van()).costOf(rounds.tours().get(drive.tour()));
            List<Integer> reached = reached(drive.tour(), luck);
            List<Drive.Drop> drops = new ArrayList<>();
            for (Drive.Drop drop : drive.drops()) {
                double there =
                        luck.supply(-1, rounds.items().get(drop.item()), rounds.supplied(drop.item(), drive.day()))
                                - loaded[drop.item()];
                double amount = Levels.exceeds(drop.amount(), there) ? Math.max(0, there) : drop.amount();
                loaded[drop.item()] += amount;
                drops.add(new Drive.Drop(drop.site(), drop.item(), reached.contains(drop.site()) ? amount : 0));
            }
            made.add(new Drive(drive.van(), drive.number(), drive.day(), drive.tour(), drops));
        }
        List<Rounds.Want> wants = rounds.wants().stream()
                .map(want -> new Rounds.Want(
                        want.site(),
                        want.item(),
                        want.recurring(),
                        DoubleStream.of(want.amounts())
                                .map(amount ->
                                        luck.demand(want.site(), rounds.items().get(want.item()), amount))
                                .toArray(),
                        want.penalties()))
                .toList();
        Shortages shortages = new Shortages(rounds, wants, new LastMilePlan(made), new Tally());
        double[] needed = new double[rounds.network().size()];
        double[] unmet = new double[needed.length];
        double unserved = 0;
        for (int at = 0; at < wants.size(); at++) {
            Rounds.Want want = wants.get(at);
            double missing = want.recurring()
                    ? DoubleStream.of(shortages.unmet[at]).sum()
                    : shortages.unmet[at][rounds.days() - 1];
            unserved += want.recurring() ? 0 : missing;
            needed[want.site()] += want.total();
            unmet[want.site()] += missing;
        }
        return Aftermath.of(
                new double[] {unserved < Tolerances.FEASIBILITY ? 0 : unserved, driving + shortages.allPenalties()},
                needed,
                unmet);
    }

    @Override
    public void declare(Stakes stakes) {
        for (Drive drive : plan.drives()) {
            double load = drive.drops().stream().mapToDouble(Drive.Drop::amount).sum();
            stakes.add(vehicle(drive), load);
            for (Traverse way : ways(drive.tour())) {
                way.declare(stakes, load);
                way.trace(stakes, vehicle(drive));
            }
            rounds.depot().forEach(depot -> stakes.add(Asset.site(depot), load));
        }
    }

    /** Given routes keep the stops that they still reach. Built ones are built again on the roads that are left. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Luck luck = struck.luck();
        if (rounds.depot().stream().anyMatch(luck::isLost)) {
            return Optional.empty();
        }
        struck.roads()
                .demand()
                .supply()
                .vehicles(Catalog.VEHICLES, Catalog.ID, LastMileModel.COUNT)
                .unforced();
        List<Tour> tours = rounds.hasBuiltTours()
                ? ((LastMileProblem) Models.read(struck.data())).rounds().tours()
                : IntStream.range(0, rounds.tours().size())
                        .mapToObj(at -> {
                            Tour tour = rounds.tours().get(at);
                            return new Tour(tour.id(), reached(at, luck), minutes(at, luck), tour.km(), tour.cost());
                        })
                        .toList();
        List<Map<String, Object>> routes = tours.stream()
                .map(tour -> new Tour(
                                tour.id(),
                                tour.stops().stream()
                                        .filter(site -> !luck.isLost(site))
                                        .toList(),
                                tour.minutes(),
                                tour.km(),
                                tour.cost())
                        .row(rounds.network()))
                .toList();
        // Pins name built routes by numbers that no longer hold.
        Dataset left = struck.data()
                .withTable(LastMileModel.ROUTES, routes)
                .withTable(
                        PinTable.NAME,
                        rounds.hasBuiltTours() ? List.of() : struck.data().rows(PinTable.NAME));
        return Optional.of(new Remainder(left, left));
    }
}
