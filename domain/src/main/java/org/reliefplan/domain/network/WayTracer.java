package org.reliefplan.domain.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.graph.Dijkstra;

/** Gives the links of shortest ways. A search goes only as far as it must, and goes on from there while the start stays the same. */
public final class WayTracer {
    private final Network network;
    private final ToDoubleFunction<Arc> length;
    private final boolean backwards;
    private final Dijkstra search;
    private final @Nullable Arc[] entered;
    private int start = -1;

    /** An arc whose length is infinite or NaN is not used. With {@code backwards} the ways lead to the start. */
    public WayTracer(Network network, ToDoubleFunction<Arc> length, boolean backwards) {
        this.network = network;
        this.length = length;
        this.backwards = backwards;
        search = new Dijkstra(network.size());
        entered = new Arc[network.size()];
    }

    /** In the order in which they are driven; none if there is no way. */
    public List<Arc> between(int near, int far) {
        if (near != start) {
            start = near;
            search.clear();
            search.reach(near, 0);
        }
        while (!search.isSettled(far)) {
            int site = search.settleNext();
            if (site == Dijkstra.NONE) {
                return List.of();
            }
            for (Arc arc : backwards ? network.entering(site) : network.leaving(site)) {
                int next = backwards ? arc.from() : arc.to();
                if (search.reach(next, search.distance(site) + length.applyAsDouble(arc))) {
                    entered[next] = arc;
                }
            }
        }
        List<Arc> way = new ArrayList<>();
        for (int site = far;
                site != near;
                site = backwards
                        ? way.get(way.size() - 1).to()
                        : way.get(way.size() - 1).from()) {
            way.add(requireNonNull(entered[site]));
        }
        if (!backwards) {
            Collections.reverse(way);
        }
        return way;
    }
}
