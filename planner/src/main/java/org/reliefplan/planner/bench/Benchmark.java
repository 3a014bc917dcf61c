package org.reliefplan.planner.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.bench.Contest;
import org.reliefplan.constraints.bench.Contestant;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.planner.jobs.JobFields;
import org.reliefplan.planner.jobs.JobRunner;
import org.reliefplan.planner.jobs.JobSet;
import org.reliefplan.planner.jobs.RuleCode;
import org.reliefplan.planner.result.StoredResult;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/** Runs a contest into a folder. Finished runs stay there, and are not made again. */
public final class Benchmark {
    static final String TIMEFOLD = "timefold";

    private static final double SECONDS_TO_PREPARE = 30;

    private final Contest contest;
    private final Path folder;
    private final JobRunner runner;
    private final String version;
    private final List<Path> ruleJars;
    private final Deadline cancellation;
    private final Consumer<String> listener;
    private final Map<Path, Dataset> instances = new LinkedHashMap<>();
    private final Map<Entry, TrialRun> runs = new ConcurrentHashMap<>();

    public Benchmark(
            Contest contest,
            Path folder,
            Deadline cancellation,
            Consumer<String> listener,
            JobRunner runner,
            String version,
            List<Path> ruleJars) {
        this.ruleJars = ruleJars;
        this.runner = runner;
        this.version = version;
        this.contest = contest;
        this.folder = folder;
        this.cancellation = cancellation;
        this.listener = listener;
    }

