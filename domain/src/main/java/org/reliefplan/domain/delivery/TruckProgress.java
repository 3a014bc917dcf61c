package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;

/** How far one vehicle has got with its journey, by the plan and its records. */
final class TruckProgress {
    private final Debriefing debriefing;
    private final Operation operation;
    private final Truck truck;
    private final List<Stopover> stops;
    private final Map<Integer, Double> cargo;

    /** By item, what is on board beyond the plan. It goes back at the next site where the vehicle can load. */
    private final Map<Integer, Double> surplus = new TreeMap<>();

    /** The plan is followed until then. */
    private final double until;

    private final List<Stopover> toCome = new ArrayList<>();
    private final List<Track.Section> driven = new ArrayList<>();
    private int done;
    private int site;
    private double free;
    private boolean out;

    TruckProgress(Debriefing debriefing, Truck truck, Journey journey, List<Row> records) {
        this.debriefing = debriefing;
        this.truck = truck;
        operation = debriefing.operation;
        stops = journey.stops();
        cargo = new TreeMap<>(truck.outset().cargo());
        site = truck.outset().site();
        free = Math.max(debriefing.now, truck.outset().minute());
        out = truck.outset().out();
        List<Row> sightings = records.stream()
                .filter(row -> !row.text(RecordTable.EVENT).equals(RecordTable.DROP))
                .toList();
        until = sightings.isEmpty()
                ? debriefing.now
                : sightings.get(sightings.size() - 1).number(RecordTable.MINUTE);
        double halted = sightings.stream()
                .filter(row -> row.text(RecordTable.EVENT).equals(RecordTable.BREAKDOWN))
                .mapToDouble(row -> row.number(RecordTable.MINUTE))
                .min()
                .orElse(until);
        follow(
                halted,
                records.stream()
                        .filter(row -> row.text(RecordTable.EVENT).equals(RecordTable.DROP))
                        .toList());
        if (!stops.isEmpty()) {
            locate(journey, halted);
        }
        sightings.forEach(this::see);
    }

    private void follow(double halted, List<Row> drops) {
        Map<Integer, List<Row>> byStop = drops.stream().collect(Collectors.groupingBy(this::stopOf));
        for (int at = 0; at < stops.size(); at++) {
            Stopover stop = stops.get(at);
            boolean made = (stop.isServed() ? stop.start() : stop.arrive()) < halted;
            Stopover left = handOver(stop, made, byStop.getOrDefault(at, List.of()));
            if (made) {
                done = at + 1;
                site = stop.site();
                free = Math.max(
                        free,
                        stop.isServed() ? stop.start() + operation.hours(site).service() : 0);
                if (operation.canLoadAt(truck, site)) {
                    surplus.forEach((item, amount) -> move(item, -amount));
                    surplus.clear();
                }
                stop.loads().forEach(load -> move(load.item(), load.amount()));
            } else {
                toCome.add(left);
            }
        }
        byStop.getOrDefault(-1, List.of()).forEach(row -> record(row, List.of()));
        drops.stream()
                .filter(row -> cargo.getOrDefault(itemOf(row, List.of()), 0.0) < -Tolerances.SOLVER_SLACK)
                .forEach(row -> debriefing.faults.error(
                        row,
                        RecordTable.AMOUNT,
                        truck.label() + " would have dropped more of this item than it loaded"));
    }

    private void move(int item, double amount) {
        cargo.merge(item, amount, Double::sum);
        debriefing.take(site, item, amount);
    }

    /** Of its stops with drops at that site, the nearest in time; -1 if it has none. */
    private int stopOf(Row record) {
        int place = operation.network().indexOf(record.text(RecordTable.SITE));
        return IntStream.range(0, stops.size())
                .filter(at ->
                        stops.get(at).site() == place && !stops.get(at).drops().isEmpty())
                .boxed()
                .min(Comparator.comparingDouble(
                        at -> Math.abs(stops.get(at).start() - record.number(RecordTable.MINUTE))))
                .orElse(-1);
    }

    /** -1 if the record names none, and the stop has several. */
    private int itemOf(Row record, List<Order> planned) {
        List<Integer> items = record.has(Catalog.ITEM) || planned.isEmpty()
                ? IntStream.range(0, operation.items().size())
                        .filter(item -> !record.has(Catalog.ITEM)
                                || operation.items().get(item).id().equals(record.text(Catalog.ITEM)))
                        .boxed()
                        .toList()
                : planned.stream().map(Order::item).distinct().toList();
        return items.size() == 1 ? items.get(0) : -1;
    }

    /** Books the recorded drops, and if the stop was made the others as planned. Returns it without those that are recorded. */
    private Stopover handOver(Stopover stop, boolean made, List<Row> records) {
        List<Order> planned = stop.drops().stream()
                .map(drop -> operation.orders().get(drop.order()))
                .toList();
        Set<Integer> recorded =
                records.stream().map(row -> itemOf(row, planned)).collect(Collectors.toSet());
        List<Stopover.Drop> others = new ArrayList<>();
        for (Stopover.Drop drop : stop.drops()) {
            Order order = operation.orders().get(drop.order());
            if (recorded.contains(order.item()) || recorded.contains(-1)) {
                surplus.merge(order.item(), made ? drop.amount() : 0, Double::sum);
            } else if (made) {
                debriefing.deliver(order, drop.amount());
                cargo.merge(order.item(), -drop.amount(), Double::sum);
            } else {
                others.add(drop);
            }
        }
        records.forEach(row -> record(row, planned));
        surplus.values().removeIf(amount -> amount <= 0);
        return new Stopover(stop.site(), stop.arrive(), stop.start(), stop.depart(), stop.loads(), others);
    }

