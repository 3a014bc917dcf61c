package org.reliefplan.domain.location;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Numbers;

/** A plan of any stock or centre model. */
public record SitingPlan(List<Opening> openings, List<Flow> flows) {
    public static final SitingPlan IDLE = new SitingPlan(List.of(), List.of());

    /** Puts the parts in order, adds up equal flows, and drops empty ones. */
    public static SitingPlan of(List<Opening> openings, List<Flow> flows) {
        Map<Flow, Double> sums = new TreeMap<>(Flow.ORDER);
        flows.forEach(flow -> sums.merge(flow, flow.amount(), Double::sum));
        return new SitingPlan(
                openings.stream()
                        .sorted(Comparator.comparingInt(Opening::scenario).thenComparingInt(Opening::site))
                        .toList(),
                sums.entrySet().stream()
                        .filter(sum -> sum.getValue() > Tolerances.DUST)
                        .map(sum -> sum.getKey().of(Numbers.tidy(sum.getValue())))
                        .toList());
    }

    /** Without the openings that nothing starts from, as far as the rules allow. */
    public SitingPlan withoutIdleOpenings(Problem<SitingPlan> problem) {
        Set<List<Integer>> used = flows.stream()
                .map(flow -> List.of(flow.from(), flow.scenario()))
                .collect(Collectors.toSet());
        Predicate<Opening> idle = opening -> !used.contains(List.of(opening.site(), opening.scenario()));
        SitingPlan lean = new SitingPlan(openings.stream().filter(idle.negate()).toList(), flows);
        if (lean.equals(this) || problem.check(lean).valid()) {
            return lean;
        }
        lean = this;
        for (Opening opening : openings.stream().filter(idle).toList()) {
            SitingPlan without = new SitingPlan(
                    lean.openings.stream()
                            .filter(other -> !other.equals(opening))
                            .toList(),
                    flows);
            lean = problem.check(without).valid() ? without : lean;
        }
        return lean;
    }
}
