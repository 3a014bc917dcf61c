package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.domain.supplychain.SupplyChainProblem;

/** A {@code supply-chain} plan as entities. */
public final class ChainAnalysis {
    private ChainAnalysis() {}

    public static Analysis of(SupplyChainProblem problem, ChainPlan plan) {
        Chain chain = problem.chain();
        List<Decision<?>> entities = new ArrayList<>(List.of(
                new Allotment(Allotment.GOODS, plan.goods()), new Allotment(Allotment.VEHICLES, plan.vehicles())));
        plan.openings().forEach(opening -> entities.add(new FacilityOpening(opening.site(), opening.window(), 0)));
        plan.trips().forEach(trip -> entities.add(new VehicleTrip(trip)));
        Map<Integer, List<Lot>> handedOut =
                plan.deliveries().stream().collect(Collectors.groupingBy(lot -> chain.needAt(lot.site(), lot.kind())));
        chain.needs()
                .forEach(need ->
                        entities.add(new Allotment(need.index(), handedOut.getOrDefault(need.index(), List.of()))));
        return new Analysis(
                new ChainConstraints(new Guide<>()),
                new WorkingPlan(entities, List.of(new ChainFacts(problem)), Map.of()),
                subject -> words(chain, subject));
    }

    private static String words(Chain chain, Object subject) {
        if (subject instanceof ChainConstraints.Allotted given && given.subject() >= 0) {
            return chain.items().get(given.need().item()) + " at "
                    + chain.network().site(given.need().site()).id();
        }
        if (subject instanceof ChainPlan.Trip trip) {
            return chain.types().get(trip.leg().type()) + " "
                    + chain.network().label(trip.leg().from(), trip.leg().to());
        }
        return subject instanceof ChainConstraints.Opens opens
                ? chain.network().site(opens.site()).id()
                : "";
    }
}
