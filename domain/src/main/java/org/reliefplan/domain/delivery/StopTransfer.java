package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Gives the drops of one stop to another vehicle, as a dispatcher would by hand. It tries each place in that vehicle's
 * work, and a trip of its own, and keeps the best. No other stop starts earlier than it did.
 */
public final class StopTransfer {
    /** Each takes a check of the whole plan. */
    private static final int MOST_CHECKED = 12;

    private final Operation operation;
    private final Truck taker;
    private final Stopover moved;
    private final List<Stopover.Load> goods;

    private StopTransfer(DeliveryProblem problem, Truck taker, Stopover stop) {
        this.taker = taker;
        operation = problem.operation();
        moved = new Stopover(stop.site(), 0, 0, 0, List.of(), stop.drops());
        goods = summed(stop.drops().stream()
                .map(drop ->
                        new Stopover.Load(operation.orders().get(drop.order()).item(), drop.amount())));
    }

    /** The stop counts from 0, and must have drops. The plan that comes back may break rules. */
    public static DeliveryPlan of(DeliveryProblem problem, DeliveryPlan plan, Journey from, int stop, Truck to) {
        StopTransfer transfer = new StopTransfer(problem, to, from.stops().get(stop));
        Map<Integer, Journey> journeys = new HashMap<>();
        plan.journeys().forEach(journey -> journeys.put(journey.truck(), journey));
        journeys.compute(from.truck(), (truck, journey) -> transfer.without(from, stop));
        List<Stopover> work = Optional.ofNullable(journeys.remove(to.index()))
                .map(Journey::stops)
                .orElseGet(transfer::noWork);
        record Trial(Journey journey, int broken, double cost) {}
        record Checked(DeliveryPlan plan, Evaluation found) {}
        return transfer.candidates(work).stream()
                .map(journey -> {
                    List<Violation> broken = new ArrayList<>();
                    double cost = new JourneyCheck(problem.operation(), journey, broken).cost();
                    return new Trial(journey, broken.size(), cost);
                })
                .sorted(Comparator.comparingInt(Trial::broken).thenComparingDouble(Trial::cost))
                .limit(MOST_CHECKED)
                .map(trial -> DeliveryPlan.of(Stream.concat(journeys.values().stream(), Stream.of(trial.journey))
                        .toList()))
                .map(each -> new Checked(each, problem.check(each)))
                .min(Comparator.comparingInt(
                                (Checked each) -> each.found.violations().size())
                        .thenComparing(each -> each.found.levels(), Levels::compare))
                .orElseThrow()
                .plan;
    }

    private static List<Stopover.Load> summed(Stream<Stopover.Load> loads) {
        return loads
                .collect(Collectors.groupingBy(
                        Stopover.Load::item, TreeMap::new, Collectors.summingDouble(Stopover.Load::amount)))
                .entrySet()
                .stream()
                .filter(item -> item.getValue() > Tolerances.EQUALITY)
                .map(item -> new Stopover.Load(item.getKey(), item.getValue()))
                .toList();
    }

    private static Stopover idle(int site, double minute) {
        return new Stopover(site, minute, minute, minute, List.of(), List.of());
    }

    private static Stopover with(Stopover stop, List<Stopover.Load> loads, List<Stopover.Drop> drops) {
        return new Stopover(stop.site(), stop.arrive(), stop.start(), stop.depart(), loads, drops);
    }

    private List<Stopover> noWork() {
        Stopover start = idle(taker.outset().site(), taker.outset().minute());
        return taker.type().returns() ? List.of(start, idle(taker.base(), 0)) : List.of(start);
    }

    /** The goods are taken off the latest loads before the stop. Null if the vehicle is left with no drop. */
    private @Nullable Journey without(Journey journey, int stop) {
        Truck truck = operation.trucks().get(journey.truck());
        List<Stopover> stops = new ArrayList<>(journey.stops());
        stops.set(stop, with(stops.get(stop), stops.get(stop).loads(), List.of()));
        for (Stopover.Load item : goods) {
            double left = item.amount();
            for (int at = stop - 1; at >= 0 && left > 0; at--) {
                Stopover store = stops.get(at);
                double less = Math.min(
                        left,
                        store.loads().stream()
                                .filter(load -> load.item() == item.item())
                                .mapToDouble(Stopover.Load::amount)
                                .sum());
                stops.set(
                        at,
                        with(
                                store,
                                summed(Stream.concat(
                                        store.loads().stream(), Stream.of(new Stopover.Load(item.item(), -less)))),
                                store.drops()));
                left -= less;
            }
        }
        for (int at = stops.size() - 1; at > 0; at--) {
            Stopover own = stops.get(at);
            boolean lostItsWork = journey.stops().get(at).isServed() && own.site() != truck.base();
            if (!own.isServed()
                    && (lostItsWork || own.site() == stops.get(at - 1).site())) {
                stops.remove(at);
            }
        }
        return stops.stream().allMatch(each -> each.drops().isEmpty()) ? null : timed(truck, stops);
    }

