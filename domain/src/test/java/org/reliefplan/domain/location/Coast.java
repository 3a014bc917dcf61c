package org.reliefplan.domain.location;

import java.util.List;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;

/** One data set for the stock, centre and last-mile models, with a plan for each and the ways to break it. */
public final class Coast {
    private static final String STOCK =
            """
            {'model': 'MODEL', 'settings': {'preparation_budget': 200, 'response_budget': 90, 'max_minutes': 30, 'reliability': 0.5},
             'sites': [{'id': 'port', 'role': 'warehouse', 'capacity': 40, 'open_cost': 100}, {'id': 'yard', 'role': 'hub', 'capacity': 30, 'open_cost': 7},
                       {'id': 'town'}, {'id': 'mill', 'role': 'hub'}],
             'links': [{'from': 'port', 'to': 'yard', 'km': 20, 'kmh': 60, 'capacity': 50}, {'from': 'yard', 'to': 'town', 'km': 10, 'kmh': 60, 'cost': 3}, {'from': 'yard', 'to': 'mill', 'km': 1, 'kmh': 60}],
             'items': [{'id': 'tent', 'size': 2, 'unit_cost': 4, 'max_stock': 12, 'cost_per_unit_km': 0.1, 'importance': 2, 'shortage_cost': 50, 'holding_cost': 1, 'kg': 5, 'max_average_km': 30}],
             'scenarios': [{'id': 'storm', 'probability': 0.5}, {'id': 'quake', 'probability': 0.25}],
             'demand': [{'scenario': 'storm', 'site': 'town', 'amount': 10}, {'scenario': 'quake', 'site': 'town', 'amount': 4}],
             'site_impacts': [{'scenario': 'quake', 'site': 'port', 'usable': 0.5}],
             'bands': [{'up_to_minutes': 20, 'weight': 5}, {'up_to_minutes': 30, 'weight': 3}]}
            """;
    private static final String BY_THE_YARD =
            """
            {'openings': [{'site': 'port'}HUB], 'stock': [{'site': 'port', 'item': 'tent', 'amount': 11}],
             'shipments': [{'scenario': 'storm', 'from': 'port', 'to': 'yard', 'item': 'tent', 'amount': 10.0}, {'scenario': 'storm', 'from': 'yard', 'to': 'town', 'item': 'tent', 'amount': 10}]}
            """;
    private static final String CENTRES =
            """
            {'model': 'MODEL', 'settings': {'max_open': 2, 'min_open': 1, 'max_km': 4, 'supply_cost_per_unit_km': 0.5},
             'sites': [{'id': 'port', 'role': 'source'}, {'id': 'hall', 'role': 'centre', 'capacity': 40, 'open_cost': 9}, {'id': 'town'}],
             'links': [{'from': 'port', 'to': 'hall', 'km': 10}, {'from': 'hall', 'to': 'town', 'km': 3}],
             'demand': [{'site': 'town', 'amount': 20}, {'site': 'port', 'amount': 5}], 'supply': [{'amount': 22}],
             'bands': [{'up_to_km': 3, 'share': 1}, {'up_to_km': 12, 'share': 0.5}]}
            """;
    private static final String WALKS =
            "{'openings': [{'site': 'hall'}], 'assignments': [{'site': 'town', 'centre': 'hall', 'amount': 20}]}";
    private static final String ROUTES =
            """
            {'model': 'MODEL', 'settings': {'days': 2, 'day_minutes': 60}, 'sites': [{'id': 'town'}, {'id': 'farm'}],
             'routes': [{'id': 'loop', 'stops': ['town', 'farm'], 'minutes': 50, 'km': 10, 'cost': 3}],
             'vehicles': [{'id': 'van', 'capacity': 12, 'count': 1, 'cost_per_km': 2}], 'items': [{'id': 'tent', 'size': 2}, {'id': 'food', 'recurring': true}],
             'supply': [{'item': 'tent', 'amount': 3}, {'item': 'food', 'amount': 9}],
             'demand': [{'site': 'town', 'item': 'tent', 'amount': 4}, {'site': 'farm', 'item': 'food', 'amount': 4}, {'site': 'farm', 'item': 'food', 'amount': 4, 'day': 2}],
             'penalties': [{'day': 1, 'cost': 40}, {'day': 2, 'cost': 80}, {'day': 2, 'item': 'food', 'cost': 200}]}
            """;
    private static final String DRIVES =
            """
            {'drives': [{'vehicle': 'van', 'number': 1, 'day': 1, 'route': 'loop'}],
             'drops': [{'vehicle': 'van', 'number': 1, 'day': 1, 'route': 'loop', 'site': 'town', 'item': 'tent', 'amount': 3},
                       {'vehicle': 'van', 'number': 1, 'day': 1, 'route': 'loop', 'site': 'farm', 'item': 'food', 'amount': 6}]}
            """;

