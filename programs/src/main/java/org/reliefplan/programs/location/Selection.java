package org.reliefplan.programs.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.numeric.Tolerances;

/** Chooses the facilities and sizes of the least total worth. Quotas of sizes are kept where there are few enough for a table, and else priced. */
final class Selection {
    private static final int MOST_STATES = 3000;

    private final Facilities facilities;
    private final int least;
    private final int[] strides;
    private final int[] quotas;
    private final double[] quotaPrices;
    private final int states;
    private final int[] sizes;
    private final double[] room;
    private final double demand;
    private final boolean coversDemand;
    private final Knapsack spared = new Knapsack();
    private double lastTaken;

    /** Those that must open. One that must not has an infinite worth in every size. */
    final boolean[] forced;

    /** So many must open that {@code demand} fits. */
    Selection(Facilities facilities, double demand) {
        this.facilities = facilities;
        sizes = new int[facilities.count()];
        forced = new boolean[sizes.length];
        room = facilities.list().stream().mapToDouble(Facility::largest).toArray();
        // The checker lets each facility be overfull by its tolerance.
        this.demand = demand - Tolerances.EQUALITY * (sizes.length + 2 * demand);
        double held = 0;
        int needed = 0;
        for (double capacity : facilities.list().stream()
                .map(Facility::largest)
                .sorted(Comparator.reverseOrder())
                .toList()) {
            needed += held < this.demand ? 1 : 0;
            held += capacity;
        }
        least = (int) Math.max(needed, facilities.leastOpen());
        quotas = DoubleStream.of(facilities.quotas())
                .mapToInt(quota -> quota < facilities.count() ? (int) quota : -1)
                .toArray();
        strides = new int[quotas.length];
        quotaPrices = new double[quotas.length];
        double product = 1;
        for (int quota = 0; quota < quotas.length; quota++) {
            strides[quota] = quotas[quota] < 0 ? 0 : (int) product;
            product *= quotas[quota] < 0 ? 1 : quotas[quota] + 1;
        }
        boolean limitsMore = IntStream.of(quotas).anyMatch(quota -> quota < 0)
                ? Double.isInfinite(facilities.mostOpen())
                : IntStream.of(quotas).sum() <= facilities.mostOpen();
        states = product <= MOST_STATES && limitsMore ? (int) product : 1;
        coversDemand = needed > 1
                && Double.isFinite(held)
                && facilities.leastOpen() <= needed
                && facilities.mostOpen() >= sizes.length
                && facilities.list().stream()
                        .allMatch(facility -> facility.sizes().size() == 1);
    }

    int[] sizes() {
        return sizes;
    }

    /** It may add to the {@code worth}. */
    double choose(double[][] worth) {
        if (states > 1) {
            return withinQuotas(worth);
        }
        double paidForQuotas = chargeQuotas(worth);
        double byCount = withinCount(worth);
        if (coversDemand) {
            // Among facilities of much the same size the knapsack is not solved whole, and then their number says more.
            int[] counted = sizes.clone();
            double byRoom = withRoomForAll(worth);
            if (byRoom > byCount) {
                return byRoom - paidForQuotas;
            }
            System.arraycopy(counted, 0, sizes, 0, sizes.length);
        }
        return byCount - paidForQuotas;
    }

    /** Adds a price for its quota to the worth of each size, and returns what all the quotas come to at those prices. */
    private double chargeQuotas(double[][] worth) {
        double paid = 0;
        for (int sweep = 0; sweep < 2 * quotas.length; sweep++) {
            int quota = sweep % quotas.length;
            quotaPrices[quota] = quotas[quota] < 0 ? 0 : clearingPrice(quota, worth);
        }
        for (int quota = 0; quota < quotas.length; quota++) {
            paid += quotaPrices[quota] * Math.max(0, quotas[quota]);
        }
        for (int place = 0; place < worth.length && quotas.length > 0; place++) {
            for (int size = 0; size < worth[place].length; size++) {
                worth[place][size] += priceOf(place, size);
            }
        }
        return paid;
    }

    private double priceOf(int place, int size) {
        int quota = facilities.get(place).sizes().get(size).quota();
        return quota < 0 ? 0 : quotaPrices[quota];
    }

