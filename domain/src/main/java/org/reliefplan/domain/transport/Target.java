package org.reliefplan.domain.transport;

import org.reliefplan.domain.network.Chances;

/**
 * What is asked of one goal.
 *
 * @param value the target as typed; a probability for a goal in logs
 */
public record Target(Goal goal, double value, double weight) {

    /** The target on the scale on which it is compared. */
    public double level() {
        return goal.inLogs() ? Chances.log(value) : value;
    }

    /** Deviation for each unit on the wrong side of the target. */
    public double rate() {
        return weight / (level() == 0 ? 1 : Math.abs(level()));
    }

    /** For a goal in logs, {@code measure} is the logarithm. */
    public double deviation(double measure) {
        return weight == 0 ? 0 : rate() * Math.max(0, goal.wantedHigh() ? level() - measure : measure - level());
    }
}
