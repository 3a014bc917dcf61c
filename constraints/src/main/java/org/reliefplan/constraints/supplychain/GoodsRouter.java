package org.reliefplan.constraints.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Finds the delivery that saves the most for its size, by one sweep through time over spare room and free vehicles. */
final class GoodsRouter {
    private static final int FEW_GAPS = 12;
    private static final int MANY_GAPS = 200;
    private static final int RIDING = -2;
    private final TimeSpaceNetwork network;
    private final ChainTotals totals;
    private final ChainFacts facts;
    private final List<Gap> gaps;
    private final Random random;
    /** One for each vehicle type where transfers take time, as goods are then ready for one type before the others. */
    private final int layers;
    /** By time point, and by layer and site. */
    private final Trail[][] incoming;

    private final Ints filled = new Ints();
    private final @Nullable Trail[] current;
    /** By type and site: the gaps that can get there, with their first and last time points there. */
    private final Ints[][] callers;

    private final int[] callerAt;

    /** The gaps that are worth a look, their places among all, and the periods from each to every node. */
    private Gap[] distinct = new Gap[0];

    private int[] distinctAt = new int[0];
    private int[][] periodsFrom = new int[0][];

    /** By type and node, 1 more than the place among those of its endless gap. */
    private final int[] soonestAt;

    /** By site: the last time points at which it is of use for goods to get there, and to leave. */
    private final int[] reachBy;

    private final int[] leaveBy;
    private final Marks unsettled;
    private final Ints senders = new Ints();
    /** By type and site: which of its roads still lead to a delivery that could be the best. */
    private final Ints[][] outlets;

    private final double largest;
    private final int[] options = new int[2 * FEW_GAPS + 2];
    private final double[] optionCost = new double[options.length];
    private Style style = new Style(new double[0], 0, 0, 0, false);
    private Deadheads ways;
    private int[] items = new int[0];
    private double overhead;
    private double sway;
    private double bestScore;
    private int bestPoint;
    private @Nullable Trail best;
    private boolean uneven;

    GoodsRouter(TimeSpaceNetwork network, ChainTotals totals, List<Gap> gaps, Random random) {
        this.network = network;
        this.totals = totals;
        this.gaps = gaps;
        this.random = random;
        facts = network.facts;
        ways = network.permits.deadheads;
        layers = facts.transfer > 0 ? facts.types : 1;
        incoming = new Trail[facts.last + 1][layers * facts.sites];
        current = new Trail[layers * facts.sites];
        callers = TimeSpaceNetwork.bags(facts.types, facts.sites);
        outlets = TimeSpaceNetwork.bags(facts.types, facts.sites);
        callerAt = new int[facts.last + 1];
        soonestAt = new int[facts.types * facts.nodes];
        reachBy = new int[facts.sites];
        leaveBy = new int[facts.sites];
        unsettled = new Marks(facts.sites);
        largest = DoubleStream.of(facts.capacity).max().orElse(0);
    }

    /** Whether the last sweep's stocks differed in their items, so that one may have hidden another. */
    boolean uneven() {
        return uneven;
    }

    /** What the last delivery found would save. */
    double score() {
        return bestScore;
    }

    /** For these items, most urgent first; null if no delivery of them saves anything. */
    @Nullable
    Trail find(int[] chosen, Style taste, Districts districts) {
        style = taste;
        items = chosen;
        ways = network.permits.deadheads;
        best = null;
        bestScore = Double.NEGATIVE_INFINITY;
        overhead = 0;
        for (double price : style.price()) {
            overhead += price / style.price().length;
        }
        sway = style.noise() * facts.topSaving[items[0]][0] / facts.last;
        int end = markWanted(districts);
        int first = end < 0 ? facts.last : seed();
        if (first < end) {
            listCallers();
        }
        for (int point = first; point < end && bestScore < ceiling(point + 1); point++) {
            Trail[] arriving = incoming[point];
            for (int i = 0; i < senders.size(); i++) {
                int site = senders.get(i);
                for (int layer = 0; layer < layers && point <= leaveBy[site]; layer++) {
                    int at = layer * facts.sites + site;
                    Trail trail = better(waited(current[at], site, point), arriving[at]);
                    current[at] = trail;
                    if (trail != null) {
                        rideAlong(trail, layer, site, point);
                        for (int type = layers > 1 ? layer : 0; type < (layers > 1 ? layer + 1 : facts.types); type++) {
                            setOut(trail, type, site, point);
                        }
                    }
                }
            }
        }
        Arrays.fill(current, null);
        while (filled.size() > 0) {
            incoming[filled.pop()][filled.pop()] = null;
        }
        return best;
    }

