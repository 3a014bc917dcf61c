package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.domain.table.Numbers;

/** A network with the tools that work on it. */
final class ScheduleEditor {
    final TimeSpaceNetwork network;
    final ChainTotals totals;
    final Gaps gaps;
    final ChainRuin ruin;
    final ChainRebuilder rebuilder;
    final LeftShift leftShift;
    private final ChainFacts facts;

    ScheduleEditor(ChainFacts facts, Permits permits, Random random, Deadline deadline) {
        this.facts = facts;
        network = new TimeSpaceNetwork(facts, permits);
        totals = new ChainTotals(network);
        gaps = new Gaps(network, random);
        ruin = new ChainRuin(network, gaps, random);
        rebuilder = new ChainRebuilder(network, totals, gaps, random, deadline);
        leftShift = new LeftShift(network);
    }

    /** Makes the network hold this plan. */
    void load(List<@Nullable Hop> hops, List<@Nullable Parcel> parcels, Permits permits) {
        IntStream.range(0, network.parcels.end())
                .filter(slot -> network.parcels.orNull(slot) != null)
                .forEach(network::cancel);
        IntStream.range(0, Math.max(hops.size(), network.hops.end()))
                .forEach(slot -> network.setHop(slot, slot < hops.size() ? hops.get(slot) : null));
        parcels.stream().filter(Objects::nonNull).forEach(network::addParcel);
        network.permit(permits);
        Stream.of(network.idle).flatMap(Stream::of).forEach(idle -> Arrays.fill(idle, 0));
        int end = facts.last + 1;
        facts.fleet.forEach(lot -> network.stand(lot.kind(), lot.site(), lot.point(), end, (int) lot.amount()));
        hops.stream().filter(Objects::nonNull).forEach(hop -> {
            network.stand(hop.road().type(), hop.road().from(), hop.depart(), end, -1);
            network.stand(hop.road().type(), hop.road().to(), hop.arrive(), end, 1);
        });
        network.keepChanges();
        totals.refresh();
    }

    /** Puts the free vehicles back and tidies up. False if that fails, and the change has to be undone. */
    boolean finish(boolean inHaste) {
        ruin.freeEmptied(1);
        if (gaps.open.size() < 30) {
            gaps.tradeEnds(0);
        }
        if (!gaps.closeAll()) {
            return false;
        }
        if (inHaste) {
            leftShift.run();
        }
        totals.refresh();
        return true;
    }

    /** What is as it was in {@code before} is shared with it. */
    Schedule snapshot(ChainPrices prices, @Nullable Schedule before) {
        List<ChainPlan.@Nullable Trip> trips = new ArrayList<>();
        List<Lot> vehicles = new ArrayList<>();
        for (int slot = 0; slot < network.hops.end(); slot++) {
            Hop hop = network.hops.orNull(slot);
            Leg leg = hop == null ? null : hop.road().leg();
            if (hop != null && leg == null) {
                vehicles.add(new Lot(hop.road().type(), hop.road().to(), hop.depart(), 1));
            }
            trips.add(
                    hop == null || leg == null
                            ? null
                            : trip(
                                    slot,
                                    leg,
                                    hop.depart(),
                                    before == null
                                                    || slot
                                                            >= before.contents()
                                                                    .trips()
                                                                    .size()
                                            ? null
                                            : before.contents().trips().get(slot)));
        }
        Schedule.Contents contents = new Schedule.Contents(
                trips,
                IntStream.range(0, facts.needs.length)
                        .mapToObj(this::deliveries)
                        .toList(),
                placedGoods(),
                Lot.merged(vehicles),
                totals.openings());
        return new Schedule(
                network.hops.snapshot(),
                network.parcels.snapshot(),
                network.permits,
                totals.waiting(),
                totals.cost(),
                totals.breach(),
                prices.guide(network, totals),
                contents);
    }

    private ChainPlan.Trip trip(int slot, Leg leg, int depart, ChainPlan.@Nullable Trip old) {
        double[] load = new double[facts.items];
        for (int i = 0; i < network.riders(slot).size(); i++) {
            Parcel parcel = network.parcels.get(network.riders(slot).get(i));
            int item = facts.stocks[parcel.stock()].kind();
            load[item] += parcel.size() / facts.chain.size(item);
        }
        return old != null
                        && old.leg().index() == leg.index()
                        && old.depart() == depart
                        && Arrays.equals(old.load(), load)
                ? old
                : new ChainPlan.Trip(leg, depart, 1, load);
    }

    private List<Lot> deliveries(int need) {
        List<Lot> lots = new ArrayList<>(4);
        int item = facts.needs[need].item();
        double given = 0;
        for (int point = 0; point <= facts.last; point++) {
            double met = totals.reached[need][point] > given + facts.dust ? totals.fairness.met(need, point) : given;
            if (met > given + facts.dust) {
                lots.add(new Lot(
                        item, facts.needs[need].site(), point, Numbers.tidy((met - given) / facts.chain.size(item))));
                given = met;
            }
        }
        return lots;
    }

    private List<Lot> placedGoods() {
        List<Lot> lots = new ArrayList<>();
        for (int stock = 0; stock < facts.stocks.length; stock++) {
            Lot lot = facts.stocks[stock];
            for (int i = 0; lot.unplaced() && network.stockLeft[stock] > facts.dust && i < facts.homes.length; i++) {
                lots.add(lot.with(
                        facts.homes[i], network.stockLeft[stock] * facts.homeShare[i] / facts.chain.size(lot.kind())));
            }
            for (int slot = 0; lot.unplaced() && slot < network.parcels.end(); slot++) {
                Parcel parcel = network.parcels.orNull(slot);
                if (parcel != null && parcel.stock() == stock) {
                    lots.add(lot.with(parcel.origin(), parcel.size() / facts.chain.size(lot.kind())));
                }
            }
        }
        return Lot.merged(lots);
    }
}
