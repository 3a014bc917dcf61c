package org.reliefplan.domain.transport;

import java.util.List;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Replannable;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.table.Dataset;

/** What {@code distribution} and {@code convoy} share. */
public interface TransportProblem extends Replannable<TransportPlan> {
    Transport data();

    /** The time between two time points; 1 in a model that has none. */
    double periodMinutes();

    /** In periods; 0 in a model that has none. */
    int travel(int type, Arc arc);

    /** By site, what it is to get before the others share the rest. */
    default double[] urgentAmounts() {
        return new double[data().network().size()];
    }

    @Override
    default ResidualInstance residual(Dataset tables, Pins pins, Past past, boolean loose) {
        return new TransportResidual(tables.withTable(PinTable.NAME, List.of()), this, pins, past, loose).residual();
    }
}
