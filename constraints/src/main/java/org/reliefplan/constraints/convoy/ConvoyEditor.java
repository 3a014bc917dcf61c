package org.reliefplan.constraints.convoy;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;

/** A draft while a move changes it: the steps that moves and the construction are made of. */
final class ConvoyEditor {
    final Traffic traffic;
    final AidFlow aid;
    private final ConvoyFacts facts;
    private final Tolls tolls;
    private final PathFinder finder;
    private final Random random;
    private double worth;

    /** A price on capacity, which favours vehicles that fit the load. */
    private double scarcity;

    ConvoyEditor(ConvoyFacts facts, Convoys draft, Tolls tolls, Random random) {
        this.facts = facts;
        this.tolls = tolls;
        this.random = random;
        traffic = new Traffic(facts, draft.counts());
        aid = new AidFlow(traffic, draft.aid(), draft.delivered());
        finder = new PathFinder(traffic, tolls);
    }

    Precedence precedence() {
        return finder.precedence();
    }

    void clear(int arc) {
        for (int type = 0; type < facts.types; type++) {
            traffic.add(arc, type, -traffic.count(arc, type));
        }
    }

    /**
     * After vehicles were taken off arcs: sends others to where they are missed, or ends the journeys there.
     *
     * @param from the site to send them from, or -1 for any
     */
    void mend(double rejoinChance, int from) {
        finder.refresh();
        aid.shed(random);
        for (int site : traffic.order()) {
            boolean rejoin = rejoinChance > 0 && random.nextDouble() < rejoinChance;
            for (int type = 0; type < facts.types; type++) {
                while (rejoin && traffic.parked(site, type) < 0) {
                    PathFinder.Found path = finder.find(
                            type,
                            -traffic.parked(site, type),
                            from,
                            null,
                            end -> end == site,
                            Double.POSITIVE_INFINITY);
                    if (path == null) {
                        break;
                    }
                    finder.drive(path);
                }
                if (traffic.parked(site, type) < 0) {
                    traffic.cutTails(site, type, random);
                    aid.shed(random);
                    finder.refresh();
                }
            }
        }
        for (int slot = 0; slot < traffic.parked.length; slot++) {
            if (traffic.parked[slot] < 0) {
                traffic.cutTails(slot / facts.types, slot % facts.types, random);
                finder.refresh();
            }
        }
        aid.shed(random);
    }

    /** Fills the floors, then hands out the rest of the quantity: first with room in the convoys, then with more vehicles whose toll for each unit is below {@code mostToll}. */
    void deliver(Floors floors, double missingPrice, double mostToll, Deadline deadline) {
        scarcity = random.nextBoolean() ? 0 : missingPrice * random.nextDouble();
        worth = mostToll + scarcity;
        int[] sites = shuffled(facts.needy);
        for (int i = 0; i < sites.length && aid.deficit(floors) > aid.quantityLeft() + facts.dust; i++) {
            double surplus = aid.delivered[sites[i]] - floors.of(facts, sites[i]);
            if (surplus > 0) {
                aid.takeBack(sites[i], Math.min(surplus, aid.deficit(floors) - aid.quantityLeft()), random);
            }
        }
        for (int site : sites) {
            aid.bring(site, Math.min(aid.quantityLeft(), floors.of(facts, site) - aid.delivered[site]));
        }

        int failures = 0;
        for (int i = 0; i < sites.length && failures < 3 && !deadline.passed(); i++) {
            failures += fillFloor(sites[i], floors.of(facts, sites[i])) ? 0 : 1;
        }
        double left = aid.quantityLeft() - aid.deficit(floors);
        for (int tries = 0; left > facts.dust && tries < 50 * sites.length && !deadline.passed(); tries++) {
            boolean[] supplied = aid.supplied();
            double before = left;
            for (int site : sites) {
                left -= supplied[site] ? aid.bring(site, Math.min(left, facts.demand[site] - aid.delivered[site])) : 0;
            }
            if (left > facts.dust
                    && ((left == before && tries > 0)
                            || !send(
                                    Math.min(left, mostWanted(sites)),
                                    site -> facts.demand[site] - aid.delivered[site] > facts.dust))) {
                return;
            }
        }
    }

    private double mostWanted(int[] sites) {
        double most = 0;
        for (int site : sites) {
            most = Math.max(most, facts.demand[site] - aid.delivered[site]);
        }
        return most * (0.3 + 0.7 * random.nextDouble());
    }

    private boolean fillFloor(int site, double floor) {
        for (int idle = 0; idle < 3; ) {
            double wanted = Math.min(aid.quantityLeft(), floor - aid.delivered[site]);
            double brought = aid.bring(site, wanted);
            if (wanted - brought <= facts.dust) {
                return true;
            }
            idle = brought > 0 ? 1 : idle + 1;
            if (!send(wanted - brought, aid::leadsToLastSite)) {
                break;
            }
        }
        return false;
    }

