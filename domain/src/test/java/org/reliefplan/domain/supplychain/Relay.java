package org.reliefplan.domain.supplychain;

import java.util.List;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;

/** A truck takes goods from a store to a temporary network, and a van takes them on to two camps. */
public final class Relay {
    public static final String INSTANCE =
            """
        {'model': 'supply-chain', 'name': 'relay',
         'settings': {'period_minutes': 30, 'periods': 6, 'transfer_minutes': 30},
         'sites': [{'id': 'store', 'preposition': true},
                   {'id': 'yard', 'tier': 'staging', 'temporary': true, 'open_cost': 50, 'storage': 10},
                   {'id': 'east'}, {'id': 'west'}],
         'tiers': [{'id': 'staging', 'max_open': 1}],
         'links': [{'from': 'store', 'to': 'yard', 'km': 20, 'minutes': 30, 'closed_to': ['van']},
                   {'from': 'yard', 'to': 'east', 'km': 5, 'minutes': 20, 'closed_to': ['truck']},
                   {'from': 'east', 'to': 'west', 'km': 2, 'minutes': 10, 'step_minutes': 30, 'closed_to': ['truck']}],
         'handling': [{'tier': 'staging', 'load_per_hour': 20, 'unload_per_hour': 20,
                       'max_departures': 1, 'max_arrivals': 1, 'max_present': 1}],
         'items': [{'id': 'water'}, {'id': 'food', 'size': 2}],
         'vehicles': [{'id': 'truck', 'capacity': 10, 'cost_per_km': 2}, {'id': 'van', 'capacity': 10, 'cost_per_hour': 60}],
         'fleet': [{'site': 'store', 'vehicle': 'truck', 'count': 1}, {'site': 'yard', 'vehicle': 'van', 'count': 1}],
         'supply': [{'site': 'store', 'item': 'water', 'amount': 6}, {'item': 'food', 'amount': 2}],
         'demand': [{'site': 'east', 'item': 'water', 'amount': 6}, {'site': 'west', 'item': 'water', 'amount': 6},
                    {'site': 'east', 'item': 'food', 'amount': 2, 'urgency': 3}],
         'equity': [{'minute': 180, 'min_fill': 0.3, 'site_gap': 0.5, 'item_gap': 0.7}]}
        """;

    public static final String PLAN =
            """
        {'openings': [{'site': 'yard', 'minute': 0}],
         'placements': [{'site': 'store', 'item': 'food', 'amount': 2}],
         'moves': [{'vehicle': 'truck', 'from': 'store', 'to': 'yard', 'depart': 0, 'count': 1},
                   {'vehicle': 'van', 'from': 'yard', 'to': 'east', 'depart': 60, 'count': 1},
                   {'vehicle': 'van', 'from': 'east', 'to': 'west', 'depart': 90, 'count': 1}],
         'loads': [{'vehicle': 'truck', 'from': 'store', 'to': 'yard', 'depart': 0, 'item': 'water', 'amount': 6},
                   {'vehicle': 'truck', 'from': 'store', 'to': 'yard', 'depart': 0, 'item': 'food', 'amount': 2},
                   {'vehicle': 'van', 'from': 'yard', 'to': 'east', 'depart': 60, 'item': 'water', 'amount': 6},
                   {'vehicle': 'van', 'from': 'yard', 'to': 'east', 'depart': 60, 'item': 'food', 'amount': 2},
                   {'vehicle': 'van', 'from': 'east', 'to': 'west', 'depart': 90, 'item': 'water', 'amount': 2}],
         'deliveries': [{'site': 'east', 'item': 'water', 'minute': 90, 'amount': 4},
                        {'site': 'east', 'item': 'food', 'minute': 90, 'amount': 2},
                        {'site': 'west', 'item': 'water', 'minute': 120, 'amount': 2}]}
        """;

    /** In hours: 6 wait for 1.5 and 2 for 1.5 more, 6 for 2 and 4 for 1 more, and 2 of urgency 3 for 1.5. */
    public static final double WAITING = 9 + 3 + 12 + 4 + 9;

    private Relay() {}

    public static SupplyChainProblem problem(String... edits) {
        return read(Fixtures.edit(INSTANCE, edits));
    }

    public static SupplyChainProblem read(String instance) {
        return (SupplyChainProblem) Models.read(Fixtures.data(instance));
    }

    /** Named as the checker names the rules. */
    public static List<Breach> breaches() {
        return List.of(
                Breach.byInstance("capacity", "'truck', 'capacity': 10", "'truck', 'capacity': 9"),
                Breach.byInstance("empty only", "'km': 2,", "'km': 2, 'empty_only': true,"),
                Breach.byInstance("step", "'minutes': 10, 'step_minutes': 30", "'minutes': 10, 'step_minutes': 60"),
                Breach.byInstance("horizon", "'minutes': 10,", "'minutes': 100,"),
                Breach.byInstance("vehicles", "'van', 'count': 1}", "'van', 'count': 1, 'minute': 61}"),
                Breach.byInstance(
                        "goods", "'store', 'item': 'water', 'amount': 6", "'store', 'item': 'water', 'amount': 5"),
                Breach.byInstance("loading", "'load_per_hour': 20", "'load_per_hour': 19"),
                Breach.byInstance("unloading", "'unload_per_hour': 20", "'unload_per_hour': 19"),
                Breach.byInstance("departures", "'max_departures': 1", "'max_departures': 0"),
                Breach.byInstance("arrivals", "'max_arrivals': 1", "'max_arrivals': 0"),
                Breach.byInstance("parking", "'max_present': 1", "'max_present': 0"),
                Breach.byInstance("storage", "'storage': 10", "'storage': 9"),
                Breach.byInstance("transfer", "'transfer_minutes': 30", "'transfer_minutes': 31"),
                Breach.byPlan("closed site", "{'site': 'yard', 'minute': 0}", ""),
                Breach.byInstance("max_open", "'max_open': 1", "'max_open': 0"),
                Breach.byInstance("preposition", "{'item': 'food', 'amount': 2}", "{'item': 'food', 'amount': 3}"),
                Breach.byInstance("demand", "'urgency': 3", "'urgency': 3, 'minute': 100"),
                Breach.byInstance("min_fill", "'min_fill': 0.3", "'min_fill': 0.4"),
                Breach.byInstance("site_gap", "'site_gap': 0.5", "'site_gap': 0.4"),
                Breach.byInstance("item_gap", "'item_gap': 0.7", "'item_gap': 0.6"));
    }
}
