package org.reliefplan.constraints.evacuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Bags;
import org.reliefplan.domain.evacuation.Craft;
import org.reliefplan.domain.model.Deadline;

/** Takes people off their ways and sends them on new ones, so that all who reach a site also leave it. */
final class PeopleRouter {
    /** A construction places people in about this many lots at most. */
    private static final int MOST_LOTS = 4000;

    final WayFinder finder;

    private final Grid grid;
    private final Loads loads;
    private final Random random;
    private final int[] seats;

    /** By site, the people who were taken off their way there. */
    private final int[] waiting;

    private final List<Integer> waitingAt = new ArrayList<>();

    PeopleRouter(Loads loads, Random random) {
        this.loads = loads;
        this.random = random;
        grid = loads.grid;
        finder = new WayFinder(loads, random);
        seats = grid.town.crafts().stream()
                .filter(craft -> craft.seats() > 0 && craft.count() > 0)
                .mapToInt(Craft::seats)
                .distinct()
                .sorted()
                .toArray();
        waiting = new int[grid.people.length];
    }

    /** Takes people off a leg and off the rest of their way. */
    void unload(int leg, int people) {
        loads.change(leg, -people, random.nextInt(grid.types));
        withdraw(grid.head[leg], people);
    }

    void withdraw(int site, int people) {
        for (int left = grid.isLast(site) ? 0 : people; left > 0; ) {
            int leg = loaded(loads.outs, site);
            int taken = Math.min(left, loads.load[leg]);
            unload(leg, taken);
            left -= taken;
        }
    }

    /** Leaves behind people who have got as far as this site. */
    private void turnBack(int site, int people) {
        for (int left = grid.layerOf[site] == 0 ? 0 : people; left > 0; ) {
            int leg = loaded(loads.ins, site);
            int taken = Math.min(left, loads.load[leg]);
            loads.change(leg, -taken, Loads.ANY_TYPE);
            turnBack(grid.tail[leg], taken);
            left -= taken;
        }
    }

    /** A pinned leg may be in use with no load. */
    int loaded(Bags legs, int site) {
        int leg = legs.any(site, random);
        while (loads.load[leg] == 0) {
            leg = legs.any(site, random);
        }
        return leg;
    }

    /** Unloads a leg, and has its people wait at its start until {@link #resettle}. */
    void evict(int leg, int people) {
        unload(leg, people);
        hold(grid.tail[leg], people);
    }

    void hold(int site, int people) {
        if (waiting[site] == 0 && people > 0) {
            waitingAt.add(site);
        }
        waiting[site] += people;
    }

    void evictAll(int site) {
        IntStream.of(loads.ins.toArray(site)).forEach(leg -> evict(leg, loads.load[leg]));
    }

    /** Sends on those who wait, who must all be in one layer, a lot from each site in turn. The rest stay behind. */
    void resettle(Deadline deadline) {
        long expected = waitingAt.stream().mapToLong(site -> waiting[site]).sum();
        int vehicles = (int) Math.max(1, expected / MOST_LOTS / (seats.length == 0 ? 1 : seats[seats.length - 1]));
        for (int turn = 1; !waitingAt.isEmpty(); turn++) {
            int place = random.nextInt(waitingAt.size());
            int site = waitingAt.get(place);
            int sent = turn % 64 == 0 && deadline.passed()
                    ? 0
                    : sendLot(site, waiting[site], vehicles, (int) Math.min(expected, grid.everyone));
            turn -= sent == 0 && turn % 64 == 0 ? 1 : 0;
            waiting[site] -= sent;
            expected -= sent == 0 ? waiting[site] : sent;
            if (sent == 0 || waiting[site] == 0) {
                turnBack(site, waiting[site]);
                waiting[site] = 0;
                Collections.swap(waitingAt, place, waitingAt.size() - 1);
                waitingAt.remove(waitingAt.size() - 1);
            }
        }
    }

    /** Tries full vehicles first, then ever fewer people. Returns how many went. */
    private int sendLot(int site, int most, int vehicles, int expected) {
        if (seats.length == 0
                || (grid.layerOf[site] == 0
                        && loads.sites.cover[site] == 0
                        && IntStream.of(grid.leaving[site]).noneMatch(leg -> grid.inReach[leg]))) {
            return 0;
        }
        int size = seats.length - 1;
        int people = Math.min(most, vehicles * seats[size] * (grid.layerOf[site] == 2 ? 4 : 1));
        boolean oneFits = false;
        while (!send(site, people, expected)) {
            oneFits = oneFits || (people > 1 && finder.find(site, 1, expected));
            if (people == 1 || !oneFits) {
                return 0;
            }
            while (size >= 0 && seats[size] >= people) {
                size--;
            }
            people = size >= 0 && 2 * seats[size] >= people / 2 ? seats[size] : people / 2;
        }
        return people;
    }

    private boolean send(int start, int people, int expected) {
        if (!finder.find(start, people, expected)) {
            return false;
        }
        int mark = loads.journal.mark();
        boolean sent = true;
        for (int site = start; sent && !grid.isLast(site); site = grid.head[finder.nextLeg[site]]) {
            sent = loads.change(finder.nextLeg[site], people, finder.nextType[site]);
        }
        if (!sent || !loads.fits()) {
            loads.journal.undoTo(mark);
            return false;
        }
        return true;
    }

    /** Has all who are still in their areas wait. */
    void holdEveryoneLeft() {
        IntStream.of(grid.nodes[0])
                .forEach(area -> hold(area, grid.people[area] - loads.sites.through[area] - waiting[area]));
    }
}
