package org.reliefplan.constraints.distribution;

import java.util.List;
import java.util.Map;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.Haul;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.transport.Itinerary;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;

/** A {@code distribution} plan as entities. */
public final class DistributionAnalysis {
    private DistributionAnalysis() {}

    public static Analysis of(DistributionProblem problem, TransportPlan plan) {
        List<Itinerary> itineraries = Itinerary.of(problem.data(), plan.moves(), problem);
        DistributionFacts facts = new DistributionFacts(
                problem,
                Closures.NONE,
                itineraries.stream()
                        .map(each -> new int[] {each.type(), each.start()})
                        .toList());
        List<Decision<?>> entities = Delivery.allOf(facts, plan.delivered());
        for (int vehicle = 0; vehicle < itineraries.size(); vehicle++) {
            for (Move hop : itineraries.get(vehicle).hops()) {
                entities.add(new VehicleMove(
                        facts,
                        hop.type(),
                        vehicle,
                        Haul.of(problem.data(), hop, problem.travel(hop.type(), hop.arc()))));
            }
        }
        return new Analysis(
                new DistributionConstraints(new Guide<>()),
                new WorkingPlan(entities, List.of(), Map.of()),
                subject -> "");
    }
}
