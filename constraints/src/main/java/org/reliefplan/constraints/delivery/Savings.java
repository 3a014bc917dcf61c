package org.reliefplan.constraints.delivery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Travel;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.model.Deadline;

/**
 * Builds trips by the savings method of Clarke and Wright (1964), and hands them to the vehicles. It knows only whole orders
 * from the nearest store, and leaves the others to be inserted.
 */
final class Savings {
    private static final int NEAR_POINTS = 30;

    /** A trip is tried on at most so many vehicles that have work already. */
    private static final int MOST_TRIED = 12;

    /** Drops that one load can bring, with a vehicle that could make them. */
    private record Chain(Squad squad, int load, Deque<Task> drops) {}

    private final Roster roster;
    private final Territory territory;
    private final @Nullable Chain[] chainOf;
    private final Map<Squad, Duty> trials = new HashMap<>();

    Savings(Roster roster) {
        this.roster = roster;
        territory = roster.territory;
        chainOf = new Chain[territory.orders.length];
    }

    /** For an empty roster. */
    void build(Deadline deadline) {
        for (int order : Sorting.ascending(chainOf.length, each -> -territory.orders[each].urgency())) {
            chainOf[order] = territory.isServable(order) ? alone(territory.orders[order]) : null;
        }
        List<int[]> pairs = new ArrayList<>();
        for (int order = 0; order < chainOf.length && !deadline.passed(); order++) {
            int[] near = territory.neighbours(territory.pointOf[order]);
            for (int at = 0; at < Math.min(NEAR_POINTS, near.length); at++) {
                for (int other : territory.ordersAt[near[at]]) {
                    if (other != order && chainOf[order] != null && chainOf[other] != null) {
                        pairs.add(new int[] {order, other});
                    }
                }
            }
        }
        for (int at : Sorting.ascending(pairs.size(), each -> -saving(pairs.get(each)[0], pairs.get(each)[1]))) {
            if (at % 256 == 0 && deadline.passed()) {
                break;
            }
            join(pairs.get(at)[0], pairs.get(at)[1]);
        }
        territory.stores.forEach(Stockroom::reset);
        Set<Chain> chains = Collections.newSetFromMap(new IdentityHashMap<>());
        Stream.of(chainOf)
                .filter(chain -> chain != null && chains.add(chain))
                .sorted(Comparator.comparingDouble(chain -> -chain.drops.stream()
                        .mapToDouble(drop -> drop.order.urgency() * drop.amount)
                        .sum()))
                .forEach(this::handOut);
    }

    /** With the nearest store that has enough, and the largest vehicles that are based nearest to it. */
    private @Nullable Chain alone(Order order) {
        Chain best = null;
        double nearest = Double.POSITIVE_INFINITY;
        double amount = territory.deliverable[order.index()];
        for (Squad squad : territory.squads) {
            double room = squad.type.roomFor(territory.operation.goodsOf(order));
            for (Stockroom store : squad.stores[order.item()]) {
                if (store.point >= 0 && squad.serves[order.index()] && room >= amount) {
                    double km = squad.travel.km(squad.start.point, store.point)
                            + squad.travel.km(store.point, territory.pointOf[order.index()]);
                    boolean better = km < nearest
                            || (best != null
                                    && km == nearest
                                    && room > best.squad.type.roomFor(territory.operation.goodsOf(order)));
                    if (better && store.tierFor(amount) >= 0) {
                        nearest = km;
                        best = new Chain(
                                squad,
                                store.point,
                                new ArrayDeque<>(List.of(
                                        new Task(territory.operation, order, amount, store, store.tierFor(amount)))));
                    }
                }
            }
        }
        if (best != null) {
            best.drops.getFirst().store.take(best.drops.getFirst().tier, amount);
        }
        return best;
    }

    private double saving(int order, int other) {
        Chain chain = requireNonNull(chainOf[order]);
        int from = territory.pointOf[order];
        int to = territory.pointOf[other];
        Travel travel = chain.squad.travel;
        return from == to
                ? Float.MAX_VALUE
                : travel.km(from, chain.load) + travel.km(chain.load, to) - travel.km(from, to);
    }

    @SuppressWarnings("ReferenceEquality") // A chain is known by its identity, since its drops change.
    private void join(int order, int other) {
        Chain head = requireNonNull(chainOf[order]);
        Chain tail = requireNonNull(chainOf[other]);
        if (head == tail || head.load != tail.load || !isEnd(head, order) || !isEnd(tail, other)) {
            return;
        }
        Deque<Task> drops = new ArrayDeque<>();
        (head.drops.getLast().point == territory.pointOf[order]
                        ? head.drops.iterator()
                        : head.drops.descendingIterator())
                .forEachRemaining(drops::add);
        (tail.drops.getFirst().point == territory.pointOf[other]
                        ? tail.drops.iterator()
                        : tail.drops.descendingIterator())
                .forEachRemaining(drops::add);
        Chain both = new Chain(head.squad, head.load, drops);
        if (drops.stream().mapToDouble(drop -> drop.size).sum() <= head.squad.type.capacity() && canBeMade(both)) {
            drops.forEach(drop -> chainOf[drop.order.index()] = both);
        }
    }

    private boolean isEnd(Chain chain, int order) {
        return chain.drops.getFirst().point == territory.pointOf[order]
                || chain.drops.getLast().point == territory.pointOf[order];
    }

    private boolean canBeMade(Chain chain) {
        Duty trial = trials.computeIfAbsent(chain.squad, squad -> new Duty(territory, squad, squad.model));
        trial.clear();
        trial.settle();
        return add(trial, chain);
    }

    /** Puts the trip at the end of the first day on which it keeps the rules, and else leaves the duty as it was. */
    private boolean add(Duty duty, Chain chain) {
        @Nullable Task[] before = Arrays.copyOf(duty.tasks, duty.size);
        if (!chain.drops.stream().allMatch(drop -> duty.squad.serves[drop.order.index()])) {
            return false;
        }
        for (int end = 1; end < before.length; end++) {
            if (end == before.length - 1 || requireNonNull(before[end]).kind == Task.Kind.NIGHT) {
                int place = end;
                duty.insert(place++, territory.loads[chain.load]);
                for (Task drop : chain.drops) {
                    duty.insert(place++, drop);
                }
                if (duty.settle()) {
                    return true;
                }
                duty.setTasks(before, before.length);
            }
        }
        return false;
    }

    private void handOut(Chain chain) {
        int spare = roster.spareOf(chain.squad);
        IntStream working = IntStream.of(chain.squad.trucks)
                .filter(truck ->
                        roster.working.contains(truck) && roster.duty(truck).trips < chain.squad.model.tripsLeft());
        int[] trucks = working.toArray();
        IntStream busy = IntStream.range(Math.max(0, trucks.length - MOST_TRIED), trucks.length)
                .map(at -> trucks[at]);
        IntStream fresh = IntStream.of(spare).filter(truck -> truck >= 0);
        for (int truck : (chain.squad.model.fixedCost() > 0
                        ? IntStream.concat(busy, fresh)
                        : IntStream.concat(fresh, busy))
                .toArray()) {
            Duty duty = roster.edit(truck);
            if (add(duty, chain)) {
                roster.settle(duty);
                chain.drops.forEach(drop -> roster.book(drop, truck, true));
                roster.keep();
                return;
            }
            roster.undo();
        }
    }
}
