package org.reliefplan.domain.delivery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** Follows a plan up to a minute. All went as planned, except where the records say otherwise. */
public final class Debriefing {
    final Operation operation;
    final Sheets sheets;
    final double since;
    final double now;
    final Faults faults;
    private final Map<Integer, Double> met = new TreeMap<>();
    private final Map<List<String>, Double> taken = new LinkedHashMap<>();
    private final List<Map<String, Object>> underway = new ArrayList<>();
    private final List<Map<String, Object>> cargo = new ArrayList<>();
    private final List<Journey> rest = new ArrayList<>();
    private final double[] had;

    /**
     * @param operation the instance as it was when the plan was made, which was in the situation {@code before}
     * @param data the instance as its file holds it
     */
    public Debriefing(
            Operation operation,
            DeliveryPlan plan,
            Dataset data,
            Optional<Situation> before,
            double now,
            Faults faults) {
        this.operation = operation;
        this.now = now;
        this.faults = faults;
        sheets = Models.readTables(data, DeliveryTables.ALL, new Faults(""));
        since = before.map(Situation::now).orElse(Double.NEGATIVE_INFINITY);
        had = new double[operation.orders().size()];
        before.ifPresent(known -> {
            known.met()
                    .forEach(row -> met.merge(
                            (int) Cells.numberOf(row, Situation.ROW).orElse(0),
                            Cells.numberOf(row, Situation.AMOUNT).orElse(0),
                            Double::sum));
            known.taken()
                    .forEach(row -> taken.merge(
                            List.of(
                                    Cells.textOf(row, Catalog.SITE).orElse(""),
                                    Cells.textOf(row, Catalog.ITEM).orElse("")),
                            Cells.numberOf(row, Situation.AMOUNT).orElse(0),
                            Double::sum));
        });
        Map<Integer, List<Row>> records = new HashMap<>();
        sheets.rows(RecordTable.NAME).stream()
                .filter(row -> row.has(RecordTable.VEHICLE)
                        && row.number(RecordTable.MINUTE) > since
                        && row.number(RecordTable.MINUTE) <= now)
                .sorted(Comparator.comparingDouble(row -> row.number(RecordTable.MINUTE)))
                .forEach(row -> truckOf(row)
                        .ifPresent(truck -> records.computeIfAbsent(truck.index(), key -> new ArrayList<>())
                                .add(row)));
        Map<Integer, Journey> journeys =
                plan.journeys().stream().collect(Collectors.toMap(Journey::truck, journey -> journey));
        for (Truck truck : operation.trucks()) {
            Journey journey = journeys.getOrDefault(
                    truck.index(), truck.isAway() ? DriverDay.wayHome(truck) : new Journey(truck.index(), List.of()));
            TruckProgress progress =
                    new TruckProgress(this, truck, journey, records.getOrDefault(truck.index(), List.of()));
            progress.state().ifPresent(underway::add);
            cargo.addAll(progress.cargo());
            progress.rest().ifPresent(rest::add);
        }
    }

    private Optional<Truck> truckOf(Row record) {
        return RecordTable.vehicleOf(
                record,
                operation.trucks(),
                truck -> new VehicleName(truck.type().id(), truck.number(), truck.name()),
                faults);
    }

    /** Goods beyond all that a site needs count for nothing. */
    void deliver(int site, int item, double amount, List<Order> planned) {
        double left = amount;
        for (Order order : Stream.concat(planned.stream(), operation.orders().stream())
                .filter(each -> each.site() == site && each.item() == item)
                .toList()) {
            double share = Math.min(left, order.amount() - had[order.index()]);
            deliver(order, share);
            left -= share;
        }
    }

    void deliver(Order order, double amount) {
        if (amount > 0) {
            had[order.index()] += amount;
            met.merge(order.row(), amount, Double::sum);
        }
    }

    /** A negative amount goes back. */
    void take(int site, int item, double amount) {
        if (operation.supplyIsLimited()) {
            taken.merge(
                    List.of(operation.siteId(site), operation.items().get(item).id()), amount, Double::sum);
        }
    }

    public Situation situation() {
        Map<Integer, Order> orders = operation.orders().stream().collect(Collectors.toMap(Order::row, order -> order));
        return new Situation(
                now,
                met.entrySet().stream()
                        .map(row -> Dataset.row(
                                "row",
                                row.getKey(),
                                "site",
                                operation.siteId(
                                        requireNonNull(orders.get(row.getKey())).site()),
                                "amount",
                                Numbers.tidy(row.getValue())))
                        .toList(),
                taken.entrySet().stream()
                        .map(store -> Dataset.row(
                                "site",
                                store.getKey().get(0),
                                "item",
                                store.getKey().get(1),
                                "amount",
                                Numbers.tidy(store.getValue())))
                        .toList(),
                underway,
                cargo);
    }

    /** The stops that are still to come. They need not make a valid plan. */
    public DeliveryPlan rest() {
        return new DeliveryPlan(rest);
    }
}