    private void record(Row row, List<Order> planned) {
        double amount = row.number(RecordTable.AMOUNT);
        int item = itemOf(row, planned);
        if (item < 0 && amount > 0) {
            debriefing.faults.error(row, Catalog.ITEM, "a value is needed here, as there are several items");
        } else if (amount > 0) {
            debriefing.deliver(operation.network().indexOf(row.text(RecordTable.SITE)), item, amount, planned);
            cargo.merge(item, -amount, Double::sum);
            surplus.merge(item, -amount, Double::sum);
        }
    }

    /** A vehicle on the road drives on to the next site, unless that road is lost. */
    private void locate(Journey journey, double halted) {
        Set<Set<String>> lost = RecordTable.until(debriefing.sheets, RecordTable.ROAD_LOST, debriefing.now).stream()
                .map(row -> Set.copyOf(List.of(row.text(Catalog.FROM), row.text(Catalog.TO))))
                .collect(Collectors.toSet());
        List<Track.Section> sections = new Logbook(operation, journey)
                .days().stream().flatMap(day -> day.sections.stream()).toList();
        for (Track.Section section : sections) {
            boolean goesOn = section.depart() < halted
                    || section.fromShare() > 0
                    || truck.type().barred().get(section.from());
            if (!goesOn
                    || (section.arrive() > halted
                            && lost.contains(
                                    Set.of(operation.siteId(section.from()), operation.siteId(section.to()))))) {
                break;
            }
            driven.add(section);
            site = section.toShare() < 1 ? section.from() : section.to();
            free = Math.max(free, section.arrive());
        }
    }

    private void see(Row record) {
        out = record.text(RecordTable.EVENT).equals(RecordTable.BREAKDOWN);
        if (record.has(RecordTable.SITE)) {
            site = operation.network().indexOf(record.text(RecordTable.SITE));
            free = debriefing.now;
            if (out) {
                // Others can fetch its cargo from there.
                new TreeMap<>(cargo).forEach((item, amount) -> move(item, -amount));
            }
        }
    }

    /** Its row of {@code underway}; empty if it stands at its base with nothing behind it. */
    Optional<Map<String, Object>> state() {
        Truck.Outset outset = truck.outset();
        int trips = outset.trips()
                + (done == 0
                        ? 0
                        : new JourneyCheck(
                                        operation,
                                        new Journey(truck.index(), stops.subList(0, done)),
                                        new ArrayList<>())
                                .trips);
        double end = stops.isEmpty() || stops.get(0).depart() >= until
                ? truck.until()
                : Math.min(truck.until(), stops.get(0).depart() + truck.type().maxMinutes());
        if (!out && trips == 0 && site == truck.base() && driven.isEmpty() && outset.driven() == 0 && free <= end) {
            return free > debriefing.now ? Optional.of(row("minute", free)) : Optional.empty();
        }
        Shift shift = truck.type().shift();
        int day = shift.dayOf(free);
        double today = (truck.firstReading().day() == day ? outset.driven() : 0)
                + driven.stream()
                        .filter(section -> section.arrive() > shift.startOf(day))
                        .mapToDouble(section -> section.arrive() - section.depart())
                        .sum();
        double home = truck.type().travel().between(site, truck.base()).minutes();
        boolean benighted = truck.type().sleepsAtBase()
                && site != truck.base()
                && (Levels.exceeds(Math.max(free, shift.startOf(day)) + home, shift.endOf(day))
                        || Levels.exceeds(today + home, shift.maxDriving()));
        Map<String, Object> row = row(
                "site",
                operation.siteId(site),
                "minute",
                Numbers.tidy(benighted ? shift.startOf(day + 1) : free),
                "trips",
                trips,
                "driven_minutes",
                benighted || !shift.hasNights() ? 0 : Numbers.tidy(today),
                "km",
                Numbers.tidy(kmSinceFuel()));
        row.putAll(Double.isFinite(end) ? Map.of("until_minute", end) : Map.of());
        row.putAll(out ? Map.of("out", true) : Map.of());
        return Optional.of(row);
    }

    private double kmSinceFuel() {
        OptionalDouble fuelled = stops.stream()
                .limit(done)
                .skip(1)
                .filter(stop -> operation.canRefuelAt(truck, stop.site()))
                .mapToDouble(Stopover::arrive)
                .max();
        return operation.canRefuelAt(truck, site)
                ? 0
                : (fuelled.isPresent() ? 0 : truck.outset().km())
                        + driven.stream()
                                .filter(section -> section.depart() >= fuelled.orElse(0) - Tolerances.UNREPORTED)
                                .mapToDouble(Track.Section::km)
                                .sum();
    }

    private Map<String, Object> row(Object... cells) {
        Map<String, Object> row = Dataset.row("vehicle", truck.type().id(), "number", truck.number());
        row.putAll(Dataset.row(cells));
        return row;
    }

    List<Map<String, Object>> cargo() {
        return cargo.entrySet().stream()
                .filter(item -> item.getValue() > Tolerances.EQUALITY)
                .map(item ->
                        row("item", operation.items().get(item.getKey()).id(), "amount", Numbers.tidy(item.getValue())))
                .toList();
    }

    Optional<Journey> rest() {
        return toCome.isEmpty() ? Optional.empty() : Optional.of(new Journey(truck.index(), toCome));
    }
}
