package org.reliefplan.constraints.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Run;
import org.reliefplan.domain.model.Deadline;

/** Anneals the loads in place, with small shifts and with steps that open, close or swap whole sites. */
final class LoadEditor {
    final Loads loads;

    private final Grid grid;
    private final PeopleRouter router;
    private final Mender mender;
    private final Shifts shifts;
    private final Random random;
    private final Deadline deadline;
    private final double[] rent;

    LoadEditor(Grid grid, Random random, Deadline deadline) {
        this.grid = grid;
        this.random = random;
        this.deadline = deadline;
        loads = new Loads(grid);
        rent = new double[grid.types];
        router = new PeopleRouter(loads, random);
        mender = new Mender(loads, router, random, deadline);
        shifts = new Shifts(loads, router, random);
    }

    /** Sets how sharp the time goals are, how hard to press for room, and how shelters are charged. */
    void tune(int squarings, double pressure, double bend) {
        loads.sites.charge(bend);
        loads.times.tune(squarings, loads.legsInUse());
        loads.rates = Rates.pressed(loads, pressure);
        for (int type = 0; type < grid.types && pressure > 0; type++) {
            loads.rates.vehicle()[type] += rent[type];
        }
        loads.journal.commit();
    }

    /** A type that is used up goes to whoever took it first, unless a rent keeps a few of it free. */
    void adjustRents() {
        double unit =
                loads.weighted() / Math.max(1, IntStream.of(loads.fleetUsed).sum());
        for (int type = 0; type < grid.types; type++) {
            rent[type] = loads.fleetUsed[type] >= 0.985 * grid.fleet[type]
                    ? Math.min(100 * unit, 1.25 * rent[type] + 0.02 * unit)
                    : 0.9 * rent[type];
        }
    }

    /** From nothing, shunning each site at first with the given chance. Returns whether the plan keeps the rules. */
    boolean construct(double noise, double shunned) {
        return constructShunning(noise, site -> shunned > 0 && random.nextDouble() < shunned);
    }

    /** One try at placing everyone, with no mending. */
    void sketch(Deadline until) {
        loads.clear();
        router.finder.noise = 0;
        router.holdEveryoneLeft();
        router.resettle(until);
        loads.journal.commit();
    }

    boolean constructShunning(double noise, IntPredicate shunned) {
        loads.clear();
        router.finder.noise = noise;
        for (int site = 0; site < grid.people.length; site++) {
            router.finder.banned[site] = shunned.test(site);
        }
        router.holdEveryoneLeft();
        router.resettle(deadline);
        Arrays.fill(router.finder.banned, false);
        return complete();
    }

    /** Places whoever can still be placed, and mends. */
    boolean complete() {
        router.holdEveryoneLeft();
        router.resettle(deadline);
        boolean valid = mender.mend(20 + 4 * loads.used.size(Grid.GATHER));
        loads.journal.commit();
        return valid;
    }

    /** Takes over a plan's people and vehicles. Returns false if its kits do not fit into shares of people. */
    boolean adopt(EvacuationPlan plan) {
        loads.clear();
        Map<Integer, List<Run>> supplies = new TreeMap<>();
        for (Run run : plan.runs()) {
            if (grid.town.role(run.from()) == Role.DEPOT) {
                supplies.computeIfAbsent(run.to(), shelter -> new ArrayList<>()).add(run);
            } else {
                loads.put(grid.leg(run.from(), run.to()), run.people(), 0, type -> run.trips()[type]);
            }
        }
        for (int shelter : grid.nodes[2]) {
            int unsupplied = grid.isLast(shelter) ? 0 : loads.sites.through[shelter];
            for (Run run : supplies.getOrDefault(shelter, List.of())) {
                int leg = grid.leg(shelter, run.from());
                loads.put(leg, 0, 0, type -> run.trips()[type]);
                double room = grid.room[run.from()] - loads.sites.shipped[run.from()];
                int people = unsupplied;
                while (people > 0 && (grid.kg(people) > loads.offered(leg) || grid.size(people) > room)) {
                    people--;
                }
                loads.put(leg, people, 0, type -> run.trips()[type]);
                unsupplied -= people;
            }
            router.hold(shelter, unsupplied);
        }
        router.resettle(deadline);
        boolean valid = mender.mend(0);
        loads.journal.commit();
        return valid;
    }