    /** The levels are as users read them. */
    public record Case(String model, String instance, String plan, List<Double> levels, List<Breach> breaches) {
        @Override
        public String toString() {
            return model;
        }
    }

    private Coast() {}

    private static Case of(String model, String instance, String plan, List<Double> levels, Breach... breaches) {
        return new Case(model, instance.replace("MODEL", model), plan, levels, List.of(breaches));
    }

    public static List<Case> cases() {
        return List.of(
                of(
                        "stock-coverage",
                        STOCK,
                        Fixtures.edit(
                                BY_THE_YARD,
                                "HUB",
                                "",
                                "'to': 'yard', 'item': 'tent', 'amount': 10.0}, {'scenario': 'storm', 'from': 'yard', ",
                                ""),
                        List.of(0.5 * 10 * 3 * 2, 144 + 0.5 * 50),
                        Breach.byInstance("preparation_budget", "200", "143"),
                        Breach.byInstance("response_budget", "90", "49"),
                        Breach.byInstance("capacity", "'capacity': 40", "'capacity': 21"),
                        Breach.byInstance("max_stock", "12", "10"),
                        Breach.byInstance("range", "'up_to_minutes': 30", "'up_to_minutes': 29"),
                        Breach.byPlan("stock", "11", "9"),
                        Breach.byPlan("closed site", "{'site': 'port'}", ""),
                        Breach.byInstance("demand", "'amount': 10", "'amount': 9")),
                of(
                        "stock-two-echelon",
                        STOCK,
                        BY_THE_YARD.replace("HUB", ", {'site': 'yard', 'scenario': 'storm'}"),
                        List.of(144 + 0.5 * 57 + 0.25 * 200),
                        Breach.byInstance("range", "'max_minutes': 30", "'max_minutes': 19"),
                        Breach.byInstance("hub capacity", "'capacity': 30", "'capacity': 19"),
                        Breach.byPlan("passing on", "10.0", "11"),
                        Breach.byPlan("closed site", "'yard', 'scenario': 'storm'", "'yard', 'scenario': 'quake'")),
                of(
                        "stock-reliability",
                        STOCK,
                        BY_THE_YARD.replace("HUB", ""),
                        List.of(144 + 0.5 * 51 + 0.25 * 205.5),
                        Breach.byInstance("link capacity", "'capacity': 50", "'capacity': 49"),
                        Breach.byInstance("reliability", "'reliability': 0.5", "'reliability': 0.6"),
                        Breach.byInstance("reliability", "'max_average_km': 30", "'max_average_km': 29"),
                        Breach.byPlan("stock", "10.0", "9")),
                of(
                        "centres-cost",
                        CENTRES,
                        WALKS,
                        List.of(5.0, 9 + 20 * 8.0),
                        Breach.byInstance("capacity", "40", "19"),
                        Breach.byInstance("max_open", "'max_open': 2", "'max_open': 0"),
                        Breach.byPlan("whole site", "20", "10"),
                        Breach.byPlan("closed site", "{'site': 'hall'}", ""),
                        Breach.byInstance(
                                "pin",
                                "'demand'",
                                "'pins': [{'pin': 'forbid', 'decision': 'assignment', 'site': 'town', 'to': 'hall'}], 'demand'")),
                of(
                        "centres-fewest",
                        CENTRES,
                        WALKS,
                        List.of(5.0, 1.0, 60.0),
                        Breach.byInstance("range", "'max_km': 4", "'max_km': 2.9"),
                        Breach.byInstance("min_open", "'min_open': 1", "'min_open': 2")),
                of(
                        "centres-coverage",
                        CENTRES,
                        WALKS,
                        List.of(20.0, 60.0),
                        Breach.byInstance("band", "'up_to_km': 3", "'up_to_km': 2"),
                        Breach.byInstance("supply", "22", "19")),
                of(
                        "last-mile",
                        ROUTES,
                        DRIVES,
                        List.of(1.0, 23 + 10 + 20 + 100.0),
                        Breach.byInstance("capacity", "12", "11"),
                        Breach.byInstance("day_minutes", "60", "49"),
                        Breach.byInstance("supply", "'amount': 9", "'amount': 5"),
                        Breach.byInstance("stop", "['town', 'farm']", "['town']"),
                        Breach.byInstance("fleet", "'count': 1", "'count': 0"),
                        Breach.byInstance("demand", "'tent', 'amount': 4", "'tent', 'amount': 2")));
    }
}
