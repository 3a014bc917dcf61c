package org.reliefplan.domain.delivery;

import java.util.List;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;

/** A small {@code delivery} instance with a valid plan, and a breach of each rule. */
public final class Ridge {
    /** A fork 60 km from the depot leads 60 km on to the camp and 30 km to the village. */
    public static final String INSTANCE =
            """
            {'model': 'delivery', 'name': 'ridge', 'settings': {'kmh': 60, 'days': 2, 'start_date': '2027-01-04'},
             'sites': [{'id': 'depot', 'service_minutes': 20, 'lat': 0, 'lon': 0}, {'id': 'fork', 'lat': 0, 'lon': 0.5},
                       {'id': 'camp', 'name': 'North camp', 'service_minutes': 20, 'lat': 0, 'lon': 1},
                       {'id': 'village', 'lat': 0.25, 'lon': 0.5}],
             'links': [{'from': 'depot', 'to': 'fork', 'km': 60}, {'from': 'fork', 'to': 'camp', 'km': 60},
                       {'from': 'fork', 'to': 'village', 'km': 30}],
             'items': [{'id': 'rice', 'unit': 'bags', 'kg': 25}],
             'vehicles': [{'id': 'truck', 'capacity': 10, 'cost_per_km': 2, 'fixed_cost': 50, 'day_starts': 360, 'day_ends': 1080}],
             'fleet': [{'site': 'depot', 'vehicle': 'truck', 'count': 2, 'name': 'AB 1, AB 2'}],
             'supply': [{'site': 'depot', 'item': 'rice', 'amount': 20}],
             'demand': [{'site': 'camp', 'item': 'rice', 'amount': 4}, {'site': 'village', 'item': 'rice', 'amount': 2}]}
            """;

    /** One round of 300 km, at a cost of 650. */
    public static final String PLAN =
            """
            {'stops': [{'vehicle': 'truck', 'number': 1, 'stop': 1, 'site': 'depot', 'arrive': 360, 'start': 360, 'depart': 380},
                       {'vehicle': 'truck', 'number': 1, 'stop': 2, 'site': 'camp', 'arrive': 500, 'start': 500, 'depart': 520},
                       {'vehicle': 'truck', 'number': 1, 'stop': 3, 'site': 'village', 'arrive': 610, 'start': 610, 'depart': 610},
                       {'vehicle': 'truck', 'number': 1, 'stop': 4, 'site': 'depot', 'arrive': 700, 'start': 700, 'depart': 700}],
             'loads': [{'vehicle': 'truck', 'number': 1, 'stop': 1, 'item': 'rice', 'amount': 6}],
             'drops': [{'vehicle': 'truck', 'number': 1, 'stop': 2, 'item': 'rice', 'amount': 4, 'row': 1},
                       {'vehicle': 'truck', 'number': 1, 'stop': 3, 'item': 'rice', 'amount': 2, 'row': 2}]}
            """;

    private Ridge() {}

    public static DeliveryProblem problem(String instance) {
        return (DeliveryProblem) Models.read(Fixtures.data(instance));
    }

    private static Breach byVehicle(String rule, String cell) {
        return Breach.byInstance(rule, "'fixed_cost'", cell + ", 'fixed_cost'");
    }

    public static List<Breach> breaches() {
        return List.of(
                Breach.byInstance("capacity", "'capacity': 10", "'capacity': 5"),
                byVehicle("max_kg", "'max_kg': 149"),
                byVehicle("range_km", "'range_km': 299"),
                byVehicle("max_minutes", "'max_minutes': 319"),
                byVehicle("max_driving_minutes", "'max_driving_minutes': 299"),
                byVehicle("max_trips", "'max_trips': 0"),
                Breach.byInstance("night", "'day_ends': 1080", "'day_ends': 690"),
                Breach.byInstance("until_minute", "'count': 2", "'count': 2, 'until_minute': 699"),
                Breach.byInstance("base", "'fleet': [{'site': 'depot'", "'fleet': [{'site': 'fork'"),
                Breach.byInstance("no way", "'km': 30", "'km': 30, 'closed': true"),
                Breach.byInstance("closed_to", "'name': 'North camp'", "'closed_to': 'truck'"),
                Breach.byInstance("opening hours", "'name': 'North camp'", "'opens': '09:00'"),
                Breach.byInstance("window", "'amount': 2}", "'amount': 2, 'until_minute': 609}"),
                Breach.byInstance("supply", "'amount': 20", "'amount': 5"),
                Breach.byInstance("demand", "'amount': 4}", "'amount': 3}"),
                Breach.byInstance("split", "'days': 2", "'days': 2, 'split': false", "'amount': 4}", "'amount': 5}"),
                Breach.byInstance(
                        "no way",
                        "'supply'",
                        "'pins': [{'pin': 'forbid', 'decision': 'move', 'from': 'fork', 'to': 'village'}], 'supply'"),
                Breach.byInstance(
                        "pin",
                        "'supply'",
                        "'pins': [{'pin': 'forbid', 'decision': 'move', 'from': 'camp', 'to': 'village'}], 'supply'"),
                Breach.byInstance(
                        "pin",
                        "'supply'",
                        "'pins': [{'pin': 'force', 'decision': 'assignment', 'site': 'camp', 'vehicle': 'truck', 'number': 2}], 'supply'"),
                Breach.byPlan("travel time", "'arrive': 500", "'arrive': 499"),
                Breach.byPlan("on board", "'amount': 6", "'amount': 5"),
                Breach.byPlan("whole", "'amount': 4", "'amount': 3.5"));
    }
}
