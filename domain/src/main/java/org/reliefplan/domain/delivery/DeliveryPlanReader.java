package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** Reads a plan of {@code delivery} from its tables, whose rows may stand in any order. */
final class DeliveryPlanReader {
    private static final Column STOP =
            Column.whole("stop", "", "The stop, counted from 1.").between(1, 1e7);
    private static final Column ARRIVE = Column.number("arrive", "minutes", "When the vehicle gets there.");
    private static final Column START = Column.number("start", "minutes", "When the service starts.");
    private static final Column DEPART = Column.number("depart", "minutes", "When it leaves.");
    private static final Column ROW =
            Column.whole("row", "", "The row of demand.").positive();
    private static final List<TableUse> TABLES = List.of(
            TableUse.needs(
                    DeliveryPlanTables.STOPS,
                    Catalog.VEHICLE,
                    DeliveryTables.NUMBER,
                    STOP,
                    Catalog.SITE,
                    ARRIVE,
                    START,
                    DEPART),
            TableUse.accepts(DeliveryPlanTables.LOADS, Catalog.VEHICLE, DeliveryTables.NUMBER, STOP, Catalog.AMOUNT)
                    .with(Catalog.ITEM),
            TableUse.accepts(DeliveryPlanTables.DROPS, Catalog.VEHICLE, DeliveryTables.NUMBER, STOP, Catalog.AMOUNT)
                    .with(Catalog.ITEM, ROW));

    private final Operation operation;
    private final Faults faults;
    private final List<Violation> violations;
    private final List<String> items;
    private final Map<List<Object>, Integer> trucks = new HashMap<>();
    private final Map<Integer, Order> orderOfRow = new HashMap<>();

    /** By truck and stop. The lists in each are filled as the other tables are read. */
    private final Map<Integer, NavigableMap<Integer, Stopover>> stops = new TreeMap<>();

    DeliveryPlanReader(Operation operation, Faults faults, List<Violation> violations) {
        this.operation = operation;
        this.faults = faults;
        this.violations = violations;
        items = operation.items().stream().map(Goods::id).toList();
        operation.trucks().forEach(truck -> trucks.put(List.of(truck.type().id(), truck.number()), truck.index()));
        operation.orders().forEach(order -> orderOfRow.put(order.row(), order));
    }

    DeliveryPlan read(Map<String, List<Map<String, Object>>> tables) {
        Map<String, Set<String>> ids = new HashMap<>(Map.of(
                Catalog.SITES, operation.network().siteIds(),
                Catalog.VEHICLES, operation.types().stream().map(TruckType::id).collect(Collectors.toSet()),
                Catalog.ITEMS, Set.copyOf(items)));
        Sheets sheets = TableReader.readAlone(tables, TABLES, ids, faults);
        sheets.rows(DeliveryPlanTables.STOPS).forEach(this::readStop);
        sheets.rows(DeliveryPlanTables.LOADS).forEach(row -> stopOf(row).ifPresent(stop -> readLoad(row, stop)));
        sheets.rows(DeliveryPlanTables.DROPS).forEach(row -> stopOf(row).ifPresent(stop -> readDrop(row, stop)));
        faults.throwIfAny();
        return new DeliveryPlan(stops.entrySet().stream()
                .map(journey -> new Journey(
                        journey.getKey(), List.copyOf(journey.getValue().values())))
                .toList());
    }

    private int truckOf(Row row) {
        return trucks.getOrDefault(List.of(row.text(Catalog.VEHICLE), (int) row.number(DeliveryTables.NUMBER)), -1);
    }

    private void refuse(String rule, Row row, String why) {
        violations.add(Violation.overall(rule, 1, "row " + row.position() + " of " + row.table() + " " + why));
    }

    private void readStop(Row row) {
        Stopover stop = new Stopover(
                operation.network().indexOf(row.text(Catalog.SITE)),
                row.number(ARRIVE),
                row.number(START),
                row.number(DEPART),
                new ArrayList<>(),
                new ArrayList<>());
        if (truckOf(row) < 0) {
            refuse("fleet", row, "is for a vehicle that the fleet does not have");
        } else if (stops.computeIfAbsent(truckOf(row), truck -> new TreeMap<>())
                        .putIfAbsent((int) row.number(STOP), stop)
                != null) {
            faults.error(row, STOP, "this vehicle has such a stop already");
        }
    }

    /** Empty also for a row with no amount. */
    private Optional<Stopover> stopOf(Row row) {
        Optional<Stopover> stop =
                Optional.ofNullable(stops.get(truckOf(row))).map(own -> own.get((int) row.number(STOP)));
        if (stop.isEmpty()) {
            refuse("no stop", row, "belongs to no stop");
        }
        return stop.filter(any -> row.number(Catalog.AMOUNT) > 0);
    }

    private void readLoad(Row row, Stopover stop) {
        if (!row.has(Catalog.ITEM) && items.size() > 1 && !row.faulty()) {
            faults.error(row, Catalog.ITEM, "a value is needed here, as there are several items");
        }
        stop.loads()
                .add(new Stopover.Load(Math.max(0, items.indexOf(row.text(Catalog.ITEM))), row.number(Catalog.AMOUNT)));
    }

    private void readDrop(Row row, Stopover stop) {
        List<Order> meant = (row.has(ROW)
                        ? Stream.ofNullable(orderOfRow.get((int) row.number(ROW)))
                        : operation.orders().stream().filter(order -> order.site() == stop.site()))
                .filter(order ->
                        !row.has(Catalog.ITEM) || operation.goodsOf(order).id().equals(row.text(Catalog.ITEM)))
                .toList();
        if (meant.size() > 1) {
            faults.error(row, ROW, "a value is needed here, as several rows of demand fit");
        } else if (meant.isEmpty()) {
            refuse("demand", row, "fits no row of demand");
        } else {
            int order = meant.get(0).index();
            double before = stop.drops().stream()
                    .filter(drop -> drop.order() == order)
                    .mapToDouble(Stopover.Drop::amount)
                    .sum();
            stop.drops().removeIf(drop -> drop.order() == order);
            stop.drops().add(new Stopover.Drop(order, before + row.number(Catalog.AMOUNT)));
        }
    }
}
