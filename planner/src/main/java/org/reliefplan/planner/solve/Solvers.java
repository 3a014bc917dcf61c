package org.reliefplan.planner.solve;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.rules.RuleSet;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Engine;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.planner.process.ExactProcess;
import org.reliefplan.planner.process.Setback;

/** Runs the search here and the exact method in its own process, in one pool after another. */
public final class Solvers implements AutoCloseable {
    private Settings settings;
    private final Set<String> warnings;
    private final @Nullable RuleSet rules;
    private volatile @Nullable Setback setback;
    private final @Nullable ExactProcess exact;
    private int spareCores = Runtime.getRuntime().availableProcessors() - 1;

    public Solvers(Settings settings) {
        this(settings, exactCommand());
    }

    /** Starts the other process at once, so that it loads while the search begins. */
    public Solvers(Settings settings, List<String> exactCommand) {
        this.settings = settings;
        warnings = Collections.synchronizedSet(new LinkedHashSet<>());
        rules = null;
        this.exact = settings.exact()
                ? new ExactProcess(
                        exactCommand,
                        settings.solverLog(),
                        fault -> note(fault, "The bounds are those proven until then."))
                : null;
    }

    private Solvers(Solvers parent, @Nullable RuleSet rules) {
        Settings given = parent.settings;
        settings = new Settings(
                true, false, given.seed(), given.stepLimit(), given.solverLog(), List.of(), List.of(), given.tuning());
        warnings = parent.warnings;
        exact = null;
        spareCores = 0;
        this.rules = rules;
    }

    /** The search alone, with these rules in its score. */
    Solvers steeredBy(RuleSet added) {
        return new Solvers(this, added);
    }

    /** For while the exact method is busy with something else. */
    Solvers searchAlone() {
        return new Solvers(this, null);
    }

    /** For a residual instance, whose plans any rules are to see as completed. */
    Solvers after(ResidualInstance residual) {
        return rules == null ? this : steeredBy(rules.after(residual.completed()));
    }

    /** A pool that ranks as the search here scores. */
    <P> SolutionPool<P> poolFor(Problem<P> problem) {
        RuleSet added = rules;
        return added == null
                ? new SolutionPool<>(problem)
                : new SolutionPool<>(problem, (plan, levels) -> added.rank(problem.decisionTables(plan), levels));
    }

    /** For solves that run side by side: the search then keeps to one core. */
    public Solvers besideOthers() {
        spareCores = 0;
        return this;
    }

