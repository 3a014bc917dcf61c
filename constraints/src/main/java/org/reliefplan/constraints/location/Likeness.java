package org.reliefplan.constraints.location;

import java.util.stream.Stream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.numeric.Tolerances;

/** Which facilities are near each other, by how alike their distances to the same places are. */
final class Likeness {
    private static final int MOST_COMPARED = 60;

    private Likeness() {}

    /** By facility, from the distances of each to all places. */
    static double[] apart(double[][] distances, int place) {
        double[] own = distances[place];
        int[] closest = Sorting.ascending(own.length, point -> own[point]);
        int step = Math.max(1, closest.length / MOST_COMPARED / 3);
        return Stream.of(distances)
                .mapToDouble(other -> {
                    double sum = 0;
                    for (int at = 0; at < closest.length && at < step * MOST_COMPARED; at += step) {
                        sum += Math.min(1e15, Math.abs(other[closest[at]] - own[closest[at]]));
                    }
                    return Double.isNaN(sum) ? Double.MAX_VALUE : sum;
                })
                .toArray();
    }

    /** By facility, from what a unit costs the nearer customers of one. A pair that is not listed counts as far apart. */
    static double[] apart(Market market, int place) {
        Market.Clients clients = market.clients(place);
        int count = clients.customers().length;
        double[] apart = new double[market.facilities().count()];
        int step = Math.max(1, count / MOST_COMPARED / 3);
        for (int at = 0; at < count && at < step * MOST_COMPARED; at += step) {
            int customer = clients.customers()[at];
            Market.Offers offers = market.offers(customer);
            double far = Tolerances.positive(2 * offers.costs()[offers.costs().length - 1]);
            for (int offer = 0; offer < offers.places().length; offer++) {
                apart[offers.places()[offer]] +=
                        (Math.abs(offers.costs()[offer] - clients.costs()[at]) - far) / market.demand()[customer];
            }
        }
        return apart;
    }
}
