package org.reliefplan.planner.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reliefplan.constraints.bench.Contestant;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.jobs.JobFields;
import org.reliefplan.planner.jobs.JobHand;
import org.reliefplan.planner.jobs.JobSet;
import org.reliefplan.planner.jobs.RuleCode;

/** Makes a benchmark's runs, each in a process of its own, and answers with the files that they leave. */
public final class TrialHand implements JobHand {
    /** The endings of a run's files. The last marks it as finished, and is written last. */
    static final List<String> ENDINGS = List.of(".result.json", ".effort.json", ".log", ".run.json");

    private final Map<String, Object> shared;
    private final List<String> worker;
    private final Path scratch;
    private final List<Path> ruleJars;

    public TrialHand(Map<String, Object> shared, List<String> worker, Path scratch) {
        this.shared = shared;
        this.worker = worker;
        this.scratch = scratch;
        ruleJars = RuleCode.unpack(shared, () -> scratch);
    }

    static String job(int instance, Contestant contestant, long seed) {
        return Json.compact(Dataset.row(
                "instance",
                instance,
                "xml",
                contestant.solverXml(),
                "seconds",
                contestant.seconds(),
                "method",
                contestant.method(),
                "seed",
                seed,
                "backends",
                contestant.backends()));
    }

    @Override
    public Optional<Map<String, Object>> answer(Map<String, Object> job, Deadline cancellation) {
        Path folder = scratch.resolve("run");
        Function<String, Path> file = ending -> folder.resolve("run" + ending);
        OutputFile.deleteTree(folder);
        OutputFile.createFolder(folder);
        OutputFile.write(
                file.apply(".json"),
                Json.compact(JobFields.list(shared, "instances")
                        .get(JobFields.number(job, "instance").intValue())));
        String xml = JobFields.text(job, "xml");
        OutputFile.write(file.apply(".xml"), xml);
        List<String> arguments = Stream.concat(
                        Stream.of(
                                file.apply(".json").toString(),
                                file.apply(".result.json").toString(),
                                JobFields.text(job, "method"),
                                JobFields.text(job, "seconds"),
                                JobFields.text(job, "seed"),
                                JobFields.text(job, "backends"),
                                xml.isEmpty() ? "" : file.apply(".xml").toString()),
                        ruleJars.stream().map(Path::toString))
                .toList();
        try {
            Optional<TrialProcess> ended = TrialProcess.run(
                    worker,
                    arguments,
                    file.apply(".log"),
                    JobFields.number(job, "seconds").doubleValue(),
                    cancellation);
            if (ended.isEmpty()) {
                return Optional.empty();
            }
            if (!ended.get().failure().isEmpty()) {
                return Optional.of(Map.of(JobSet.FAILURE, ended.get().failure()));
            }
            OutputFile.write(
                    file.apply(".run.json"),
                    Json.pretty(Dataset.row("peak_mb", ended.get().megabytes())));
            List<String> texts = new ArrayList<>();
            for (String ending : ENDINGS) {
                texts.add(new String(Files.readAllBytes(file.apply(ending)), StandardCharsets.UTF_8));
            }
            return Optional.of(Map.of("files", texts));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
