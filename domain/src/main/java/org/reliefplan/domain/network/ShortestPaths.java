package org.reliefplan.domain.network;

import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.graph.Dijkstra;

/** The shortest ways over a network whose lengths are fixed. */
public final class ShortestPaths {
    private final int[] firstOfSite;
    private final int[] head;
    private final double[] length;

    /** An arc whose length is infinite or NaN is not used. {@code backwards} gives the ways to a site, not from it. */
    public ShortestPaths(Network network, ToDoubleFunction<Arc> lengthOf, boolean backwards) {
        firstOfSite = new int[network.size() + 1];
        head = new int[network.arcs().size()];
        length = new double[head.length];
        int count = 0;
        for (int site = 0; site < network.size(); site++) {
            for (Arc arc : backwards ? network.entering(site) : network.leaving(site)) {
                double value = lengthOf.applyAsDouble(arc);
                if (Double.isFinite(value)) {
                    head[count] = backwards ? arc.from() : arc.to();
                    length[count++] = value;
                }
            }
            firstOfSite[site + 1] = count;
        }
    }

    /** The least length from any of the starts to each site; infinite where there is no way. */
    public double[] from(int... starts) {
        Dijkstra search = new Dijkstra(firstOfSite.length - 1);
        for (int start : starts) {
            search.reach(start, 0);
        }
        for (int site = search.settleNext(); site != Dijkstra.NONE; site = search.settleNext()) {
            goOn(search, site);
        }
        return search.distances();
    }

    /** Offers the search the ways on from a site that it has settled. */
    public void goOn(Dijkstra search, int site) {
        for (int arc = firstOfSite[site]; arc < firstOfSite[site + 1]; arc++) {
            search.reach(head[arc], search.distance(site) + length[arc]);
        }
    }
}
