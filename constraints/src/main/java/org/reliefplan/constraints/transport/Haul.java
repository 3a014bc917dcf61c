package org.reliefplan.constraints.transport;

import java.util.List;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Transport;

/** The value of a {@link VehicleMove}: vehicles that drive from one site to another with one load. */
public record Haul(int from, int to, double km, int depart, int periods, int count, double load, List<Arc> arcs) {
    public static Haul of(Transport data, Move move, int periods) {
        return new Haul(
                move.arc().from(),
                move.arc().to(),
                data.km(move.arc()),
                move.depart(),
                periods,
                move.count(),
                move.load(),
                List.of(move.arc()));
    }
}
