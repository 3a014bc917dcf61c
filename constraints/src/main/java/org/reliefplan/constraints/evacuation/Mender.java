package org.reliefplan.constraints.evacuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;

/** Restores the rules that ask for a least: the fills of shelters and depots, and a meeting point in reach. */
final class Mender {
    private final Grid grid;
    private final Loads loads;
    private final Stations sites;
    private final PeopleRouter router;
    private final Random random;
    private final Deadline deadline;

    Mender(Loads loads, PeopleRouter router, Random random, Deadline deadline) {
        this.loads = loads;
        this.router = router;
        this.random = random;
        this.deadline = deadline;
        grid = loads.grid;
        sites = loads.sites;
    }

    /** Leaves people behind if need be, up to so many times. Lifts all bans. */
    boolean mend(int retreats) {
        for (int attempt = 0; !mendOnce() && attempt < retreats && sites.left() < grid.everyone; attempt++) {
            int leg = router.loaded(loads.used, Grid.GATHER);
            router.unload(leg, 1 + random.nextInt(1 + random.nextInt(loads.load[leg])));
        }
        Arrays.fill(router.finder.banned, false);
        return loads.isValid();
    }

    private boolean mendOnce() {
        for (int turn = 0; sites.anyUnderfilled() && turn < 2 * grid.nodes[2].length; turn++) {
            int shelter = IntStream.of(grid.nodes[2])
                    .filter(sites::isUnderfilled)
                    .boxed()
                    .min(Comparator.comparingDouble(each -> sites.through[each] / grid.leastFill[each]))
                    .orElseThrow();
            boolean pinned = sites.kept[shelter] > 0
                    || IntStream.of(loads.ins.toArray(shelter)).anyMatch(leg -> loads.load[leg] == 0);
            if (!((pinned || random.nextBoolean()) && topUp(shelter))) {
                router.finder.banned[shelter] = true;
                router.evictAll(shelter);
                router.resettle(deadline);
            }
        }
        keepMeetingPointsInReach();
        return balanceSurplus() && loads.isValid();
    }

    /** Draws people from other shelters. */
    private boolean topUp(int shelter) {
        for (int attempt = 0; sites.isUnderfilled(shelter) && attempt < 40 && sites.left() < grid.everyone; attempt++) {
            int leg = router.loaded(loads.used, Grid.TRANSFER);
            int other = grid.head[leg];
            int spare = sites.through[other] - (int) grid.leastFill[other];
            int people = Math.min(
                    loads.load[leg],
                    Math.min(
                            spare > 0 ? spare : sites.through[other],
                            (int) grid.leastFill[shelter] - sites.through[shelter]));
            int mark = loads.journal.mark();
            if (other != shelter) {
                router.unload(leg, people);
                if (!loads.change(grid.leg(grid.tail[leg], shelter), people, Loads.ANY_TYPE)
                        || !supply(shelter, people)
                        || !loads.fits()) {
                    loads.journal.undoTo(mark);
                }
            }
        }
        return !sites.isUnderfilled(shelter);
    }

    private boolean supply(int shelter, int people) {
        return grid.isLast(shelter)
                || (router.finder.find(shelter, people, people)
                        && loads.change(router.finder.nextLeg[shelter], people, router.finder.nextType[shelter]));
    }

    private void keepMeetingPointsInReach() {
        for (int meeting : grid.nodes[1]) {
            if (sites.kept[meeting] == Stations.FOR_REACH) {
                sites.keep(meeting, 0);
            }
        }
        for (int area : sites.anyUncovered() ? grid.nodes[0] : new int[0]) {
            if (sites.isUncovered(area)) {
                IntStream.of(grid.leaving[area])
                        .filter(leg -> grid.inReach[leg])
                        .mapToObj(leg -> grid.head[leg])
                        .min(Comparator.comparingDouble(meeting -> (1 + grid.openCost[meeting])
                                / (double) IntStream.of(grid.covered[meeting])
                                        .filter(sites::isUncovered)
                                        .count()))
                        .ifPresent(meeting -> sites.keep(meeting, Stations.FOR_REACH));
            }
        }
    }

    /** Ships just enough of the filler for the depots' least fill. */
    boolean balanceSurplus() {
        if (loads.sizeOwed() <= Tolerances.DUST && loads.allSurplus() == 0) {
            return true;
        }
        int[] legs = grid.town.kits().isEmpty() ? new int[0] : loads.used.toArray(Grid.SUPPLY);
        int first = random.nextInt(Math.max(1, legs.length));
        for (int turn = 0; turn < 2 * legs.length; turn++) {
            int leg = legs[(first + turn) % legs.length];
            Kit filler = loads.filler();
            double units = Math.min(
                    Math.ceil((loads.sizeOwed() - Tolerances.ROUNDING) / filler.size()),
                    Math.floor((grid.room[grid.head[leg]] - sites.shipped[grid.head[leg]] + Tolerances.ROUNDING)
                            / filler.size()));
            if (turn < legs.length && filler.kg() > 0) {
                units = Math.min(units, Math.floor((loads.offered(leg) - loads.needed(leg, 0)) / filler.kg()));
            }
            int mark = loads.journal.mark();
            if (loads.load[leg] > 0 && !loads.changeSurplus(leg, (int) Math.max(-loads.surplus[leg], units))) {
                loads.journal.undoTo(mark);
            }
        }
        return loads.sizeOwed() <= Tolerances.DUST;
    }
}
