package org.reliefplan.planner.stress;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;

/**
 * How one figure came out over the draws.
 *
 * @param margin half the width of the mean's 95% confidence interval; NaN for one draw
 * @param worstTenth the mean over the tenth of the draws that were worst on this figure
 * @param tenthFrom the best value in that tenth
 * @param counts of the draws in equal steps from the least to the most
 */
public record Spread(
        double mean, double margin, double worstTenth, double tenthFrom, double least, double most, long[] counts) {
    private static final double CONFIDENCE = 0.95;

    /** By Student's t. */
    public static double marginOf(StatisticalSummary sample) {
        return sample.getN() < 2
                ? Double.NaN
                : new TDistribution(null, sample.getN() - 1.0).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                        * sample.getStandardDeviation()
                        / Math.sqrt((double) sample.getN());
    }
}
