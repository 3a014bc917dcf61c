package org.reliefplan.constraints.evacuation;

import java.util.stream.DoubleStream;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.evacuation.EvacuationProblem;

/**
 * The steering of a round, in units of the weighted goals.
 *
 * @param power of the norms that stand in for the longest times; infinite for those times themselves
 */
record LoadSteering(Rates rates, double power, double personPrice) implements Steering {
    @Override
    public double rate(int level) {
        return level == 0 ? personPrice : level == EvacuationProblem.WEIGHTED ? 1 : rates.response();
    }

    double norm(DoubleStream values) {
        double[] all = values.toArray();
        double largest = DoubleStream.of(all).max().orElse(0);
        return largest == 0 || Double.isInfinite(power)
                ? largest
                : largest
                        * Math.pow(
                                DoubleStream.of(all)
                                        .map(value -> Math.pow(value / largest, power))
                                        .sum(),
                                1 / power);
    }
}
