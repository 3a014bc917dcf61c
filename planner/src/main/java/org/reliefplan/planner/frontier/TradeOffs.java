package org.reliefplan.planner.frontier;

import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.planner.solve.ModelDefinition;

/** For the definition of a model whose goals can be traded against each other. */
public interface TradeOffs {
    Goals goals(Dataset data);

    /** How many times as long as the others the first solve of a frontier may take, to work out its scales. */
    default double firstSolveFactor() {
        return 1;
    }

    /** Throws for a model that has no such goals. */
    static TradeOffs of(Dataset data) {
        if (ModelDefinition.of(data) instanceof TradeOffs own) {
            return own;
        }
        throw new FaultyInput(
                data.file(),
                data.model() + " has no goals to trade against each other; use sweep to vary a limit or a budget");
    }
}
