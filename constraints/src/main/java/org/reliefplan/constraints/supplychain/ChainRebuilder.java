package org.reliefplan.constraints.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.supplychain.Lot;

/** Sends goods along the best trails, one after another, with the vehicles that are free. */
final class ChainRebuilder {
    private static final int MOST_FAILURES = 3;
    private static final int MOST_OVERTAKES = 3;
    private final TimeSpaceNetwork network;
    private final ChainTotals totals;
    private final Gaps gaps;
    private final GoodsRouter router;
    private final ChainFacts facts;
    private final Random random;
    private final Deadline deadline;
    private int overtaken;
    /** The vehicle that could not get to its hop, as its way was full. */
    private @Nullable Gap stuck;

    ChainRebuilder(TimeSpaceNetwork network, ChainTotals totals, Gaps gaps, Random random, Deadline deadline) {
        this.network = network;
        this.totals = totals;
        this.gaps = gaps;
        this.random = random;
        this.deadline = deadline;
        facts = network.facts;
        router = new GoodsRouter(network, totals, gaps.open, random);
    }

    /**
     * @param mixing a bit for each item, in the order of urgency, that is routed together with the next
     * @param stint the chance that a delivery is cut short, to leave some for others
     * @param whole whether this builds a whole plan, where too many gaps would slow every sweep
     */
    void rebuild(Style style, long mixing, double stint, boolean whole) {
        overtaken = 0;
        int[] order = facts.byUrgency;
        if (!whole && random.nextInt(8) == 0) {
            order = order.clone();
            int other = random.nextInt(order.length);
            order[0] = order[other];
            order[other] = facts.byUrgency[0];
        }
        for (int count = 1; count <= order.length; count++) {
            if (count == order.length
                    || !(Levels.same(facts.topSaving[order[count - 1]][0], facts.topSaving[order[count]][0])
                            || ((mixing >>> (count - 1)) & 1) == 1)) {
                if (sendAll(Arrays.copyOf(order, count), style, stint, whole)
                        && (whole || (count == order.length && random.nextInt(4) == 0))) {
                    for (int i = 0; i < count; i++) {
                        sendAll(new int[] {order[i]}, style, stint, whole);
                    }
                }
            }
        }
    }

    /** Returns whether the items might do better one by one. */
    private boolean sendAll(int[] candidates, Style taste, double stint, boolean whole) {
        Style style = taste;
        Districts districts = whole ? Districts.forConstruction(facts, network.permits) : Districts.one();
        boolean uneven = false;
        for (int failures = 0; failures < (whole ? 30 : 1) * MOST_FAILURES && !(whole && deadline.passed()); ) {
            totals.refreshNeeds();
            if (style.overtakes() && overtaken >= MOST_OVERTAKES) {
                style = new Style(style.price(), style.idleShare(), style.preference(), style.noise(), false);
            }
            int[] items = inDemand(candidates, style);
            Trail trail = items.length == 0 ? null : router.find(items, style, districts);
            if (trail == null) {
                uneven |= items.length > 1 && router.uneven();
                if (items.length > 0 && districts.moveOn()) {
                    continue;
                }
                return uneven;
            }
            districts.delivered(router.score());
            int mark = network.mark();
            stuck = null;
            List<Gap> before = new ArrayList<>(gaps.open);
            if (!send(trail, items, style, random.nextDouble() < stint ? random.nextDouble() : 1, whole)) {
                network.undoTo(mark);
                gaps.open.clear();
                gaps.open.addAll(before);
                failures++;
                if (stuck != null) {
                    gaps.delay(stuck);
                } else {
                    style = new Style(
                            style.price(),
                            random.nextDouble(),
                            style.preference(),
                            1 + 2 * style.noise() % 7,
                            style.overtakes());
                }
            } else if (whole) {
                failures = 0;
                style = taste;
            }
        }
        return false;
    }

    private int[] inDemand(int[] candidates, Style style) {
        int[] items = new int[candidates.length];
        int count = 0;
        for (int item : candidates) {
            boolean inStock = false;
            for (int stock = 0; !inStock && stock < facts.stocks.length; stock++) {
                inStock = facts.stocks[stock].kind() == item && network.stockLeft[stock] > facts.dust;
            }
            if (inStock && (style.overtakes() || totals.wanting[item] > 0)) {
                items[count++] = item;
            }
        }
        return Arrays.copyOf(items, count);
    }

