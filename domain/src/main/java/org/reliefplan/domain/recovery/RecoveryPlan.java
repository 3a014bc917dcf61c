package org.reliefplan.domain.recovery;

import java.util.List;
import org.reliefplan.domain.network.Arc;

/**
 * Repairs, flows, and what each site receives.
 *
 * @param repairs numbers of links
 * @param flows one for each used arc, with an amount above 0
 */
public record RecoveryPlan(List<Integer> repairs, List<Flow> flows, double[] delivered) {

    public record Flow(Arc arc, double amount) {}

    /** With exactly the repairs that the flows need. */
    public static RecoveryPlan of(Roads roads, List<Flow> flows, double[] delivered) {
        return new RecoveryPlan(
                flows.stream()
                        .map(flow -> flow.arc().link())
                        .filter(roads::isDamaged)
                        .distinct()
                        .sorted()
                        .toList(),
                flows,
                delivered);
    }

    public List<Arc> used() {
        return flows.stream().map(Flow::arc).toList();
    }
}
