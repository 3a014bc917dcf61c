package org.reliefplan.constraints.supplychain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Which sites a sweep delivers to. A sweep over a vast chain is slow, so its construction takes one district at a time:
 * the one whose last delivery saved the most. A district is the sites with the same nearest sender.
 */
final class Districts {
    private static final int MOST_SITES_AT_ONCE = 400;
    private static final double DONE = Double.NEGATIVE_INFINITY;

    /** By site; empty where all are one district. */
    private final int[] senderOf;

    private final double[] promise;
    private int current;

    private Districts(int[] senderOf, double[] promise) {
        this.senderOf = senderOf;
        this.promise = promise;
        choose();
    }

    static Districts one() {
        return new Districts(new int[0], new double[1]);
    }

    static Districts forConstruction(ChainFacts facts, Permits permits) {
        if (facts.sites <= MOST_SITES_AT_ONCE) {
            return one();
        }
        int[] senderOf = new int[facts.sites];
        Arrays.setAll(senderOf, site -> Stream.of(permits.loadRoadsTo[site])
                .min(Comparator.comparingInt(Road::periods).thenComparingDouble(Road::cost))
                .map(Road::from)
                .orElse(0));
        double[] promise = new double[facts.sites];
        Arrays.fill(promise, DONE);
        Stream.of(facts.needs).forEach(need -> promise[senderOf[need.site()]] = Double.POSITIVE_INFINITY);
        return new Districts(senderOf, promise);
    }

    boolean covers(int site) {
        return senderOf.length == 0 || senderOf[site] == current;
    }

    void delivered(double saving) {
        promise[current] = saving;
        choose();
    }

    /** Gives up the present district, and returns whether another is left. */
    boolean moveOn() {
        delivered(DONE);
        return promise[current] > DONE;
    }

    private void choose() {
        for (int each = 0; each < promise.length; each++) {
            current = promise[each] > promise[current] ? each : current;
        }
    }
}
