package org.reliefplan.domain.evacuation;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The open sites, and at most one run for each leg. */
public record EvacuationPlan(List<Integer> openings, List<Run> runs) {
    /** Puts the parts in order, and adds up the runs of each leg. */
    public static EvacuationPlan of(Collection<Integer> openings, List<Run> runs) {
        Map<Long, Run> byLeg = new TreeMap<>();
        runs.stream()
                .filter(run -> !run.isEmpty())
                .forEach(run -> byLeg.merge(((long) run.from() << 32) + run.to(), run, Run::plus));
        return new EvacuationPlan(openings.stream().distinct().sorted().toList(), List.copyOf(byLeg.values()));
    }
}
