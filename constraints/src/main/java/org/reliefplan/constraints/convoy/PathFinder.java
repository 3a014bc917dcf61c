package org.reliefplan.constraints.convoy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.graph.Dijkstra;

/**
 * Finds the cheapest path for some vehicles of one type: empty from where they are parked, then loaded. Dijkstra's
 * algorithm, backwards from the end, where a label also carries the sites that it may not come from because that would
 * close a cycle, and the longest chain of convoys that it makes.
 */
final class PathFinder {
    private final ConvoyFacts facts;
    private final Traffic traffic;
    private final Tolls tolls;
    private final Precedence precedence;
    private final long[] barred;
    private final Dijkstra search;
    private final double[] shared;
    private final double[] after;
    private final double[] longest;
    private final int[] goesTo;
    private final int[] goesBy;
    private final int[] vehicles;
    private double tollToBeat;
    private boolean stale = true;

    record Found(int type, int count, List<Integer> arcs, double toll) {}

    PathFinder(Traffic traffic, Tolls tolls) {
        this.facts = traffic.facts;
        this.traffic = traffic;
        this.tolls = tolls;
        int labels = 2 * facts.sites;
        precedence = new Precedence(facts);
        barred = new long[labels * precedence.words];
        search = new Dijkstra(labels);
        shared = new double[labels];
        after = new double[labels];
        longest = new double[labels];
        goesTo = new int[labels];
        goesBy = new int[labels];
        vehicles = new int[labels];
    }

    void drive(Found path) {
        for (int arc : path.arcs()) {
            stale |= traffic.size[arc] == 0;
            traffic.add(arc, path.type(), path.count());
        }
    }

    /** To be called when convoys were taken off arcs. */
    void refresh() {
        stale = true;
    }

    Precedence precedence() {
        if (stale) {
            precedence.update(traffic);
            stale = false;
        }
        return precedence;
    }

    /**
     * The path with the least toll for each vehicle.
     *
     * @param start where the vehicles must come from, or -1 for anywhere
     * @param loadAt where they may take on aid; null if they are to stay empty
     * @param toBeat a toll for each vehicle from which on a path is of no interest
     */
    @Nullable
    Found find(int type, int wanted, int start, boolean @Nullable [] loadAt, IntPredicate ends, double toBeat) {
        Precedence order = precedence();
        tollToBeat = toBeat;
        search.clear();
        // Labels from this one on are for loaded vehicles.
        int loaded = facts.sites;
        for (int site = 0; site < facts.sites; site++) {
            if (ends.test(site)) {
                int label = loadAt == null ? site : loaded + site;
                reach(label, 0, -1, -1, wanted);
                shared[label] = 0;
                after[label] = order.after[site];
                longest[label] = tolls.timeAllowed;
            }
        }
        double best = toBeat;
        int first = -1;
        for (int label = search.settleNext();
                label != Dijkstra.NONE && search.distance(label) < best;
                label = search.settleNext()) {
            if (label < loaded
                    && goesBy[label] >= 0
                    && (start < 0 || start == label)
                    && traffic.parked(label, type) > 0) {
                // Fewer vehicles than wanted bear the same shared tolls.
                double toll = search.distance(label)
                        + shared[label]
                                * (1.0 / Math.min(vehicles[label], traffic.parked(label, type))
                                        - 1.0 / vehicles[label]);
                if (toll < best) {
                    best = toll;
                    first = label;
                }
            }
            extend(label, type, loadAt);
        }
        return first < 0 ? null : path(type, first, best);
    }

    private void extend(int label, int type, boolean @Nullable [] loadAt) {
        int words = precedence.words;
        boolean carrying = label >= facts.sites;
        int site = carrying ? label - facts.sites : label;
        for (int word = 0; word < words; word++) {
            barred[label * words + word] = precedence.downstream[site * words + word]
                    | (goesTo[label] < 0 ? 0 : barred[goesTo[label] * words + word]);
        }
        double[] minutes = facts.minutes[type];
        for (int arc : facts.entering[site]) {
            int from = facts.from[arc];
            int present = traffic.size[arc];
            int count = Math.min(vehicles[label], facts.maxConvoy - present);
            if (count <= 0
                    || (barred[label * words + (from >> 6)] & (1L << from)) != 0
                    || minutes[arc] == Double.POSITIVE_INFINITY) {
                continue;
            }
            double onward = after[label]
                    + (present > 0 && precedence.pace[arc] > minutes[arc] ? precedence.pace[arc] : minutes[arc]);
            double chain = precedence.ready[from] + onward;
            double once = (present == 0 ? tolls.opening(arc, count) : 0)
                    + (chain > longest[label] ? tolls.timeRate * (chain - longest[label]) : 0);
            int next = carrying && loadAt != null && !loadAt[from] ? facts.sites + from : from;
            if (reach(
                    next, search.distance(label) + once / count + tolls.each(arc, type, carrying), label, arc, count)) {
                shared[next] = shared[label] + once;
                after[next] = Math.max(onward, precedence.after[from]);
                longest[next] = Math.max(chain, longest[label]);
            }
        }
    }

    private boolean reach(int label, double toll, int next, int arc, int count) {
        if (toll >= tollToBeat || !search.reach(label, toll)) {
            return false;
        }

        goesTo[label] = next;
        goesBy[label] = arc;
        vehicles[label] = count;

        return true;
    }

    private Found path(int type, int first, double toll) {
        List<Integer> arcs = new ArrayList<>();
        for (int label = first; goesTo[label] >= 0; label = goesTo[label]) {
            arcs.add(goesBy[label]);
        }
        return new Found(type, Math.min(vehicles[first], traffic.parked(first, type)), arcs, toll);
    }
}
