package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.jobs.AnswerFolder;
import org.reliefplan.planner.output.ResultFiles;
import org.reliefplan.planner.result.StoredResult;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.stress.Exposure;
import org.reliefplan.planner.stress.StressStudy;

/**
 * A test of one plan under many draws of what is uncertain in its instance. Immutable.
 *
 * <pre>{@code
 * StressResult result = Stress.of(instance, plan).withDraws(4000).start(Path.of("stress"), done -> {}).await();
 * System.out.print(result.summary());
 * }</pre>
 */
public final class Stress {
    public static final int USUAL_DRAWS = 1000;

    /** What the command and the web app make where each draw is a solve. */
    public static final int USUAL_DRAWS_WITH_REPLANNING = 50;

    private final StressStudy test;
    private final Runner runner;
    private final List<InputFault> warnings;

    private Stress(StressStudy test, Runner runner, List<InputFault> warnings) {
        this.test = test;
        this.runner = runner;
        this.warnings = warnings;
    }

    /**
     * 1,000 draws with seed 0, in which the plan is carried out as written.
     *
     * @throws BadInputException if the result has no plan or is of another instance, or if the instance has nothing uncertain or faults in that
     */
    public static Stress of(Instance instance, Result result) {
        return BadInputException.translating(
                () -> of(instance, Json.parse(result.toJson(), "result"), new Faults("result")));
    }

    /**
     * The same for a stored result.
     *
     * @throws BadInputException also if it cannot be read
     */
    public static Stress of(Instance instance, Path result, Reading reading) {
        Faults faults = new Faults(result.toString());
        return BadInputException.translating(
                () -> of(instance, ResultFiles.read(result, reading.dialect, faults), faults));
    }

    private static Stress of(Instance instance, Map<String, Object> result, Faults faults) {
        Dataset data = instance.data();
        Faults own = new Faults(data.file());
        new Exposure(data, own).requireUncertain();
        Object name = result.getOrDefault("instance", data.name());
        Outcome plan;
        try {
            plan = StoredResult.of(data, result, faults).outcome();
        } catch (FaultyInput e) {
            throw name.equals(data.name())
                    ? e
                    : new FaultyInput(
                            faults.file(),
                            "is a plan for the instance \"" + name + "\", and does not fit \"" + data.name()
                                    + "\"; solve that one first. The first misfit: "
                                    + e.faults().get(0).describe().replace(faults.file() + ": ", ""));
        }
        if (plan.standings().isEmpty()) {
            throw new FaultyInput(faults.file(), "holds no plan to test");
        }
        return new Stress(
                new StressStudy(plan, USUAL_DRAWS, 0, Optional.empty(), 0),
                Runner.local(),
                InputFault.of(Stream.concat(own.warnings().stream(), faults.warnings().stream())
                        .toList()));
    }

    /**
     * Finds out whether the plans of an instance can be tested.
     *
     * @throws BadInputException if it has nothing uncertain, or faults in that
     */
    public static void requirePossible(Instance instance) {
        BadInputException.run(() -> new Exposure(instance.data()).requireUncertain());
    }

    /** What is doubtful, such as a row of {@code uncertainty} that this model has no use for. */
    public List<InputFault> warnings() {
        return warnings;
    }

    /**
     * More draws add to the same first ones.
     *
     * @throws BadInputException unless it is from 1 to a million
     */
    public Stress withDraws(int count) {
        BadInputException.run(() -> StressStudy.requireDraws(count));
        return new Stress(
                new StressStudy(test.plan(), count, test.seed(), test.replanning(), test.seconds()), runner, warnings);
    }

    public int draws() {
        return test.draws();
    }

    /** The same seed gives the same draws, for any plan and any runner. */
    public Stress withSeed(long seed) {
        return new Stress(
                new StressStudy(test.plan(), test.draws(), seed, test.replanning(), test.seconds()), runner, warnings);
    }

    /** Keeps what is committed in each draw, and solves the rest again. The time limit is for each draw. */
    public Stress replanning(SolveOptions options) {
        return new Stress(
                new StressStudy(
                        test.plan(),
                        test.draws(),
                        test.seed(),
                        Optional.of(options.settingsFor(test.plan().prepared().data())),
                        options.timeLimit().toMillis() / 1e3),
                runner,
                warnings);
    }

    public Stress on(Runner other) {
        return new Stress(test, other, warnings);
    }

    /**
     * Starts the draws that the folder does not hold yet. It ends by writing {@code draws.csv}, {@code sites.csv},
     * {@code losses.csv}, {@code stress.json} and {@code stress.html} there. Cancelling keeps the finished draws.
     *
     * @param listener gets the number of draws that are done, one call at a time
     */
    public Solving<StressResult> start(Path folder, IntConsumer listener) {
        Planner.requireWritableFolder(folder);
        return new Solving<>(cancellation -> {
            AnswerFolder answers = new AnswerFolder(folder, JobList.runBy(runner), Planner.version());
            StressResult result = new StressResult(test.run(folder, answers, cancellation, listener));
            result.write(folder);
            answers.clearIfFinished(cancellation);
            return result;
        });
    }
}
