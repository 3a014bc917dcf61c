package org.reliefplan.domain.evacuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.WayTracer;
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

/** A trip whose vehicle is lost or whose way is cut is not made. Who does not get to a shelter is left behind, and a shelter without its kits goes short. */
final class EvacuationPlayout implements Playout {
    /** The trips of one type on one leg. */
    private record Trip(int type, List<Asset> vehicles, Traverse way, double minutes) {}

    private final EvacuationProblem problem;
    private final Town town;
    private final EvacuationPlan plan;
    private final Totals planned;
    private final List<Run> runs;
    private final List<List<Trip>> trips = new ArrayList<>();

    /** The vehicles of a type are numbered in the order of the legs. */
    EvacuationPlayout(EvacuationProblem problem, EvacuationPlan plan) {
        this.problem = problem;
        this.plan = plan;
        town = problem.town();
        planned = new Totals(town, plan);
        runs = plan.runs().stream()
                .sorted(Comparator.comparing(run -> town.stageFrom(run.from())))
                .toList();
        List<WayTracer> tracers = town.crafts().stream()
                .map(craft -> new WayTracer(town.network(), arc -> LegTimes.minutesOn(town, craft, arc), false))
                .toList();
        int[] numbers = new int[tracers.size()];
        for (Run run : runs) {
            List<Trip> own = new ArrayList<>();
            for (int type = 0; type < numbers.length; type++) {
                Craft craft = town.crafts().get(type);
                if (run.trips()[type] > 0) {
                    Traverse way = new Traverse(
                            run.from(),
                            run.to(),
                            tracers.get(type).between(run.from(), run.to()),
                            arc -> LegTimes.minutesOn(town, craft, arc));
                    own.add(new Trip(
                            type,
                            IntStream.rangeClosed(numbers[type] + 1, numbers[type] + run.trips()[type])
                                    .mapToObj(number -> Asset.vehicle(craft.id(), number))
                                    .toList(),
                            way,
                            town.legs().minutes(type, run.from(), run.to())));
                    numbers[type] += run.trips()[type];
                }
            }
            trips.add(own);
        }
    }

    private double people(int area, Luck luck) {
        return Math.rint(town.people(area) * luck.demandFactor(area, ""));
    }

    @Override
    public Aftermath play(Luck luck) {
        int sites = town.network().size();
        double[] needed = new double[sites];
        double[] gathered = new double[sites];
        double[] passedOn = new double[sites];
        double[] moved = new double[runs.size()];
        double[] flowTimeIn = new double[sites];
        double[] flowTimeOut = new double[sites];
        double[][] kits = new double[town.kits().size()][sites];
        double cost = planned.openingCost + planned.kitCost;
        IntStream.of(town.sites(Role.AREA)).forEach(area -> needed[area] = people(area, luck));
        for (int at = 0; at < runs.size(); at++) {
            Run run = runs.get(at);
            Stage stage = town.stageFrom(run.from());
            double room = 0;
            double flowTime = 0;
            for (Trip trip : trips.get(at)) {
                if (trip.way.isOpen(luck)) {
                    int made = 0;
                    for (Asset vehicle : trip.vehicles) {
                        made += luck.isLost(vehicle) ? 0 : 1;
                    }
                    Craft craft = town.crafts().get(trip.type);
                    double minutes = trip.minutes * trip.way.timeFactor(luck);
                    room += stage == Stage.SUPPLY && trip.way.isRobbed(luck) ? 0 : made * craft.room(stage);
                    flowTime += made * town.crowding() * minutes;
                    cost += made * craft.tripCost(minutes);
                }
            }
            flowTimeIn[run.to()] = Math.max(flowTimeIn[run.to()], flowTime);
            flowTimeOut[run.from()] = Math.max(flowTimeOut[run.from()], flowTime);
            double kg = run.overKits(town, Kit::kg);
            for (int item = 0; item < kits.length; item++) {
                kits[item][run.to()] += run.kits()[item] * (room == 0 ? 0 : Levels.exceeds(kg, room) ? room / kg : 1);
            }
            if (run.people() > 0) {
                double there = stage == Stage.GATHER ? needed[run.from()] : gathered[run.from()];
                moved[at] = Math.min(room, run.people() * Math.min(1, there / planned.leaving[run.from()]));
                gathered[run.to()] += moved[at];
                passedOn[run.from()] += moved[at];
            }
        }
        double[] unmet = needed.clone();
        for (int at = 0; at < runs.size(); at++) {
            Run run = runs.get(at);
            if (moved[at] > 0 && town.role(run.from()) == Role.AREA) {
                unmet[run.from()] -= moved[at] * passedOn[run.to()] / gathered[run.to()];
            }
        }
        double leftBehind = DoubleStream.of(unmet).sum();
        for (int shelter : town.sites(Role.SHELTER)) {
            needed[shelter] = gathered[shelter];
            for (int item = 0; item < kits.length; item++) {
                unmet[shelter] = Math.max(
                        unmet[shelter],
                        gathered[shelter]
                                - kits[item][shelter] * town.kits().get(item).peoplePerUnit());
            }
        }
        Priorities goals = problem.goals();
        double weighted = goals.rate(Objective.COST) * cost
                + goals.rate(Objective.EVACUATION_TIME)
                        * IntStream.of(town.sites(Role.MEETING))
                                .mapToDouble(site -> flowTimeIn[site] + flowTimeOut[site])
                                .max()
                                .orElse(0)
                + goals.rate(Objective.SUPPLY_TIME)
                        * IntStream.of(town.sites(Role.DEPOT))
                                .mapToDouble(site -> flowTimeOut[site])
                                .max()
                                .orElse(0);
        return Aftermath.of(new double[] {Math.max(0, leftBehind), weighted, cost}, needed, unmet);
    }

