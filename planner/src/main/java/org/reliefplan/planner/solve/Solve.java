package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.replan.Salvage;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** One solve from end to end. */
public final class Solve {
    /** Kept back from the time limit for trimming, checking and writing the plan. */
    private static final double CLOSING_SECONDS = 0.35;

    private static final double CLOSING_SECONDS_PER_ROW = 6e-5;

    private Dataset data;
    private @Nullable Earlier earlier;
    private Past past = Past.NONE;
    private final Solvers solvers;
    private final Deadline deadline;
    private final long startNanos;
    private final History history = new History();
    private final List<Bound> known = new ArrayList<>();
    private final List<Map<String, List<Map<String, Object>>>> starts = new ArrayList<>();

    /** Of the {@code seconds} allowed, {@code spent} have passed. */
    public Solve(Dataset data, Solvers solvers, Deadline cancellation, double seconds, double spent) {
        this.data = data;
        this.solvers = solvers;
        double closing = CLOSING_SECONDS
                + Math.min(
                        seconds / 10,
                        CLOSING_SECONDS_PER_ROW
                                * data.tables().values().stream()
                                        .mapToInt(List::size)
                                        .sum())
                + Math.min(
                        seconds / 10,
                        CLOSING_SECONDS_PER_ROW / 2 * data.rows(Catalog.DEMAND).size());
        // Where start-up took the whole limit, a constructed plan a little late is worth more than none.
        this.deadline = cancellation.atMost(Math.max(Math.min(seconds, 0.5), seconds - spent - closing));
        this.startNanos = System.nanoTime() - (long) (spent * 1e9);
    }

    /** The instance with what it leaves open worked out, so that the results of later solves compare. Throws as {@link Preparation#prepare} does. */
    public Dataset prepared() {
        return ModelDefinition.of(data)
                .preparation()
                .prepare(data, solvers, deadline, new Findings(stage -> {}))
                .data();
    }

    /** Plans to go on from, as tables of the same sites. Those that break a rule are passed over. */
    public Solve startingFrom(List<Map<String, List<Map<String, Object>>>> plans) {
        starts.addAll(plans);
        return this;
    }

    /** Takes over a bound on the first level, which must hold for this instance too. */
    public Solve knowing(OptionalDouble firstLevelBound) {
        firstLevelBound.ifPresent(bound -> known.add(new Bound(new double[0], bound)));
        return this;
    }

    /** Keeps what still holds of an earlier plan, and all of it that happened before its now. */
    public Solve replanning(Earlier plan) {
        earlier = plan;
        data = plan.left(data);
        past = plan.past(data);
        data = past.allowedIn(data);
        return this;
    }

    public Outcome run(Consumer<Snapshot> listener) {
        Findings findings = new Findings(stage -> listener.accept(new Snapshot(
                seconds(), stage, List.of(), () -> noPlan(Prepared.asGiven(data), Optional.empty(), List.of(), true))));
        starts.forEach(findings::plan);
        known.forEach(findings::bound);
        Prepared prepared;
        try {
            prepared = ModelDefinition.of(data).preparation().prepare(data, solvers, deadline, findings);
        } catch (CancellationException e) {
            return noPlan(Prepared.asGiven(data), Optional.empty(), List.of(), true);
        }
        Prepared dated = past.isEmpty()
                ? prepared
                : new Prepared(
                        prepared.data(),
                        Dataset.withCell(prepared.recorded(), Past.FIELD, past.now()),
                        prepared.notes(),
                        prepared.proven());
        return run(
                earlier == null ? withUnusedRecords(dated) : earlier.noted(dated),
                Ruled.of(prepared.data(), past),
                findings,
                listener);
    }

    private static Prepared withUnusedRecords(Prepared prepared) {
        return prepared.data().rows(RecordTable.NAME).isEmpty()
                ? prepared
                : new Prepared(
                        prepared.data(),
                        prepared.recorded(),
                        Stream.concat(
                                        prepared.notes().stream(),
                                        Stream.of(
                                                Report.Section.of(
                                                        List.of(
                                                                "The records were not used. They correct an earlier plan: give it with --from, and the time with --now."))))
                                .toList(),
                        prepared.proven());
    }

