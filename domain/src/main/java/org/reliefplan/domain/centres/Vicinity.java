package org.reliefplan.domain.centres;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facilities;

/**
 * The centres that the solvers consider for each site in need. Where all pairs would be too many, those are its nearest,
 * and the nearest of ever fewer centres, so that a plan which opens only a few can still serve everyone.
 */
final class Vicinity {
    /** Up to about so many pairs, all are listed. */
    private static final int USUAL_PAIRS = 1_000_000;

    /** Where few centres may open, a site must look past many closed ones, and the lists grow up to this. */
    private static final int MOST_PAIRS = 5_000_000;

    private static final int LEAST_NEAREST = 24;
    private static final int THINNING = 4;
    private static final int NEAREST_OF_FEWER = 4;

    /** All centres by their place, those that are forced open first. Each thinner choice is a start of this order. */
    final int[] spread;

    private final Distances.Nearest[] lists;

    Vicinity(Facilities centres, IntPredicate usable, int[] sites, Distances distances, double range, int nearest) {
        double[] lots = new Random(1).doubles(centres.count()).toArray();
        spread = Sorting.ascending(
                lots.length, place -> lots[place] + (centres.get(place).forced() ? 0 : usable.test(place) ? 1 : 2));
        int[] ordered =
                IntStream.of(spread).map(place -> centres.get(place).site()).toArray();
        // One more than there are leaves room on every list, which shows that it is whole.
        lists = distances.nearest(ordered, sites, nearest < ordered.length ? nearest : ordered.length + 1, range);
        boolean cut = Stream.of(lists).anyMatch(list -> Double.isFinite(list.beyond()));
        for (int count = ordered.length * NEAREST_OF_FEWER / nearest / 2; cut && count > 0; count /= THINNING) {
            Distances.Nearest[] more = distances.nearest(Arrays.copyOf(ordered, count), sites, NEAREST_OF_FEWER, range);
            Arrays.setAll(lists, customer -> joined(lists[customer], more[customer]));
        }
        for (Distances.Nearest list : lists) {
            Arrays.setAll(list.places(), at -> spread[list.places()[at]]);
        }
    }

    /** How many of its nearest centres each site lists, given how many points keep a list on the way. */
    static int nearestFor(int points, int centres, double mostOpen) {
        double wanted = Math.min(3.0 * centres / Math.max(1, mostOpen), (double) MOST_PAIRS / Math.max(1, points));
        return (int) Math.max(Math.max(LEAST_NEAREST, USUAL_PAIRS / Math.max(1, points)), wanted);
    }

    private static Distances.Nearest joined(Distances.Nearest list, Distances.Nearest more) {
        int count = list.places().length;
        int[] places = Arrays.copyOf(list.places(), count + more.places().length);
        double[] km = Arrays.copyOf(list.km(), places.length);
        for (int each = 0; each < more.places().length; each++) {
            int at = 0;
            while (at < count && places[at] != more.places()[each]) {
                at++;
            }
            if (at == count) {
                places[count] = more.places()[each];
                km[count++] = more.km()[each];
            }
        }
        return new Distances.Nearest(Arrays.copyOf(places, count), Arrays.copyOf(km, count), list.beyond());
    }

    /** The customers are the sites in need, in their order. A listed centre may be a hair out of range. */
    Distances.Nearest of(int customer) {
        return lists[customer];
    }
}
