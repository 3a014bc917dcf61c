package org.reliefplan.constraints.lastmile;

import java.util.List;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.lastmile.Drive;

/** The drives of one vehicle on one day, with their drops. */
final class VehicleDay extends Decision<List<Drive>> {

    VehicleDay(List<Drive> drives) {
        super(drives);
    }
}
