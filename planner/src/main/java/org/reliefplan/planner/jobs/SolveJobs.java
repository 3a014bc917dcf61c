package org.reliefplan.planner.jobs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.rules.UserRules;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.StoredResult;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/**
 * Solves of one instance's variants, as jobs. Each plan that comes back is checked again here.
 *
 * @param starts plans to go on from
 * @param firstLevelBound one that holds for every variant
 */
public record SolveJobs(
        Dataset base,
        Settings settings,
        List<Map<String, List<Map<String, Object>>>> starts,
        OptionalDouble firstLevelBound) {
    private static final String NOTES = "notes";

    public SolveJobs(Dataset base, Settings settings) {
        this(base, settings, List.of(), OptionalDouble.empty());
    }

    /** Tells how each job ends, with its number, one call at a time. */
    public void run(
            int count,
            IntFunction<SolveJob> jobs,
            JobRunner runner,
            Deadline cancellation,
            BiConsumer<Integer, Outcome> solved,
            BiConsumer<Integer, String> failed) {
        String shared = Json.compact(Dataset.row(
                "instance",
                InstanceJson.write(base),
                "settings",
                JobFields.of(settings),
                "starts",
                starts,
                "bound",
                firstLevelBound.stream().boxed().toList()));
        runner.run(
                new JobSet(
                        JobSet.Kind.SOLVE,
                        shared,
                        UserRules.of(base),
                        JobSet.listOf(count, job -> jobs.apply(job).json()),
                        JobFields.coresFor(settings)),
                cancellation,
                (answer, job) -> JobSet.failureIn(answer)
                        .ifPresentOrElse(
                                why -> failed.accept(job, why),
                                () -> check(
                                        jobs.apply(job),
                                        answer,
                                        outcome -> solved.accept(job, outcome),
                                        why -> failed.accept(job, why))));
    }

    private void check(SolveJob solve, String answer, Consumer<Outcome> solved, Consumer<String> failed) {
        Map<String, Object> json = Json.parse(answer, "");
        Outcome outcome;
        try {
            outcome = StoredResult.of(solve.applyTo(base), json, new Faults("")).outcome();
        } catch (FaultyInput e) {
            failed.accept(e.faults().get(0).describe());
            return;
        }
        List<Report.Section> notes = JobFields.list(json, NOTES).stream()
                .map(JobFields::object)
                .map(note -> new Report.Section(
                        JobFields.text(note, "title"),
                        JobFields.texts(note, "sentences"),
                        JobFields.list(note, "table").stream()
                                .map(row -> ((List<?>) row)
                                        .stream().map(String::valueOf).toList())
                                .toList()))
                .toList();
        solved.accept(outcome.under(new Prepared(
                outcome.prepared().data(),
                outcome.prepared().recorded(),
                notes,
                JobFields.flag(json, "scales_proven"))));
    }

    /** Keeps the exact method's process from one job to the next. */
    public static JobHand hand(Map<String, Object> shared, List<Rules> rules) {
        Dataset base = JobFields.instance(shared, rules);
        Settings settings = JobFields.settings(shared);
        List<Map<String, List<Map<String, Object>>>> starts =
                JobFields.list(shared, "starts").stream().map(JobFields::tables).toList();
        OptionalDouble bound =
                DoubleStream.of(JobFields.numbers(shared.get("bound"))).findFirst();
        Solvers solvers = new Solvers(settings).besideOthers();
        return new JobHand() {
            @Override
            public Optional<Map<String, Object>> answer(Map<String, Object> json, Deadline cancellation) {
                SolveJob job = SolveJob.read(json);
                Outcome outcome = new Solve(
                                job.applyTo(base),
                                solvers.seeded(settings.seed() + job.laterSeed()),
                                cancellation,
                                job.seconds(),
                                0)
                        .knowing(bound)
                        .startingFrom(starts)
                        .run(snapshot -> {});
                Map<String, Object> answer = ResultJson.of(outcome, "");
                answer.put(NOTES, outcome.prepared().notes());
                answer.put("scales_proven", outcome.prepared().proven());
                return Optional.of(answer)
                        .filter(any -> !cancellation.passed()
                                || (outcome.proven() && !outcome.standings().isEmpty()));
            }

            @Override
            public void close() {
                solvers.close();
            }
        };
    }
}
