package org.reliefplan.constraints.location;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Steps for facilities that are never full, so that each customer goes to the nearest. With every customer's nearest two
 * at hand, one pass over a facility's customers prices all the swaps that bring it in (Whitaker's fast interchange).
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

    /** By open facility, how much more its customers would pay without it. */
    private final double[] loss;

    private final double[] spared;
    private final double[] openCost;
    private final boolean[] fixed;
    private int[] open = new int[0];
    private double price;

    /** No customer's second facility is dearer for a unit, so a pass can end there. */
    private double dearestSecond;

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
        spared = new double[sizes.length];
        openCost = openings.facilities.list().stream()
                .mapToDouble(facility -> facility.sizes().get(0).openCost())
                .toArray();
        fixed = new boolean[sizes.length];
        IntStream.range(0, fixed.length)
                .forEach(place -> fixed[place] = openings.facilities.get(place).forced()
                        || openings.facilities.get(place).allowed().isEmpty());
    }

    static boolean suits(Market market) {
        double all = DoubleStream.of(market.demand()).sum();
        return market.facilities().list().stream()
                .allMatch(facility -> facility.sizes().size() == 1
                        && facility.sizes().get(0).quota() < 0
                        && facility.sizes().get(0).capacity() >= all);
    }

    /** Also clears what the running sums have drifted. */
    void take(int[] newSizes) {
        System.arraycopy(newSizes, 0, sizes, 0, sizes.length);
        listOpen();
        Arrays.fill(loss, 0);
        dearestSecond = 0;
        IntStream.range(0, nearest.length).forEach(this::lookUp);
        price = DoubleStream.of(nearestFare).sum()
                + IntStream.of(open).mapToDouble(place -> openCost[place]).sum();
    }

    private void listOpen() {
        open = IntStream.range(0, sizes.length)
                .filter(place -> sizes[place] != Openings.CLOSED)
                .toArray();
    }

    double price() {
        return price;
    }

    private void lookUp(int customer) {
        int[] places = data.facilitiesOf[customer];
        double[] costs = data.market.offers(customer).costs();
        nearest[customer] = Clusters.NONE;
        second[customer] = Clusters.NONE;
        nearestFare[customer] = data.fare(customer, Clusters.NONE);
        secondFare[customer] = nearestFare[customer];
        for (int at = 0; at < places.length && second[customer] == Clusters.NONE; at++) {
            if (sizes[places[at]] != Openings.CLOSED) {
                boolean first = nearest[customer] == Clusters.NONE;
                (first ? nearest : second)[customer] = places[at];
                (first ? nearestFare : secondFare)[customer] = costs[at];
            }
        }
        dearestSecond = Math.max(dearestSecond, secondFare[customer] / data.demand[customer]);
        addLoss(customer, 1);
    }

    private void addLoss(int customer, int sign) {
        if (nearest[customer] != Clusters.NONE) {
            loss[nearest[customer]] += sign * (secondFare[customer] - nearestFare[customer]);
        }
    }

    /** For a closed facility the best swap or its opening, and for an open one its closing. */
    boolean step(double temperature) {
        int place = random.nextInt(sizes.length);
        if (fixed[place]) {
            return false;
        }
        boolean enters = sizes[place] == Openings.CLOSED;
        double rise = enters ? openCost[place] - savings(place) : 0;
        int leaving = enters ? Clusters.NONE : place;
        double extra = !enters
                ? open.length > openings.facilities.leastOpen()
                        ? loss[place] - openCost[place]
                        : Double.POSITIVE_INFINITY
                : open.length < openings.facilities.mostOpen() ? 0 : Double.POSITIVE_INFINITY;
        for (int at = 0; enters && at < open.length; at++) {
            int other = open[at];
            double own = loss[other] - spared[other] - openCost[other];
            spared[other] = 0;
            if (own < extra && !fixed[other]) {
                extra = own;
                leaving = other;
            }
        }
        if (!(rise + extra <= -temperature * Math.log(random.nextDouble()))) {
            return false;
        }
        price += rise + extra;
        sizes[place] = 0;
        if (leaving != Clusters.NONE) {
            sizes[leaving] = Openings.CLOSED;
            lookUpAround(leaving);
        }
        if (enters) {
            lookUpAround(place);
        }
        listOpen();
        return true;
    }

    /** What the customers gain by the facility. It also notes how much less each open one would then be missed. */
    private double savings(int place) {
        int[] customers = data.customersOf[place];
        double[] fares = data.market.clients(place).costs();
        double enough = dearestSecond * (1 + Tolerances.EQUALITY);
        double saved = 0;
        for (int at = 0; at < customers.length; at++) {
            int customer = customers[at];
            double fare = fares[at];
            if (fare < secondFare[customer]) {
                double paid = nearestFare[customer];
                saved += fare < paid ? paid - fare : 0;
                if (nearest[customer] != Clusters.NONE) {
                    spared[nearest[customer]] += secondFare[customer] - (fare < paid ? paid : fare);
                }
            } else if (fare > enough * data.demand[customer]) {
                break;
            }
        }
        return saved;
    }

    private void lookUpAround(int place) {
        int[] customers = data.customersOf[place];
        double[] fares = data.market.clients(place).costs();
        for (int at = 0; at < customers.length; at++) {
            if (fares[at] <= secondFare[customers[at]]) {
                addLoss(customers[at], -1);
                lookUp(customers[at]);
            }
        }
    }
}
