package org.reliefplan.planner.edit;

import java.util.Map;
import org.reliefplan.domain.table.Dataset;

/** For the definition of a model in which a sweep can vary more than single columns. */
public interface KnobSource {
    Map<String, Knob> knobs(Dataset data);
}