    private static String digest(Object... parts) {
        return UUID.nameUUIDFromBytes(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
    }

    private static String fileName(String name) {
        return name.replaceAll("[^\\w-]+", "-");
    }

    /** The data is that of the contest's instances, in their order. */
    public Scoreboard run(List<Dataset> data) {
        OutputFile.createFolder(folder.resolve("runs"));
        for (int at = 0; at < data.size() && !cancellation.passed(); at++) {
            prepare(contest.instances().get(at), data.get(at));
        }
        runAll();
        boolean complete = !cancellation.passed() && runs.size() == entries().size();
        try {
            if (complete) {
                Path scratch = folder.resolve("unfinished-report");
                OutputFile.deleteTree(scratch);
                Path report = new Contest(contest.name(), contest.contestants(), List.copyOf(instances.keySet()))
                        .run(this::course, scratch);
                OfflineReport.rewrite(report);
                OutputFile.deleteTree(folder.resolve(TIMEFOLD));
                Files.move(report, folder.resolve(TIMEFOLD));
                OutputFile.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw new FaultyInput(folder, "cannot be written: " + TextFile.reason(e));
        }
        Scoreboard board = new Scoreboard(
                contest.name(),
                entries().stream()
                        .flatMap(entry -> Stream.ofNullable(runs.get(entry)))
                        .toList(),
                method(),
                complete);
        OutputFile.write(folder.resolve("summary.csv"), Csv.write(board.summary()));
        OutputFile.write(folder.resolve("runs.csv"), Csv.write(board.runs()));
        OutputFile.write(folder.resolve("method.json"), Json.pretty(board.method()));
        OutputFile.write(folder.resolve("summary.html"), SummaryPage.of(board));
        return board;
    }

    /** Blank horizons and scales are worked out once, or each contestant would be measured on its own. */
    private void prepare(Path source, Dataset data) {
        String name =
                fileName(InstanceJson.nameOf(source.toAbsolutePath().normalize().toString()));
        long namesakes = instances.keySet().stream()
                .filter(file -> InstanceJson.nameOf(file.toString()).matches(Pattern.quote(name) + "(-again\\d+)?"))
                .count();
        Path file = folder.resolve("instances")
                .resolve(digest(Json.compact(InstanceJson.write(data))))
                .resolve(name + (namesakes > 0 ? "-again" + namesakes : "") + ".json");
        if (!Files.exists(file)) {
            try (Solvers solvers =
                    new Solvers(new Settings(true, true, 0, SearchBudget.NO_STEP_LIMIT, false, List.of()))) {
                Dataset prepared = new Solve(data, solvers, cancellation, SECONDS_TO_PREPARE, 0).prepared();
                if (cancellation.passed()) {
                    return;
                }
                OutputFile.createFolder(requireNonNull(file.getParent()));
                InstanceFiles.write(file, prepared);
            } catch (CancellationException e) {
                return;
            }
        }
        instances.put(
                file, InstanceFiles.read(file, new Faults(file.toString())).withRules(data.rules()));
    }

    /** One contestant on one instance with one seed. */
    private record Entry(Contestant contestant, Path instance, long seed) {}

    private Path fileOf(Entry entry, String ending) {
        Contestant contestant = entry.contestant;
        return folder.resolve("runs")
                .resolve(InstanceJson.nameOf(entry.instance.toString()) + "." + fileName(contestant.name()) + "."
                        + entry.seed + "."
                        + digest(
                                folder.relativize(entry.instance),
                                contestant.method(),
                                contestant.backends(),
                                contestant.solverXml(),
                                contestant.seconds(),
                                version + rulesDigest())
                        + ending);
    }

    /** Makes the runs that the folder does not hold, as jobs that each want a machine to themselves. */
    private void runAll() {
        List<Path> files = List.copyOf(instances.keySet());
        List<Entry> missing = new ArrayList<>();
        for (Entry entry : entries()) {
            if (Files.exists(fileOf(entry, ".run.json"))) {
                note(entry, stored(entry), ", kept from before");
            } else {
                missing.add(entry);
            }
        }
        String shared = Json.compact(Dataset.row(
                "instances",
                instances.values().stream().map(InstanceJson::write).toList(),
                "jars",
                RuleCode.pack(ruleJars)));
        List<String> jobs = missing.stream()
                .map(entry -> TrialHand.job(files.indexOf(entry.instance), entry.contestant, entry.seed))
                .toList();
        runner.run(
                new JobSet(JobSet.Kind.TRIAL, shared, List.of(), jobs, Integer.MAX_VALUE),
                cancellation,
                (answer, job) -> {
                    Entry entry = missing.get(job);
                    List<String> texts = JobFields.texts(Json.parse(answer, ""), "files");
                    IntStream.range(0, texts.size())
                            .forEach(at -> OutputFile.write(fileOf(entry, TrialHand.ENDINGS.get(at)), texts.get(at)));
                    note(
                            entry,
                            JobSet.failureIn(answer)
                                    .map(why -> failed(entry, why))
                                    .orElseGet(() -> stored(entry)),
                            "");
                });
    }

    private List<Entry> entries() {
        return instances.keySet().stream()
                .flatMap(instance -> contest.contestants().stream()
                        .flatMap(contestant -> IntStream.range(0, contestant.seeds())
                                .mapToObj(seed -> new Entry(contestant, instance, contestant.firstSeed() + seed))))
                .toList();
    }

    private TrialRun stored(Entry entry) {
        try {
            return TrialRun.of(
                    InstanceJson.nameOf(entry.instance.toString()),
                    entry.contestant,
                    entry.seed,
                    StoredResult.of(
                                    requireNonNull(instances.get(entry.instance)),
                                    read(fileOf(entry, ".result.json")),
                                    new Faults(""))
                            .outcome(),
                    Cells.numberOf(read(fileOf(entry, ".run.json")), Column.number("peak_mb", "MB", ""))
                            .orElse(0));
        } catch (FaultyInput e) {
            fileOf(entry, ".run.json").toFile().delete();
            return failed(entry, String.valueOf(e.getMessage()));
        }
    }

    private void note(Entry entry, TrialRun run, String origin) {
        runs.put(entry, run);
        listener.accept(run.instance() + ", " + entry.contestant.name() + ", seed " + entry.seed + ": " + run.status()
                + origin + (run.note().isEmpty() ? "" : ", " + run.note()));
    }

    /** For Timefold's benchmarker, which shows a run that throws as failed. */
    private Contest.Course course(Contestant contestant, Path instance, long seed) {
        Entry entry = new Entry(contestant, instance, seed);
        TrialRun run = requireNonNull(runs.get(entry));
        if (run.status().equals(TrialRun.FAILED)) {
            throw new IllegalStateException(run.note());
        }
        return run.course(TrialEffort.read(fileOf(entry, ".result.json")));
    }

    private static TrialRun failed(Entry entry, String why) {
        return new TrialRun(
                InstanceJson.nameOf(entry.instance.toString()),
                entry.contestant,
                entry.seed,
                TrialRun.FAILED,
                why,
                0,
                0,
                List.of());
    }

    private static Map<String, Object> read(Path file) {
        return Json.parse(TextFile.read(file), file.toString());
    }

    private Map<String, Object> method() {
        Map<String, Object> method = Dataset.row("reliefplan", version);
        method.putAll(Json.parse(TextFile.resource(Benchmark.class, "versions.json"), ""));
        method.putAll(Dataset.row(
                "java",
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
                "system",
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                "cores",
                Runtime.getRuntime().availableProcessors(),
                "heap_limit_mb",
                Runtime.getRuntime().maxMemory() >> 20,
                "finished",
                Instant.now().toString()));
        contest.contestants()
                .forEach(each -> method.put(
                        "contestant " + each.name(),
                        "method " + each.method() + (each.backends().isEmpty() ? "" : " on " + each.backends()) + ", "
                                + Numbers.plain(each.seconds()) + " s, seeds " + each.firstSeed() + " to "
                                + (each.firstSeed() + each.seeds() - 1)));
        return method;
    }

    /** So that runs under other rules are not taken for these. */
    private String rulesDigest() {
        StringBuilder digests = new StringBuilder();
        for (Path jar : ruleJars) {
            try {
                digests.append(UUID.nameUUIDFromBytes(Files.readAllBytes(jar)));
            } catch (IOException e) {
                throw new FaultyInput(jar, "cannot be read: " + TextFile.reason(e));
            }
        }
        return digests.toString();
    }
}
