package org.reliefplan.constraints.distribution;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Chooses the shipments that a move takes out. */
final class Ruin {
    private final DispatchEditor editor;
    private final DistributionFacts facts;
    private final Random random;
    private final Set<Shipment> chosen = new LinkedHashSet<>();

    private Ruin(DispatchEditor editor, Random random) {
        this.editor = editor;
        this.facts = editor.facts;
        this.random = random;
    }

    /** About {@code size} shipments that go to sites around {@code centre}, or that travel with those. */
    static Set<Shipment> around(DispatchEditor editor, int centre, int size, Random random) {
        Ruin ruin = new Ruin(editor, random);
        List<Shipment> all = editor.shipments();
        if (!all.isEmpty()) {
            ruin.choose(all, centre, size);
        }
        return ruin.chosen;
    }

    private void choose(List<Shipment> all, int centre, int size) {
        int[] rank = new int[facts.demand.length];
        int[] around = facts.needyAround(centre);
        for (int i = 0; i < around.length; i++) {
            rank[around[i]] = i;
        }
        // Blur mixes the shipments of neighbouring sites, so that a site with many does not use up the whole ruin.
        double blur = random.nextInt(3) == 0 ? 1 : 1 + random.nextDouble() * Math.min(around.length, 12);
        long[] order = new long[all.size()];
        int near = 0;
        double reach = blur + 2 + 2.0 * size * around.length / all.size();
        for (int i = 0; i < order.length; i++) {
            if (rank[all.get(i).destination] < reach) {
                order[near++] = ((long) (1000 * (rank[all.get(i).destination] + blur * random.nextDouble())) << 32) | i;
            }
        }
        Arrays.sort(order, 0, near);
        int kind = random.nextInt(10);
        for (int i = 0; i < near && chosen.size() < size; i++) {
            Shipment shipment = all.get((int) order[i]);
            if (chosen.add(shipment) && kind >= 3 && shipment.vehicles.length > 0) {
                addCompanions(shipment, kind);
            }
        }
        if (random.nextInt(4) == 0) {
            // A far shipment frees supply and vehicle time that the near ones cannot.
            Shipment far = all.get(random.nextInt(all.size()));
            if (chosen.add(far) && far.vehicles.length > 0) {
                addCompanions(far, kind);
            }
        }
    }

    private void addCompanions(Shipment shipment, int kind) {
        Route route = editor.routes[shipment.vehicles[random.nextInt(shipment.vehicles.length)]];
        int at = route.stops.length - 1;
        while (!route.stops[at].shipment().equals(shipment)) {
            at--;
        }
        int first = 0;
        int end = route.stops.length;
        if (kind < 5) {
            int length = 1 + random.nextInt(4);
            first = Math.max(0, at - random.nextInt(length));
            end = Math.min(end, first + length);
        } else if (kind < 9) {
            // The trip: from the last time that the vehicle was empty to the next.
            for (int visit = 0; visit < route.visits; visit++) {
                if (route.load[visit] == 0 && route.stopsThrough[visit] <= at) {
                    first = route.stopsThrough[visit];
                } else if (route.load[visit] == 0 && kind < 8) {
                    end = Math.min(end, route.stopsThrough[visit]);
                }
            }
        }
        for (int i = first; i < end; i++) {
            if (!route.stops[i].pickup()) {
                chosen.add(route.stops[i].shipment());
            }
        }
    }
}
