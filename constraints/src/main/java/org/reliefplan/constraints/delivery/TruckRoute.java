package org.reliefplan.constraints.delivery;

import org.reliefplan.constraints.engine.ListedRoute;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Truck;

/** The stops of one vehicle, in order. */
final class TruckRoute extends ListedRoute {
    final Operation operation;
    final Truck truck;

    TruckRoute(Operation operation, Truck truck) {
        this.operation = operation;
        this.truck = truck;
    }
}
