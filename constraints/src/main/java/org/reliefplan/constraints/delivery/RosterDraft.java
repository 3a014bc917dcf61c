package org.reliefplan.constraints.delivery;

import java.util.List;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.domain.delivery.DeliveryPlan;

/** The duties of the vehicles that have work, with the levels that they come to. */
record RosterDraft(List<FrozenDuty> duties, double[] levels, double standIns, double estimate) implements Draft {
    RosterDraft under(Tariff tariff) {
        return new RosterDraft(
                duties,
                levels,
                standIns,
                tariff.shortfall() * levels[0] + tariff.deviation() * levels[1] + levels[2] + standIns);
    }

    DeliveryPlan plan() {
        return DeliveryPlan.of(duties.stream().map(FrozenDuty::journey).toList());
    }

    /** No fewer than its plan has. */
    int stops() {
        return duties.stream().mapToInt(duty -> duty.tasks.length).sum();
    }
}
