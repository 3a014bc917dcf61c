package org.reliefplan.constraints.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;

/** A {@code recovery} plan as entities. */
public final class RecoveryAnalysis {
    private RecoveryAnalysis() {}

    public static Analysis of(RecoveryProblem problem, RecoveryPlan plan) {
        RecoveryFacts facts = new RecoveryFacts(problem);
        List<Decision<?>> entities = new ArrayList<>();
        plan.repairs().forEach(link -> entities.add(new ArcRecovery(facts, link, true)));
        plan.flows().forEach(flow -> entities.add(new LinkUse(facts, flow.arc().link(), flow)));
        IntStream.range(0, facts.sites).forEach(site -> entities.add(new Service(facts, site, plan.delivered()[site])));
        return new Analysis(
                new RecoveryConstraints(new Guide<>()),
                new WorkingPlan(entities, List.of(), RecoveryConstraints.weightsFor(problem.ranking())),
                subject -> "");
    }
}
