package org.reliefplan.constraints.centres;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.constraints.walk.Walk;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;

/** The walk of {@code centres-coverage} on a large region: centres move, and only the people around them choose again. */
final class AttendanceWalk implements Walk<SitingPlan> {
    private static final int MOST_STEPS_OF_A_MOVE = 3000;

    private final Catchment data;
    private final Openings openings;
    private final Attendance at;
    private final Supplier<int[]> start;
    private final SearchBudget budget;
    private final Random random;
    private final double most;
    private final double kmWeight;

    /** A km of {@code travel} counts {@code kmWeight} people. */
    AttendanceWalk(
            Catchment data,
            Market market,
            Openings openings,
            Supplier<int[]> start,
            double kmWeight,
            SearchBudget budget) {
        this.data = data;
        this.openings = openings;
        this.start = start;
        this.budget = budget;
        this.kmWeight = kmWeight;
        random = budget.random();
        at = new Attendance(data, market);
        most = data.mostServed();
    }

    @Override
    public void begin(int round, Consumer<WalkDraft<SitingPlan>> found) {
        at.take(start.get());
        if (openings.excess(at.sizes) == 0) {
            found.accept(draft());
        }
    }

    private SitingPlan plan() {
        return SitingPlan.of(openings.listed(at.sizes), at.flows(data.supply()));
    }

    private WalkDraft<SitingPlan> draft() {
        SitingPlan plan = plan();
        double missed = most - plan.flows().stream().mapToDouble(Flow::amount).sum();
        double travel = plan.flows().stream()
                .mapToDouble(flow -> flow.amount() * data.km(flow.from(), flow.to()))
                .sum();
        return new WalkDraft<>(
                plan, new double[] {missed, travel}, Math.max(0, missed + kmWeight * travel), at.sizes.clone());
    }

    /** Once all that can be served are, the steps weigh the mean walk, in units of the longest. */
    private double price(double perKm) {
        double served = Math.min(most, at.served());
        return most - served + perKm * served * at.travel() / Tolerances.positive(at.served());
    }

    private boolean change(double allowed, double perKm) {
        Openings.Change change = openings.propose(at.sizes, random);
        boolean moves =
                change.other() >= 0 && change.size() == Openings.CLOSED && at.sizes[change.other()] == Openings.CLOSED;
        boolean opens = change.other() < 0 && at.sizes[change.place()] == Openings.CLOSED;
        if (!(moves || opens) || openings.after(at.sizes, change) == null) {
            return false;
        }
        double before = price(perKm);
        at.swap(
                moves ? change.place() : -1,
                moves ? change.other() : change.place(),
                moves ? change.otherSize() : change.size());
        boolean kept = price(perKm) - before <= allowed;
        if (kept) {
            at.journal.commit();
        } else {
            at.journal.undoTo(0);
        }
        return kept;
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> walk(double temperature) {
        double perKm = at.served() >= most ? 0.5 / Tolerances.positive(at.farthest()) : kmWeight;
        boolean changed = false;
        for (int step = 0;
                step < Math.min(MOST_STEPS_OF_A_MOVE, 4 * at.sizes.length)
                        && (step % 64 != 0 || !budget.deadline().passed());
                step++) {
            changed |= change(-temperature * Math.log(1 - random.nextDouble()), perKm);
        }
        return changed ? draft() : null;
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> step() {
        return change(Double.POSITIVE_INFINITY, kmWeight) ? draft() : null;
    }

    @Override
    public void restore(WalkDraft<SitingPlan> draft) {
        if (!Arrays.equals(at.sizes, (int[]) draft.state())) {
            at.take((int[]) draft.state());
        }
    }

    @Override
    public WalkDraft<SitingPlan> adopt(SitingPlan plan) {
        at.take(openings.sizesOf(plan));
        return draft();
    }

    @Override
    public Steering steering() {
        return level -> level == 0 ? 1 : kmWeight;
    }

    @Override
    public Heat heat() {
        double unit = Tolerances.positive(at.served())
                / (double) Math.max(
                        1,
                        IntStream.of(at.sizes)
                                .filter(size -> size != Openings.CLOSED)
                                .count());
        // A region so large that each centre gets only a few steps has no time to recover from much heat.
        double hot = at.sizes.length > MOST_STEPS_OF_A_MOVE ? 0.01 : 0.05;
        return new Heat(hot * unit, hot * unit / 12);
    }

    @Override
    public double share() {
        return 1;
    }

    @Override
    public Decisions<SitingPlan> decisions() {
        return openings.decisions(at.sizes, sizes -> {
            at.take(sizes);
            return Optional.of(plan());
        });
    }
}
