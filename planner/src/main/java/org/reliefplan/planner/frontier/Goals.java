package org.reliefplan.planner.frontier;

import java.util.List;
import java.util.Map;

/** How one model's goals table expresses weighted sums and caps. */
public interface Goals {

    /** All that can be measured. */
    List<Axis> axes();

    /** The names of those that the instance counts. */
    List<String> counted();

    List<Map<String, Object>> table(List<Axis> axes, Scalarisation aim);
}
