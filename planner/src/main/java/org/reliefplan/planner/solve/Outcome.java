package org.reliefplan.planner.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.Report;

/**
 * All that is known at the end of a solve.
 *
 * @param standings none if there is no plan
 */
public record Outcome(
        Prepared prepared,
        double seconds,
        long seed,
        List<Standing> standings,
        Map<String, Double> measures,
        Map<String, List<Map<String, Object>>> plan,
        Report report,
        List<String> warnings,
        Optional<Refutation> refutation) {

    /** As in results. */
    public String status() {
        return refutation.isPresent()
                ? "infeasible"
                : standings.isEmpty() ? "no-plan" : proven() ? "optimal" : "feasible";
    }

    public boolean proven() {
        return prepared.proven() && standings.stream().allMatch(Standing::proven);
    }
}
