package org.reliefplan.constraints.supplychain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Lot;

/**
 * Vehicles or goods that come to a site or go from it.
 *
 * @param type the vehicles'; -1 for goods that travel on none
 * @param vehicles below 0 for those that go
 * @param goods by item; below 0 for those that go
 * @param driven whether it is a trip, and so is handled
 */
record Passage(int site, int point, int type, int vehicles, double[] goods, boolean driven) {
    static List<Passage> of(ChainPlan.Trip trip) {
        double[] gone = trip.load().clone();
        Arrays.setAll(gone, item -> -gone[item]);
        Leg leg = trip.leg();
        return List.of(
                new Passage(leg.from(), trip.depart(), leg.type(), -trip.count(), gone, true),
                new Passage(leg.to(), trip.arrive(), leg.type(), trip.count(), trip.load(), true));
    }

    static Passage ofVehicles(Lot lot) {
        return new Passage(lot.site(), lot.point(), lot.kind(), (int) lot.amount(), new double[0], false);
    }

    static Passage ofGoods(Lot lot, int sign) {
        double[] goods = new double[lot.kind() + 1];
        goods[lot.kind()] = sign * lot.amount();
        return new Passage(lot.site(), lot.point(), -1, 0, goods, false);
    }

    static List<Passage> of(Allotment allotment) {
        return allotment.value().stream()
                .map(lot -> allotment.subject() == Allotment.VEHICLES
                        ? ofVehicles(lot)
                        : ofGoods(lot, allotment.subject() == Allotment.GOODS ? 1 : -1))
                .toList();
    }

    static List<Passage> given(Chain chain) {
        return Stream.concat(
                        chain.fleet().stream().filter(lot -> !lot.unplaced()).map(Passage::ofVehicles),
                        chain.supply().stream().filter(lot -> !lot.unplaced()).map(lot -> ofGoods(lot, 1)))
                .toList();
    }
}
