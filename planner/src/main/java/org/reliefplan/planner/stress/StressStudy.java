package org.reliefplan.planner.stress;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.reliefplan.constraints.rules.UserRules;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.jobs.AnswerFolder;
import org.reliefplan.planner.jobs.JobFields;
import org.reliefplan.planner.jobs.JobSet;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Standing;

/**
 * A plan under many draws. The draws are cut into jobs in a way that no runner changes, and are added up in their order, so the figures are the same on any number of workers.
 *
 * @param replanning how each draw is solved again; empty to carry out the plan as written
 * @param seconds for each such solve
 */
public record StressStudy(Outcome plan, int draws, long seed, Optional<Settings> replanning, double seconds) {
    public static final int MOST_DRAWS = 1_000_000;
    public static final String DRAWS_FILE = "draws.csv";
    private static final int DRAWS_IN_A_JOB = 100;

    /** Writes {@link #DRAWS_FILE} into the folder, and tells how many draws are done as they are. */
    public StressFindings run(Path folder, AnswerFolder answers, Deadline cancellation, IntConsumer listener) {
        Dataset data = plan.prepared().data();
        double[] levels = plan.standings().stream().mapToDouble(Standing::value).toArray();
        TestedPlan tested = new TestedPlan(new Exposure(data), plan.plan(), levels);
        Map<String, Object> shared = Dataset.row(
                "instance",
                InstanceJson.write(data),
                "plan",
                plan.plan(),
                "levels",
                levels,
                "seed",
                seed,
                "seconds",
                seconds);
        replanning.ifPresent(settings -> shared.put("settings", JobFields.of(settings)));
        String parcel = Json.compact(shared);
        Function<List<String>, JobSet> setOf = jobs -> new JobSet(
                JobSet.Kind.STRESS,
                parcel,
                UserRules.of(data),
                jobs,
                replanning.map(JobFields::coresFor).orElse(1));
        JobSet jobs = setOf.apply(
                JobSet.listOf((draws + perJob() - 1) / perJob(), job -> DrawHand.drawsJob(first(job), last(job))));
        Map<Integer, String> failures = new TreeMap<>();
        int[] done = {0};
        answers.run(jobs, cancellation, (answer, job) -> {
            JobSet.failureIn(answer).ifPresent(why -> failures.put(job, why.intern()));
            done[0] += last(job) - first(job) + 1;
            listener.accept(done[0]);
        });
        List<Loss> losses = new ArrayList<>(Loss.worstFirst(tested, cancellation));
        List<String> lossFailures = new ArrayList<>();
        List<Loss> replanned = replanning.isPresent() ? Loss.shown(losses) : List.of();
        answers.run(
                setOf.apply(replanned.stream()
                        .map(loss -> DrawHand.lossJob(loss.asset()))
                        .toList()),
                cancellation,
                (answer, job) -> {
                    Loss loss = replanned.get(job);
                    JobSet.failureIn(answer)
                            .ifPresentOrElse(
                                    why -> lossFailures.add(
                                            "Replanning after the loss of " + loss.label() + " failed: " + why),
                                    () -> losses.set(
                                            losses.indexOf(loss),
                                            loss.replannedTo(Loss.harm(
                                                    tested.exposure(),
                                                    tested.calm(),
                                                    new DrawSums(tested.calm())
                                                            .absorb(answer)
                                                            .get(0)
                                                            .figures()[0]))));
                });
        StressFindings findings = new StressFindings(
                this, tested, losses, lossFailures.stream().sorted().toList());
        OutputFile.write(folder.resolve(DRAWS_FILE), out -> addUp(findings, jobs, answers, failures, out));
        return findings;
    }

    public static void requireDraws(int count) {
        if (count < 1 || count > MOST_DRAWS) {
            Faults faults = new Faults("");
            faults.error("", 0, "--draws", count, "must be from 1 to " + MOST_DRAWS);
            faults.throwIfAny();
        }
    }

    private int perJob() {
        return replanning.isPresent() ? 1 : DRAWS_IN_A_JOB;
    }

    private int first(int job) {
        return job * perJob() + 1;
    }

    private int last(int job) {
        return Math.min(draws, (job + 1) * perJob());
    }

    private void addUp(
            StressFindings findings, JobSet jobs, AnswerFolder folder, Map<Integer, String> failures, Writer out)
            throws IOException {
        List<String> names = findings.names();
        List<Spool> spools = new ArrayList<>();
        try {
            for (String name : names) {
                spools.add(new Spool(folder.scratch(name), findings.sign(spools.size())));
            }
            out.write(Csv.line(Stream.of(List.of("draw", "status"), names, List.of("failure"))
                    .flatMap(List::stream)
                    .toList()));
            IntFunction<Optional<String>> answers = folder.answersOf(jobs);
            for (int job = 0; job < jobs.jobs().size(); job++) {
                int draw = first(job);
                for (DrawSums.Line line :
                        answers.apply(job).map(findings.sums::absorb).orElse(List.of())) {
                    findings.answers.merge(line.answer(), 1, Integer::sum);
                    List<Object> cells = new ArrayList<>(List.of(draw++, Text.dashed(line.answer())));
                    for (int at = 0; at < names.size(); at++) {
                        spools.get(at).add(line.figures()[at]);
                        cells.add(line.figures()[at]);
                    }
                    cells.add("");
                    out.write(Csv.line(cells));
                }
                for (String why = failures.get(job); why != null && draw <= last(job); draw++) {
                    findings.failures.merge(why, 1, Integer::sum);
                    out.write(Csv.line(
                            Stream.of(List.of(draw, "failed"), Collections.nCopies(names.size(), ""), List.of(why))
                                    .flatMap(List::stream)
                                    .toList()));
                }
            }
            for (Spool spool : findings.finished() > 0 ? spools : List.<Spool>of()) {
                findings.spreads.add(spool.spread());
            }
        } finally {
            for (Spool spool : spools) {
                spool.close();
            }
        }
    }
}
