package org.reliefplan.domain.supplychain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one vehicle does.
 *
 * @param number counted from 1 within its type
 * @param hops trips of one vehicle each
 */
record ChainItinerary(int type, int number, List<ChainPlan.Trip> hops) {
    /** A vehicle at a site from a time point on, with the hops that brought it there. */
    private record Standing(int since, List<ChainPlan.Trip> hops) {}

    /** Shares out the trips of a valid plan, leaving loads on board where it can. */
    static List<ChainItinerary> of(Chain chain, ChainPlan plan) {
        List<ChainItinerary> all = new ArrayList<>();
        for (int type = 0; type < chain.types().size(); type++) {
            all.addAll(ofType(chain, plan, type));
        }
        return all;
    }

    private static List<ChainItinerary> ofType(Chain chain, ChainPlan plan, int type) {
        List<ChainItinerary> started = new ArrayList<>();
        List<List<Standing>> at = Stream.<List<Standing>>generate(ArrayList::new)
                .limit(chain.siteCount())
                .toList();
        Deque<Lot> changes = Ledger.placed(chain.fleet(), plan.vehicles()).stream()
                .filter(lot -> lot.kind() == type)
                .sorted(Comparator.comparingInt(Lot::point).thenComparingDouble(lot -> -lot.amount()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (ChainPlan.Trip trip : ChainPlan.Trip.merged(plan.trips())) {
            if (trip.leg().type() != type) {
                continue;
            }
            while (!changes.isEmpty() && changes.element().point() <= trip.depart()) {
                Lot lot = changes.remove();
                for (int i = 0; i < Math.abs(lot.amount()); i++) {
                    if (lot.amount() > 0) {
                        at.get(lot.site()).add(new Standing(lot.point(), new ArrayList<>()));
                    } else {
                        take(at.get(lot.site()), lot.point(), vehicle -> vehicle.hops()
                                .size());
                    }
                }
            }
            double[] left = trip.load().clone();
            for (int i = 0; i < trip.count(); i++) {
                double[] load =
                        fill(chain, left, i == trip.count() - 1 ? Double.POSITIVE_INFINITY : chain.capacity(type));
                List<ChainPlan.Trip> hops = take(
                                at.get(trip.leg().from()),
                                trip.depart(),
                                vehicle -> vehicle.hops().isEmpty()
                                        ? Double.MAX_VALUE
                                        : Math.abs(chain.size(vehicle.hops()
                                                        .get(vehicle.hops().size() - 1)
                                                        .load())
                                                - chain.size(load)))
                        .hops();
                if (hops.isEmpty()) {
                    started.add(new ChainItinerary(type, started.size() + 1, hops));
                }
                hops.add(new ChainPlan.Trip(trip.leg(), trip.depart(), 1, load));
                at.get(trip.leg().to()).add(new Standing(trip.arrive(), hops));
            }
        }
        return started;
    }

    /** An invalid plan may lack the vehicle, and then gets one from nowhere. */
    private static Standing take(List<Standing> here, int point, ToDoubleFunction<Standing> unfitness) {
        return IntStream.range(0, here.size())
                .filter(i -> here.get(i).since() <= point)
                .boxed()
                .min(Comparator.comparingDouble(i -> unfitness.applyAsDouble(here.get(i))))
                .map(i -> here.remove((int) i))
                .orElseGet(() -> new Standing(point, new ArrayList<>()));
    }

    private static double[] fill(Chain chain, double[] left, double capacity) {
        double[] load = new double[left.length];
        double room = capacity;
        for (int item = 0; item < left.length; item++) {
            load[item] = Math.min(left[item], Math.max(0, room) / chain.size(item));
            left[item] -= load[item];
            room -= load[item] * chain.size(item);
        }
        return load;
    }
}