    private boolean send(Trail end, int[] items, Style style, double share, boolean whole) {
        List<Trail> steps = new ArrayList<>();
        for (Trail step = end; step != null && step.hop() != null; step = step.before()) {
            steps.add(0, step);
        }
        int[] slots = new int[steps.size()];
        Gap rest = null;
        for (int i = 0; i < slots.length; i++) {
            Trail step = steps.get(i);
            Gap gap = step.gap();
            if (gap == null) {
                slots[i] = step.slot();
                continue;
            }
            Hop hop = requireNonNull(step.hop());
            Gap taken = i > 0
                            && rest != null
                            && gap.equals(steps.get(i - 1).gap())
                            && (step.gapsUsed() == steps.get(i - 1).gapsUsed())
                    ? rest
                    : gap;
            Gap approach =
                    new Gap(gap.type(), taken.from(), taken.since(), hop.road().from(), hop.depart());
            if (!gaps.open.remove(taken) || !network.admits(hop.road(), hop.depart())) {
                return false;
            }
            slots[i] = network.addHop(hop);
            boolean roomy = !whole
                    && approach.until() - approach.since()
                            > approach.periodsHome(network.permits.deadheads, approach.from(), approach.since()) + 1;
            if (roomy) {
                gaps.open.add(approach);
            } else if (!gaps.close(approach)) {
                stuck = gap;
                return false;
            }
            rest = taken.restFrom(hop.road().to(), hop.arrive());
            gaps.open.add(rest);
        }
        return load(end, slots, items, style, share);
    }

    private boolean load(Trail end, int[] slots, int[] items, Style style, double share) {
        int arrival = router.arrival();
        int site = slots.length == 0
                ? end.origin()
                : network.hops.get(slots[slots.length - 1]).road().to();
        int departure = slots.length == 0 ? arrival : network.hops.get(slots[0]).depart();
        double room = end.size();
        for (int slot : slots) {
            room = Math.min(room, network.room(slot));
        }
        int[] stocks = facts.stocksAt[end.origin()];
        boolean loaded = false;
        // What an equity rule asks for goes on board first.
        for (int pass = style.preference() > 0 ? 0 : 1;
                pass < 2 && !(pass == 1 && loaded && random.nextBoolean());
                pass++) {
            for (int item : items) {
                int need = facts.needAt[site][item];
                double wanted = need < 0
                        ? 0
                        : Math.min(
                                totals.wanted(need, arrival, style),
                                pass == 0 ? totals.fairness.lag(need, arrival) : Double.POSITIVE_INFINITY);
                wanted = share * Math.min(wanted, room);
                for (int i = 0; wanted > facts.dust && i < stocks.length; i++) {
                    Lot lot = facts.stocks[stocks[i]];
                    double size = Math.min(wanted, network.stockLeft[stocks[i]]);
                    if (lot.kind() == item && lot.point() <= departure && size > facts.dust) {
                        network.addParcel(new Parcel(stocks[i], end.origin(), need, size, slots));
                        wanted -= size;
                        room -= size;
                        loaded = true;
                        cancelSurplus(need);
                    }
                }
            }
        }
        return loaded;
    }

    private void cancelSurplus(int need) {
        totals.refreshNeeds();
        double surplus = totals.reached[need][facts.last] - facts.arisen[need][facts.last];
        overtaken += surplus > facts.dust ? 1 : 0;
        while (surplus > facts.dust) {
            Ints slots = network.parcelsOf[need];
            int latest = slots.get(0);
            for (int i = 1; i < slots.size(); i++) {
                latest = network.arrival(network.parcels.get(slots.get(i)))
                                > network.arrival(network.parcels.get(latest))
                        ? slots.get(i)
                        : latest;
            }
            Parcel parcel = network.parcels.get(latest);
            network.cancel(latest);
            if (parcel.size() - surplus > facts.dust) {
                network.addParcel(
                        new Parcel(parcel.stock(), parcel.origin(), need, parcel.size() - surplus, parcel.hops()));
            }
            surplus -= parcel.size();
        }
        totals.refreshNeeds();
    }
}
