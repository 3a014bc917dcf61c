package org.reliefplan.constraints.evacuation;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.table.Catalog;

/** What a minute of each time goal, a unit of each budget and a vehicle of each type add to the guide. */
record Rates(double evacuation, double supply, double preparation, double response, double[] vehicle) {
    /** The goals' own rates. Cost is the last level, so it always counts a little. */
    static Rates plain(Grid grid, double weighted, double cost) {
        double evacuation = grid.goals.rate(Objective.EVACUATION_TIME);
        double supply = grid.goals.rate(Objective.SUPPLY_TIME);
        double least = evacuation + supply == 0 && grid.goals.rate(Objective.COST) == 0
                ? 1 / Math.max(1, cost)
                : 1e-4 * Math.max(weighted, 1e-6) / Math.max(1, cost);
        double money = Math.max(grid.goals.rate(Objective.COST), least);
        return new Rates(evacuation, supply, money, money, new double[grid.types]);
    }

    /** While people are left behind, saving on what is scarce makes room for them. */
    static Rates pressed(Loads loads, double pressure) {
        Grid grid = loads.grid;
        double cost = loads.measure(Objective.COST);
        Rates plain = plain(grid, loads.weighted(), cost);
        double force = loads.sites.left() == 0 ? 0 : pressure * Math.max(loads.weighted(), plain.response * cost);
        DoubleBinaryOperator rate = (use, limit) -> limit > 0 && Double.isFinite(limit)
                ? force * Math.pow(Math.min(1, use / limit), loads.used.size(0) > 30 ? 20 : 1) / limit
                : 0;
        ToDoubleFunction<Objective> ofGoal = goal -> rate.applyAsDouble(loads.measure(goal), grid.goals.limit(goal));
        return new Rates(
                plain.evacuation + ofGoal.applyAsDouble(Objective.EVACUATION_TIME),
                plain.supply + ofGoal.applyAsDouble(Objective.SUPPLY_TIME),
                plain.preparation
                        + ofGoal.applyAsDouble(Objective.COST)
                        + rate.applyAsDouble(loads.preparationCost(), grid.town.setting(Catalog.PREPARATION_BUDGET)),
                plain.response
                        + ofGoal.applyAsDouble(Objective.COST)
                        + rate.applyAsDouble(loads.responseCost(), grid.town.setting(Catalog.RESPONSE_BUDGET)),
                IntStream.range(0, grid.types)
                        .mapToDouble(type -> rate.applyAsDouble(loads.fleetUsed[type], grid.fleet[type]))
                        .toArray());
    }

    double ofTrip(int type, double cost) {
        return response * cost + vehicle[type];
    }

    double ofMinute(int layer) {
        return layer == Grid.SUPPLY ? supply : evacuation;
    }
}
