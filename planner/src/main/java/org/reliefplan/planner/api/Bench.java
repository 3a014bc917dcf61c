package org.reliefplan.planner.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.reliefplan.constraints.bench.Contest;
import org.reliefplan.constraints.bench.Contestant;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.planner.bench.Benchmark;

/** Contestants from a Timefold benchmark XML, on some instances. Immutable. */
public final class Bench {
    private final Contest contest;

    private final List<Path> jars;

    private final Runner runner;

    private Bench(Contest contest, List<Path> jars, Runner runner) {
        this.runner = runner;
        this.contest = contest;
        this.jars = jars;
    }

    /** Has every contestant obey the rules in this jar too, as {@link Instance#withRules(Path)} does. */
    public Bench withRules(Path jar) {
        return new Bench(contest, Stream.concat(jars.stream(), Stream.of(jar)).toList(), runner);
    }

    /**
     * An instance that the XML names is looked for from the working folder, from the XML's, and from the one above that.
     *
     * @throws BadInputException with every fault in the XML
     */
    public static Bench of(Path xml) {
        Contest read = BadInputException.translating(
                () -> Contest.read(xml, TextFile.read(xml), InstanceJson.nameOf(xml.toString())));
        return new Bench(read, List.of(), Runner.local())
                .withInstances(read.instances().stream()
                        .map(file -> Stream.of(
                                        file,
                                        xml.resolveSibling(file),
                                        xml.resolveSibling("..").resolve(file))
                                .filter(Files::exists)
                                .findFirst()
                                .orElse(file))
                        .toList());
    }

    /** Runs on a cluster share its machines, so their times say less than those made here, one at a time. */
    public Bench on(Runner other) {
        return new Bench(contest, jars, other);
    }

    /** In place of the XML's own. */
    public Bench withInstances(List<Path> files) {
        return new Bench(
                new Contest(
                        contest.name(),
                        contest.contestants(),
                        files.stream().distinct().toList()),
                jars,
                runner);
    }

    /** The same for every contestant. */
    public Bench withTimeLimit(Duration limit) {
        return with(each -> each.with(limit.toMillis() / 1e3, each.seeds()));
    }

    public Bench withSeeds(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("The number of seeds (" + count + ") must be at least 1.");
        }
        return with(each -> each.with(each.seconds(), count));
    }

    private Bench with(UnaryOperator<Contestant> change) {
        return new Bench(
                new Contest(
                        contest.name(),
                        contest.contestants().stream().map(change).toList(),
                        contest.instances()),
                jars,
                runner);
    }

    /** The longest that all runs can take together. */
    public Duration mostTime() {
        return Duration.ofSeconds(Math.round(contest.instances().size()
                * contest.contestants().stream()
                        .mapToDouble(each -> each.seconds() * each.seeds())
                        .sum()));
    }

    /**
     * Starts to make the runs that the folder does not hold yet. Cancelling keeps the finished ones.
     *
     * @param listener gets a line for each run
     * @throws BadInputException if there is no instance, or one has faults
     */
    public Solving<BenchResult> start(Path folder, Consumer<String> listener) {
        List<Dataset> data = contest.instances().stream()
                .map(file -> TrialWorker.withRules(Instance.load(file), jars).data())
                .toList();
        BadInputException.run(() -> {
            if (data.isEmpty()) {
                throw new FaultyInput(
                        contest.name(), "names no instance; give some after it, or add inputSolutionFile");
            }
        });
        return new Solving<>(cancellation -> new BenchResult(new Benchmark(
                        contest,
                        folder.toAbsolutePath(),
                        cancellation,
                        listener,
                        JobList.runBy(runner),
                        Planner.version(),
                        jars)
                .run(data)));
    }
}
