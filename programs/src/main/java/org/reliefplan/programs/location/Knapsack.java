package org.reliefplan.programs.location;

import java.util.Arrays;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.model.Levels;

/**
 * The most that some items gain within a capacity, as a figure that is never too low. Whole items are chosen by depth-first
 * branch and bound (Horowitz and Sahni 1974). Where that takes too long, or items may be split, the last one is split.
 */
final class Knapsack {
    private static final int MOST_NODES = 3000;

    /** Among so many, splitting one changes next to nothing. */
    private static final int MOST_ITEMS = 300;

    private int[] items = new int[16];
    private double[] gains = new double[16];
    private double[] weights = new double[16];
    private double[] shares = new double[16];
    private boolean[] taken = new boolean[16];
    private int count;
    private double allWeight;
    private boolean ordered;
    private double best;
    private int nodes;

    void clear() {
        count = 0;
        allWeight = 0;
        ordered = false;
    }

    /** The gain and the weight are above 0. */
    void add(int item, double gain, double weight) {
        if (count == items.length) {
            items = Arrays.copyOf(items, 2 * count);
            gains = Arrays.copyOf(gains, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
            shares = new double[2 * count];
            taken = new boolean[2 * count];
        }
        items[count] = item;
        gains[count] = gain;
        weights[count++] = weight;
        allWeight += weight;
    }

    int count() {
        return count;
    }

    int item(int at) {
        return items[at];
    }

    /** How much of it the last packing took. */
    double share(int at) {
        return shares[at];
    }

    /** Packs it, and returns the gain. */
    double pack(double capacity, boolean whole) {
        if (whole && allWeight > capacity && count <= MOST_ITEMS) {
            if (!ordered) {
                order();
            }
            best = -1;
            nodes = 0;
            // The checker passes a load that is over by its tolerance.
            branch(0, capacity + Levels.slack(capacity), 0);
            if (nodes <= MOST_NODES) {
                return best;
            }
        } else if (allWeight > capacity && !ordered) {
            moveBestFirst(capacity);
        }
        double room = capacity;
        double gain = 0;
        for (int at = 0; at < count; at++) {
            shares[at] = weights[at] <= room ? 1 : room > 0 ? room / weights[at] : 0;
            gain += shares[at] * gains[at];
            room -= weights[at];
        }
        return gain;
    }

    /** Puts the items that fit first and the split one next, in no other order (Balas and Zemel 1980). */
    private void moveBestFirst(double capacity) {
        double room = capacity;
        for (int from = 0, to = count; to - from > 1; ) {
            int middle = (from + to) >>> 1;
            double pivot = gains[middle] / weights[middle];
            int better = from;
            int worse = to;
            double betterWeight = 0;
            double equalWeight = 0;
            for (int at = from; at < worse; ) {
                double rate = gains[at] / weights[at];
                if (rate > pivot) {
                    betterWeight += weights[at];
                    swap(at++, better++);
                } else if (rate < pivot) {
                    swap(at, --worse);
                } else {
                    equalWeight += weights[at++];
                }
            }
            if (betterWeight > room) {
                to = better;
            } else if (betterWeight + equalWeight >= room) {
                return;
            } else {
                room -= betterWeight + equalWeight;
                from = worse;
            }
        }
    }

    private void swap(int one, int other) {
        int item = items[one];
        double gain = gains[one];
        double weight = weights[one];
        items[one] = items[other];
        gains[one] = gains[other];
        weights[one] = weights[other];
        items[other] = item;
        gains[other] = gain;
        weights[other] = weight;
    }

    /** The most gain for the weight first. */
    private void order() {
        double[] keys = new double[count];
        for (int at = 0; at < count; at++) {
            keys[at] = -gains[at] / weights[at];
        }
        int[] order = Sorting.exactly(keys);
        int[] oldItems = Arrays.copyOf(items, count);
        double[] oldGains = Arrays.copyOf(gains, count);
        System.arraycopy(weights, 0, keys, 0, count);
        for (int at = 0; at < count; at++) {
            items[at] = oldItems[order[at]];
            gains[at] = oldGains[order[at]];
            weights[at] = keys[order[at]];
        }
        ordered = true;
    }

    private void branch(int first, double room, double gain) {
        if (gain > best) {
            best = gain;
            for (int at = 0; at < count; at++) {
                shares[at] = at < first && taken[at] ? 1 : 0;
            }
        }
        for (int at = first; at < count && ++nodes <= MOST_NODES && gain + mostFrom(at, room) > best; at++) {
            taken[at] = true;
            if (weights[at] <= room) {
                branch(at + 1, room - weights[at], gain + gains[at]);
            }
            taken[at] = false;
        }
    }

    private double mostFrom(int first, double capacity) {
        double room = capacity;
        double gain = 0;
        for (int at = first; at < count; at++) {
            if (weights[at] > room) {
                return gain + gains[at] * room / weights[at];
            }
            gain += gains[at];
            room -= weights[at];
        }
        return gain;
    }
}
