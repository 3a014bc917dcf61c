package org.reliefplan.constraints.delivery;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Noise;
import org.reliefplan.domain.delivery.Ambition;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;

/** One step of the search: it removes some drops, and inserts them and some unmet orders again, one by one. */
final class RuinAndRebuild {
    /** One step in so many exchanges two vehicles' duties, and one in so many begins with an unused vehicle. */
    private static final int SWAP_ONE_IN = 12;

    private static final int OPEN_ONE_IN = 15;

    private final Roster roster;
    private final Territory territory;
    private final Operation operation;
    private final IndexSet orders;
    private final StringRemoval removal;
    private final TruckSwap swap;
    private final Insertion insertion;
    private final int[] queue;
    private final double[] keys;
    private final boolean hasWindows;

    RuinAndRebuild(Roster roster) {
        this.roster = roster;
        territory = roster.territory;
        operation = territory.operation;
        orders = new IndexSet(territory.orders.length);
        removal = new StringRemoval(roster, orders);
        swap = new TruckSwap(roster, removal);
        insertion = new Insertion(roster);
        queue = new int[territory.orders.length];
        keys = new double[queue.length];
        hasWindows = Stream.of(territory.orders).anyMatch(order -> Double.isFinite(order.until()));
    }

    /** Has insertions weigh the goals as the guide does for the plan as it stands. */
    void aim(Tariff tariff) {
        Ambition cost = operation.ambition(Aspect.COST);
        Ambition waiting = operation.ambition(Aspect.WAITING);
        double inMoney =
                tariff.deviation() / (1 + (cost.deviation(roster.cost()) > 0 ? tariff.deviation() * cost.rate() : 0));
        boolean waits = waiting.counts() && (roster.working.size() == 0 || roster.waiting() > 0.99 * waiting.target());
        insertion.finder.deviationPrice =
                waits || operation.ambition(Aspect.TIME).counts() ? inMoney : 0;
        insertion.finder.waitingPrice = waits
                ? inMoney
                        * waiting.rate()
                        / Tolerances.positive(roster.served() > 0 ? roster.served() : operation.allNeed())
                : 0;
    }

