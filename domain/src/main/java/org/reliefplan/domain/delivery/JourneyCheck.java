package org.reliefplan.domain.delivery;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;

/** Follows one vehicle from stop to stop, and holds it to the rules that concern it alone. */
final class JourneyCheck {
    private final Operation operation;
    private final Truck truck;
    private final TruckType type;
    private final Shift shift;
    private final List<Stopover> stops;
    private final List<Violation> violations;

    /** By item, the amounts on board by the minute at which they were loaded. */
    private final Map<Integer, NavigableMap<Double, Double>> onBoard = new TreeMap<>();

    private final Set<Integer> loadedThisTrip = new HashSet<>();
    private Shift.Reading reading;
    private double kmSinceFuel;
    private int at;

    double km;
    double minutes;
    int trips;

    JourneyCheck(Operation operation, Journey journey, List<Violation> violations) {
        this.operation = operation;
        this.violations = violations;
        truck = operation.trucks().get(journey.truck());
        type = truck.type();
        shift = type.shift();
        stops = journey.stops();
        reading = truck.firstReading();
        kmSinceFuel = truck.outset().km();
        truck.outset()
                .cargo()
                .forEach((item, amount) ->
                        onBoard.put(item, new TreeMap<>(Map.of(truck.outset().minute(), amount))));
        checkStart();
        for (at = 0; at < stops.size(); at++) {
            if (at > 0) {
                drive(stops.get(at - 1), stops.get(at));
            }
            checkTimes(stops.get(at));
            handle(stops.get(at));
        }
        at--;
        checkEnd();
        checkShortCuts();
    }

    double cost() {
        return truck.fixedCost() + type.costOf(km, minutes);
    }

    private void require(boolean holds, String rule, double amount, Supplier<String> otherwise) {
        if (!holds) {
            Stopover stop = stops.get(at);
            violations.add(Violation.atSite(
                            rule,
                            operation.siteId(stop.site()),
                            Double.isFinite(amount) ? amount : 1,
                            truck.label() + ", stop " + (at + 1) + ": " + otherwise.get())
                    .atMinute(stop.start()));
        }
    }

    /** The words take the value and then the limit. */
    private void atMost(String rule, double value, double limit, String words) {
        require(
                !Levels.exceeds(value, limit),
                rule,
                value - limit,
                () -> words.formatted(Numbers.plain(value), Numbers.plain(limit)));
    }

    private void checkStart() {
        Stopover first = stops.get(0);
        require(!truck.outset().out(), "fleet", 1, () -> "it has broken down");
        require(
                first.site() == truck.outset().site(),
                "base",
                1,
                () -> "it must start at " + operation.siteId(truck.outset().site()));
        atMost(
                "fleet",
                truck.outset().minute(),
                first.isServed() ? first.start() : first.depart(),
                "it is free from minute %s, but starts at %s");
    }

    private void checkEnd() {
        Stopover last = stops.get(at);
        require(
                !type.returns() || last.site() == truck.base(),
                "base",
                1,
                () -> "it must end at " + operation.siteId(truck.base()));
        double end =
                last.isServed() ? last.start() + operation.hours(last.site()).service() : last.arrive();
        atMost("until_minute", end, truck.until(), "it ends at minute %s, after its time is over at %s");
        atMost(
                "max_minutes",
                last.arrive() - stops.get(0).depart(),
                type.maxMinutes(),
                "it is out for %s minutes, above the limit of %s");
        atMost("max_trips", trips, Math.max(0, truck.tripsLeft()), "it makes %s trips, above the limit of %s");
    }