    /** Metropolis steps. No step leaves more people behind. */
    void anneal(int steps, double temperature) {
        double price = loads.price();
        int legs = loads.used.size(0) + loads.used.size(1);
        // A step on whole sites takes as long as thousands of shifts in a large plan.
        int shiftsForEachRebuild = 6 + (int) Math.min(4000, (long) legs * legs / 20);
        for (int step = 1; step <= steps && (step % 256 != 0 || !deadline.passed()); step++) {
            int left = loads.sites.left();
            boolean made = random.nextInt(shiftsForEachRebuild) == 0
                    ? rebuild()
                    : shifts.step() && loads.fits() && mender.balanceSurplus();
            double next = made && loads.isValid() && loads.sites.left() <= left ? loads.price() : Double.NaN;
            if (!Double.isNaN(next)
                    && (loads.sites.left() < left
                            || next <= price
                            || next - price < -temperature * Math.log(random.nextDouble()))) {
                price = next;
                loads.journal.commit();
            } else {
                loads.journal.undoTo(0);
            }
        }
    }

    /** Makes one change that keeps the rules, whatever it costs. */
    void changeOnce() {
        for (int attempt = 0; attempt < 20; attempt++) {
            if ((random.nextInt(3) == 0 ? rebuild() : shifts.step() && loads.fits() && mender.balanceSurplus())
                    && loads.isValid()) {
                loads.journal.commit();
                return;
            }
            loads.journal.undoTo(0);
        }
    }

    private boolean rebuild() {
        router.finder.noise = random.nextBoolean() ? 0 : random.nextDouble() * (loads.used.size(0) > 30 ? 0.3 : 3);
        int layer = 1 + random.nextInt(grid.filler < 0 ? 2 : 3);
        if (loads.used.size(layer - 1) > 0) {
            int leg = loads.used.any(layer - 1, random);
            int site = grid.head[leg];
            int[] near = grid.leaving[grid.tail[leg]];
            int other = grid.head[near[random.nextInt(1 + random.nextInt(near.length))]];
            switch (random.nextInt(loads.sites.left() > 0 ? 6 : 5)) {
                case 0 -> close(site);
                case 1, 2 -> invite(other, () -> close(site));
                case 3 -> invite(other, () -> drawTowards(other));
                case 4 -> {
                    IntStream.of(loads.outs.toArray(grid.tail[leg]))
                            .forEach(each -> router.evict(each, loads.load[each]));
                    if (loads.used.size(0) <= 30) {
                        router.evictAll(site);
                    }
                    router.resettle(deadline);
                }
                default -> {}
            }
        }
        if (loads.sites.left() > 0) {
            for (int attempt = 0; attempt < 4; attempt++) {
                int area = grid.nodes[0][random.nextInt(grid.nodes[0].length)];
                router.hold(area, grid.people[area] - loads.sites.through[area]);
                router.resettle(deadline);
            }
        }
        return mender.mend(2);
    }

    private void close(int site) {
        router.finder.banned[site] = true;
        router.evictAll(site);
        router.resettle(deadline);
    }

    /** Does the work as if the site were open already. */
    private void invite(int site, Runnable work) {
        boolean closed = !loads.sites.isOpen(site);
        if (closed) {
            loads.sites.keep(site, Stations.FOR_REACH);
        }
        work.run();
        if (closed) {
            loads.sites.keep(site, 0);
        }
    }

    private void drawTowards(int site) {
        int[] near = grid.entering[site];
        for (int count = 1 + random.nextInt(Math.min(12, near.length)); count > 0; count--) {
            int from = grid.tail[near[count - 1]];
            for (int leg : loads.outs.toArray(from)) {
                if (random.nextInt(1 + loads.outs.size(from)) < 2) {
                    router.evict(leg, loads.load[leg]);
                }
            }
        }
        router.resettle(deadline);
    }
}
