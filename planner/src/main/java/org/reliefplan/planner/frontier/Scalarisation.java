package org.reliefplan.planner.frontier;

/**
 * One solve of a frontier, with a figure for each axis.
 *
 * @param prices what a unit of badness counts
 * @param origins the best badness known
 * @param spans the range of badness that is of interest
 * @param caps infinite where there is none
 */
public record Scalarisation(String words, double[] prices, double[] origins, double[] spans, double[] caps) {
    public boolean isCapped(int axis) {
        return Double.isFinite(caps[axis]);
    }
}