    private void drive(Stopover from, Stopover to) {
        Travel.Stretch way = type.travel().between(from.site(), to.site());
        if (Double.isInfinite(way.minutes())) {
            require(false, "no way", 1, () -> "no open road leads here from " + operation.siteId(from.site()));
            return;
        }
        operation
                .pins()
                .againstLeg(truck, from.site(), to.site(), from.depart())
                .ifPresent(this::breakPin);
        km += way.km();
        minutes += way.minutes();
        kmSinceFuel += way.km();
        atMost(
                "range_km",
                kmSinceFuel,
                type.rangeKm(),
                "it has come %s km since it could take fuel, above its range of %s");
        kmSinceFuel = operation.canRefuelAt(truck, to.site()) ? 0 : kmSinceFuel;
        if (!type.sleepsAtBase()) {
            reading = shift.afterDriving(
                    new Shift.Reading(from.depart(), reading.day(), reading.driven()),
                    way.minutes() - (shift.hasNights() ? Math.min(way.minutes(), Tolerances.SOLVER_SLACK) : 0),
                    null);
        } else if (from.site() == truck.base() && to.site() == truck.base()) {
            reading = new Shift.Reading(from.depart(), reading.day(), reading.driven());
        } else {
            // From its base it may leave as late as its arrival allows. Away from it, the day cannot change.
            int day = from.site() == truck.base() ? shift.dayOfRound(to.arrive(), way.minutes()) : reading.day();
            reading = new Shift.Reading(
                    Math.max(from.depart(), shift.startOf(day)) + way.minutes(),
                    day,
                    (day == reading.day() ? reading.driven() : 0) + way.minutes());
            atMost(
                    "night",
                    reading.minute(),
                    shift.endOf(day),
                    "it drives until minute %s, but must be at its base by %s");
            atMost(
                    "max_driving_minutes",
                    reading.driven(),
                    shift.maxDriving(),
                    "it has driven %s minutes that day, above the limit of %s");
        }
        atMost("travel time", reading.minute(), to.arrive(), "it cannot be here before minute %s, but arrives at %s");
    }

    private void breakPin(Pin pin) {
        require(false, "pin", 1, () -> "row " + pin.row().position() + " of pins is not kept (" + pin.describe() + ")");
    }

    private void checkTimes(Stopover stop) {
        Hours hours = operation.hours(stop.site());
        require(!type.barred().get(stop.site()), "closed_to", 1, () -> "the site is closed to " + type.id());
        atMost("times", stop.arrive(), stop.start(), "it arrives at minute %s, after its start at %s");
        double done = stop.start() + (stop.isServed() ? hours.service() : 0);
        atMost("service_minutes", done, stop.depart(), "it is not done before minute %s, but leaves at %s");
        if (stop.isServed()) {
            Shift allDay = new Shift(false, 0, Moments.DAY, Double.POSITIVE_INFINITY, false);
            double nearly = stop.start() - Levels.slack(stop.start());
            require(
                    !Levels.exceeds(allDay.nextStart(nearly, hours), stop.start()),
                    "opening hours",
                    1,
                    () -> "the site serves only from " + Moments.clock(hours.opens(), 0) + " to "
                            + Moments.clock(hours.closes(), 0));
            require(
                    !Levels.exceeds(shift.nextStart(nearly, new Hours(0, Moments.DAY, hours.service())), stop.start()),
                    "working day",
                    1,
                    () -> "the service does not lie between " + Moments.clock(shift.starts(), 0) + " and "
                            + Moments.clock(shift.ends(), 0));
        }
        if (type.sleepsAtBase() && stop.site() != truck.base()) {
            atMost(
                    "night",
                    done,
                    shift.endOf(reading.day()),
                    "it is here until minute %s, but must be at its base by %s");
        }
    }

    private void handle(Stopover stop) {
        for (Stopover.Drop drop : stop.drops()) {
            Order order = operation.orders().get(drop.order());
            require(
                    order.site() == stop.site(),
                    "demand",
                    drop.amount(),
                    () -> "row " + order.row() + " of demand is for " + operation.siteId(order.site()));
            operation.pins().againstDrop(truck, stop.site()).ifPresent(this::breakPin);
            atMost("window", order.minute(), stop.start(), "a need arises at minute %s, but its drop starts at %s");
            atMost("window", stop.start(), order.until(), "a drop starts at minute %s, after its window closes at %s");
            requireWhole(order.item(), drop.amount());
            unload(order, drop.amount());
        }
        if (!stop.loads().isEmpty()) {
            require(operation.canLoadAt(truck, stop.site()), "supply", 1, () -> "there is nothing for it to load here");
            if (carried(goods -> 1) <= Tolerances.EQUALITY || loadedThisTrip.contains(stop.site())) {
                trips++;
                loadedThisTrip.clear();
            }
            loadedThisTrip.add(stop.site());
            for (Stopover.Load load : stop.loads()) {
                requireWhole(load.item(), load.amount());
                onBoard.computeIfAbsent(load.item(), item -> new TreeMap<>())
                        .merge(stop.start(), load.amount(), Double::sum);
            }
            atMost(
                    "capacity",
                    carried(Goods::size),
                    type.capacity(),
                    "it carries a size of %s, above its capacity of %s");
            atMost("max_kg", carried(Goods::kg), type.maxKg(), "it carries %s kg, above the limit of %s");
        }
    }

