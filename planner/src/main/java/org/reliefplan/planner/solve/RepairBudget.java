package org.reliefplan.planner.solve;

import java.util.Optional;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;

/** A definition whose model spends a budget on repairs. */
public interface RepairBudget {
    Column repairBudget();

    /** The cost of a middling repair. */
    double usualRepair(Dataset data);

    /** Whether the solve with the larger budget gained anything by it. */
    boolean buysSomething(Outcome more, Outcome less);

    /** Empty unless this is the name of the instance's repair budget. */
    static Optional<RepairBudget> named(String name, Dataset data) {
        return ModelDefinition.of(data) instanceof RepairBudget own
                        && own.repairBudget().name().equals(name)
                ? Optional.of(own)
                : Optional.empty();
    }
}
