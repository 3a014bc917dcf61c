package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.replan.FleetRoll;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.table.Catalog;

/** A supply-chain plan as single vehicles drive it. */
final class ChainRota {
    private ChainRota() {}

    static Rota of(Chain chain, ChainPlan plan) {
        return new Rota(
                chain.roll(),
                IntStream.range(0, chain.types().size())
                        .mapToDouble(chain::capacity)
                        .toArray(),
                IntStream.range(0, chain.items().size())
                        .mapToDouble(chain::size)
                        .toArray(),
                joinings(chain, plan),
                supplied(chain, plan),
                ChainPlan.Trip.merged(plan.trips()).stream()
                        .filter(trip -> trip.count() > 0)
                        .map(trip -> crossing(chain, trip))
                        .toList());
    }

    static List<Rota.Supplied> supplied(Chain chain, ChainPlan plan) {
        return Ledger.placed(chain.supply(), plan.goods()).stream()
                .map(lot -> new Rota.Supplied(lot.kind(), lot.site(), lot.point(), lot.amount()))
                .toList();
    }

    static Rota.Crossing crossing(Chain chain, ChainPlan.Trip trip) {
        Leg leg = trip.leg();
        return new Rota.Crossing(
                leg.type(),
                leg.from(),
                leg.to(),
                leg.link(),
                leg.km(),
                trip.depart(),
                trip.arrive(),
                chain.clock().minute(trip.depart()),
                chain.clock().minute(trip.arrive()),
                trip.count(),
                trip.load());
    }

    /** Those that join where the plan puts them. */
    static List<Rota.Joining> placed(Chain chain, ChainPlan plan) {
        return joinings(chain, plan).stream()
                .filter(joining -> joining.count() > 0
                        && chain.roll().intakes().stream()
                                .anyMatch(intake -> !intake.row().has(Catalog.SITE)
                                        && intake.type() == joining.type()
                                        && joining.first() >= intake.first()
                                        && joining.first() < intake.first() + intake.count()))
                .toList();
    }

    /** The vehicles of a row with no site go to the plan's places in the order of the sites. */
    private static List<Rota.Joining> joinings(Chain chain, ChainPlan plan) {
        List<Rota.Joining> joinings = new ArrayList<>();
        List<Lot> places = plan.vehicles().stream()
                .sorted(Comparator.comparingInt(Lot::site))
                .toList();
        int[] left = places.stream().mapToInt(lot -> (int) lot.amount()).toArray();
        for (FleetRoll.Intake intake : chain.roll().intakes()) {
            int point = chain.clock().pointsUp(intake.row().number(ChainTables.MINUTE));
            if (intake.row().has(Catalog.SITE)) {
                joinings.add(new Rota.Joining(
                        intake.type(),
                        chain.network().indexOf(intake.row().text(Catalog.SITE)),
                        point,
                        intake.first(),
                        intake.count()));
                continue;
            }
            int placed = 0;
            for (int place = 0; place < left.length; place++) {
                Lot lot = places.get(place);
                int count = lot.kind() == intake.type() && lot.point() == point
                        ? Math.min(left[place], intake.count() - placed)
                        : 0;
                if (count > 0) {
                    joinings.add(new Rota.Joining(intake.type(), lot.site(), point, intake.first() + placed, count));
                    left[place] -= count;
                    placed += count;
                }
            }
        }
        chain.withdrawals()
                .forEach(row -> joinings.add(new Rota.Joining(
                        chain.types().indexOf(row.text(Catalog.VEHICLE)),
                        chain.network().indexOf(row.text(Catalog.SITE)),
                        chain.clock().pointsUp(row.number(ChainTables.MINUTE)),
                        (int) row.number(ChainTables.WITHDRAWN, 0),
                        (int) row.number(ChainTables.SIGNED_COUNT))));
        return joinings;
    }
}
