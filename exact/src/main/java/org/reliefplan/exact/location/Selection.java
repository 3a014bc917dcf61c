package org.reliefplan.exact.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.numeric.Tolerances;

/** Chooses the facilities and sizes of the least total worth. Quotas of sizes count where there are few enough for a table. */
final class Selection {
    private static final int MOST_STATES = 3000;

    private final Facilities facilities;
    private final int least;
    private final int[] strides;
    private final int[] quotas;
    private final int states;
    private final int[] sizes;
    private double lastTaken;

    /** So many must open that {@code demand} fits. */
    Selection(Facilities facilities, double demand) {
        this.facilities = facilities;
        sizes = new int[facilities.count()];
        double room = 0;
        int needed = 0;
        for (double capacity : facilities.list().stream()
                .map(Facility::largest)
                .sorted(Comparator.reverseOrder())
                .toList()) {
            needed += room < demand - Tolerances.EQUALITY * (1 + demand) ? 1 : 0;
            room += capacity;
        }
        least = (int) Math.max(needed, facilities.leastOpen());
        quotas = DoubleStream.of(facilities.quotas())
                .mapToInt(quota -> quota < facilities.count() ? (int) quota : -1)
                .toArray();
        strides = new int[quotas.length];
        double product = 1;
        for (int quota = 0; quota < quotas.length; quota++) {
            strides[quota] = quotas[quota] < 0 ? 0 : (int) product;
            product *= quotas[quota] < 0 ? 1 : quotas[quota] + 1;
        }
        boolean limitsMore = IntStream.of(quotas).anyMatch(quota -> quota < 0)
                ? Double.isInfinite(facilities.mostOpen())
                : IntStream.of(quotas).sum() <= facilities.mostOpen();
        states = product <= MOST_STATES && limitsMore ? (int) product : 1;
    }

    int[] sizes() {
        return sizes;
    }

    double choose(double[][] worth) {
        return states > 1 ? withinQuotas(worth) : withinCount(worth);
    }

    private static int cheapest(double[] worth) {
        int best = 0;
        for (int size = 1; size < worth.length; size++) {
            best = worth[size] < worth[best] ? size : best;
        }
        return best;
    }

    private double withinCount(double[][] worth) {
        double[] own =
                Stream.of(worth).mapToDouble(each -> each[cheapest(each)]).toArray();
        double sum = 0;
        int count = 0;
        Arrays.fill(sizes, -1);
        lastTaken = Double.NEGATIVE_INFINITY;
        for (int place : IntStream.range(0, own.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        each -> facilities.get(each).forced() ? Double.NEGATIVE_INFINITY : own[each]))
                .toList()) {
            if (facilities.get(place).forced() || count < least || (count < facilities.mostOpen() && own[place] < 0)) {
                sizes[place] = cheapest(worth[place]);
                sum += own[place];
                count++;
                lastTaken = facilities.get(place).forced() ? lastTaken : own[place];
            }
        }
        lastTaken = count < facilities.mostOpen() ? Math.max(0, lastTaken) : lastTaken;
        return sum;
    }

    private double withinQuotas(double[][] worth) {
        double[] best = new double[states];
        Arrays.fill(best, 1, states, Double.POSITIVE_INFINITY);
        byte[][] taken = new byte[worth.length][states];
        for (int place = 0; place < worth.length; place++) {
            Facility facility = facilities.get(place);
            double[] next = best.clone();
            if (facility.forced()) {
                Arrays.fill(next, Double.POSITIVE_INFINITY);
            }
            for (int size = 0; size < worth[place].length; size++) {
                int quota = facility.sizes().get(size).quota();
                int stride = quota < 0 ? 0 : strides[quota];
                int block = stride == 0 ? states : stride * (quotas[quota] + 1);
                for (int start = 0; start < states && (worth[place][size] < 0 || facility.forced()); start += block) {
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
        return sizes[place] >= 0 || states > 1 ? 0 : Math.max(0, worth[place][cheapest(worth[place])] - lastTaken);
    }
}
