package org.reliefplan.planner.frontier;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;

/** How one model's goals table expresses weighted sums and caps. */
interface Goals {
    /** The register. Throws for a model that has no goals to trade. */
    static Goals of(Dataset data) {
        Problem<?> problem = Models.read(data);
        if (problem instanceof EvacuationProblem evacuation) {
            return new EvacuationGoals(evacuation);
        }
        if (problem instanceof RecoveryProblem recovery) {
            return new RecoveryGoals(recovery);
        }
        if (problem instanceof DistributionProblem || problem instanceof ConvoyProblem) {
            return new TransportGoals(data, problem);
        }
        throw new FaultyInput(
                data.file(),
                data.model() + " has no goals to trade against each other; use sweep to vary a limit or a budget");
    }

    /** All that can be measured. */
    List<Axis> axes();

    /** The names of those that the instance counts. */
    List<String> counted();

    List<Map<String, Object>> table(List<Axis> axes, Aim aim);
}
