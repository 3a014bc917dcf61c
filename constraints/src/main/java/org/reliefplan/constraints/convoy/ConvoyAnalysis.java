package org.reliefplan.constraints.convoy;

import java.util.List;
import java.util.Map;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.Haul;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;

/** A {@code convoy} plan as entities. */
public final class ConvoyAnalysis {
    private ConvoyAnalysis() {}

    public static Analysis of(ConvoyProblem problem, TransportPlan plan) {
        ConvoyFacts facts = new ConvoyFacts(problem);
        List<Decision<?>> entities = Delivery.allOf(facts, plan.delivered());
        Move.merged(plan.moves())
                .forEach(move -> entities.add(
                        new VehicleMove(facts, move.type(), move.arc().index(), Haul.of(problem.data(), move, 0))));
        return new Analysis(
                new ConvoyConstraints(new Guide<>()), new WorkingPlan(entities, List.of(), Map.of()), subject -> "");
    }
}
