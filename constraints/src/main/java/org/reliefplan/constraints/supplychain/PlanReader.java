package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Lot;

/** Turns a plan from elsewhere into hops and parcels, by tracing each delivery back to its supply. */
final class PlanReader {
    private final ChainFacts facts;
    private final List<@Nullable Hop> hops = new ArrayList<>();
    private final List<@Nullable Parcel> parcels = new ArrayList<>();
    /** By site: the loads that come, the latest first. */
    private final Map<Integer, List<Cargo>> arriving = new HashMap<>();

    private final double[] stockLeft;

    /** One hop's load, as the sizes by item that are not traced yet. */
    private record Cargo(int slot, Hop hop, double[] sizes) {}

    private PlanReader(ChainFacts facts) {
        this.facts = facts;
        stockLeft = facts.stockSize.clone();
    }

    /** What cannot be traced is left out. */
    static Schedule read(ChainPlan plan, ScheduleEditor shop, ChainPrices prices) {
        ChainFacts facts = shop.network.facts;
        PlanReader reader = new PlanReader(facts);
        plan.vehicles().forEach(reader::place);
        ChainPlan.Trip.merged(plan.trips()).forEach(reader::split);
        reader.arriving.values().forEach(list -> list.sort(Comparator.comparingInt(cargo -> -cargo.hop.arrive())));
        plan.deliveries().stream()
                .sorted(Comparator.comparingInt(Lot::point))
                .forEach(lot -> reader.trace(
                        facts.needAt[lot.site()][lot.kind()],
                        lot.site(),
                        lot.point(),
                        -1,
                        lot.amount() * facts.chain.size(lot.kind()),
                        new int[0]));
        boolean[][] open = new boolean[facts.sites][facts.window[facts.last] + 1];
        plan.openings().forEach(opening -> open[opening.site()][opening.window()] = true);
        shop.load(reader.hops, reader.parcels, new Permits(facts, open));
        return shop.snapshot(prices, null);
    }

    private void place(Lot lot) {
        facts.fleet.stream()
                .filter(pool -> pool.site() >= facts.sites && pool.kind() == lot.kind() && pool.point() == lot.point())
                .flatMap(pool -> Stream.of(facts.roads[lot.kind()][pool.site()]))
                .filter(road -> road.to() == lot.site())
                .forEach(road -> hops.addAll(Collections.nCopies((int) lot.amount(), new Hop(road, lot.point()))));
    }

    private void split(ChainPlan.Trip trip) {
        Road road = Stream.of(facts.roads[trip.leg().type()][trip.leg().from()])
                .filter(each -> trip.leg().equals(each.leg()))
                .findFirst()
                .orElseThrow();
        double[] left = IntStream.range(0, facts.items)
                .mapToDouble(item -> trip.load()[item] * facts.chain.size(item))
                .toArray();
        for (int i = 0; i < trip.count(); i++) {
            double[] sizes = new double[facts.items];
            double room = road.most();
            for (int item : facts.byUrgency) {
                sizes[item] = Math.min(room, left[item]);
                left[item] -= sizes[item];
                room -= sizes[item];
            }
            Hop hop = new Hop(road, trip.depart());
            arriving.computeIfAbsent(road.to(), site -> new ArrayList<>()).add(new Cargo(hops.size(), hop, sizes));
            hops.add(hop);
        }
    }

    /** Takes the latest goods that are ready, which leaves the earlier ones for whatever else needs them. Returns the size found. */
    private double trace(int need, int site, int point, int type, double size, int[] onward) {
        int item = facts.needs[need].item();
        double missing = size;
        for (Cargo cargo : arriving.getOrDefault(site, List.of())) {
            Road road = cargo.hop.road();
            if (missing > 100 * facts.dust
                    && cargo.sizes[item] > facts.dust
                    && cargo.hop.arrive() + (type < 0 || type == road.type() ? 0 : facts.transfer) <= point) {
                int[] ridden = IntStream.concat(IntStream.of(cargo.slot), IntStream.of(onward))
                        .toArray();
                double taken = Math.min(missing, cargo.sizes[item]);
                cargo.sizes[item] -= taken;
                missing -= trace(need, road.from(), cargo.hop.depart(), road.type(), taken, ridden);
            }
        }
        for (int stock : facts.stocksAt[site]) {
            double taken = Math.min(missing, stockLeft[stock]);
            if (taken > facts.dust && facts.stocks[stock].kind() == item && facts.stocks[stock].point() <= point) {
                parcels.add(new Parcel(stock, site, need, taken, onward));
                stockLeft[stock] -= taken;
                missing -= taken;
            }
        }
        return size - missing;
    }
}