    /** Finds until when goods are of use at each site, and the roads there. Returns the latest such time point, or -1. */
    private int markWanted(Districts districts) {
        Arrays.fill(reachBy, -1);
        Arrays.fill(leaveBy, -1);
        int end = -1;
        for (int item : items) {
            for (int need : facts.needsFor[item]) {
                int until = style.preference() > 0 ? facts.last : totals.savesUntil[need];
                int site = facts.needs[need].site();
                if (until > reachBy[site] && districts.covers(site) && (style.overtakes() || totals.wants[need])) {
                    reachBy[site] = until;
                    end = Math.max(end, until);
                    unsettled.add(site);
                }
            }
        }
        senders.clear();
        while (!unsettled.isEmpty()) {
            int site = unsettled.pop();
            for (Road road : network.permits.loadRoadsTo[site]) {
                int from = road.from();
                if (reachBy[site] - road.periods() > leaveBy[from]) {
                    if (leaveBy[from] < 0) {
                        senders.add(from);
                    }
                    leaveBy[from] = reachBy[site] - road.periods();
                    if (leaveBy[from] > reachBy[from]) {
                        reachBy[from] = leaveBy[from];
                        unsettled.add(from);
                    }
                }
            }
        }
        return end;
    }

    private double ceiling(int point) {
        double most = 0;
        for (int item : items) {
            most = Math.max(most, facts.topSaving[item][point]);
        }
        return most + style.preference();
    }

    /** Returns the first time point at which there are goods. */
    private int seed() {
        int first = facts.last;
        long kindsBefore = 0;
        uneven = false;
        for (ChainFacts.Source source : facts.sources) {
            double[] stock = new double[facts.items];
            for (int index : source.stocks()) {
                stock[facts.stocks[index].kind()] += Math.max(0, network.stockLeft[index]);
            }
            double size = 0;
            long kinds = 0;
            for (int item : items) {
                size += stock[item];
                kinds |= stock[item] > facts.dust ? 1L << item : 0;
            }
            if (kinds != 0 && network.permits.at(source.site(), source.point())) {
                uneven |= kindsBefore != 0 && kinds != kindsBefore;
                kindsBefore = kinds;
                first = Math.min(first, source.point());
                consider(
                        Trail.start(source.site(), stock, size),
                        null,
                        0,
                        -1,
                        null,
                        0,
                        size,
                        0,
                        source.site(),
                        source.point());
                for (int layer = 0; layer < layers; layer++) {
                    offer(
                            Trail.start(source.site(), stock, Math.min(size, largest)),
                            layer,
                            source.site(),
                            source.point());
                }
            }
        }
        return first;
    }

    private void listCallers() {
        int count = listDistinctGaps();
        for (int i = 0; i < senders.size(); i++) {
            int site = senders.get(i);
            for (int type = 0; type < facts.types; type++) {
                Ints list = callers[type][site];
                list.clear();
                Road[] roads = network.permits.loadRoads[type][site];
                for (int each = 0; roads.length > 0 && each < count; each++) {
                    Gap gap = distinct[each];
                    int first = gap.type() == type ? gap.since() + periodsFrom[each][site] : Deadheads.NO_WAY;
                    int last = first > leaveBy[site] ? -1 : gap.until() - Math.max(1, gap.periodsHome(ways, site, 0));
                    if (first <= last) {
                        list.add(distinctAt[each]);
                        list.add(first);
                        list.add(last);
                    }
                }
                if (list.size() > 3 * FEW_GAPS) {
                    thinOut(list);
                }
                outlets[type][site].clear();
                for (int road = 0; list.size() > 0 && road < roads.length; road++) {
                    if (reachBy[roads[road].to()] >= 0) {
                        outlets[type][site].add(road);
                    }
                }
            }
        }
    }

    /** Of many vehicles that are free to the end, each node needs only the one that is free there the soonest. */
    private int listDistinctGaps() {
        if (distinct.length < gaps.size()) {
            distinct = new Gap[2 * gaps.size()];
            distinctAt = new int[distinct.length];
            periodsFrom = new int[distinct.length][];
        }
        boolean many = gaps.size() > MANY_GAPS;
        int count = 0;
        for (int index = 0; index < gaps.size(); index++) {
            Gap gap = gaps.get(index);
            int node = gap.type() * facts.nodes + gap.from();
            int at = many && gap.endless() ? soonestAt[node] - 1 : -1;
            if (at < 0 || gap.since() < distinct[at].since()) {
                at = at < 0 ? count++ : at;
                distinct[at] = gap;
                distinctAt[at] = index;
                soonestAt[node] = many && gap.endless() ? at + 1 : soonestAt[node];
            }
        }
        for (int each = 0; each < count; each++) {
            Gap gap = distinct[each];
            soonestAt[gap.type() * facts.nodes + gap.from()] = 0;
            periodsFrom[each] = ways.periods(gap.type(), gap.from(), gap.since());
        }
        return count;
    }

