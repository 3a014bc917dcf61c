package org.reliefplan.domain.centres;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.numeric.Tolerances;

/** Great circles, times the detour. */
record StraightDistances(Network network, double detour) implements Distances {
    /** A chord and the formula for the km differ in their last digits. */
    private static final double MARGIN = Tolerances.EQUALITY;

    @Override
    public double between(int centre, int site, double range) {
        return centre == site || detour == 0 ? 0 : detour * network.site(centre).greatCircleKm(network.site(site));
    }

    @Override
    public IntToDoubleFunction around(int site) {
        return centre -> between(centre, site, Double.POSITIVE_INFINITY);
    }

    @Override
    public int points(int sites) {
        return sites;
    }

    @Override
    public Nearest[] nearest(int[] centres, int[] sites, int most, double range) {
        double[][] unsorted = IntStream.of(centres).mapToObj(this::direction).toArray(double[][]::new);
        int[] order =
                Sorting.exactly(Stream.of(unsorted).mapToDouble(each -> each[2]).toArray());
        double[][] axes = IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.of(order)
                        .mapToDouble(place -> unsorted[place][axis])
                        .toArray())
                .toArray(double[][]::new);
        // No chord is longer than its arc.
        double longest = detour == 0 ? Double.POSITIVE_INFINITY : (range / detour + MARGIN) / Site.EARTH_RADIUS_KM;
        return IntStream.of(sites)
                .mapToObj(site ->
                        measured(byChord(direction(site), axes, order, most, longest * longest), centres, site, range))
                .toArray(Nearest[]::new);
    }

    private double[] direction(int site) {
        double lat = Math.toRadians(network.site(site).lat());
        double lon = Math.toRadians(network.site(site).lon());
        return new double[] {Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)};
    }

    /** Goes north and south from the site until the latitude alone puts a centre too far. The lengths are squared. */
    private static Nearest byChord(double[] from, double[][] axes, int[] order, int most, double longest) {
        Shortlists list = new Shortlists(1, most);
        double[] x = axes[0];
        double[] y = axes[1];
        double[] z = axes[2];
        int found = Arrays.binarySearch(z, from[2]);
        int north = found < 0 ? -found - 1 : found;
        double enough = longest;
        for (int south = north - 1; south >= 0 || north < z.length; ) {
            int at = north == z.length || (south >= 0 && from[2] - z[south] < z[north] - from[2]) ? south-- : north++;
            double chord = (z[at] - from[2]) * (z[at] - from[2]);
            if (chord > enough) {
                break;
            }
            chord += (x[at] - from[0]) * (x[at] - from[0]) + (y[at] - from[1]) * (y[at] - from[1]);
            if (chord <= enough && list.offer(0, order[at], chord)) {
                enough = Math.min(longest, list.threshold(0));
            }
        }
        return list.of(0);
    }

    private Nearest measured(Nearest byChord, int[] centres, int site, double range) {
        double[] km = byChord.km();
        double farthest = 0;
        for (int at = 0; at < km.length; at++) {
            km[at] = between(centres[byChord.places()[at]], site, range);
            farthest = Math.max(farthest, km[at]);
        }
        return new Nearest(
                byChord.places(),
                km,
                Double.isFinite(byChord.beyond()) ? Math.max(0, farthest - MARGIN) : byChord.beyond());
    }
}
