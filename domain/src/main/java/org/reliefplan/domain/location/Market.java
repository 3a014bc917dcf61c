package org.reliefplan.domain.location;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.graph.Sorting;

/**
 * The core of a location problem, as both solvers see it: customers, facilities and the cost of serving one from the
 * other. Of a large market only some pairs are listed, and each customer has a floor under the cost of the others.
 */
public final class Market {
    /** Up to so many pairs, a table answers quicker than a customer's list. */
    private static final long MOST_IN_A_TABLE = 2_000_000;

    /**
     * The facilities that may serve one customer, the cheapest first.
     *
     * @param costs for all of its demand
     * @param floor no facility that is left out serves it for less; infinite if none is left out
     */
    public record Offers(int[] places, double[] costs, double floor) {
        /** Leaves out the places whose cost is infinite. */
        public static Offers of(int[] places, double[] costs, double floor) {
            int[] order = Sorting.exactly(costs);
            int count = order.length;
            while (count > 0 && costs[order[count - 1]] == Double.POSITIVE_INFINITY) {
                count--;
            }
            Offers sorted = new Offers(new int[count], new double[count], floor);
            for (int at = 0; at < count; at++) {
                sorted.places[at] = places[order[at]];
                sorted.costs[at] = costs[order[at]];
            }
            return sorted;
        }
    }

    /** The customers that one facility may serve, the cheapest for a unit first, and the cost of each. */
    public record Clients(int[] customers, double[] costs) {}

    /** Says which pairs a smaller market keeps. */
    public interface PairTest {
        boolean keeps(int customer, int place, double cost);
    }

    private final Facilities facilities;
    private final int[] sites;
    private final double[] demand;
    private final Offers[] offers;
    private final int[] spread;
    private Clients @Nullable [] clients;
    private double @Nullable [][] table;

    /** The {@code sites} are the customers', in rising order. For {@code spread}, see {@link #spread()}. */
    public Market(Facilities facilities, int[] sites, double[] demand, Offers[] offers, int[] spread) {
        this.facilities = facilities;
        this.sites = sites;
        this.demand = demand;
        this.offers = offers;
        this.spread = spread;
    }

    /** From the costs by facility and customer, which are infinite where it may not be served from there. */
    public static Market of(Facilities facilities, int[] sites, double[] demand, double[][] cost) {
        int[] all = IntStream.range(0, cost.length).toArray();
        Offers[] offers = new Offers[sites.length];
        Arrays.setAll(
                offers,
                customer -> Offers.of(
                        all, Stream.of(cost).mapToDouble(row -> row[customer]).toArray(), Double.POSITIVE_INFINITY));
        return new Market(facilities, sites, demand, offers, all);
    }

    public Facilities facilities() {
        return facilities;
    }

    public int[] sites() {
        return sites;
    }

    public double[] demand() {
        return demand;
    }

    public Offers offers(int customer) {
        return offers[customer];
    }

    /** All facilities, in an order such that every customer has some of the first ones on its list, however few are taken. */
    public int[] spread() {
        return spread;
    }

    public Clients clients(int place) {
        if (clients == null) {
            clients = transposed();
        }
        return clients[place];
    }

    private Clients[] transposed() {
        int[] counts = new int[facilities.count()];
        for (Offers own : offers) {
            for (int place : own.places) {
                counts[place]++;
            }
        }
        Clients[] lists = IntStream.of(counts)
                .mapToObj(count -> new Clients(new int[count], new double[count]))
                .toArray(Clients[]::new);
        for (int customer = offers.length - 1; customer >= 0; customer--) {
            int[] places = offers[customer].places;
            for (int at = 0; at < places.length; at++) {
                lists[places[at]].customers[--counts[places[at]]] = customer;
                lists[places[at]].costs[counts[places[at]]] = offers[customer].costs[at];
            }
        }
        Arrays.setAll(lists, place -> cheapestFirst(lists[place]));
        return lists;
    }

    private Clients cheapestFirst(Clients list) {
        int[] order = Sorting.ascending(list.costs.length, at -> list.costs[at] / demand[list.customers[at]]);
        Clients sorted = new Clients(new int[order.length], new double[order.length]);
        for (int at = 0; at < order.length; at++) {
            sorted.customers[at] = list.customers[order[at]];
            sorted.costs[at] = list.costs[order[at]];
        }
        return sorted;
    }

    /** Infinite for a pair that is not listed. */
    public double cost(int customer, int place) {
        double[][] known = table;
        if (known != null) {
            return known[customer][place];
        }
        if ((long) offers.length * facilities.count() <= MOST_IN_A_TABLE) {
            table = Stream.of(offers).map(this::byPlace).toArray(double[][]::new);
        }
        int[] places = offers[customer].places;
        for (int at = 0; at < places.length; at++) {
            if (places[at] == place) {
                return offers[customer].costs[at];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double[] byPlace(Offers own) {
        double[] row = new double[facilities.count()];
        Arrays.fill(row, Double.POSITIVE_INFINITY);
        for (int at = 0; at < own.places.length; at++) {
            row[own.places[at]] = own.costs[at];
        }
        return row;
    }

    public long pairs() {
        return Stream.of(offers).mapToLong(own -> own.places.length).sum();
    }

    /** Whether every pair is listed, so that a program over them holds every plan. */
    public boolean isComplete() {
        return Stream.of(offers).allMatch(own -> Double.isInfinite(own.floor));
    }

    public Market with(Facilities other) {
        return new Market(other, sites, demand, offers, spread);
    }

    /** The same ways, at no cost. */
    public Market free() {
        return new Market(
                facilities,
                sites,
                demand,
                Stream.of(offers)
                        .map(own -> new Offers(
                                own.places, new double[own.places.length], Double.isFinite(own.floor) ? 0 : own.floor))
                        .toArray(Offers[]::new),
                spread);
    }

    /** With only some of the listed pairs. The floors stay, and say nothing of the pairs that are dropped here. */
    public Market keeping(PairTest test) {
        Offers[] kept = new Offers[offers.length];
        for (int customer = 0; customer < kept.length; customer++) {
            Offers own = offers[customer];
            int[] places = new int[own.places.length];
            double[] costs = new double[places.length];
            int count = 0;
            for (int at = 0; at < places.length; at++) {
                if (test.keeps(customer, own.places[at], own.costs[at])) {
                    places[count] = own.places[at];
                    costs[count++] = own.costs[at];
                }
            }
            kept[customer] = new Offers(Arrays.copyOf(places, count), Arrays.copyOf(costs, count), own.floor);
        }
        return new Market(facilities, sites, demand, kept, spread);
    }

    /** False only if it is certain that no facility may serve the customer. */
    public boolean isServable(int customer) {
        return offers[customer].places.length > 0 || Double.isFinite(offers[customer].floor);
    }

    /** The demand that no facility may serve. */
    public double beyondReach() {
        return IntStream.range(0, demand.length)
                .filter(customer -> !isServable(customer))
                .mapToDouble(customer -> demand[customer])
                .sum();
    }
}