    /** Sends vehicles with aid for one of the {@code ends}; at times others first bring it part of the way. */
    private boolean send(double amount, IntPredicate ends) {
        boolean directFirst = random.nextInt(30) > 0;
        if (directFirst && sendDirect(amount, ends)) {
            return true;
        }
        int hub = random.nextInt(facts.sites);
        for (int tries = 0; tries < facts.sites && !ends.test(hub); tries++) {
            hub = (hub + 1) % facts.sites;
        }
        do {
            int[] arcs = facts.entering[hub];
            hub = arcs.length == 0 ? hub : facts.from[arcs[random.nextInt(arcs.length)]];
        } while (random.nextBoolean());
        int handover = hub;
        boolean fed = !aid.supplied()[handover] && sendDirect(amount, site -> site == handover);
        return (fed || !directFirst) && sendDirect(amount, ends);
    }

    private boolean sendDirect(double amount, IntPredicate ends) {
        boolean[] supplied = aid.supplied();
        PathFinder.Found best = null;
        double bestRating = worth;
        for (int type = 0; type < facts.types; type++) {
            if (facts.capacity[type] > 0) {
                int wanted = (int) Math.min(facts.maxConvoy, Tolerances.roundUp(amount / facts.capacity[type]));
                wanted = Math.max(1, wanted - (random.nextInt(3) == 0 ? 1 : 0));
                double carried = Math.min(facts.capacity[type], amount / wanted) * (0.7 + 0.6 * random.nextDouble());
                PathFinder.Found path = finder.find(
                        type, wanted, -1, supplied, ends, bestRating * carried - scarcity * facts.capacity[type]);
                if (path != null) {
                    best = path;
                    bestRating = (path.toll() + scarcity * facts.capacity[type]) / carried;
                }
            }
        }
        if (best != null) {
            finder.drive(best);
        }
        return best != null;
    }

    /** Adds one vehicle to the convoy on an arc, from wherever that is cheapest. */
    boolean escort(int arc) {
        int from = facts.from[arc];
        PathFinder.Found best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int type = 0; type < facts.types && traffic.size[arc] < facts.maxConvoy; type++) {
            if (facts.data().allows(type, facts.arcs[arc])) {
                PathFinder.Found path = traffic.parked(from, type) > 0
                        ? new PathFinder.Found(type, 1, List.of(), 0)
                        : finder.find(type, 1, -1, null, end -> end == from, least);
                double toll = path == null
                        ? Double.POSITIVE_INFINITY
                        : (path.toll() + Tolerances.positive(tolls.escort(arc, type))) * (1 + random.nextDouble());
                if (toll < least) {
                    least = toll;
                    best = path;
                }
            }
        }
        if (best != null) {
            finder.drive(best);
            traffic.add(arc, best.type(), 1);
        }
        return best != null;
    }

    /** Escorts every convoy that is more exposed than this move allows, while there are vehicles. */
    void escortExposed() {
        for (int site : traffic.order()) {
            for (int arc : facts.leaving[site]) {
                while (traffic.size[arc] > 0 && isExposed(arc, traffic.size[arc])) {
                    if (!escort(arc)) {
                        return;
                    }
                }
            }
        }
    }

    private boolean isExposed(int arc, int size) {
        return facts.data().counts(Goal.WORST_RANSACK)
                && size * facts.logRansack[arc] > tolls.ransackAllowed + Tolerances.ROUNDING;
    }

    /** Leaves behind the vehicles that neither carry, nor go on, nor pay as escorts. */
    void trim() {
        int[] order = traffic.order();
        int firstType = random.nextInt(Math.max(1, facts.types));
        for (int i = order.length - 1; i >= 0; i--) {
            int site = order[i];
            for (int arc : facts.entering[site]) {
                boolean needless = traffic.size[arc] > 0 && aid.onArc[arc] <= facts.dust;
                for (int type = 0; needless && type < facts.types; type++) {
                    needless = traffic.count(arc, type) <= traffic.parked(site, type);
                }
                if (needless) {
                    clear(arc);
                }
                for (int j = 0; traffic.size[arc] > 0 && j < facts.types; j++) {
                    int type = (firstType + j) % facts.types;
                    while (traffic.count(arc, type) > 0
                            && traffic.parked(site, type) > 0
                            && aid.onArc[arc] <= traffic.room[arc] - facts.capacity[type] + facts.dust
                            && tolls.escort(arc, type) >= 0
                            && !isExposed(arc, traffic.size[arc] - 1)) {
                        traffic.add(arc, type, -1);
                    }
                }
            }
        }
        finder.refresh();
    }

    private int[] shuffled(int[] sites) {
        int[] shuffled = sites.clone();
        for (int i = 1; i < shuffled.length; i++) {
            int other = random.nextInt(i + 1);
            shuffled[i] = shuffled[other];
            shuffled[other] = sites[i];
        }
        return shuffled;
    }
}
