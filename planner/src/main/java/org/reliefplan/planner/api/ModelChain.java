package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.study.Feeder;
import org.reliefplan.planner.study.Handover;

/** Models in turn, each with the plan of the one before as its data. */
public final class ModelChain {
    private final List<Dataset> steps;
    private final @Nullable String scenario;
    private Consumer<String> notes = note -> {};

    private ModelChain(List<Dataset> steps, @Nullable String scenario) {
        this.steps = steps;
        this.scenario = scenario;
    }

    /**
     * Only the first file need be a whole instance.
     *
     * @param scenario the one that struck, where a stock model has several
     * @throws BadInputException if a file cannot be read, or a model cannot feed the next
     */
    public static ModelChain of(List<Path> files, @Nullable String scenario) {
        return BadInputException.translating(() -> {
            List<Dataset> steps = new ArrayList<>();
            for (Path file : files) {
                Faults faults = new Faults(file.toString());
                Dataset step = InstanceFiles.read(file, faults);
                Models.named(step.model(), faults);
                faults.throwIfAny();
                if (!steps.isEmpty()) {
                    Handover.requirePossible(steps.get(steps.size() - 1), step, scenario);
                }
                steps.add(step);
            }
            return new ModelChain(steps, scenario);
        });
    }

    /** The models that a plan of this one can feed. */
    public static List<String> successorsOf(String model) {
        return ModelDefinition.of(new Dataset("", model, "", "", Map.of())) instanceof Feeder feeder
                ? Models.ALL.stream().map(Model::word).filter(feeder::feeds).toList()
                : List.of();
    }

    /** Sets who is told how each step got its roads, and returns this object. */
    public ModelChain onNote(Consumer<String> listener) {
        notes = listener;
        return this;
    }

    /** Where the instance of a step, counted from 1, is kept. */
    public Path instanceFile(Path folder, int step) {
        return folder.resolve(step + "-" + steps.get(step - 1).model() + ".json");
    }

    /**
     * Starts to solve, and ends at the first step with no plan. The time limit is for each step.
     *
     * @param firstStep above 1, that step's instance is read from the folder, with any edits, and the chain goes on from there
     * @param listener gets each step's result, once it and its instance are in the folder
     */
    public Solving<List<Result>> start(Path folder, int firstStep, SolveOptions options, Consumer<Result> listener) {
        return new Solving<>(cancellation -> {
            if (firstStep < 1 || firstStep > steps.size()) {
                throw new FaultyInput("--from-step", "must be from 1 to " + steps.size());
            }
            OutputFile.createFolder(folder);
            List<Result> results = new ArrayList<>();
            try (Solvers solvers = new Solvers(options.settings())) {
                Outcome last = null;
                for (int step = firstStep;
                        step <= steps.size()
                                && !cancellation.passed()
                                && (last == null || !last.standings().isEmpty());
                        step++) {
                    Path file = instanceFile(folder, step);
                    if (last != null || step == 1) {
                        InstanceFiles.write(
                                file,
                                last == null ? steps.get(0) : Handover.of(last, steps.get(step - 1), scenario, notes));
                    }
                    last = new Solve(
                                    Instance.load(file).data(),
                                    solvers,
                                    cancellation,
                                    options.timeLimit().toMillis() / 1e3,
                                    0)
                            .run(snapshot -> {});
                    Result result = new Result(last, options.method());
                    result.write(Path.of(file.toString().replaceAll("json$", "result.json")));
                    results.add(result);
                    listener.accept(result);
                }
            }
            return results;
        });
    }
}
