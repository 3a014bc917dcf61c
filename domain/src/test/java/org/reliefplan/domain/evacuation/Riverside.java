package org.reliefplan.domain.evacuation;

import java.util.List;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;

/** A dry area and a flooded one, a square, a school and a store, with a plan that moves everyone. */
public final class Riverside {
    public static final String INSTANCE =
            """
            {'model': 'evacuation', 'name': 'riverside',
             'settings': {'water_level_m': 2, 'congestion': 0.5, 'reach_minutes': 20, 'min_shelter_fill': 0.5, 'min_depot_fill': 0.25,
                          'max_depots': 1, 'max_vehicles_per_leg': 4, 'preparation_budget': 2000, 'response_budget': 900, 'ngo_share': 0.2},
             'sites': [{'id': 'hill', 'role': 'area', 'people': 50, 'lat': 0.01, 'lon': 0}, {'id': 'bank', 'role': 'area', 'people': 20, 'elevation_m': -1, 'lat': 0, 'lon': 0},
                       {'id': 'square', 'role': 'meeting', 'open_cost': 100, 'elevation_m': 2, 'lat': 0, 'lon': 0},
                       {'id': 'school', 'role': 'shelter', 'capacity': 100, 'open_cost': 300, 'lat': 0.02, 'lon': 0},
                       {'id': 'store', 'role': 'depot', 'capacity': 16, 'open_cost': 200, 'lat': 0.03, 'lon': 0}],
             'links': [{'from': 'hill', 'to': 'square', 'minutes': 10}, {'from': 'bank', 'to': 'square', 'minutes': 1},
                       {'from': 'square', 'to': 'school', 'minutes': 4}, {'from': 'store', 'to': 'school', 'minutes': 6}],
             'vehicles': [{'id': 'bus', 'seats': 40, 'count': 4, 'cost_per_trip': 50, 'cost_per_hour': 60},
                          {'id': 'boat', 'travels': 'water', 'seats': 10, 'kmh': 10, 'count': 2, 'cost_per_trip': 30},
                          {'id': 'truck', 'capacity': 500, 'cost_per_trip': 80}],
             'items': [{'id': 'food', 'people_per_unit': 4, 'kg': 20, 'size': 0.5, 'unit_cost': 10}],
             'goals': [{'goal': 'evacuation_time', 'weight': 3, 'ideal': 21, 'limit': 60}, {'goal': 'supply_time', 'ideal': 0}, {'goal': 'cost', 'weight': 4, 'ideal': 574}]}
            """;

    public static final String PLAN =
            """
            {'openings': [{'site': 'square'}, {'site': 'school'}, {'site': 'store'}],
             'trips': [{'vehicle': 'bus', 'from': 'hill', 'to': 'square', 'count': 2}, {'vehicle': 'boat', 'from': 'bank', 'to': 'square', 'count': 2},
                       {'vehicle': 'bus', 'from': 'square', 'to': 'school', 'count': 2}, {'vehicle': 'truck', 'from': 'store', 'to': 'school', 'count': 1}],
             'people': [{'from': 'hill', 'to': 'square', 'count': 50}, {'from': 'bank', 'to': 'square', 'count': 20}, {'from': 'square', 'to': 'school', 'count': 70}],
             'kits': [{'from': 'store', 'to': 'school', 'item': 'food', 'amount': 18}]}
            """;

    /** 1.5 × (2 × 10 + 2 × 4) minutes, 1.5 × 6 minutes, and 600 + 180 + 368. */
    public static double[] measures() {
        return new double[] {42, 9, 1148};
    }

    private Riverside() {}

    public static EvacuationProblem read(String instance) {
        return (EvacuationProblem) Models.read(Fixtures.data(instance));
    }

    public static List<Breach> breaches() {
        return List.of(
                Breach.byInstance("seats", "'seats': 10", "'seats': 9"),
                Breach.byInstance("payload", "'capacity': 500", "'capacity': 300"),
                Breach.byInstance("max_vehicles_per_leg", "'max_vehicles_per_leg': 4", "'max_vehicles_per_leg': 1"),
                Breach.byPlan("closed site", "{'site': 'school'}, ", ""),
                Breach.byInstance("people", "'people': 50", "'people': 49"),
                Breach.byInstance("reach", "'reach_minutes': 20", "'reach_minutes': 9"),
                Breach.byPlan("onward", "'count': 70", "'count': 69"),
                Breach.byInstance("beds", "'capacity': 100", "'capacity': 69"),
                Breach.byInstance("min_shelter_fill", "'min_shelter_fill': 0.5", "'min_shelter_fill': 0.71"),
                Breach.byPlan("kits", "'amount': 18", "'amount': 17"),
                Breach.byInstance("depot capacity", "'capacity': 16", "'capacity': 8.5"),
                Breach.byInstance("max_depots", "'max_depots': 1", "'max_depots': 0"),
                Breach.byInstance("min_depot_fill", "'min_depot_fill': 0.25", "'min_depot_fill': 0.6"),
                Breach.byInstance("fleet", "'count': 4", "'count': 3"),
                Breach.byInstance("preparation_budget", "'preparation_budget': 2000", "'preparation_budget': 779"),
                Breach.byInstance("response_budget", "'response_budget': 900", "'response_budget': 367"),
                Breach.byInstance("limit", "'limit': 60", "'limit': 41"));
    }
}
