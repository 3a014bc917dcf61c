package org.reliefplan.domain.centres;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;

/** Ways over the links in one direction. A search from a centre goes only as far as the question needs. */
final class RoadDistances implements Distances {
    /** So few sites cost next to nothing to settle. */
    private static final int LEAST_SETTLED = 64;

    /** The sites around a centre, in rising order, with their km. No other site is nearer than the radius. */
    private record Ball(int[] sites, double[] km, double radius) {}

    private final ShortestPaths fromCentres;
    private final ShortestPaths fromSites;
    private final int size;
    private final Dijkstra search;
    private final Map<Integer, Ball> balls = new ConcurrentHashMap<>();

    /** The ways lead to the centres if they are {@code inwards}. */
    RoadDistances(Network network, boolean inwards) {
        fromCentres = new ShortestPaths(network, Arc::km, inwards);
        fromSites = new ShortestPaths(network, Arc::km, !inwards);
        size = network.size();
        search = new Dijkstra(size);
    }

    @Override
    public double between(int centre, int site, double range) {
        Ball ball = balls.get(centre);
        int at = ball == null ? -1 : Arrays.binarySearch(ball.sites, site);
        if (ball == null || (at < 0 && ball.radius <= range && Double.isFinite(ball.radius))) {
            ball = grown(centre, site, range);
            balls.put(centre, ball);
            at = Arrays.binarySearch(ball.sites, site);
        }
        return at < 0 ? Double.POSITIVE_INFINITY : ball.km[at];
    }

    /** Settles twice as many sites as it takes to answer, so that a run of questions needs few searches. */
    private synchronized Ball grown(int centre, int site, double range) {
        search.clear();
        search.reach(centre, 0);
        IntStream.Builder settled = IntStream.builder();
        int count = 0;
        int enough = Integer.MAX_VALUE;
        int next = search.settleNext();
        for (; next != Dijkstra.NONE && count < enough; next = search.settleNext()) {
            settled.add(next);
            count++;
            if (next == site || search.distance(next) > range) {
                enough = Math.min(enough, LEAST_SETTLED + 2 * count);
            }
            fromCentres.goOn(search, next);
        }
        int[] sites = settled.build().sorted().toArray();
        return new Ball(
                sites,
                IntStream.of(sites).mapToDouble(search::distance).toArray(),
                next == Dijkstra.NONE ? Double.POSITIVE_INFINITY : search.distance(next));
    }

    /** A centre that is not among a junction's nearest is among those of no site behind it, so its search stops there. */
    @Override
    public synchronized Nearest[] nearest(int[] centres, int[] sites, int most, double range) {
        Shortlists lists = new Shortlists(size, most);
        for (int place = 0; place < centres.length; place++) {
            search.clear();
            search.reach(centres[place], 0);
            for (int next = search.settleNext();
                    next != Dijkstra.NONE && search.distance(next) <= range;
                    next = search.settleNext()) {
                if (lists.offer(next, place, search.distance(next))) {
                    fromCentres.goOn(search, next);
                }
            }
        }
        return IntStream.of(sites).mapToObj(lists::of).toArray(Nearest[]::new);
    }

    @Override
    public IntToDoubleFunction around(int site) {
        double[] km = fromSites.from(site);
        return centre -> km[centre];
    }

    @Override
    public int points(int sites) {
        return size;
    }

    /** By site. */
    double[] from(int centre) {
        return fromCentres.from(centre);
    }
}
