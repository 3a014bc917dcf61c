package org.reliefplan.app.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.reliefplan.planner.api.Explanation;
import org.reliefplan.planner.api.FrontierResult;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Reading;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SequentialComparison;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Solving;
import org.reliefplan.planner.api.StockComparison;
import org.reliefplan.planner.api.StressResult;
import org.reliefplan.planner.api.StudyView;
import org.reliefplan.planner.api.Sweep;
import org.reliefplan.planner.api.SweepGrid;
import org.reliefplan.planner.api.SweepGridResult;
import org.reliefplan.planner.api.SweepResult;

/** Runs a study in a run's process, and keeps its page and its progress current. */
final class StudyWorker {
    private static final long MILLIS_BETWEEN_LOOKS = 200;

    private final RunFolder folder;
    private final Study study;
    private final SolveOptions options;
    private final Consumer<Solving<?>> onStart;
    private volatile String stage = "";
    private volatile int done;
    private int total;

    /** {@code onStart} gets the work, so that it can be cancelled. */
    StudyWorker(RunFolder folder, Study study, SolveOptions options, Consumer<Solving<?>> onStart) {
        this.folder = folder;
        this.study = study;
        this.options = options;
        this.onStart = onStart;
    }

    void run(Path file, Optional<Path> earlier) throws InterruptedException {
        Instance instance = Instance.load(file);
        StudyView view;
        try {
            view = viewOf(instance, file, earlier);
        } catch (CancellationException stoppedTooEarly) {
            return;
        }
        view.writePlans(folder.plans());
        view.writePage(folder.page());
        Documents.write(folder.view(), view.toJson());
        folder.tell(RunProgress.ofStudy("", done, total, 1));
    }

    private StudyView viewOf(Instance instance, Path file, Optional<Path> earlier) throws InterruptedException {
        return switch (study.kind()) {
            case "stress" -> {
                total = study.wantedDraws();
                Path tables = folder.path().resolve("stress");
                StressResult result = await(
                        study.stressOf(instance, earlier.orElseThrow(), options).start(tables, draws -> done = draws));
                try {
                    Files.move(tables.resolve("draws.csv"), folder.table(), StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                yield StudyView.of(result);
            }
            case "sweep" -> {
                if (study.isGrid()) {
                    SweepGrid grid = study.gridOf(instance);
                    total = grid.solves();
                    SweepGridResult result = await(grid.start(options, runs -> done = runs));
                    Documents.write(folder.table(), result.toCsv());
                    yield StudyView.of(result);
                }
                Sweep sweep = study.sweepOf(instance);
                total = sweep.values().size();
                SweepResult result = await(
                        sweep.start(options, soFar -> done = soFar.results().size()));
                Documents.write(folder.table(), result.toCsv());
                yield StudyView.of(result);
            }
            case "frontier" -> {
                total = study.wantedPoints();
                FrontierResult result = await(study.frontierOf(instance)
                        .start(options, soFar -> done = soFar.results().size()));
                Documents.write(folder.table(), result.toCsv());
                yield StudyView.of(result);
            }
            case "chain" -> {
                total = 1 + study.drafts().size();
                List<String> notes = new ArrayList<>();
                List<Result> steps = new ArrayList<>();
                yield StudyView.of(
                        instance.name(),
                        await(study.chainOf(file, folder::step)
                                .onNote(notes::add)
                                .start(folder.path().resolve("chain"), 1, options, step -> {
                                    steps.add(step);
                                    done = steps.size();
                                })),
                        notes);
            }
            case "explain" ->
                StudyView.of(
                        instance.name(),
                        await(Explanation.start(
                                instance,
                                earlier.orElseThrow(),
                                Reading.defaults(),
                                options,
                                trial -> stage = "trying " + trial)));
            case "restock" -> StudyView.of(instance.name(), await(StockComparison.start(instance, options)));
            default ->
                StudyView.of(
                        instance.name(),
                        await(SequentialComparison.start(instance, options, progress -> stage = progress.stage())));
        };
    }

    private <T> T await(Solving<T> work) throws InterruptedException {
        onStart.accept(work);
        while (!work.isDone()) {
            folder.tell(RunProgress.ofStudy(stage, done, total, 0));
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
        return work.await();
    }
}