    /** The price at which just as many facilities want this size as may have it. */
    private double clearingPrice(int quota, double[][] worth) {
        double[] bids = new double[worth.length];
        for (int place = 0; place < bids.length; place++) {
            double own = Double.POSITIVE_INFINITY;
            double otherwise = 0;
            for (int size = 0; size < worth[place].length; size++) {
                if (facilities.get(place).sizes().get(size).quota() == quota) {
                    own = worth[place][size];
                } else {
                    otherwise = Math.min(otherwise, worth[place][size] + priceOf(place, size));
                }
            }
            bids[place] = Math.max(0, otherwise - own);
        }
        Arrays.sort(bids);
        int firstOut = bids.length - 1 - quotas[quota];
        return (bids[firstOut] + bids[Math.min(bids.length - 1, firstOut + 1)]) / 2;
    }

    /** All open, and those close that save the most within the capacity that is to spare. Infinite if there is too little. */
    private double withRoomForAll(double[][] worth) {
        double sum = 0;
        double spare = -demand;
        spared.clear();
        for (int place = 0; place < sizes.length; place++) {
            double own = worth[place][0];
            sizes[place] = Double.isInfinite(own) || (own > 0 && room[place] == 0 && !forced[place]) ? -1 : 0;
            sum += sizes[place] == 0 || forced[place] ? own : 0;
            spare += sizes[place] == 0 ? room[place] : 0;
            if (sizes[place] == 0 && own > 0 && !forced[place]) {
                spared.add(place, own, room[place]);
            }
        }
        if (spare < 0) {
            return Double.POSITIVE_INFINITY;
        }
        sum -= spared.pack(spare, true);
        for (int at = 0; at < spared.count(); at++) {
            sizes[spared.item(at)] = spared.share(at) > 0.5 ? -1 : 0;
        }
        return sum;
    }

    private static int cheapest(double[] worth) {
        int best = 0;
        for (int size = 1; size < worth.length; size++) {
            best = worth[size] < worth[best] ? size : best;
        }
        return best;
    }

    private double withinCount(double[][] worth) {
        double[] own = new double[worth.length];
        double[] keys = new double[worth.length];
        for (int place = 0; place < own.length; place++) {
            own[place] = worth[place][cheapest(worth[place])];
            keys[place] = forced[place] ? Double.NEGATIVE_INFINITY : own[place];
        }
        double sum = 0;
        int count = 0;
        Arrays.fill(sizes, -1);
        lastTaken = Double.NEGATIVE_INFINITY;
        for (int place : Sorting.exactly(keys)) {
            if (forced[place] || count < least || (count < facilities.mostOpen() && own[place] < 0)) {
                sizes[place] = cheapest(worth[place]);
                sum += own[place];
                count++;
                lastTaken = forced[place] ? lastTaken : own[place];
            }
        }
        lastTaken = count < facilities.mostOpen() ? Math.max(0, lastTaken) : lastTaken;
        return count > facilities.mostOpen() ? Double.POSITIVE_INFINITY : sum;
    }

    private double withinQuotas(double[][] worth) {
        double[] best = new double[states];
        Arrays.fill(best, 1, states, Double.POSITIVE_INFINITY);
        byte[][] taken = new byte[worth.length][states];
        for (int place = 0; place < worth.length; place++) {
            Facility facility = facilities.get(place);
            double[] next = best.clone();
            if (forced[place]) {
                Arrays.fill(next, Double.POSITIVE_INFINITY);
            }
            for (int size = 0; size < worth[place].length; size++) {
                int quota = facility.sizes().get(size).quota();
                int stride = quota < 0 ? 0 : strides[quota];
                int block = stride == 0 ? states : stride * (quotas[quota] + 1);
                for (int start = 0; start < states && (worth[place][size] < 0 || forced[place]); start += block) {
                    for (int state = start + stride; state < start + block; state++) {
                        if (best[state - stride] + worth[place][size] < next[state]) {
                            next[state] = best[state - stride] + worth[place][size];
                            taken[place][state] = (byte) (size + 1);
                        }
                    }
                }
            }
            best = next;
        }
        int state = cheapest(best);
        double sum = best[state];
        for (int place = worth.length - 1; place >= 0; place--) {
            sizes[place] = Byte.toUnsignedInt(taken[place][state]) - 1;
            int quota = sizes[place] < 0
                    ? -1
                    : facilities.get(place).sizes().get(sizes[place]).quota();
            state -= quota < 0 ? 0 : strides[quota];
        }
        return sum;
    }

    /** At least how much the last choice rises if the facility has to be in it. */
    double priceOfOpening(int place, double[][] worth) {
        return sizes[place] >= 0 || states > 1 || coversDemand
                ? 0
                : Math.max(0, worth[place][cheapest(worth[place])] - lastTaken);
    }
}
