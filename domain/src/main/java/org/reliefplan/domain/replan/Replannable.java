package org.reliefplan.domain.replan;

import java.util.List;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Dataset;

/** A problem that can say what is left of it once some decisions are made. */
public interface Replannable<P> extends Problem<P> {
    /**
     * Where the pins cannot be put exactly, a {@code loose} residual instance leaves those out, and gives bounds. The other
     * keeps them in one particular way, and gives plans.
     */
    ResidualInstance residual(Dataset data, Pins pins, Past past, boolean loose);

    /** The pins and cells that rule out every plan, as far as that can be seen without a solver. */
    default List<Conflict> evidentConflicts(Dataset data, Pins pins, Past past) {
        return List.of();
    }

    /** The report, where its reasons can name pins. */
    default Report report(P plan, Pins pins) {
        return report(plan);
    }

    /** Whether the times of its moves follow from all the others, so that a residual instance cannot keep a pin on them. */
    default boolean derivesTimes() {
        return false;
    }
}