    /** Of the endless gaps, keeps only those that are cheaper than all that get there sooner. */
    private void thinOut(Ints list) {
        Arrays.fill(callerAt, -1);
        Ints others = new Ints();
        while (list.size() > 0) {
            int last = list.pop();
            int first = list.pop();
            int index = list.pop();
            if (!gaps.get(index).endless()) {
                others.add(index);
                others.add(first);
                others.add(last);
            } else if (callerAt[first] < 0
                    || gaps.get(index).since() > gaps.get(callerAt[first]).since()) {
                callerAt[first] = index;
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first < callerAt.length; first++) {
            if (callerAt[first] >= 0 && boarding(gaps.get(callerAt[first]), first, 0) < least) {
                least = boarding(gaps.get(callerAt[first]), first, 0);
                list.add(callerAt[first]);
                list.add(first);
                list.add(facts.last);
            }
        }
        for (int i = 0; i < others.size(); i++) {
            list.add(others.get(i));
        }
    }

    /** The periods that it costs to have a gap's vehicle at a site. */
    private double boarding(Gap gap, int first, int point) {
        return first - gap.since() + style.idleShare() * (point - first);
    }

    private @Nullable Trail waited(@Nullable Trail trail, int site, int point) {
        if (trail == null || !facts.watched[site]) {
            return trail;
        }
        double room = trail.hop() == null && network.permits.at(site, point)
                ? trail.size()
                : network.storageRoom(site, point - 1, point);
        return room >= trail.size() ? trail : room > facts.dust ? trail.narrowed(room) : null;
    }

    private @Nullable Trail better(@Nullable Trail old, @Nullable Trail fresh) {
        return fresh != null && (old == null || key(fresh.cost(), fresh.size()) <= key(old.cost(), old.size()))
                ? fresh
                : old;
    }

    /** A thin trail is dear, as the hops that are still to come are shared by less. */
    private double key(double cost, double size) {
        return cost + overhead / size;
    }

    private void offer(Trail trail, int layer, int site, int point) {
        int at = layer * facts.sites + site;
        Trail old = incoming[point][at];
        if (old == null) {
            filled.add(at);
            filled.add(point);
        }
        incoming[point][at] = better(old, trail);
    }

    private void rideAlong(Trail trail, int layer, int site, int point) {
        Ints slots = network.leaves[site][point];
        for (int i = 0; i < slots.size(); i++) {
            Road road = network.hops.get(slots.get(i)).road();
            double room = point + road.periods() > reachBy[road.to()] ? 0 : network.room(slots.get(i));
            if (room > facts.dust && (layers == 1 || road.type() == layer)) {
                extend(trail, road, point, slots.get(i), -1, Math.min(room, trail.size()), 0);
            }
        }
    }

    private void setOut(Trail trail, int type, int site, int point) {
        Ints list = callers[type][site];
        Ints roads = outlets[type][site];
        if (roads.size() == 0) {
            return;
        }
        int count = 0;
        Gap riding = trail.gap();
        if (riding != null && riding.type() == type && point < riding.until()) {
            options[count] = RIDING;
            optionCost[count++] =
                    style.idleShare() * (point - requireNonNull(trail.hop()).arrive())
                            - riding.periodsHome(ways, site, point);
        }
        for (int i = 0; i < list.size() && count < options.length; i += 3) {
            if (list.get(i + 1) <= point && point <= list.get(i + 2) && (trail.gapsUsed() & (1L << list.get(i))) == 0) {
                Gap gap = gaps.get(list.get(i));
                double cost = boarding(gap, list.get(i + 1), point) - gap.periodsHome(ways, gap.from(), gap.since());
                // Of two endless gaps only the cheaper can be of use.
                boolean rival =
                        count > 0 && gap.endless() && option(trail, count - 1).endless();
                if (!rival || cost < optionCost[count - 1]) {
                    count -= rival ? 1 : 0;
                    options[count] = list.get(i);
                    optionCost[count++] = cost;
                }
            }
        }
        double loadable = count == 0 ? 0 : Math.min(trail.size(), network.loadingRoom(type, site, point));
        if (loadable <= facts.dust || !network.hasParking(type, site, point, point)) {
            return;
        }
        for (int index = roads.size() - 1; index >= 0; index--) {
            Road road = network.permits.loadRoads[type][site][roads.get(index)];
            int arrive = point + road.periods();
            if (arrive > reachBy[road.to()] || (arrive > leaveBy[road.to()] && !couldBeBest(road.to(), arrive, 0))) {
                roads.removeAt(index);
                continue;
            }
            if (road.nextStart(point) != point
                    || (arrive > leaveBy[road.to()] && !couldBeBest(road.to(), arrive, trail.cost()))) {
                continue;
            }
            int chosen = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                Gap gap = option(trail, i);
                int home = gap.periodsHome(ways, road.to(), arrive);
                if (arrive + home <= gap.until() && optionCost[i] + home < least) {
                    least = optionCost[i] + home;
                    chosen = i;
                }
            }
            double size = chosen < 0
                    ? 0
                    : Math.min(Math.min(loadable, road.most()), network.unloadingRoom(type, road.to(), arrive));
            if (size > facts.dust
                    && network.admits(road, point)
                    && network.hasParking(type, road.to(), arrive, arrive)) {
                extend(
                        trail,
                        road,
                        point,
                        -1,
                        options[chosen],
                        size,
                        style.price()[type] * Math.max(0.01, least + road.periods()));
            }
        }
    }

