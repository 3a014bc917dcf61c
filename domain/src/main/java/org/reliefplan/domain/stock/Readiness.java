package org.reliefplan.domain.stock;

import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * How well a stock plan responds, over the scenarios by their probabilities.
 *
 * @param demandMet the share of all demand
 * @param disastersMet the share of the disasters in which all demand is met
 * @param hours of one delivered unit on its way; NaN where the instance has no travel times
 * @param cost of moving one delivered unit
 * @param spending the plan's cost without the price of shortages
 */
public record Readiness(double demandMet, double disastersMet, double hours, double cost, double spending) {
    public static Readiness of(Region region, SitingPlan plan) {
        Outlook outlook = new Outlook(region, plan);
        double demand = outlook.expected(response -> response.scenario.needs().stream()
                .mapToDouble(Scenario.Need::amount)
                .sum());
        double met = demand - outlook.expected(response -> response.unmet);
        double minutes = plan.flows().stream()
                .filter(flow -> flow.scenario() != Flow.ALWAYS)
                .mapToDouble(flow ->
                        region.scenarios().get(flow.scenario()).probability() * flow.amount() * minutes(region, flow))
                .sum();
        return new Readiness(
                demand == 0 ? 1 : met / demand,
                outlook.expected(response -> response.unmet == 0 ? 1 : 0)
                        / Tolerances.positive(outlook.expected(response -> 1)),
                region.routes().hasTimes() ? minutes / 60 / Tolerances.positive(met) : Double.NaN,
                outlook.expected(response -> response.transport) / Tolerances.positive(met),
                outlook.openingCost
                        + outlook.stockCost
                        + outlook.expected(response -> response.cost() - response.shortage));
    }

    private static double minutes(Region region, Flow flow) {
        Routes routes = region.scenarios().get(flow.scenario()).routes();
        return routes.network().between(flow.from(), flow.to()).stream()
                .filter(arc -> arc.row().position() == flow.link())
                .mapToDouble(arc -> routes.network().minutes(arc, Double.POSITIVE_INFINITY))
                .findFirst()
                .orElseGet(() -> routes.minutes(flow.from(), flow.to()));
    }
}