    public Settings settings() {
        return settings;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Starts afresh for the next of several solves, with this seed and no warnings. */
    public Solvers seeded(long seed) {
        settings = settings.withSeed(seed);
        warnings.clear();
        setback = null;
        return this;
    }

    /** Returns when the pool's best plan is proven, or a limit is reached. The pool is for this {@code variant} of the data. */
    public <P> void run(Dataset data, String variant, SolutionPool<P> pool, Deadline deadline) {
        if (pool.problem() instanceof WholeGoods<P> goods) {
            new WholeSolver<>(this, data, variant, pool, goods).run(deadline);
            noteFaults(pool);
        } else if (pool.problem() instanceof Ruled<P> || pool.problem() instanceof Limited<P>) {
            new RuleSolver<>(this, data, variant, pool, deadline).run();
            noteFaults(pool);
        } else if (!(pool.problem() instanceof Committed<P> committed)) {
            runAsItIs(data, variant, pool, deadline);
        } else if (!pool.proven()) {
            ResidualSolver.run(this, committed, variant, pool, deadline);
            noteFaults(pool);
        }
    }

    /** Gives a pool that has no answer a constructed plan, whatever the method and the time that is left. */
    <P> void construct(Dataset data, String variant, SolutionPool<P> pool, Deadline deadline) {
        if (!pool.hasAnswer() && pool.refutation().isEmpty()) {
            new Solvers(new Settings(true, false, settings.seed(), SearchBudget.CONSTRUCTION_STEPS, false, List.of()))
                    .run(data, variant, pool, deadline.renewed(Searches.SECONDS_FOR_A_FIRST_PLAN));
        }
    }

    /** For a problem with no decisions but closures. */
    <P> void runAsItIs(Dataset data, String variant, SolutionPool<P> pool, Deadline deadline) {
        Deadline end = deadline.orWhen(pool::proven);
        ExactProcess.Job job = submit(data, variant, pool, end, !settings.search());
        RuntimeException crash = null;
        try (SecondSearch second = new SecondSearch()) {
            if (settings.search() && pool.refutation().isEmpty()) {
                // A bound that arrives sooner or later must not change a repeatable run.
                Deadline until = settings.tuning()
                        .watching(pool, settings.repeatable() ? deadline : end)
                        .orWhen(() -> pool.refutation().isPresent());
                SearchBudget budget = SearchBudget.of(until, settings.stepLimit(), settings.seed(), settings.tuning())
                        .under(rules);
                for (int core = 0; core < spareCores && !settings.repeatable(); core++) {
                    // The exact method has the first spare core for as long as it has work.
                    BooleanSupplier free = core > 0 || job == null ? () -> true : () -> !job.isRunning();
                    second.start(data, variant, pool, settings, until, free, this::noteStopped);
                }
                SearchThread.run(() -> Searches.run(pool.problem(), pool, budget), pool, until);
            }
        } catch (FaultyInput e) {
            // A rule of the user's threw, which is no crash of ours.
            throw e;
        } catch (OutOfMemoryError e) {
            noteStopped(e);
        } catch (RuntimeException e) {
            noteStopped(e);
            crash = e;
        }
        if (job != null) {
            job.finish(end);
        }
        if (crash != null && !pool.hasAnswer() && pool.refutation().isEmpty()) {
            throw crash;
        }
        noteFaults(pool);
    }

    private void noteFaults(SolutionPool<?> pool) {
        pool.refusals().stream()
                .findFirst()
                .ifPresent(reason -> warnings.add(
                        "A solver made a plan that the checker refused (" + reason + "). It was not used."));
        pool.disproofs().stream()
                .findFirst()
                .ifPresent(
                        claim -> warnings.add(
                                "A solver claimed " + claim
                                        + ". That is a fault of ours. The claim was dropped and the plan is checked, but do not rely on the other bounds."));
        // A claim from the other process is disproved on a thread that no test watches.
        assert pool.disproofs().isEmpty() : pool.disproofs();
    }

    private void note(Setback fault, String consequence) {
        setback = fault;
        warnings.add(fault.cause() + " " + consequence);
    }

    /** The cause and its remedy, for a run that ended with neither a plan nor a proof that there is none. */
    String whyNoPlan(boolean stopped, boolean timeIsUp) {
        Setback fault = setback;
        if (fault != null) {
            return "No plan was found. " + fault.cause() + " " + fault.remedy();
        }
        if (stopped) {
            return "The run was stopped before it had a plan. Let it run for longer.";
        }
        String cause = timeIsUp
                ? "Time ran out before a plan was found."
                : settings.repeatable()
                        ? "No plan was found within the step limit."
                        : "The solvers ended without a plan.";
        boolean auto = settings.search() && settings.exact();
        String remedy = timeIsUp || settings.repeatable()
                ? "allow more" + (auto ? "." : ", or use the method auto.")
                : auto ? "try another seed, or fewer pins." : "use the method auto.";
        return cause + " That does not mean that there is none: " + remedy;
    }

    private void noteStopped(Throwable fault) {
        note(Setback.ofSearch(fault), "The plan is the best found until then.");
    }

    /** For a problem that the search cannot take as it is. Does nothing under the method search. */
    <P> void runExactAlone(Dataset data, String variant, SolutionPool<P> pool, Deadline deadline) {
        Deadline end = deadline.orWhen(pool::proven);
        ExactProcess.Job job = submit(data, variant, pool, end, true);
        if (job != null) {
            job.finish(end);
        }
    }

    <P> ExactProcess.@Nullable Job submit(
            Dataset data, String variant, SolutionPool<P> pool, Deadline end, boolean alone) {
        return exact == null || end.passed()
                ? null
                : exact.submit(
                        data,
                        variant,
                        pool,
                        end.secondsLeft(),
                        new Brief(
                                settings.seed(),
                                settings.solverLog(),
                                alone,
                                settings.heuristics(),
                                Engine.named(settings.backends(), Models.of(data), new Faults(""))),
                        !settings.repeatable());
    }

    @Override
    public void close() {
        if (exact != null) {
            exact.close();
        }
    }

    public static List<String> exactCommand() {
        return ExactProcess.command(ExactWorker.class);
    }
}
