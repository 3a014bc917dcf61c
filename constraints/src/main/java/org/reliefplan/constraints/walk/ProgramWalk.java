package org.reliefplan.constraints.walk;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Dive;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.Program;

/** Steps change the whole variables of a program, and the amounts follow from its linear relaxation. */
public final class ProgramWalk<P> implements Walk<P> {
    private static final int SMALL = 2500;

    private final Program<P> program;

    private final Tactics tactics;
    private final SearchBudget budget;
    private final Expression objective = new Expression();
    private final Amounts amounts;
    private final int[] chosen;
    private double[] values;
    private double value = Double.POSITIVE_INFINITY;

    public ProgramWalk(Program<P> program, Tactics tactics, SearchBudget budget) {
        this.program = program;
        this.tactics = tactics;
        this.budget = budget;

        objective.plus(program.levels().get(0), 1);
        program.levels().stream().skip(1).forEach(level -> objective.plus(level, tactics.secondWeight()));
        amounts = program.relaxation(objective, false);
        chosen = tactics.chosen();
        values = new double[program.mip().size()];
    }

    @Override
    public void begin(int round, Consumer<WalkDraft<P>> found) {
        if (round > 0 && Double.isFinite(value)) {
            for (int step = 0; step < 12; step++) {
                tryOut(changed(), Double.POSITIVE_INFINITY);
            }
            found.accept(snapshot());
            return;
        }
        tactics.starts().forEach(start -> {
            if (!budget.deadline().passed() && tryOut(start, value)) {
                found.accept(snapshot());
            }
        });
        if (tactics.dives() || Double.isInfinite(value)) {
            dive(found);
        }
    }

    private void dive(Consumer<WalkDraft<P>> found) {
        Amounts tight = program.isDecomposed() ? amounts : program.relaxation(objective, true);
        if (program.isDecomposed()) {
            // A dive over many scenarios may not end in time, so the relaxation is first rounded all at once.
            freeSharedVariables();
            if (tight.solve(Double.POSITIVE_INFINITY, within(0.75)) == Amounts.End.SOLVED
                    && tryOut(tight.values(), value)) {
                found.accept(snapshot());
            }
            freeSharedVariables();
        }
        Deadline deadline = within(program.isDecomposed() ? 0.85 : 0.45);
        if (Dive.round(tight, program.mip(), chosen, Double.POSITIVE_INFINITY, deadline) == Amounts.End.SOLVED
                && tryOut(tight.values(), value)) {
            found.accept(snapshot());
        }
    }

    private void freeSharedVariables() {
        for (int variable = 0; variable < program.scenarioStarts()[0]; variable++) {
            Mip.Variable limits = program.mip().variables().get(variable);
            amounts.restrict(variable, limits.least(), limits.most());
        }
    }

    private Deadline within(double share) {
        return budget.countsSteps() ? budget.deadline() : budget.deadline().share(share);
    }

    private double[] changed() {
        double[] next = values.clone();
        tactics.change(next, budget.random());
        return next;
    }

    private boolean tryOut(double[] next, double cutoff) {
        for (int variable : chosen) {
            double whole = Math.rint(next[variable]);
            Mip.Variable limits = program.mip().variables().get(variable);
            if (whole < limits.least() || whole > limits.most()) {
                return false;
            }
            amounts.restrict(
                    variable,
                    Double.isNaN(whole) ? limits.least() : whole,
                    Double.isNaN(whole) ? limits.most() : whole);
        }
        for (OpeningColumns columns : program.openings()) {
            IntStream.range(0, columns.facilities().count())
                    .forEach(place -> columns.restrictDependents(place, columns.size(place, next) >= 0, amounts));
        }
        tactics.restrictDependents(next, amounts);
        double[] solved = tactics.complete(amounts, cutoff, budget.deadline());
        if (solved == null) {
            amounts.restore();
            return false;
        }
        amounts.save();
        values = solved;
        value = objective.value(solved);
        return true;
    }

    public static <P> WalkDraft<P> draft(Program<P> program, double[] values, double estimate, Object state) {
        return new WalkDraft<>(
                program.plan(values),
                program.levels().stream()
                        .mapToDouble(level -> level.value(values))
                        .toArray(),
                Math.max(0, estimate),
                state);
    }

    @Override
    public @Nullable WalkDraft<P> step() {
        return tryOut(changed(), Double.POSITIVE_INFINITY) ? snapshot() : null;
    }

    @Override
    public Steering steering() {
        return level -> level == 0 ? 1 : tactics.secondWeight();
    }

    private WalkDraft<P> snapshot() {
        return draft(program, values, value, values);
    }

    @Override
    public @Nullable WalkDraft<P> walk(double temperature) {
        double[] best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < tactics.stepsOfAMove() && !budget.deadline().passed(); step++) {
            double[] next = changed();
            double[] now = values;
            double cutoff = value - temperature * Math.log(1 - budget.random().nextDouble()) + 1e-11 * Math.abs(value);
            if (IntStream.of(chosen).anyMatch(variable -> next[variable] != now[variable])
                    && tryOut(next, cutoff)
                    && value < least) {
                best = values;
                least = value;
            }
        }
        return best == null ? null : draft(program, best, least, best);
    }

    @Override
    public void restore(WalkDraft<P> draft) {
        values = (double[]) draft.state();
        value = objective.value(values);
    }

    @Override
    public @Nullable WalkDraft<P> adopt(P plan) {
        double[] wholes = program.wholeValues(plan);
        return wholes != null && tryOut(wholes, Double.POSITIVE_INFINITY) ? snapshot() : null;
    }

    @Override
    public Heat heat() {
        double unit = Double.isFinite(value) ? Math.max(Tolerances.NEGLIGIBLE, tactics.unit(values, value)) : 1;
        return new Heat(unit * (share() == 0 ? 3 : 1), unit / 12);
    }

    @Override
    public double share() {
        return program.mip().size() <= SMALL ? 0 : 1;
    }

    /** The chosen variables, which are all 0 or 1. */
    @Override
    public Decisions<P> decisions() {
        return Decisions.ofSwitches(chosen.length, place -> values[chosen[place]] > 0.5, taken -> {
            double[] next = values.clone();
            IntStream.range(0, chosen.length).forEach(place -> next[chosen[place]] = taken[place]);
            return tryOut(next, Double.POSITIVE_INFINITY) ? Optional.of(program.plan(values)) : Optional.empty();
        });
    }
}
