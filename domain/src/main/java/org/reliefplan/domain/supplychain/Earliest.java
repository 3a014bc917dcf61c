package org.reliefplan.domain.supplychain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first time point at which vehicles and goods can be at each site, limits of handling and storage aside. */
public final class Earliest {
    public static final int NEVER = Integer.MAX_VALUE / 2;
    private final int[][] vehicles;
    private final int[][] goods;

    /** Only the {@code usable} sites are passed. */
    public Earliest(Chain chain, IntPredicate usable) {
        vehicles = starts(chain, chain.fleet(), chain.types().size(), usable);
        goods = starts(chain, chain.supply(), chain.items().size(), usable);
        for (int each = 0; each < vehicles.length; each++) {
            int type = each;
            spread(chain, vehicles[type], leg -> leg.type() == type && usable.test(leg.to()) ? 0 : NEVER);
        }
        for (int[] item : goods) {
            spread(
                    chain,
                    item,
                    leg -> chain.mostOn(leg) > 0 && usable.test(leg.to()) ? vehicles[leg.type()][leg.from()] : NEVER);
        }
    }

    private static int[][] starts(Chain chain, List<Lot> lots, int kinds, IntPredicate usable) {
        int[][] first = new int[kinds][chain.siteCount()];
        Stream.of(first).forEach(bySite -> Arrays.fill(bySite, NEVER));
        for (Lot lot : lots) {
            for (int site : lot.unplaced() ? chain.sitesWhere(Chain.Place::preposition) : List.of(lot.site())) {
                if (lot.amount() > 0 && (!lot.unplaced() || usable.test(site))) {
                    first[lot.kind()][site] = Math.min(first[lot.kind()][site], lot.point());
                }
            }
        }
        return first;
    }

    private static void spread(Chain chain, int[] first, ToIntFunction<Leg> notBefore) {
        Deque<Integer> changed = new ArrayDeque<>();
        IntStream.range(0, first.length).filter(site -> first[site] < NEVER).forEach(changed::add);
        while (!changed.isEmpty()) {
            for (Leg leg : chain.leaving(changed.remove())) {
                int arrival = leg.nextStart(Math.max(first[leg.from()], notBefore.applyAsInt(leg))) + leg.periods();
                if (arrival <= chain.last() && arrival < first[leg.to()]) {
                    first[leg.to()] = arrival;
                    changed.add(leg.to());
                }
            }
        }
    }

    public int vehicle(int type, int site) {
        return vehicles[type][site];
    }

    public int goods(int item, int site) {
        return goods[item][site];
    }

    /** The waiting if all that a site needs came with the first goods that can. No plan has less. */
    public double waiting(Chain chain) {
        double waiting = 0;
        for (Need need : chain.needs()) {
            for (int point = 0; point < Math.min(chain.last(), goods(need.item(), need.site())); point++) {
                waiting += need.weight()[point] * need.arisen()[point];
            }
        }
        return waiting;
    }
}
