package org.reliefplan.constraints.evacuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.Run;

/** An {@code evacuation} plan as entities. */
public final class EvacuationAnalysis {
    private EvacuationAnalysis() {}

    public static Analysis of(EvacuationProblem problem, EvacuationPlan plan) {
        List<Decision<?>> entities = new ArrayList<>();
        plan.openings().forEach(site -> entities.add(new FacilityOpening(site, 0, 0)));
        plan.runs().stream()
                .collect(Collectors.groupingBy(Run::from))
                .forEach((site, runs) -> entities.add(new Departures(site, runs)));
        return new Analysis(
                new EvacuationConstraints(new Guide<>()),
                new WorkingPlan(entities, List.of(new Grid(problem)), Map.of()),
                subject -> subject instanceof SiteTotals place
                        ? problem.town().network().site(place.site).id()
                        : "");
    }
}
