package org.reliefplan.constraints.bench;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkException;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.config.statistic.ProblemStatisticType;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.reliefplan.constraints.engine.CountedBenchmark;
import org.reliefplan.constraints.engine.SearchEffort;
import org.reliefplan.constraints.engine.Tuning;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;

/** A benchmark XML, and its run through Timefold's benchmarker. */
public record Contest(String name, List<Contestant> contestants, List<Path> instances) {
    /** A better plan, with its levels negated where they are minimised. */
    public record Found(double seconds, double[] levels) {}

    /** How one run went. */
    public record Course(List<Found> plans, double seconds, SearchEffort effort) {}

    /** Makes one run, and throws if it failed. */
    public interface Runner {
        Course run(Contestant contestant, Path instance, long seed);
    }

    /** The instances are as the XML spells them. */
    public static Contest read(Path file, String xml, String defaultName) {
        PlannerBenchmarkConfig config;
        try {
            config = PlannerBenchmarkConfig.createFromXmlReader(
                    Tuning.validated(xml, "plannerBenchmark", PlannerBenchmarkConfig.XML_NAMESPACE));
        } catch (FaultyInput e) {
            throw e;
        } catch (RuntimeException e) {
            throw new FaultyInput(file, "is no Timefold benchmark configuration: " + Tuning.reason(e));
        }
        Faults faults = new Faults(file.toString());
        List<Contestant> contestants = new ArrayList<>();
        Set<Path> instances = new LinkedHashSet<>();
        for (SolverBenchmarkConfig own :
                Objects.requireNonNullElse(config.getSolverBenchmarkConfigList(), List.<SolverBenchmarkConfig>of())) {
            String name = Objects.requireNonNullElse(own.getName(), "contestant " + (contestants.size() + 1))
                    .strip();
            Optional.ofNullable(config.getInheritedSolverBenchmarkConfig()).ifPresent(own::inherit);
            if (!name.matches("(?U)\\w[\\w .()-]*")
                    || contestants.stream().anyMatch(other -> other.name().equals(name))) {
                faults.error(
                        "",
                        0,
                        "solverBenchmark",
                        name,
                        "each needs a name of its own, of letters, digits, spaces and .()-");
            }
            contestants.add(Contestant.of(own, name, faults));
            Optional.ofNullable(own.getProblemBenchmarksConfig())
                    .map(ProblemBenchmarksConfig::getInputSolutionFileList)
                    .ifPresent(inputs -> inputs.forEach(input -> instances.add(input.toPath())));
        }
        if (contestants.isEmpty() || config.getSolverBenchmarkBluePrintConfigList() != null) {
            faults.error("list each contestant as a solverBenchmark; blueprints are not supported");
        }
        faults.throwIfAny();
        return new Contest(
                Objects.requireNonNullElse(config.getName(), defaultName), contestants, List.copyOf(instances));
    }

    /** One run at a time, so that each has every core. Leaves Timefold's report in a new folder under {@code folder}, and returns that. */
    public Path run(Runner runner, Path folder) {
        PlannerBenchmarkConfig config = new PlannerBenchmarkConfig();
        config.setBenchmarkDirectory(folder.toFile());
        config.setParallelBenchmarkCount("1");
        config.setWarmUpMillisecondsSpentLimit(0L);
        AtomicReference<SearchEffort> effort = new AtomicReference<>(SearchEffort.NONE);
        Runner counted = (contestant, instance, seed) -> {
            Course course = runner.run(contestant, instance, seed);
            effort.set(course.effort());
            return course;
        };
        config.setSolverBenchmarkConfigList(contestants.stream()
                .map(contestant -> configOf(contestant, counted))
                .toList());
        try {
            CountedBenchmark.of(config, () -> requireNonNull(effort.get())).benchmark();
        } catch (PlannerBenchmarkException failedRun) {
            // The report is written all the same, and shows which runs failed.
        }
        return requireNonNull(folder.toFile().listFiles())[0].toPath();
    }

    private SolverBenchmarkConfig configOf(Contestant contestant, Runner runner) {
        Playback playback = new Playback(contestant, runner);
        ProblemBenchmarksConfig problems = new ProblemBenchmarksConfig();
        problems.setSolutionFileIOClass(Trial.Input.class);
        problems.setInputSolutionFileList(instances.stream().map(Path::toFile).toList());
        problems.setProblemStatisticTypeList(List.of(ProblemStatisticType.BEST_SCORE));
        SolverBenchmarkConfig config = new SolverBenchmarkConfig();
        config.setName(contestant.name());
        config.setSubSingleCount(contestant.seeds());
        config.setProblemBenchmarksConfig(problems);
        config.setSolverConfig(new SolverConfig(playback)
                .withSolutionClass(Trial.class)
                .withEntityClasses(Trial.Best.class)
                .withEasyScoreCalculatorClass(Trial.Calculator.class)
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withPhases(new CustomPhaseConfig().withCustomPhaseCommandList(playback.commands())));
        return config;
    }
}
