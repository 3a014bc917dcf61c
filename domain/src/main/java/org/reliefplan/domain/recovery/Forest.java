package org.reliefplan.domain.recovery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;

/**
 * Trees of links that hang from supply sites. Some best plan is always such a forest, and the forest fixes the amounts.
 *
 * @param parent {@link #ROOT}, {@link #OUT}, or the next site towards the root
 * @param link the link to the parent
 * @param order the sites in the forest, each after its parent
 */
public record Forest(int[] parent, int[] link, int[] order) {
    public static final int ROOT = -1;
    public static final int OUT = -2;

    /** Amounts below this are rounding noise. */
    public static double dust(Roads roads) {
        return 1e-9 + 1e-13 * roads.totalDemand();
    }

    /**
     * The shortest ways from the supply sites, by Dijkstra's algorithm. Links of infinite length are left out.
     *
     * @param pooled whether to join the supply sites in one tree where they can be, whichever way the links run
     */
    public static Forest grow(Roads roads, boolean pooled, IntToDoubleFunction length) {
        record Label(int site, int parent, int link, double distance) {}
        Network network = roads.network();
        int[] parent = new int[network.size()];
        int[] link = new int[network.size()];
        Arrays.fill(parent, OUT);
        IntStream.Builder order = IntStream.builder();
        PriorityQueue<Label> queue = new PriorityQueue<>(
                Comparator.comparingDouble(Label::distance).thenComparing(label -> label.parent() != ROOT));
        IntStream.range(0, parent.length)
                .filter(roads::isSource)
                .forEach(site -> queue.add(new Label(site, ROOT, -1, 0)));
        Deque<Label> laterRoots = new ArrayDeque<>();
        while (pooled && queue.size() > 1) {
            laterRoots.add(queue.remove());
        }
        while (!queue.isEmpty() || !laterRoots.isEmpty()) {
            Label label = queue.isEmpty() ? laterRoots.remove() : queue.remove();
            int site = label.site();
            if (parent[site] != OUT) {
                continue;
            }
            parent[site] = label.parent();
            link[site] = label.link();
            order.add(site);
            for (List<Arc> arcs : List.of(network.leaving(site), pooled ? network.entering(site) : List.<Arc>of())) {
                for (Arc arc : arcs) {
                    int next = arc.from() == site ? arc.to() : arc.from();
                    double step = parent[next] == OUT ? length.applyAsDouble(arc.link()) : Double.POSITIVE_INFINITY;
                    if (step < Double.POSITIVE_INFINITY) {
                        queue.add(new Label(next, site, arc.link(), label.distance() + step));
                    }
                }
            }
        }
        return new Forest(parent, link, order.build().toArray());
    }

    /** A plan over the sound links and the given repairs, by the quickest ways. */
    public static RecoveryPlan over(Roads roads, IntPredicate repaired) {
        double[] minutes = roads.badness(Criterion.TIME);
        return grow(
                        roads,
                        roads.proportional(),
                        link -> !roads.isDamaged(link) || repaired.test(link)
                                ? minutes[link]
                                : Double.POSITIVE_INFINITY)
                .plan(roads);
    }

    /** The plan with one repair left out and its aid sent round by the mildest way, if there is one. */
    static RecoveryPlan without(Roads roads, RecoveryPlan plan, int repair) {
        double[] length = new double[roads.network().links().size()];
        for (Criterion criterion : roads.counted()) {
            double[] badness = roads.badness(criterion);
            double sum = Arrays.stream(badness).sum();
            Arrays.setAll(length, link -> length[link] + (sum > 0 ? roads.weight(criterion) * badness[link] / sum : 0));
        }
        Arrays.setAll(length, link -> roads.isDamaged(link) ? Double.POSITIVE_INFINITY : length[link] + 1e-9);
        plan.flows().forEach(flow -> length[flow.arc().link()] = 0);
        length[repair] = Double.POSITIVE_INFINITY;
        return grow(roads, roads.proportional(), link -> length[link]).plan(roads);
    }

    public RecoveryPlan plan(Roads roads) {
        ForestAmounts amounts = new ForestAmounts(roads, this);
        List<RecoveryPlan.Flow> flows = new ArrayList<>();
        for (int site : order) {
            if (amounts.up[site] != 0) {
                flows.add(new RecoveryPlan.Flow(amounts.arc(site), Math.abs(amounts.up[site])));
            }
        }
        return RecoveryPlan.of(roads, flows, amounts.delivered);
    }
}
