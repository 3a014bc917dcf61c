package org.reliefplan.planner.solve;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.Searches;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Engine;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.process.ExactProcess;

/** Runs the search here and the exact method in its own process, on one board after another. */
public final class Solvers implements AutoCloseable {
    private final Settings settings;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final @Nullable ExactProcess exact;
    private boolean hasSecondCore = Runtime.getRuntime().availableProcessors() > 1;

    public Solvers(Settings settings) {
        this(settings, ExactProcess.standardCommand());
    }

    /** Starts the other process at once, so that it loads while the search begins. */
    public Solvers(Settings settings, List<String> exactCommand) {
        this.settings = settings;
        this.exact = settings.exact() ? new ExactProcess(exactCommand, settings.solverLog(), warnings::add) : null;
    }

    /** For solves that run side by side: the method search then keeps to one core. */
    public Solvers besideOthers() {
        hasSecondCore = false;
        return this;
    }

    public Settings settings() {
        return settings;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void forgetWarnings() {
        warnings.clear();
    }

    /** Returns when the board's best plan is proven, or a limit is reached. The board is for this {@code variant} of the data. */
    public <P> void run(Dataset data, String variant, Board<P> board, Deadline deadline) {
        if (board.problem() instanceof Committed<P> committed) {
            if (!board.proven()) {
                RestSolver.run(this, committed, variant, board, deadline);
            }
            return;
        }
        Deadline end = deadline.orWhen(board::proven);
        ExactProcess.Job job = submit(data, variant, board, end, !settings.search());
        try (SecondSearch second = new SecondSearch()) {
            if (settings.search() && board.refutation().isEmpty()) {
                // A bound that arrives sooner or later must not change a repeatable run.
                Deadline until = (settings.repeatable() ? deadline : end)
                        .orWhen(() -> board.refutation().isPresent());
                SearchBudget budget = SearchBudget.of(until, settings.stepLimit(), settings.seed(), settings.tuning());
                if (hasSecondCore && exact == null && !settings.repeatable()) {
                    second.start(data, variant, board, settings, until, this::noteStopped);
                }
                SearchThread.run(() -> Searches.run(board.problem(), board, budget), board, until);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!board.hasAnswer() && job == null) {
                throw e;
            }

            noteStopped(e);
        }
        if (job != null) {
            job.finish(end);
        }
        board.refusals().stream()
                .findFirst()
                .ifPresent(reason -> warnings.add(
                        "A solver made a plan that the checker refused (" + reason + "). It was not used."));
    }

    private void noteStopped(Throwable fault) {
        warnings.add("The search stopped early (" + fault + "). The plan is the best found until then.");
    }

    /** For a problem that the search cannot take as it is. Does nothing under the method search. */
    <P> void runExactAlone(Dataset data, String variant, Board<P> board, Deadline deadline) {
        Deadline end = deadline.orWhen(board::proven);
        ExactProcess.Job job = submit(data, variant, board, end, true);
        if (job != null) {
            job.finish(end);
        }
    }

    private <P> ExactProcess.@Nullable Job submit(
            Dataset data, String variant, Board<P> board, Deadline end, boolean alone) {
        return exact == null || end.passed()
                ? null
                : exact.submit(
                        data,
                        variant,
                        board,
                        end.secondsLeft(),
                        new Brief(
                                settings.seed(),
                                settings.solverLog(),
                                alone,
                                settings.heuristics(),
                                Engine.named(settings.backends(), data.model(), new Faults(""))),
                        !settings.repeatable());
    }

    @Override
    public void close() {
        if (exact != null) {
            exact.close();
        }
    }
}
