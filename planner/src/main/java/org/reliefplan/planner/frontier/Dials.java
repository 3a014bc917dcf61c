package org.reliefplan.planner.frontier;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.solve.Outcome;

/**
 * For the definition of a model that has no goals to weigh. Its frontier comes from solving the instance under tighter
 * limits or other prices, and scoring each plan on the instance as it is.
 */
public interface Dials {
    /** A changed instance, with the change in words. */
    record Turn(String words, Dataset data) {}

    /** One way to change an instance, by a position between 0 and 1. */
    interface Dial {
        Turn at(double position);
    }

    /** Each is a level, a measure, or one of {@link #moreMeasures}. The first three are the usual ones. */
    List<Axis> axes();

    /** The {@code own} outcome is that of the instance as it is. */
    List<Dial> dials(Outcome own);

    default Map<String, Double> moreMeasures(Dataset data, Map<String, List<Map<String, Object>>> plan) {
        return Map.of();
    }

    /** Empty unless a rule of the instance narrows the frontier. */
    default String caveat(Dataset data) {
        return "";
    }
}