    private void requireWhole(int item, double amount) {
        Goods goods = operation.items().get(item);
        require(
                !goods.whole() || Math.abs(amount - Math.rint(amount)) <= Tolerances.EQUALITY,
                "whole",
                1,
                () -> Numbers.plain(amount) + " of " + goods.id() + " is no whole number");
    }

    /** Takes the oldest goods that the order may have, which leaves the most choice to later drops. */
    private void unload(Order order, double amount) {
        NavigableMap<Double, Double> loads = onBoard.computeIfAbsent(order.item(), item -> new TreeMap<>());
        double unready = take(loads.tailMap(order.ready() - Levels.slack(order.ready()), true), amount);
        double missing = take(loads, unready);
        String item = operation.goodsOf(order).id();
        require(
                missing <= Levels.slack(amount),
                "on board",
                missing,
                () -> "it drops " + Numbers.plain(missing) + " more of " + item + " than it has");
        require(
                unready - missing <= Levels.slack(amount),
                "ready_minute",
                unready - missing,
                () -> "the " + item + " for row " + order.row() + " of demand was loaded before minute "
                        + Numbers.plain(order.ready()));
    }

    /** Returns what is still wanted. */
    private static double take(NavigableMap<Double, Double> loads, double amount) {
        double wanted = amount;
        while (wanted > 0 && !loads.isEmpty()) {
            Map.Entry<Double, Double> oldest = loads.pollFirstEntry();
            if (oldest.getValue() > wanted) {
                loads.put(oldest.getKey(), oldest.getValue() - wanted);
            }
            wanted = Math.max(0, wanted - oldest.getValue());
        }
        return wanted;
    }

    private double carried(ToDoubleFunction<Goods> perUnit) {
        double sum = 0;
        for (Map.Entry<Integer, NavigableMap<Double, Double>> item : onBoard.entrySet()) {
            for (double amount : item.getValue().values()) {
                sum += amount * perUnit.applyAsDouble(operation.items().get(item.getKey()));
            }
        }
        return sum;
    }

    /** A stop with no purpose may be listed, but it may not stand in for a way other than the quickest. */
    private void checkShortCuts() {
        int from = 0;
        for (at = 1; at < stops.size(); at++) {
            Stopover stop = stops.get(at);
            if (stop.isServed() || operation.canRefuelAt(truck, stop.site())) {
                if (at > from + 1) {
                    checkShortCut(from);
                }
                from = at;
            }
        }
    }

    private void checkShortCut(int from) {
        Travel.Stretch direct =
                type.travel().between(stops.get(from).site(), stops.get(at).site());
        List<Travel.Stretch> legs = IntStream.range(from, at)
                .mapToObj(leg -> type.travel()
                        .between(stops.get(leg).site(), stops.get(leg + 1).site()))
                .toList();
        require(
                !Levels.exceeds(
                                direct.km(),
                                legs.stream().mapToDouble(Travel.Stretch::km).sum())
                        && !Levels.exceeds(
                                direct.minutes(),
                                legs.stream()
                                        .mapToDouble(Travel.Stretch::minutes)
                                        .sum()),
                "short cut",
                1,
                () -> "the stop before it neither loads nor drops, and only leads it off the quickest way");
        operation
                .pins()
                .againstLeg(
                        truck,
                        stops.get(from).site(),
                        stops.get(at).site(),
                        stops.get(from).depart())
                .ifPresent(this::breakPin);
    }
}
