package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;

/** The quickest ways over the links that are open to a type of vehicle, and of equally quick ones the shortest. */
final class RoadSurvey implements Survey {
    /** So many minutes for each km break a tie, and are too few to outweigh a real difference in time. */
    private static final double TIE_BREAK = 1e-8;

    private final Network network;
    private final double[] minutesOfArc;
    private final Side forwards;
    private final Side reversed;
    private final Dijkstra search;
    private final double[] km;
    private final double[] minutes;
    private final int[] entered;

    /** The usable arcs, listed by the site at one of their ends. */
    private final class Side {
        final int[] first = new int[network.size() + 1];
        final int[] arc = new int[minutesOfArc.length];
        final int[] head = new int[arc.length];
        final double[] arcKm = new double[arc.length];
        final double[] arcMinutes = new double[arc.length];

        Side(boolean backwards) {
            int count = 0;
            for (int site = 0; site < network.size(); site++) {
                for (Arc each : backwards ? network.entering(site) : network.leaving(site)) {
                    if (Double.isFinite(minutesOfArc[each.index()])) {
                        arc[count] = each.index();
                        head[count] = backwards ? each.from() : each.to();
                        arcKm[count] = Double.isNaN(each.km()) ? 0 : each.km();
                        arcMinutes[count++] = minutesOfArc[each.index()];
                    }
                }
                first[site + 1] = count;
            }
        }
    }

    /** An arc that is closed to the vehicle takes infinitely many minutes. */
    RoadSurvey(Network network, double[] minutesOfArc) {
        this.network = network;
        this.minutesOfArc = minutesOfArc;
        forwards = new Side(false);
        reversed = network.arcs().size() == 2 * network.links().size() ? forwards : new Side(true);
        search = new Dijkstra(network.size());
        km = new double[network.size()];
        minutes = new double[network.size()];
        entered = new int[network.size()];
    }

    @Override
    public synchronized void explore(int start, boolean backwards, Findings findings) {
        Side side = backwards ? reversed : forwards;
        search.clear();
        search.reach(start, 0);
        km[start] = 0;
        minutes[start] = 0;
        for (int site = search.settleNext();
                site != Dijkstra.NONE && findings.take(site, km[site], minutes[site]);
                site = search.settleNext()) {
            for (int at = side.first[site]; at < side.first[site + 1]; at++) {
                int next = side.head[at];
                double further = km[site] + side.arcKm[at];
                double later = minutes[site] + side.arcMinutes[at];
                if (search.reach(next, later + TIE_BREAK * further)) {
                    km[next] = further;
                    minutes[next] = later;
                    entered[next] = side.arc[at];
                }
            }
        }
    }

    @Override
    public boolean isSymmetric() {
        return reversed.equals(forwards);
    }

    @Override
    public synchronized List<Arc> way(int from, int to) {
        explore(from, false, (site, anyKm, anyMinutes) -> site != to);
        List<Arc> way = new ArrayList<>();
        for (int site = to;
                search.isSettled(to) && site != from;
                site = way.get(way.size() - 1).from()) {
            way.add(network.arcs().get(entered[site]));
        }
        Collections.reverse(way);
        return way;
    }

    @Override
    public double minutesOn(Arc arc) {
        return minutesOfArc[arc.index()];
    }

    /** By site, the least price of any way from these sites or to them, whether it is the quickest or not. */
    double[] least(int[] sites, boolean backwards, double perKm, double perMinute) {
        return new ShortestPaths(
                        network,
                        arc -> Double.isFinite(minutesOn(arc))
                                ? perKm * (Double.isNaN(arc.km()) ? 0 : arc.km()) + perMinute * minutesOn(arc)
                                : Double.POSITIVE_INFINITY,
                        backwards)
                .from(sites);
    }
}
