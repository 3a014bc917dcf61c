package org.reliefplan.planner.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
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
    private final List<String> worker;
    private final String version;
    private final List<Path> ruleJars;
    private final Deadline cancellation;
    private final Consumer<String> listener;
    private final Map<Path, Dataset> instances = new LinkedHashMap<>();
    private final List<TrialRun> runs = new CopyOnWriteArrayList<>();
    private volatile boolean interrupted;

    public Benchmark(
            Contest contest,
            Path folder,
            Deadline cancellation,
            Consumer<String> listener,
            List<String> worker,
            String version,
            List<Path> ruleJars) {
        this.ruleJars = ruleJars;
        this.worker = worker;
        this.version = version;
        this.contest = contest;
        this.folder = folder;
        this.cancellation = cancellation.orWhen(() -> interrupted);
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
        try {
            if (!cancellation.passed()) {
                Path scratch = folder.resolve("unfinished-report");
                OutputFile.deleteTree(scratch);
                Path report = new Contest(contest.name(), contest.contestants(), List.copyOf(instances.keySet()))
                        .run(this::run, scratch);
                if (!cancellation.passed()) {
                    OfflineReport.rewrite(report);
                    OutputFile.deleteTree(folder.resolve(TIMEFOLD));
                    Files.move(report, folder.resolve(TIMEFOLD));
                }
                OutputFile.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw new FaultyInput(folder, "cannot be written: " + TextFile.reason(e));
        }
        Scoreboard board = new Scoreboard(contest.name(), runs, method(), !cancellation.passed());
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

    private Contest.Course run(Contestant contestant, Path instance, long seed) {
        String name = InstanceJson.nameOf(instance.toString());
        String stem = name + "." + fileName(contestant.name()) + "." + seed + "."
                + digest(
                        folder.relativize(instance),
                        contestant.method(),
                        contestant.backends(),
                        contestant.solverXml(),
                        contestant.seconds(),
                        version + rulesDigest());
        Function<String, Path> file = ending -> folder.resolve("runs").resolve(stem + ending);
        boolean kept = Files.exists(file.apply(".run.json"));
        TrialRun run;
        try {
            TrialProcess ended = kept
                    ? new TrialProcess(
                            Cells.numberOf(read(file.apply(".run.json")), Column.number("peak_mb", "MB", ""))
                                    .orElse(0),
                            "")
                    : launch(contestant, instance, seed, file);
            run = ended.failure().isEmpty()
                    ? TrialRun.of(
                            name,
                            contestant,
                            seed,
                            StoredResult.of(
                                            requireNonNull(instances.get(instance)),
                                            read(file.apply(".result.json")),
                                            new Faults(""))
                                    .outcome(),
                            ended.megabytes())
                    : failed(name, contestant, seed, ended.failure());
            if (!kept && ended.failure().isEmpty()) {
                OutputFile.write(file.apply(".run.json"), Json.pretty(Dataset.row("peak_mb", ended.megabytes())));
            }
        } catch (FaultyInput | IOException e) {
            run = failed(name, contestant, seed, String.valueOf(e.getMessage()));
        }
        runs.add(run);
        listener.accept(name + ", " + contestant.name() + ", seed " + seed + ": " + run.status()
                + (kept ? ", kept from before" : "") + (run.note().isEmpty() ? "" : ", " + run.note()));
        if (run.status().equals(TrialRun.FAILED)) {
            throw new IllegalStateException(run.note());
        }
        return run.course(TrialEffort.read(file.apply(".result.json")));
    }

    private static TrialRun failed(String instance, Contestant contestant, long seed, String why) {
        return new TrialRun(instance, contestant, seed, TrialRun.FAILED, why, 0, 0, List.of());
    }

    private static Map<String, Object> read(Path file) {
        return Json.parse(TextFile.read(file), file.toString());
    }

    private TrialProcess launch(Contestant contestant, Path instance, long seed, Function<String, Path> file)
            throws IOException {
        Optional<TrialProcess> ended = Optional.empty();
        if (!cancellation.passed()) {
            boolean tuned = !contestant.solverXml().isEmpty();
            if (tuned) {
                OutputFile.write(file.apply(".xml"), contestant.solverXml());
            }
            try {
                ended = TrialProcess.run(
                        worker,
                        Stream.concat(
                                        Stream.of(
                                                instance.toString(),
                                                file.apply(".result.json").toString(),
                                                contestant.method(),
                                                String.valueOf(contestant.seconds()),
                                                String.valueOf(seed),
                                                contestant.backends(),
                                                tuned ? file.apply(".xml").toString() : ""),
                                        ruleJars.stream().map(Path::toString))
                                .toList(),
                        file.apply(".log"),
                        contestant.seconds(),
                        cancellation);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        interrupted = ended.isEmpty();
        return ended.orElseThrow(() -> new IllegalStateException("The benchmark was interrupted"));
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
