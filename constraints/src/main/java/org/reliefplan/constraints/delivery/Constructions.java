package org.reliefplan.constraints.delivery;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.model.Deadline;

/** Makes plans with no search: the first by savings, and the others by greedy insertion in a random order. */
public final class Constructions implements Supplier<DeliveryPlan> {
    private final Operation operation;
    private final Random random;
    private final Deadline deadline;
    private @Nullable Roster roster;

    public Constructions(Operation operation, Random random, Deadline deadline) {
        this.operation = operation;
        this.random = random;
        this.deadline = deadline;
    }

    @Override
    public DeliveryPlan get() {
        boolean first = roster == null;
        Roster own = roster == null ? new Roster(new Territory(operation)) : roster;
        roster = own;
        own.load(List.of());
        RuinAndRebuild steps = new RuinAndRebuild(own);
        if (first) {
            new Savings(own).build(deadline);
        }
        steps.construct(random, first ? 0 : 1, deadline);
        return own.draft(new Tariff(0, 0)).plan();
    }
}