    private List<Journey> candidates(List<Stopover> work) {
        List<Integer> stores = operation.supplyIsLimited()
                ? operation.batches().stream()
                        .filter(batch -> goods.stream().anyMatch(load -> load.item() == batch.item()))
                        .map(Batch::site)
                        .distinct()
                        .toList()
                : List.of(taker.base());
        List<Journey> found = new ArrayList<>();
        for (int after = 0, loading = -1; after < work.size(); after++) {
            Stopover before = work.get(after);
            boolean last = after + 1 == work.size();
            loading = stores.contains(before.site()) ? after : loading;
            if (!last || !taker.type().returns()) {
                List<Stopover> stops = new ArrayList<>(work);
                stops.add(after + 1, moved);
                if (loading >= 0) {
                    stops.set(
                            loading,
                            with(
                                    work.get(loading),
                                    summed(Stream.concat(work.get(loading).loads().stream(), goods.stream())),
                                    work.get(loading).drops()));
                }
                found.add(timed(taker, stops));
            }
            if (last || after == 0) {
                for (int store : stores) {
                    double nextMorning =
                            taker.type().shift().startOf(taker.type().shift().dayOf(before.depart()) + 1);
                    DoubleStream.of(0, nextMorning)
                            .limit(taker.type().shift().hasNights() ? 2 : 1)
                            .forEach(minute -> found.add(withTrip(work, last, store, minute)));
                }
            }
        }
        return found;
    }

    private Journey withTrip(List<Stopover> work, boolean atTheEnd, int store, double notBefore) {
        List<Stopover> trip = new ArrayList<>(List.of(with(idle(store, notBefore), goods, List.of()), moved));
        if (taker.type().returns() && (atTheEnd || taker.type().sleepsAtBase())) {
            trip.add(idle(taker.base(), 0));
        }
        List<Stopover> stops = new ArrayList<>(
                atTheEnd
                        ? work
                        : List.of(idle(taker.outset().site(), taker.outset().minute())));
        stops.addAll(trip);
        stops.addAll(atTheEnd ? List.of() : work.get(0).isServed() ? work : work.subList(1, work.size()));
        // A stop with no work is not listed beside another at the same site.
        for (int at = stops.size() - 2; at >= 0; at--) {
            if (!stops.get(at).isServed()
                    && stops.get(at).site() == stops.get(at + 1).site()) {
                stops.remove(at);
            }
        }
        return timed(taker, stops);
    }

    /** As early as the roads, the hours and the windows allow. */
    private Journey timed(Truck truck, List<Stopover> stops) {
        Shift shift = truck.type().shift();
        Shift.Reading reading = truck.firstReading();
        List<Stopover> timed = new ArrayList<>();
        for (int at = 0; at < stops.size(); at++) {
            Stopover stop = stops.get(at);
            double wanted = stop.isServed() ? earliest(stops, at) : 0;
            double arrive = Math.max(truck.outset().minute(), at == 0 ? Math.max(wanted, stop.start()) : 0);
            if (at > 0) {
                Stopover before = timed.get(at - 1);
                double minutes = truck.type()
                        .travel()
                        .between(before.site(), stop.site())
                        .minutes();
                boolean startsADay =
                        truck.type().sleepsAtBase() && before.site() == truck.base() && stop.site() != truck.base();
                double leave = startsADay
                        ? Math.max(before.depart(), shift.startOf(shift.dayOf(Math.max(before.depart(), wanted))))
                        : before.depart();
                reading = Double.isInfinite(minutes)
                        ? reading
                        : truck.type().sleepsAtBase()
                                ? new Shift.Reading(leave + minutes, 0, 0)
                                : shift.afterDriving(
                                        new Shift.Reading(leave, reading.day(), reading.driven()), minutes, null);
                arrive = Math.max(leave, reading.minute());
            }
            Hours hours = operation.hours(stop.site());
            double open = stop.isServed() ? shift.nextStart(Math.max(arrive, wanted), hours) : arrive;
            double start = Double.isFinite(open) ? open : arrive;
            timed.add(new Stopover(
                    stop.site(),
                    at == 0 ? start : arrive,
                    start,
                    start + (stop.isServed() ? hours.service() : 0),
                    stop.loads(),
                    stop.drops()));
        }
        return new Journey(truck.index(), timed);
    }

    /** A load waits for its goods to be there, and for those of the drops up to the next load to be ready. */
    private double earliest(List<Stopover> stops, int at) {
        Stopover stop = stops.get(at);
        double minute = Math.max(
                stop.start(),
                stop.drops().stream()
                        .mapToDouble(
                                drop -> operation.orders().get(drop.order()).minute())
                        .max()
                        .orElse(0));
        for (Stopover.Load load : stop.loads()) {
            minute = Math.max(
                    minute,
                    operation.batches().stream()
                            .filter(batch -> batch.site() == stop.site() && batch.item() == load.item())
                            .mapToDouble(Batch::minute)
                            .min()
                            .orElse(0));
        }
        for (int next = at + 1;
                !stop.loads().isEmpty()
                        && next < stops.size()
                        && stops.get(next).loads().isEmpty();
                next++) {
            minute = Math.max(
                    minute,
                    stops.get(next).drops().stream()
                            .mapToDouble(
                                    drop -> operation.orders().get(drop.order()).ready())
                            .max()
                            .orElse(0));
        }
        return minute;
    }
}
