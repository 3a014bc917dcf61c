package org.reliefplan.constraints.delivery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Moments;

/** Carries an earlier plan over to changed data, and brings a new plan back to it wherever that loses nothing. */
public final class Continuity {
    /** A vehicle's day. A vehicle that does not sleep at its base has all its work under the day 0. */
    private record Turn(int truck, int day) {}

    private final Operation operation;
    private final Roster roster;
    private final Map<Turn, List<Stopover>> earlier;
    private final DeliveryPlan kept;
    private Map<Turn, List<Stopover>> turns = Map.of();
    private DeliveryPlan plan;

    /** The {@code earlier} plan need not be valid. */
    public Continuity(Operation operation, DeliveryPlan earlier) {
        this.operation = operation;
        roster = new Roster(new Territory(operation));
        this.earlier = turnsOf(earlier);
        kept = retimed(earlier);
        plan = kept;
    }

    /** As much of the earlier plan as still holds, with its times worked out afresh. */
    public DeliveryPlan kept() {
        return kept;
    }

    private DeliveryPlan retimed(DeliveryPlan rough) {
        roster.load(rough);
        return roster.draft(new Tariff(0, 0)).plan();
    }

    private Map<Turn, List<Stopover>> turnsOf(DeliveryPlan given) {
        Map<Turn, List<Stopover>> all = new LinkedHashMap<>();
        for (Journey journey : given.journeys()) {
            boolean byDay = operation.trucks().get(journey.truck()).type().sleepsAtBase();
            List<Stopover> stops =
                    journey.stops().stream().filter(Stopover::isServed).toList();
            // Goods that are loaded in the evening belong to the day on which they go out.
            int day = 0;
            for (int at = stops.size() - 1; at >= 0; at--) {
                day = byDay && !stops.get(at).drops().isEmpty()
                        ? Moments.dayOf(stops.get(at).start())
                        : day;
                all.computeIfAbsent(new Turn(journey.truck(), day), key -> new ArrayList<>())
                        .add(0, stops.get(at));
            }
        }
        return all;
    }

    private static List<Stopover.Drop> dropsOf(@Nullable List<Stopover> stops) {
        return stops == null
                ? List.of()
                : stops.stream()
                        .flatMap(stop -> stop.drops().stream().sorted(Comparator.comparingInt(Stopover.Drop::order)))
                        .toList();
    }

    private long changed(Map<Turn, List<Stopover>> other) {
        return Stream.concat(other.keySet().stream(), earlier.keySet().stream())
                .distinct()
                .filter(turn -> !dropsOf(other.get(turn)).equals(dropsOf(earlier.get(turn))))
                .count();
    }

    /** A plan that passes the test, as this one does, and changes no more drivers' days. */
    public DeliveryPlan closest(DeliveryPlan best, Predicate<DeliveryPlan> isAsGood, Deadline deadline) {
        plan = best;
        turns = turnsOf(best);
        rename(isAsGood);
        for (Set<Turn> knot : knots()) {
            if (!deadline.passed()) {
                Map<Turn, List<Stopover>> restored = new LinkedHashMap<>(turns);
                knot.forEach(turn -> restored.put(turn, earlier.getOrDefault(turn, List.of())));
                attempt(restored, isAsGood);
            }
        }
        earlier.forEach((turn, stops) -> turns.keySet().stream()
                .filter(other -> !deadline.passed()
                        && Set.copyOf(dropsOf(turns.get(other))).equals(Set.copyOf(dropsOf(stops))))
                .findFirst()
                .ifPresent(other -> {
                    Map<Turn, List<Stopover>> swapped = new LinkedHashMap<>(turns);
                    swapped.put(other, turns.getOrDefault(turn, List.of()));
                    swapped.put(turn, stops);
                    attempt(swapped, isAsGood);
                }));
        return plan;
    }

