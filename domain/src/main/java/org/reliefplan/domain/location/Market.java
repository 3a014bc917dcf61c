package org.reliefplan.domain.location;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The core of a location problem, as both solvers see it: customers, facilities and the cost of serving one from the other.
 *
 * @param sites each customer's site
 * @param cost by facility and customer, for all of its demand; infinite where it may not be served from there
 */
public record Market(Facilities facilities, int[] sites, double[] demand, double[][] cost) {
    public Market with(Facilities other) {
        return new Market(other, sites, demand, cost);
    }

    /** The same ways, at no cost. */
    public Market free() {
        return new Market(
                facilities,
                sites,
                demand,
                Stream.of(cost)
                        .map(row -> DoubleStream.of(row)
                                .map(each -> Double.isFinite(each) ? 0 : each)
                                .toArray())
                        .toArray(double[][]::new));
    }

    public boolean isServable(int customer) {
        for (double[] row : cost) {
            if (row[customer] < Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** The demand that no facility may serve. */
    public double beyondReach() {
        return IntStream.range(0, demand.length)
                .filter(customer -> !isServable(customer))
                .mapToDouble(customer -> demand[customer])
                .sum();
    }
}
