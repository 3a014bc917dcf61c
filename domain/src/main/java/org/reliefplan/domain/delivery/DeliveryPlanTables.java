package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** Writes a plan of {@code delivery} as tables. */
final class DeliveryPlanTables {
    static final String STOPS = "stops";
    static final String LOADS = "loads";
    static final String DROPS = "drops";

    private DeliveryPlanTables() {}

    static Map<String, List<Map<String, Object>>> write(Operation operation, DeliveryPlan plan) {
        List<Map<String, Object>> stops = new ArrayList<>();
        List<Map<String, Object>> loads = new ArrayList<>();
        List<Map<String, Object>> drops = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            Truck truck = operation.trucks().get(journey.truck());
            for (int at = 0; at < journey.stops().size(); at++) {
                Stopover stop = journey.stops().get(at);
                stops.add(stopRow(operation, truck, at, stop));
                for (Stopover.Load load : stop.loads()) {
                    loads.add(row(
                            truck,
                            at,
                            "item",
                            operation.items().get(load.item()).id(),
                            "amount",
                            Numbers.tidy(load.amount())));
                }
                for (Stopover.Drop drop : stop.drops()) {
                    Order order = operation.orders().get(drop.order());
                    drops.add(row(
                            truck,
                            at,
                            "item",
                            operation.goodsOf(order).id(),
                            "amount",
                            Numbers.tidy(drop.amount()),
                            "row",
                            order.row()));
                }
            }
        }
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(STOPS, stops);
        tables.put(LOADS, loads);
        tables.put(DROPS, drops);
        return tables;
    }

    private static Map<String, Object> stopRow(Operation operation, Truck truck, int at, Stopover stop) {
        return row(
                truck,
                at,
                "site",
                operation.siteId(stop.site()),
                "arrive",
                Numbers.tidy(stop.arrive()),
                "start",
                Numbers.tidy(stop.start()),
                "depart",
                Numbers.tidy(stop.depart()));
    }

    private static Map<String, Object> row(Truck truck, int stop, Object... more) {
        Map<String, Object> row = Dataset.row("vehicle", truck.type().id(), "number", truck.number(), "stop", stop + 1);
        row.putAll(Dataset.row(more));
        return row;
    }

    /** In the tables that users' rules read in every model, with a move for each leg between two stops. */
    static Map<String, List<Map<String, Object>>> asDecisions(Operation operation, DeliveryPlan plan) {
        List<Map<String, Object>> stops = new ArrayList<>();
        List<Map<String, Object>> moves = new ArrayList<>();
        List<Map<String, Object>> deliveries = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            Truck truck = operation.trucks().get(journey.truck());
            double carried = truck.outset().cargo().values().stream()
                    .mapToDouble(amount -> amount)
                    .sum();
            for (int at = 0; at < journey.stops().size(); at++) {
                Stopover stop = journey.stops().get(at);
                String site = operation.siteId(stop.site());
                double loaded =
                        stop.loads().stream().mapToDouble(Stopover.Load::amount).sum();
                double dropped =
                        stop.drops().stream().mapToDouble(Stopover.Drop::amount).sum();
                carried = Numbers.tidy(carried + loaded - dropped);
                Map<String, Object> row = stopRow(operation, truck, at, stop);
                row.putAll(Dataset.row("loaded", loaded, "dropped", dropped));
                stops.add(row);
                stop.drops()
                        .forEach(drop -> deliveries.add(Dataset.row(
                                "site",
                                site,
                                "item",
                                operation
                                        .goodsOf(operation.orders().get(drop.order()))
                                        .id(),
                                "minute",
                                stop.start(),
                                "amount",
                                drop.amount())));
                if (at + 1 < journey.stops().size()
                        && journey.stops().get(at + 1).site() != stop.site()) {
                    moves.add(Dataset.row(
                            "vehicle",
                            truck.type().id(),
                            "from",
                            site,
                            "to",
                            operation.siteId(journey.stops().get(at + 1).site()),
                            "depart",
                            stop.depart(),
                            "count",
                            1,
                            "load",
                            carried));
                }
            }
        }
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(STOPS, stops);
        tables.put("moves", moves);
        tables.put("deliveries", deliveries);
        return tables;
    }
}
