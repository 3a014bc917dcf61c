package org.reliefplan.domain.transport;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.table.Catalog;

/** A transport plan as single vehicles drive it. */
public final class TransportRota {
    private TransportRota() {}

    public static Rota of(Transport data, TransportPlan plan, Timing timing) {
        Stream<Rota.Joining> fleet = data.roll().intakes().stream()
                .map(intake -> new Rota.Joining(
                        intake.type(),
                        data.network().indexOf(intake.row().text(Catalog.SITE)),
                        0,
                        intake.first(),
                        intake.count()));
        Stream<Rota.Joining> withdrawn = data.withdrawals().stream()
                .map(gone -> new Rota.Joining(gone.type(), gone.site(), gone.point(), gone.number(), -1));
        return new Rota(
                data.roll(),
                data.types().stream().mapToDouble(VehicleType::capacity).toArray(),
                new double[] {1},
                Stream.concat(fleet, withdrawn).toList(),
                supplied(data),
                plan.moves().stream().map(move -> crossing(data, move, timing)).toList());
    }

    public static List<Rota.Supplied> supplied(Transport data) {
        return IntStream.range(0, data.supply().length)
                .filter(site -> data.supply()[site] > 0)
                .mapToObj(site -> new Rota.Supplied(0, site, 0, data.supply()[site]))
                .toList();
    }

    public static Rota.Crossing crossing(Transport data, Move move, Timing timing) {
        Arc arc = move.arc();
        return new Rota.Crossing(
                move.type(),
                arc.from(),
                arc.to(),
                ArcRows.write(data.network(), arc).containsKey(ArcRows.LINK.name())
                        ? arc.row().position()
                        : 0,
                data.km(arc),
                timing.leaves(move),
                timing.arrives(move),
                timing.departMinute(move),
                timing.arriveMinute(move),
                move.count(),
                new double[] {move.load()});
    }
}