    private Gap option(Trail trail, int index) {
        return options[index] == RIDING ? requireNonNull(trail.gap()) : gaps.get(options[index]);
    }

    private boolean couldBeBest(int site, int point, double cost) {
        for (int item : items) {
            int need = facts.needAt[site][item];
            if (need >= 0
                    && totals.saving[need][point] + style.preference() - cost > bestScore
                    && (style.overtakes() || totals.wants[need])) {
                return true;
            }
        }
        return false;
    }

    private void extend(Trail trail, Road road, int depart, int slot, int gapIndex, double size, double price) {
        int site = road.to();
        int arrive = depart + road.periods();
        Gap gap = gapIndex == RIDING ? trail.gap() : gapIndex < 0 ? null : gaps.get(gapIndex);
        long used = trail.gapsUsed() | (gapIndex >= 0 ? 1L << gapIndex : 0);
        consider(trail, road, depart, slot, gap, used, size, price, site, arrive);
        if (arrive > leaveBy[site] || site == trail.origin()) {
            return;
        }
        // Other goods will share a hop that leads on, as far as the handling lets them.
        double cost = trail.cost()
                + (price == 0
                        ? 0
                        : price
                                / Math.min(
                                        road.most(),
                                        Math.min(
                                                network.loadingRoom(road.type(), road.from(), depart),
                                                network.unloadingRoom(road.type(), site, arrive))));
        for (int layer = 0; layer < layers; layer++) {
            int ready = layers == 1 || layer == road.type() ? arrive : arrive + facts.transfer;
            if (ready < facts.last) {
                double kept = Math.min(size, network.storageRoom(site, arrive, ready));
                Trail old = incoming[ready][layer * facts.sites + site];
                if (kept > facts.dust && (old == null || key(cost, kept) < key(old.cost(), old.size()))) {
                    offer(
                            new Trail(
                                    trail,
                                    trail.origin(),
                                    trail.stock(),
                                    new Hop(road, depart),
                                    slot,
                                    gap,
                                    used,
                                    cost,
                                    kept),
                            layer,
                            site,
                            ready);
                }
            }
        }
    }

    /** Weighs handing out what comes by one more hop; with no road, what is at the start. */
    private void consider(
            Trail trail,
            @Nullable Road road,
            int depart,
            int slot,
            @Nullable Gap gap,
            long used,
            double size,
            double price,
            int site,
            int arrive) {
        if (facts.needsOf[site].length == 0) {
            return;
        }
        double room = size;
        double saved = 0;
        for (int item : items) {
            int need = facts.needAt[site][item];
            if (need >= 0 && trail.stock()[item] > facts.dust) {
                double taken = Math.min(Math.min(room, trail.stock()[item]), totals.wanted(need, arrive, style));
                if (taken > facts.dust) {
                    saved += taken * totals.saving[need][arrive]
                            + (style.preference() > 0
                                    ? style.preference() * Math.min(taken, totals.fairness.lag(need, arrive))
                                    : 0);
                    room -= taken;
                }
            }
        }
        if (saved > 0) {
            double score = (saved - price - 0.2 * overhead) / (size - room) - trail.cost();
            if (score > bestScore && (score -= sway * random.nextDouble()) > bestScore) {
                bestScore = score;
                best = road == null
                        ? trail
                        : new Trail(
                                trail, trail.origin(), trail.stock(), new Hop(road, depart), slot, gap, used, 0, size);
                bestPoint = arrive;
            }
        }
    }

    /** When the goods of the last trail that was found reach their need. */
    int arrival() {
        return bestPoint;
    }
}
