package org.reliefplan.constraints.stock;

import java.util.List;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.stock.Scenario;

/** All that is sent in one scenario. */
final class Shipments extends Decision<List<Flow>> {
    private final Scenario scenario;

    Shipments(Scenario scenario, List<Flow> flows) {
        super(flows);
        this.scenario = scenario;
    }

    Scenario scenario() {
        return scenario;
    }
}
