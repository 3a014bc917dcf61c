package org.reliefplan.constraints.transport;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.constraints.engine.DraftSlot;
import org.reliefplan.constraints.engine.DraftedSolution;
import org.reliefplan.constraints.engine.OpenRange;

/** The entities of a transport plan. */
@PlanningSolution
public abstract class TransportSolution {
    public static final List<Class<?>> ENTITIES = List.of(VehicleMove.class, Delivery.class, DraftSlot.class);

    @PlanningEntityCollectionProperty
    protected final List<VehicleMove> moves = new ArrayList<>();

    @PlanningEntityCollectionProperty
    protected final List<Delivery> deliveries = new ArrayList<>();

    @PlanningEntityProperty
    private final DraftSlot slot;

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 4)
    private @Nullable BendableLongScore score;

    protected TransportSolution(TransportFacts facts, DraftSlot slot, double[] delivered) {
        this.slot = slot;
        for (int site = 0; site < delivered.length; site++) {
            deliveries.add(new Delivery(facts, site, delivered[site]));
        }
    }

    protected TransportSolution(TransportSolution original) {
        slot = original.slot.copy();
        score = original.score;
        original.moves.forEach(move -> moves.add(move.copy()));
        original.deliveries.forEach(delivery -> deliveries.add(delivery.copy()));
    }

    @ValueRangeProvider(id = "hauls")
    public CountableValueRange<Haul> getHauls() {
        return new OpenRange<>(new Haul(0, 0, 0, 0, 0, 0, List.of()));
    }

    @ValueRangeProvider(id = "amounts")
    public CountableValueRange<Double> getAmounts() {
        return new OpenRange<>(0.0);
    }

    @ValueRangeProvider(id = "drafts")
    public CountableValueRange<Draft> getDrafts() {
        return new OpenRange<>(slot.getDraft());
    }

    public DraftSlot slot() {
        return slot;
    }

    public BendableLongScore score() {
        return requireNonNull(score);
    }

    protected void change(VehicleMove move, @Nullable Haul haul, DraftedSolution.Changes changes) {
        if (!Objects.equals(move.getHaul(), haul)) {
            changes.add(move, "haul", () -> move.setHaul(haul));
        }
    }

    protected void changeDeliveries(double[] from, double[] to, DraftedSolution.Changes changes) {
        for (int site = 0; site < to.length; site++) {
            if (from[site] != to[site]) {
                Delivery delivery = deliveries.get(site);
                Double amount = to[site];
                changes.add(delivery, "amount", () -> delivery.setAmount(amount));
            }
        }
    }

    protected double[] delivered() {
        return deliveries.stream().mapToDouble(Delivery::getAmount).toArray();
    }
}
