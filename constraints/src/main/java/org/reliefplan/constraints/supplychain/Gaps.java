package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.reliefplan.domain.supplychain.Lot;

/** Takes vehicles out of the plan, and puts them back. */
final class Gaps {
    private static final int WAITS = -1;
    private static final int NOTHING = -2;

    final List<Gap> open = new ArrayList<>();
    private final TimeSpaceNetwork network;
    private final ChainFacts facts;
    private final Random random;
    private final Ints choices = new Ints();

    Gaps(TimeSpaceNetwork network, Random random) {
        this.network = network;
        this.facts = network.facts;
        this.random = random;
    }

    /** Opens a gap for every vehicle of an empty plan. False if some withdrawal gets none. */
    boolean openAll(double whim) {
        for (Lot lot : facts.fleet) {
            for (int i = 0; i < lot.amount(); i++) {
                open.add(new Gap(lot.kind(), lot.site(), lot.point(), Gap.ANYWHERE, facts.last));
            }
        }
        for (Lot lot : facts.fleet.stream()
                .filter(each -> each.amount() < 0)
                .sorted(Comparator.comparingInt(Lot::point))
                .toList()) {
            Gap end = new Gap(lot.kind(), lot.site(), lot.point(), lot.site(), lot.point());
            for (int i = 0; i < -lot.amount(); i++) {
                int best = -1;
                double least = Double.POSITIVE_INFINITY;
                for (int j = 0; j < open.size(); j++) {
                    Gap gap = open.get(j);
                    if (gap.type() == lot.kind()
                            && gap.endless()
                            && gap.endingAs(end).canClose(ways())) {
                        double far = end.periodsHome(ways(), gap.from(), gap.since())
                                + whim * facts.last * random.nextDouble();
                        best = far < least ? j : best;
                        least = Math.min(least, far);
                    }
                }
                if (best < 0) {
                    return false;
                }
                open.set(best, open.get(best).endingAs(end));
            }
        }
        return true;
    }

    /** Lets a free vehicle wait one period, if it has the time. */
    void delay(Gap gap) {
        Gap later = gap.restFrom(gap.from(), gap.since() + 1);
        if (gap.from() < facts.sites && later.canClose(ways()) && open.remove(gap)) {
            network.stand(gap.type(), gap.from(), gap.since(), later.since(), 1);
            open.add(later);
        }
    }

    private Deadheads ways() {
        return network.permits.deadheads;
    }

    /** Frees the vehicle of a hop, from {@code first} to {@code last} and as much further as it goes empty. */
    void freeAround(int slot, int first, int last) {
        Hop hop = remove(slot);
        free(
                new Gap(
                        hop.road().type(),
                        hop.road().from(),
                        hop.depart(),
                        hop.road().to(),
                        hop.arrive()),
                first,
                last);
    }

    /** The same for a vehicle that waits. */
    void freeIdle(int type, int node, int point, int first, int last) {
        network.stand(type, node, point, point + 1, -1);
        free(
                point == facts.last
                        ? new Gap(type, node, point, Gap.ANYWHERE, point)
                        : new Gap(type, node, point, node, point + 1),
                first,
                last);
    }

    private Hop remove(int slot) {
        Hop hop = network.hops.get(slot);
        while (network.riders(slot).size() > 0) {
            network.cancel(network.riders(slot).get(0));
        }
        network.setHop(slot, null);
        return hop;
    }

    private void free(Gap seed, int first, int last) {
        int type = seed.type();
        int from = seed.from();
        int since = seed.since();
        while (true) {
            int[] idle = network.idle[type][from];
            int stood = since;
            int slot = pick(network.arrives[from][since], type, since > 0 ? idle[since - 1] : 0);
            while (slot == WAITS) {
                since--;
                slot = pick(network.arrives[from][since], type, since > 0 ? idle[since - 1] : 0);
            }
            network.stand(type, from, since, stood, -1);
            if (slot == NOTHING || (since <= first && network.riders(slot).size() > 0)) {
                break;
            }
            Hop hop = remove(slot);
            from = hop.road().from();
            since = hop.depart();
        }
        int to = seed.to();
        int until = seed.until();
        while (to != Gap.ANYWHERE) {
            int[] idle = network.idle[type][to];
            int stood = until;
            int slot = pick(network.leaves[to][until], type, idle[until]);
            while (slot == WAITS && ++until <= facts.last) {
                slot = pick(network.leaves[to][until], type, idle[until]);
            }
            network.stand(type, to, stood, until, -1);
            if (until > facts.last) {
                to = Gap.ANYWHERE;
                until = facts.last;
            } else if (slot == NOTHING || (until >= last && network.riders(slot).size() > 0)) {
                break;
            } else {
                Hop hop = remove(slot);
                to = hop.road().to();
                until = hop.arrive();
            }
        }
        open.add(new Gap(type, from, since, to, until));
    }

    /** One of the ways in which vehicles pass a node: a hop's slot, or a wait. */
    private int pick(Ints slots, int type, int waiting) {
        if (slots.size() == 0) {
            return waiting > 0 ? WAITS : NOTHING;
        }
        choices.clear();
        for (int i = 0; i < slots.size(); i++) {
            if (network.hops.get(slots.get(i)).road().type() == type) {
                choices.add(slots.get(i));
            }
        }
        if (choices.size() == 0) {
            return waiting > 0 ? WAITS : NOTHING;
        }
        // Waiting is favoured, because it leaves the loaded hops alone and makes longer gaps.
        int drawn = random.nextInt(choices.size() + 2 * Math.max(0, waiting));
        return drawn < choices.size() ? choices.get(drawn) : WAITS;
    }