    /** Inserts all that is unmet, the most urgent first and then the farthest, as far as the {@code noise} leaves that order. */
    void construct(Random random, double noise, Deadline deadline) {
        int salt = random.nextInt() | 1;
        int[] wanting = IntStream.range(0, queue.length)
                .filter(roster.wanting::contains)
                .toArray();
        int[] rank = territory.squads.stream().allMatch(squad -> squad.travel.isTabled()) ? null : chainOfNeighbours();
        List<Integer> inOrder = IntStream.of(wanting)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(order -> -territory.orders[order].urgency())
                        .thenComparingDouble(order -> rank == null
                                ? -territory.roundPrice[order] * Noise.factor(territory.pointOf[order], salt, noise)
                                : rank[territory.pointOf[order]]))
                .toList();
        for (int order : inOrder) {
            if (!deadline.passed()) {
                insertion.insert(order, roster.unmet(order), -1, random);
                roster.keep();
            }
        }
    }

    /** Ranks the points so that each has near ones just before it, which keeps the ways that are asked for short. */
    private int[] chainOfNeighbours() {
        int[] rank = new int[operation.points().count()];
        Deque<Integer> path = new ArrayDeque<>();
        int ranked = 0;
        for (int seed : Sorting.ascending(queue.length, order -> -territory.roundPrice[order])) {
            for (int next = rank[territory.pointOf[seed]] == 0 ? territory.pointOf[seed] : -1; next >= 0; ) {
                rank[next] = ++ranked;
                path.push(next);
                next = -1;
                while (next < 0 && !path.isEmpty()) {
                    next = IntStream.of(territory.neighbours(path.getFirst()))
                            .filter(point -> rank[point] == 0)
                            .findFirst()
                            .orElse(-1);
                    if (next < 0) {
                        path.pop();
                    }
                }
            }
        }
        return rank;
    }

    /** Gives each order to the vehicle that is named for it, or to none for -1. */
    void assign(int[] trucks, Random random) {
        for (int order = 0; order < trucks.length; order++) {
            if (trucks[order] >= 0 && roster.wanting.contains(order)) {
                insertion.insert(order, roster.unmet(order), trucks[order], random);
            }
        }
        roster.keep();
    }

    /**
     * Returns false if the roster now breaks a rule, or the step was given up.
     *
     * @param mostPrice the step is given up once the roster's price is above this, since insertions only raise it
     * @param loosely whether to make choices that only rules of which the step knows nothing could favour
     */
    boolean step(Random random, double mostPrice, boolean loosely) {
        orders.clear();
        double level = fairLevel(random);
        removal.retryOthers(random);
        removal.remove(random);
        boolean holds = true;
        for (int at = 0; at < roster.touched.size(); at++) {
            holds &= roster.settle(roster.duty(roster.touched.get(at)));
        }
        if (!holds) {
            return false;
        }
        if (territory.squads.size() > 1 && roster.touched.size() > 0 && random.nextInt(SWAP_ONE_IN) == 0) {
            swap.swap(random);
        }
        int count = sort(random);
        if (count > 0 && !territory.squads.isEmpty() && random.nextInt(loosely ? 2 : OPEN_ONE_IN) == 0) {
            int spare = roster.spareOf(territory.squads.get(random.nextInt(territory.squads.size())));
            int truck = roster.working.size() > 0 && (spare < 0 || loosely) && random.nextBoolean()
                    ? roster.working.any(random)
                    : spare;
            if (truck >= 0) {
                insertion.insert(queue[0], roster.unmet(queue[0]), truck, random);
            }
        }
        for (int at = 0; at < count && level > 0; at++) {
            insertion.insert(queue[at], fairAmount(territory.orders[queue[at]], level), -1, random);
        }
        for (int at = loosely && random.nextInt(4) == 0 ? 1 : 0; at < count; at++) {
            if (roster.price() > mostPrice) {
                return false;
            }
            // An order of no urgency is worth a drop only for the sake of a goal.
            if (territory.orders[queue[at]].urgency() > 0 || random.nextBoolean()) {
                insertion.insert(queue[at], roster.unmet(queue[at]), -1, random);
            }
        }
        return true;
    }

    /** The unmet share to which this step first brings all its orders; 0 if it fills each in turn. */
    private double fairLevel(Random random) {
        Ambition equity = operation.ambition(Aspect.EQUITY);
        if (!equity.counts() || !operation.splits() || roster.wanting.size() == 0 || random.nextInt(4) == 0) {
            return 0;
        }
        int worst = roster.worstWant();
        for (int at = 0; at < roster.wanting.size(); at++) {
            if (territory.orders[roster.wanting.get(at)].want() == worst) {
                orders.add(roster.wanting.get(at));
            }
        }
        double lower = random.nextDouble();
        return Math.max(equity.target(), roster.share(worst) * (1 - lower * lower * lower));
    }

    private double fairAmount(Order order, double level) {
        double amount = (roster.share(order.want()) - level) * operation.wanted(order.want());
        return Math.min(
                roster.unmet(order.index()), operation.goodsOf(order).whole() ? Tolerances.roundUp(amount) : amount);
    }

    /** Fills the queue in one of several orders, and returns its length. The orders of one site mostly stay together. */
    private int sort(Random random) {
        int way = random.nextInt(hasWindows ? 14 : 11);
        boolean byUrgency = roster.shortfall() > 0 && random.nextBoolean();
        boolean byRoom = byUrgency && random.nextBoolean();
        int salt = random.nextInt() | 1;
        for (int at = 0; at < orders.size(); at++) {
            Order order = territory.orders[orders.get(at)];
            double size = operation.goodsOf(order).size();
            double key = way < 4
                    ? Noise.factor(order.site(), salt, 1)
                    : way < 8
                            ? -roster.unmet(order.index()) * size
                            : way < 10
                                    ? -territory.roundPrice[order.index()]
                                    : way < 11
                                            ? territory.roundPrice[order.index()]
                                            : way < 13 ? order.until() - order.minute() : order.until();
            int place = at;
            double worth = !byUrgency ? 0 : order.urgency() / (byRoom ? size : 1);
            for (; place > 0 && isBefore(worth, key, place - 1, byUrgency, byRoom); place--) {
                queue[place] = queue[place - 1];
                keys[place] = keys[place - 1];
            }
            queue[place] = order.index();
            keys[place] = key;
        }
        return orders.size();
    }

    private boolean isBefore(double worth, double key, int place, boolean byUrgency, boolean byRoom) {
        Order other = territory.orders[queue[place]];
        double theirs = !byUrgency
                ? 0
                : other.urgency() / (byRoom ? operation.goodsOf(other).size() : 1);
        return worth != theirs ? worth > theirs : key < keys[place];
    }
}