    @Override
    public void declare(Stakes stakes) {
        for (int at = 0; at < runs.size(); at++) {
            double each =
                    (runs.get(at).people() + IntStream.of(runs.get(at).kits()).sum())
                            / (double) runs.get(at).tripCount();
            for (Trip trip : trips.get(at)) {
                trip.way.declare(stakes, each * trip.vehicles.size());
                for (Asset vehicle : trip.vehicles) {
                    stakes.add(vehicle, each);
                    trip.way.trace(stakes, vehicle);
                }
            }
        }
    }

    /** The openings are paid for, and no other is made. Least fills and the goals' limits no longer hold. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Luck luck = struck.luck();
        double budget = town.setting(Catalog.PREPARATION_BUDGET);
        struck.roads()
                .vehicles(Catalog.VEHICLES, Catalog.ID, EvacuationTables.COUNT)
                .unforced()
                .set(Catalog.SITES, site -> true, Catalog.OPEN_COST, 0)
                .change(
                        Catalog.SITES,
                        (site, cells) -> Role.of(site) == Role.AREA
                                ? Dataset.withCell(
                                        cells,
                                        EvacuationTables.PEOPLE.name(),
                                        people(struck.site(site, Catalog.ID), luck))
                                : cells)
                .edit(left -> left.withSetting(EvacuationTables.MIN_SHELTER_FILL.name(), 0)
                        .withSetting(EvacuationTables.MIN_DEPOT_FILL.name(), 0)
                        .withSetting(
                                Catalog.PREPARATION_BUDGET.name(),
                                Double.isFinite(budget) ? (Object) Math.max(0, budget - planned.openingCost) : ""))
                .edit(left -> left.withTable(
                        Catalog.GOALS,
                        problem.goals().weights().entrySet().stream()
                                .map(goal -> Dataset.row(
                                        "goal",
                                        goal.getKey().word(),
                                        "weight",
                                        goal.getValue(),
                                        "ideal",
                                        problem.goals().ideals().getOrDefault(goal.getKey(), 0.0)))
                                .toList()));
        Stream.of(Role.values())
                .filter(Role::opens)
                .flatMapToInt(role -> IntStream.of(town.sites(role)))
                .filter(site -> luck.isLost(site) || !plan.openings().contains(site))
                .forEach(site -> struck.pinOpening(false, town.id(site)));
        Dataset toScore = struck.data();
        return Optional.of(new Remainder(
                toScore,
                struck.set(
                                Catalog.SITES,
                                site -> Role.of(site) == Role.AREA && struck.isLost(site, Catalog.ID),
                                EvacuationTables.PEOPLE,
                                0)
                        .data(),
                0,
                problem.goals().rate(Objective.COST) * planned.openingCost,
                planned.openingCost));
    }
}
