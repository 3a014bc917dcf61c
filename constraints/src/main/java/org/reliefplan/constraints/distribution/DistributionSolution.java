package org.reliefplan.constraints.distribution;

import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.reliefplan.constraints.engine.DraftedSolution;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.transport.TransportSolution;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;

/** One {@link VehicleMove} for each vehicle and time point. */
@PlanningSolution(solutionCloner = DistributionSolution.Cloner.class)
public class DistributionSolution extends TransportSolution implements DraftedSolution<Dispatch, TransportPlan> {
    private final DistributionFacts facts;
    private final Round<Dispatch> round;
    private final int periods;

    /** No draft of the round moves after {@code periods}. */
    DistributionSolution(DistributionFacts facts, Round<Dispatch> round, int periods) {
        super(facts, round.newSlot(), round.start().delivered());
        this.facts = facts;
        this.round = round;
        this.periods = periods;
        for (Route route : round.start().routes()) {
            for (int period = 0; period < periods; period++) {
                moves.add(new VehicleMove(facts, route.type, route.vehicle, period, null));
            }
            for (int visit = route.firstLeg(); visit + 1 < route.visits; visit++) {
                move(route, visit).setHaul(route.haul(visit));
            }
        }
    }

    private DistributionSolution(DistributionSolution original) {
        super(original);
        facts = original.facts;
        round = original.round;
        periods = original.periods;
    }

    /** Much quicker than cloning by reflection. */
    public static final class Cloner implements SolutionCloner<DistributionSolution> {
        @Override
        public DistributionSolution cloneSolution(DistributionSolution original) {
            return new DistributionSolution(original);
        }
    }

    private VehicleMove move(Route route, int visit) {
        return moves.get(route.vehicle * periods + route.depart[visit]);
    }

    @Override
    public Round<Dispatch> round() {
        return round;
    }

    @Override
    public void listChanges(Dispatch from, Dispatch to, Changes changes) {
        for (Route before : from.routes()) {
            Route after = to.routes()[before.vehicle];
            if (after.equals(before)) {
                continue;
            }
            for (int visit = before.firstLeg(); visit + 1 < before.visits; visit++) {
                if (Arrays.binarySearch(after.depart, after.firstLeg(), after.visits - 1, before.depart[visit]) < 0) {
                    change(move(before, visit), null, changes);
                }
            }
            for (int visit = after.firstLeg(); visit + 1 < after.visits; visit++) {
                change(move(after, visit), after.haul(visit), changes);
            }
        }
        changeDeliveries(from.delivered(), to.delivered(), changes);
    }

    @Override
    public TransportPlan plan() {
        List<Move> hops = new ArrayList<>();
        for (VehicleMove move : moves) {
            if (move.getHaul() != null) {
                Dispatch.addHops(facts.problem, move.type(), move.period(), move.made(), hops);
            }
        }
        return new TransportPlan(Move.merged(hops), delivered());
    }
}
