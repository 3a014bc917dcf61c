package org.reliefplan.planner.frontier;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.planner.solve.Outcome;

/**
 * A plan on its way to the frontier.
 *
 * @param outcome its levels are those of the instance itself
 * @param firstLevel what the instance ranks above its goals, such as the people left behind
 * @param gap of the solve that found it, in that solve's own objective
 */
public record Point(Outcome outcome, double firstLevel, double[] badness, String foundBy, OptionalDouble gap) {

    /** Whether it is no worse on any axis. */
    boolean covers(double[] other) {
        return IntStream.range(0, badness.length).noneMatch(axis -> Levels.exceeds(badness[axis], other[axis]));
    }
}