    /** Lets vehicles take over each other's later work, where that saves empty running; with {@code whim}, also where not. */
    void tradeEnds(double whim) {
        for (int i = 0; i < open.size(); i++) {
            for (int j = 0; j < i; j++) {
                Gap a = open.get(i);
                Gap b = open.get(j);
                if (a.type() == b.type()
                        && a.endingAs(b).canClose(ways())
                        && b.endingAs(a).canClose(ways())
                        && (emptyPeriods(a.endingAs(b)) + emptyPeriods(b.endingAs(a))
                                        < emptyPeriods(a) + emptyPeriods(b)
                                || random.nextDouble() < whim)) {
                    open.set(i, a.endingAs(b));
                    open.set(j, b.endingAs(a));
                }
            }
        }
    }

    private int emptyPeriods(Gap gap) {
        return gap.periodsHome(ways(), gap.from(), gap.since());
    }

    /** False if some vehicle cannot get back in time. */
    boolean closeAll() {
        boolean closed = true;
        // Those with somewhere to be get the first pick of the parking.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; closed && i < open.size(); i++) {
                closed = open.get(i).endless() != (pass == 1) || close(open.get(i));
            }
        }
        open.clear();
        return closed;
    }

    boolean close(Gap gap) {
        if (gap.endless()) {
            return park(gap);
        }
        if (gap.from() == gap.to()) {
            if (!network.hasParking(gap.type(), gap.from(), gap.since(), gap.until() - 1) && stepAside(gap)) {
                return true;
            }
            network.stand(gap.type(), gap.from(), gap.since(), gap.until(), 1);
            return true;
        }
        return drive(gap, gap.to(), true) || drive(gap, gap.to(), false);
    }

    /** Waits next door, where the site is full or closed in the meantime. */
    private boolean stepAside(Gap gap) {
        Road[] roads = facts.roads[gap.type()][gap.from()];
        for (int tries = 0; tries < Math.min(3, roads.length); tries++) {
            Road road = roads[random.nextInt(roads.length)];
            int depart = road.nextStart(gap.since());
            Gap rest = gap.restFrom(road.to(), depart + road.periods());
            int mark = network.mark();
            if (rest.since() < gap.until() && network.admits(road, depart) && rest.canClose(ways())) {
                network.stand(gap.type(), gap.from(), gap.since(), depart, 1);
                network.addHop(new Hop(road, depart));
                if (close(rest)) {
                    return true;
                }
                network.undoTo(mark);
            }
        }
        return false;
    }

    private boolean park(Gap gap) {
        int type = gap.type();
        boolean costsOpening = facts.temporary[gap.from()] && facts.window[gap.since()] < facts.window[facts.last];
        if (!network.hasParking(type, gap.from(), gap.since(), facts.last) || (costsOpening && random.nextBoolean())) {
            int[] periods = ways().periods(type, gap.from(), gap.since());
            double[] costs = ways().costs(type, gap.from());
            boolean permanentOnly = costsOpening && random.nextInt(4) > 0;
            int best = -1;
            for (int site = 0; site < facts.sites; site++) {
                if (site != gap.from()
                        && gap.since() + periods[site] <= facts.last
                        && (best < 0 || costs[site] < costs[best])
                        && !(permanentOnly && facts.temporary[site])
                        && network.hasParking(type, site, gap.since() + periods[site], facts.last)) {
                    best = site;
                }
            }
            if (best >= 0 && (drive(gap, best, true) || drive(gap, best, false))) {
                return true;
            }
        }
        network.stand(type, gap.from(), gap.since(), facts.last + 1, 1);
        return gap.from() < facts.sites;
    }

    private boolean drive(Gap gap, int to, boolean cheapest) {
        List<Road> way = ways().way(gap.type(), gap.from(), gap.since(), to, cheapest);
        int end = gap.endless() ? facts.last + 1 : gap.until();
        int mark = network.mark();
        int now = gap.since();
        for (int i = 0; i < way.size(); i++) {
            Road road = way.get(i);
            int depart = departure(
                    road,
                    now,
                    road.periods() == 0 ? now : gap.until() - road.periods(),
                    i == way.size() - 1 ? end - 1 : -1);
            if (depart < 0) {
                network.undoTo(mark);
                return false;
            }
            network.stand(gap.type(), road.from(), now, depart, 1);
            network.addHop(new Hop(road, depart));
            now = depart + road.periods();
        }
        if (!way.isEmpty()) {
            network.stand(gap.type(), to, now, end, 1);
        }
        return !way.isEmpty();
    }

    /** The first that is admitted, or a later one if the vehicle can then stay at the far end up to {@code stay}; else -1. */
    private int departure(Road road, int first, int last, int stay) {
        int admitted = -1;
        for (int depart = road.nextStart(first); depart <= last; depart += road.step()) {
            if (network.admits(road, depart)) {
                int arrive = depart + road.periods();
                if (network.hasParking(road.type(), road.to(), arrive, stay < 0 ? arrive : stay)) {
                    return depart;
                }
                admitted = admitted < 0 ? depart : admitted;
            }
        }
        return admitted;
    }
}