    /** Gives each journey to the like vehicle that had most of its orders before. */
    private void rename(Predicate<DeliveryPlan> isAsGood) {
        Map<Integer, Set<Integer>> before = new HashMap<>();
        earlier.forEach((turn, stops) -> dropsOf(stops)
                .forEach(drop -> before.computeIfAbsent(drop.order(), order -> new TreeSet<>())
                        .add(turn.truck)));
        Map<List<Integer>, Integer> shared = new LinkedHashMap<>();
        turns.forEach(
                (turn, stops) -> dropsOf(stops).forEach(drop -> before.getOrDefault(drop.order(), Set.of()).stream()
                        .filter(old -> operation.trucks().get(old).group()
                                == operation.trucks().get(turn.truck).group())
                        .forEach(old -> shared.merge(List.of(turn.truck, old), 1, Integer::sum))));
        Map<Integer, Integer> names = new HashMap<>();
        Set<Integer> given = new HashSet<>();
        shared.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEach(pair -> {
                    if (!names.containsKey(pair.get(0)) && given.add(pair.get(1))) {
                        names.put(pair.get(0), pair.get(1));
                    }
                });
        DeliveryPlan renamed = DeliveryPlan.of(plan.journeys().stream()
                .map(journey -> new Journey(
                        names.computeIfAbsent(journey.truck(), truck -> operation.trucks().stream()
                                .filter(other -> other.group()
                                                == operation.trucks().get(truck).group()
                                        && given.add(other.index()))
                                .findFirst()
                                .orElseThrow()
                                .index()),
                        journey.stops()))
                .toList());
        if (changed(turnsOf(renamed)) <= changed(turns) && isAsGood.test(renamed)) {
            plan = renamed;
            turns = turnsOf(renamed);
        }
    }

    /** The sets of days that have passed orders among themselves, and so can go back only together. */
    private List<Set<Turn>> knots() {
        Map<Turn, Set<Turn>> knotOf = new LinkedHashMap<>();
        Map<Integer, Turn> firstWith = new HashMap<>();
        Stream.of(earlier, turns)
                .forEach(all -> all.forEach((turn, stops) -> {
                    knotOf.computeIfAbsent(turn, key -> new LinkedHashSet<>(List.of(turn)));
                    for (Stopover.Drop drop : dropsOf(stops)) {
                        Set<Turn> one = requireNonNull(knotOf.get(turn));
                        Set<Turn> other =
                                requireNonNull(knotOf.get(firstWith.computeIfAbsent(drop.order(), order -> turn)));
                        if (other.addAll(one)) {
                            one.forEach(each -> knotOf.put(each, other));
                        }
                    }
                }));
        return knotOf.values().stream().distinct().toList();
    }

    private void attempt(Map<Turn, List<Stopover>> other, Predicate<DeliveryPlan> isAsGood) {
        if (changed(other) >= changed(turns)) {
            return;
        }
        Map<Integer, List<Stopover>> byTruck = new TreeMap<>();
        other.keySet().stream().sorted(Comparator.comparingInt(Turn::day)).forEach(turn -> other.getOrDefault(
                        turn, List.of())
                .forEach(stop -> byTruck.computeIfAbsent(turn.truck, truck -> new ArrayList<>())
                        .add(onDay(stop, turn))));
        DeliveryPlan next = retimed(new DeliveryPlan(byTruck.entrySet().stream()
                .map(own -> new Journey(own.getKey(), own.getValue()))
                .toList()));
        if (changed(turnsOf(next)) < changed(turns) && isAsGood.test(next)) {
            plan = next;
            turns = turnsOf(next);
        }
    }

    private Stopover onDay(Stopover stop, Turn turn) {
        double start = stop.start()
                + (operation.trucks().get(turn.truck).type().sleepsAtBase()
                        ? (double) Moments.DAY * (turn.day - Moments.dayOf(stop.start()))
                        : 0);
        return new Stopover(stop.site(), start, start, start, stop.loads(), stop.drops());
    }
}
