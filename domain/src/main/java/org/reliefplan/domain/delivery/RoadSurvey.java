package org.reliefplan.domain.delivery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.network.WayTracer;

/** The quickest ways over the links that are open to a type of vehicle, and of equally quick ones the shortest. */
final class RoadSurvey implements Survey {
    /** So many minutes for each km break a tie, and are too few to outweigh a real difference in time. */
    private static final double TIE_BREAK = 1e-8;

    /** Each takes memory for every site. */
    private static final int MOST_TRACERS = 32;

    private final Network network;
    private final double[] minutesOfArc;
    private final Side forwards;
    private final Side reversed;
    private final Dijkstra search;
    private final double[] km;
    private final double[] minutes;
    private final Map<List<Object>, WayTracer> tracers = new HashMap<>();

    /** The usable arcs, listed by the site at one of their ends. */
    private final class Side {
        final int[] first = new int[network.size() + 1];
        final int[] head = new int[minutesOfArc.length];
        final double[] arcKm = new double[head.length];
        final double[] arcMinutes = new double[head.length];

        Side(boolean backwards) {
            int count = 0;
            for (int site = 0; site < network.size(); site++) {
                for (Arc each : backwards ? network.entering(site) : network.leaving(site)) {
                    if (Double.isFinite(minutesOfArc[each.index()])) {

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
                }
            }
        }
    }

    @Override
    public boolean isSymmetric() {
        return reversed.equals(forwards);
    }

    @Override
    public synchronized List<Arc> way(int from, int to, Hub hub) {
        boolean backwards = hub == Hub.AT_END;
        int near = backwards ? to : from;
        int key = hub == Hub.NONE || tracers.size() > MOST_TRACERS ? -1 : near;
        return tracers.computeIfAbsent(
                        List.of(key, backwards),
                        any -> new WayTracer(
                                network,
                                arc -> minutesOn(arc) + TIE_BREAK * (Double.isNaN(arc.km()) ? 0 : arc.km()),
                                backwards))
                .between(near, backwards ? from : to);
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