    private <P> Outcome run(Prepared prepared, Problem<P> problem, Findings findings, Consumer<Snapshot> listener) {
        SolutionPool<P> pool = new SolutionPool<>(problem);
        Object oneAtATime = new Object();
        AtomicBoolean ended = new AtomicBoolean();
        Runnable tell = () -> {
            synchronized (oneAtATime) {
                Incumbent<P> best = pool.best();
                if (pool.hasAnswer() && !ended.get()) {
                    List<Standing> standings = Standing.of(pool, best.levels());
                    // Times would make the results of repeatable runs differ.
                    if (!solvers.settings().repeatable()) {
                        history.add(seconds(), standings);
                    }
                    double at = seconds();
                    listener.accept(new Snapshot(at, "", standings, () -> outcome(prepared, pool, best.plan(), at)));
                }
            }
        };
        pool.onPlan(plan -> tell.run());
        pool.onBound(bound -> tell.run());
        if (earlier != null) {
            // First, so that only a better plan takes its place.
            Salvage.of(problem, earlier.plan(), past.now(), deadline.share(0.15))
                    .ifPresent(pool::offer);
        }
        findings.postOn(pool);
        List<Conflict> evident = pool.hasPlan() ? List.of() : problem.evidentConflicts();
        if (!evident.isEmpty()) {
            pool.refute(new Refutation(evident, true));
        }
        solvers.run(prepared.data(), "", pool, deadline);
        synchronized (oneAtATime) {
            // A search that overran may still post.
            ended.set(true);
        }
        return outcome(prepared, pool, pool.best().plan(), seconds());
    }

    private Outcome noPlan(
            Prepared prepared, Optional<Refutation> refutation, List<Violation> nearestMiss, boolean stopped) {
        List<Report.Section> missed = nearestMiss.isEmpty()
                ? List.of()
                : List.of(Report.Section.table(
                        "The closest that was found breaks these rules:",
                        nearestMiss.stream()
                                .limit(10)
                                .map(rule -> List.of(rule.describe()))
                                .toList()));
        return new Outcome(
                prepared,
                seconds(),
                solvers.settings().seed(),
                List.of(),
                Map.of(),
                List.of(),
                Map.of(),
                new Report(missed, List.of(), Map.of()),
                solvers.warnings(),
                refutation,
                refutation.isPresent()
                        ? ""
                        : solvers.whyNoPlan(stopped, deadline.secondsLeft() < CLOSING_SECONDS + seconds() / 10),
                List.of());
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private <P> Outcome outcome(Prepared prepared, SolutionPool<P> pool, P best, double knownAt) {
        long seed = solvers.settings().seed();
        if (!pool.hasAnswer()) {
            return noPlan(prepared, pool.refutation(), pool.nearestMiss(), deadline.calledOff());
        }
        Problem<P> problem = pool.problem();
        // What is checked is the plan as it reads back from its tables, exactly as `check` will see it.

        Map<String, List<Map<String, Object>>> tables =
                problem.writePlan(earlier == null ? problem.trimmed(best) : earlier.closest(problem, best));
        List<Violation> violations = new ArrayList<>();
        P plan = problem.readPlan(tables, new Faults(""), violations);
        Evaluation found = problem.check(plan);
        violations.addAll(found.violations());
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "The final plan breaks a rule: " + violations.get(0).describe());
        }
        return new Outcome(
                prepared,
                seconds(),
                seed,
                Standing.of(pool, found.levels()),
                found.measures(),
                Outcome.constraintsOf(problem, plan),
                tables,
                earlier == null ? problem.report(plan) : earlier.reported(problem.report(plan), tables),
                solvers.warnings(),
                Optional.empty(),
                "",
                history.until(knownAt));
    }
}
