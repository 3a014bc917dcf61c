package org.reliefplan.domain.lastmile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Ways;

/** Candidate routes for an instance that gives none: to each site alone, and grown from it by cheapest insertion. */
final class TourBuilder {
    /** The numbers of stops at which a growing route is kept, besides its last. */
    private static final Set<Integer> KEPT = Set.of(1, 2, 3, 5);

    private static final int MOST_STOPS = 8;

    private final Ways km;
    private final Ways minutes;
    private final int depot;

    TourBuilder(Ways km, Ways minutes, int depot) {
        this.km = km;
        this.minutes = minutes;
        this.depot = depot;
    }

    /** The same data always gives the same routes, so that a plan can be checked later. */
    List<Tour> build(int[] sites, double dayMinutes) {
        Map<Set<Integer>, List<Integer>> found = new LinkedHashMap<>();
        for (int seed : sites) {
            List<Integer> near = IntStream.of(sites)
                    .boxed()
                    .sorted(Comparator.comparingDouble(site -> minutes.between(seed, site)))
                    .limit(2L * MOST_STOPS)
                    .toList();
            List<Integer> stops = List.of(seed);
            while (length(stops, minutes) <= dayMinutes) {
                List<Integer> longer = grown(stops, near);
                boolean last = longer.size() == stops.size() || length(longer, minutes) > dayMinutes;
                if (last || KEPT.contains(stops.size())) {
                    found.merge(
                            Set.copyOf(stops),
                            stops,
                            (one, other) -> length(other, minutes) < length(one, minutes) ? other : one);
                }
                if (last) {
                    break;
                }
                stops = longer;
            }
        }
        List<Tour> tours = new ArrayList<>();
        found.values()
                .forEach(stops -> tours.add(
                        new Tour("route" + (tours.size() + 1), stops, length(stops, minutes), length(stops, km), 0)));
        return tours;
    }

    private List<Integer> grown(List<Integer> stops, List<Integer> near) {
        return near.stream()
                .filter(site -> !stops.contains(site) && stops.size() < MOST_STOPS)
                .flatMap(site -> IntStream.rangeClosed(0, stops.size()).<List<Integer>>mapToObj(place -> {
                    List<Integer> longer = new ArrayList<>(stops);
                    longer.add(place, site);
                    return longer;
                }))
                .min(Comparator.comparingDouble(longer -> length(longer, minutes)))
                .orElse(stops);
    }

    private double length(List<Integer> stops, Ways ways) {
        double sum = 0;
        int at = depot;
        for (int stop : stops) {
            sum += ways.between(at, stop);
            at = stop;
        }
        return sum + ways.between(at, depot);
    }
}
