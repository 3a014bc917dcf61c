package org.reliefplan.constraints.convoy;

import java.util.List;
import org.reliefplan.constraints.transport.TransportFacts;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.network.Arc;

/** All the vehicles on one arc, and the minutes that the slowest takes. */
record Convoy(TransportFacts facts, int index, int size, double minutes) {

    static Convoy of(int index, List<VehicleMove> moves) {
        ConvoyFacts facts = (ConvoyFacts) moves.get(0).facts();
        int size = 0;
        double minutes = 0;
        for (VehicleMove move : moves) {
            size += move.value().count();
            minutes = Math.max(minutes, facts.data().minutes(move.type(), facts.arcs[index]));
        }
        return new Convoy(facts, index, size, minutes);
    }

    ConvoyProblem problem() {
        return ((ConvoyFacts) facts).problem;
    }

    Arc arc() {
        return ((ConvoyFacts) facts).arcs[index];
    }

    @Override
    public String toString() {
        return size + " vehicles on " + facts.data().network().label(arc());
    }
}
