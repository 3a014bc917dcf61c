package org.reliefplan.planner.study;

import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Dataset;

/** For the definition of a model whose plan can be the data of another. */
public interface Feeder {
    boolean feeds(String model);

    /** Throws if the model needs to be told which scenario struck, and this names none of its own. */
    default void requireScenario(Dataset data, @Nullable String scenario) {}

    void handOver(Handover handover, @Nullable String scenario);
}
