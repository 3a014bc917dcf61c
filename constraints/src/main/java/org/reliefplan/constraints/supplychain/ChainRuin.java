package org.reliefplan.constraints.supplychain;

import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Chooses a few vehicles that have to do with each other, and frees them for a while. */
final class ChainRuin {
    private final TimeSpaceNetwork network;
    private final Gaps gaps;
    private final ChainFacts facts;
    private final Random random;

    ChainRuin(TimeSpaceNetwork network, Gaps gaps, Random random) {
        this.network = network;
        this.gaps = gaps;
        this.random = random;
        facts = network.facts;
    }

    /** Around {@code trouble}, a site and a time point, if there is any. */
    void some(Optional<int[]> trouble, Temper temper) {
        int centre = random.nextInt(facts.last + 1);
        int site = random.nextInt(facts.sites);
        if (trouble.isPresent()) {
            site = trouble.get()[0];
            centre = trouble.get()[1];
        } else if (network.hops.count() > 0) {
            Hop seed = network.hops.get(network.hops.any(random));
            centre = seed.depart();
            site = seed.road().from();
        }
        double reach = Math.pow(facts.last, random.nextDouble()) * temper.reach();
        int vehicles = 1 + random.nextInt(temper.vehicles());
        for (int i = 0; i < vehicles; i++) {
            int first = centre - (int) (reach * random.nextDouble());
            int last = centre + (int) (2 * reach * random.nextDouble());
            int slot = random.nextDouble() < 0.25
                    ? -1
                    : near(site, centre, i == 0 && trouble.isEmpty() ? 0 : 1 + (int) reach);
            if (slot >= 0) {
                Road road = network.hops.get(slot).road();
                site = random.nextBoolean() ? road.from() : road.to();
                gaps.freeAround(slot, first, last);
            } else {
                freeIdle(site, centre, first, last);
            }
            if (random.nextDouble() < 0.2 && network.hops.count() > 0) {
                Hop other = network.hops.get(network.hops.any(random));
                site = other.road().from();
                centre = random.nextBoolean() ? centre : other.depart();
            }
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            int slot = near(site, centre, 2 + (int) (2 * reach));
            if (slot >= 0 && network.riders(slot).size() > 0) {
                network.cancel(network.riders(slot).any(random));
            }
        }
        if (random.nextDouble() < 0.3 && network.parcels.count() > 0) {
            cancelLate();
        }
        freeEmptied(random.nextDouble() * 1.5);
    }

    /** Frees supply, which may be all that an earlier delivery lacks. */
    private void cancelLate() {
        int latest = network.parcels.any(random);
        for (int i = 0; i < 8; i++) {
            int other = network.parcels.any(random);
            latest = network.arrival(network.parcels.get(other)) > network.arrival(network.parcels.get(latest))
                    ? other
                    : latest;
        }
        network.cancel(latest);
    }

    /** A hop at a site within some periods of a time point, or -1. */
    private int near(int site, int centre, int periods) {
        for (int tries = 0; tries < 4 + 2 * periods; tries++) {
            int point = centre + random.nextInt(2 * periods + 1) - periods;
            if (point >= 0 && point <= facts.last) {
                Ints slots = (random.nextBoolean() ? network.leaves : network.arrives)[site][point];
                if (slots.size() > 0) {
                    return slots.any(random);
                }
            }
        }
        return -1;
    }

    /** At the site itself, next door, or anywhere. */
    private void freeIdle(int site, int centre, int first, int last) {
        for (int tries = 0; tries < 24; tries++) {
            int type = random.nextInt(facts.types);
            Road[] roads = facts.roads[type][site];
            int node = tries == 0
                    ? site
                    : tries < 12 && roads.length > 0
                            ? roads[random.nextInt(roads.length)].to()
                            : random.nextInt(facts.sites);
            int point = tries % 2 == 0 ? centre : random.nextInt(facts.last + 1);
            if (network.idle[type][node][point] > 0) {
                gaps.freeIdle(type, node, point, Math.min(first, point), Math.max(last, point));
                return;
            }
        }
    }

    /** Frees, each by this chance, the vehicles of the hops that have lost all their load. */
    void freeEmptied(double chance) {
        for (int i = 0; i < network.lightened.size(); i++) {
            int slot = network.lightened.get(i);
            Hop hop = network.hops.orNull(slot);
            if (hop != null && network.riders(slot).size() == 0 && random.nextDouble() < chance) {
                gaps.freeAround(slot, hop.depart(), hop.arrive());
            }
        }
    }

    /** Frees every vehicle that calls at a site when it may not. */
    void evict(int site) {
        for (int point = 0; point <= facts.last; point++) {
            for (Ints slots : List.of(network.leaves[site][point], network.arrives[site][point])) {
                while (slots.size() > 0 && !network.permits.at(site, point)) {
                    gaps.freeAround(slots.get(0), point - 1 - random.nextInt(facts.last), facts.last);
                }
            }
            for (int type = 0; type < facts.types; type++) {
                while (network.idle[type][site][point] > 0 && !network.permits.at(site, point)) {
                    gaps.freeIdle(type, site, point, point - 1 - random.nextInt(facts.last), facts.last);
                }
            }
        }
        freeEmptied(1);
    }
}
