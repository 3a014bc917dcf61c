package org.reliefplan.constraints.convoy;

import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.DraftedSolution;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.transport.Haul;
import org.reliefplan.constraints.transport.TransportSolution;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;

/** One {@link VehicleMove} for each arc and vehicle type. */
@PlanningSolution(solutionCloner = ConvoySolution.Cloner.class)
public class ConvoySolution extends TransportSolution implements DraftedSolution<Convoys, TransportPlan> {
    private final ConvoyFacts facts;
    private final Round<Convoys> round;

    ConvoySolution(ConvoyFacts facts, Round<Convoys> round) {
        super(facts, round.newSlot(), round.start().delivered());
        this.facts = facts;
        this.round = round;
        for (int arc = 0; arc < facts.arcs.length; arc++) {
            for (int type = 0; type < facts.types; type++) {
                moves.add(new VehicleMove(facts, type, arc, 0, haul(round.start(), arc, type)));
            }
        }
    }

    private ConvoySolution(ConvoySolution original) {
        super(original);
        facts = original.facts;
        round = original.round;
    }

    /** Much quicker than cloning by reflection. */
    public static final class Cloner implements SolutionCloner<ConvoySolution> {
        @Override
        public ConvoySolution cloneSolution(ConvoySolution original) {
            return new ConvoySolution(original);
        }
    }

    private @Nullable Haul haul(Convoys draft, int index, int type) {
        int count = draft.counts()[index * facts.types + type];
        Arc arc = facts.arcs[index];
        return count == 0
                ? null
                : new Haul(
                        arc.from(),
                        arc.to(),
                        facts.data().km(arc),
                        0,
                        count,
                        Convoys.load(facts, draft.counts(), draft.aid()[index], index, type),
                        List.of(arc));
    }

    @Override
    public Round<Convoys> round() {
        return round;
    }

    @Override
    public void listChanges(Convoys from, Convoys to, Changes changes) {
        for (int arc = 0, slot = 0; arc < facts.arcs.length; arc++, slot += facts.types) {
            if (from.aid()[arc] != to.aid()[arc]
                    || !Arrays.equals(from.counts(), slot, slot + facts.types, to.counts(), slot, slot + facts.types)) {
                for (int type = 0; type < facts.types; type++) {
                    change(moves.get(slot + type), haul(to, arc, type), changes);
                }
            }
        }
        changeDeliveries(from.delivered(), to.delivered(), changes);
    }

    @Override
    public TransportPlan plan() {
        return new TransportPlan(
                moves.stream()
                        .filter(move -> move.getHaul() != null)
                        .map(move -> new Move(
                                move.type(),
                                facts.arcs[move.slot()],
                                0,
                                move.made().count(),
                                move.made().load()))
                        .toList(),
                delivered());
    }
}
