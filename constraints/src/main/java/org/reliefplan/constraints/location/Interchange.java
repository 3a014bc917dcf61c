package org.reliefplan.constraints.location;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Market;

/**
 * Steps for facilities that are never full, so that each customer goes to the nearest. With every customer's nearest two
 * at hand, one pass prices all the swaps that bring in a given facility (Whitaker's fast interchange).
 */
final class Interchange {
    final int[] sizes;
    final int[] nearest;

    private final Clusters data;
    private final Openings openings;
    private final Random random;
    private final int[] second;
    private final double[] nearestFare;
    private final double[] secondFare;
    private final double[] loss;
    private final double[] openCost;
    private int open;
    private double price;

    Interchange(Clusters data, Openings openings, Random random) {
        this.data = data;
        this.openings = openings;
        this.random = random;
        sizes = data.sizes.clone();
        nearest = new int[data.demand.length];
        second = new int[nearest.length];
        nearestFare = new double[nearest.length];
        secondFare = new double[nearest.length];
        loss = new double[sizes.length];
        openCost = openings.facilities.list().stream()
                .mapToDouble(facility -> facility.sizes().get(0).openCost())
                .toArray();
    }

    static boolean suits(Market market) {
        double all = DoubleStream.of(market.demand()).sum();
        return market.facilities().list().stream()
                .allMatch(facility -> facility.sizes().size() == 1
                        && facility.sizes().get(0).quota() < 0
                        && facility.sizes().get(0).capacity() >= all);
    }

    void take(int[] newSizes) {
        System.arraycopy(newSizes, 0, sizes, 0, sizes.length);
        open = (int) IntStream.of(sizes).filter(size -> size != Openings.CLOSED).count();
        IntStream.range(0, nearest.length).forEach(this::lookUp);
        price = DoubleStream.of(nearestFare).sum()
                + IntStream.range(0, sizes.length)
                        .filter(place -> sizes[place] != Openings.CLOSED)
                        .mapToDouble(place -> openCost[place])
                        .sum();
    }

    double price() {
        return price;
    }

    private void lookUp(int customer) {
        nearest[customer] = Clusters.NONE;
        second[customer] = Clusters.NONE;
        for (int place : data.facilitiesOf[customer]) {
            if (sizes[place] != Openings.CLOSED) {
                if (nearest[customer] != Clusters.NONE) {
                    second[customer] = place;
                    break;
                }
                nearest[customer] = place;
            }
        }
        nearestFare[customer] = data.fare(customer, nearest[customer]);
        secondFare[customer] = data.fare(customer, second[customer]);
    }

    /** For a closed facility the best swap or its opening, and for an open one its closing. */
    boolean step(double temperature) {
        int place = random.nextInt(sizes.length);
        Facility facility = openings.facilities.get(place);
        if (facility.allowed().isEmpty() || facility.forced()) {
            return false;
        }
        boolean enters = sizes[place] == Openings.CLOSED;
        double[] fares = data.market.cost()[place];
        double rise = enters ? openCost[place] : 0;
        Arrays.fill(loss, 0);
        for (int customer = 0; customer < nearest.length; customer++) {
            double fare = enters ? fares[customer] : Double.POSITIVE_INFINITY;
            if (fare < nearestFare[customer]) {
                rise += fare - nearestFare[customer];
            } else if (nearest[customer] != Clusters.NONE) {
                loss[nearest[customer]] +=
                        (fare < secondFare[customer] ? fare : secondFare[customer]) - nearestFare[customer];
            }
        }
        int leaving = enters ? Clusters.NONE : place;
        double extra = !enters
                ? open > openings.facilities.leastOpen() ? loss[place] - openCost[place] : Double.POSITIVE_INFINITY
                : open < openings.facilities.mostOpen() ? 0 : Double.POSITIVE_INFINITY;
        for (int other = 0; enters && other < sizes.length; other++) {
            if (sizes[other] != Openings.CLOSED
                    && loss[other] - openCost[other] < extra
                    && !openings.facilities.get(other).forced()) {
                extra = loss[other] - openCost[other];
                leaving = other;
            }
        }
        if (!(rise + extra <= -temperature * Math.log(random.nextDouble()))) {
            return false;
        }
        price += rise + extra;
        open += (enters ? 1 : 0) - (leaving == Clusters.NONE ? 0 : 1);
        sizes[place] = 0;
        if (leaving != Clusters.NONE) {
            sizes[leaving] = Openings.CLOSED;
        }
        for (int customer = 0; customer < nearest.length; customer++) {
            if (fares[customer] < secondFare[customer] || nearest[customer] == leaving || second[customer] == leaving) {
                lookUp(customer);
            }
        }
        return true;
    }
}
