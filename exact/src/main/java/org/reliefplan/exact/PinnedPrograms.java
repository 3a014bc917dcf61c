package org.reliefplan.exact;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Clock;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.convoy.ConvoyProgram;
import org.reliefplan.exact.distribution.HorizonProgram;
import org.reliefplan.exact.mip.Choices;
import org.reliefplan.exact.mip.PinRows;
import org.reliefplan.exact.supplychain.ChainProgram;

/** The whole program of a model whose own exact method knows no pins, with the pins as rows. */
final class PinnedPrograms {
    private PinnedPrograms() {}

    /** Whether vehicles may leave one site for another at a minute, which is NaN in a model without time. */
    interface Moves {
        boolean allow(int from, int to, double minute);
    }

    /** Holds the plans with these moves that are no worse than {@code best}, up to the level. */
    @SuppressWarnings("unchecked") // Each problem class fixes its plan type.
    static <P> Choices<P> of(Problem<P> problem, Pins pins, Moves moves, Incumbent<P> best, int level) {
        Moves both = (from, to, minute) -> PinRows.isPossible(pins, from, to, minute) && moves.allow(from, to, minute);
        Choices<?> program;
        if (problem instanceof DistributionProblem timed) {
            program = new HorizonProgram(
                    timed, (type, arc, depart) -> both.allow(arc.from(), arc.to(), depart * timed.periodMinutes()));
        } else if (problem instanceof ConvoyProblem convoy) {
            program = new ConvoyProgram(
                    convoy,
                    arc -> both.allow(arc.from(), arc.to(), Double.NaN),
                    (Incumbent<TransportPlan>) best,
                    level);
        } else {
            Chain chain = ((SupplyChainProblem) problem).chain();
            program = new ChainProgram(
                    chain,
                    (leg, point) ->
                            both.allow(leg.from(), leg.to(), chain.clock().minute(point)));
        }
        return PinRows.added((Choices<P>) program, pins);
    }

    /** About how many moves the whole program has. */
    static double moveCount(Problem<?> problem) {
        if (problem instanceof DistributionProblem timed) {
            return (double) timed.periods()
                    * timed.data().types().size()
                    * timed.data().network().arcs().size();
        }
        if (problem instanceof ConvoyProblem convoy) {
            return (double) convoy.data().types().size()
                    * convoy.data().network().arcs().size();
        }
        Chain chain = ((SupplyChainProblem) problem).chain();
        return chain.legs().stream()
                .mapToDouble(leg -> (double) chain.last() / leg.step())
                .sum();
    }

    /** The moves that a plan makes. */
    static <P> Moves movesOf(Problem<P> problem, P plan) {
        Set<List<Object>> made = new HashSet<>();
        if (plan instanceof ChainPlan trips) {
            Clock clock = ((SupplyChainProblem) problem).chain().clock();
            trips.trips()
                    .forEach(trip ->
                            made.add(List.of(trip.leg().from(), trip.leg().to(), clock.minute(trip.depart()))));
        } else {
            ((TransportPlan) plan)
                    .moves()
                    .forEach(move -> made.add(List.of(
                            move.arc().from(),
                            move.arc().to(),
                            problem instanceof DistributionProblem timed ? timed.departMinute(move) : Double.NaN)));
        }
        return (from, to, minute) -> made.contains(List.<Object>of(from, to, minute));
    }
}
