package org.reliefplan.planner.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.race.Duel;
import org.reliefplan.planner.race.Highs;
import org.reliefplan.planner.race.Processes;
import org.reliefplan.planner.solve.Outcome;

/** Solves instances one after the other, first as a user would and then with HiGHS on the exported program. */
public final class Race {
    private final BiFunction<Path, Path, List<String>> solveCommand;
    private final Highs highs;
    private final Map<String, Double> records;

    /**
     * Sets up a race.
     *
     * @param solveCommand given the instance's file and the result's, the words that start our side in a new process
     * @param highs the {@code highs} command
     * @param records the best published value of some instances, by their files' names without the ending
     */
    public Race(
            BiFunction<Path, Path, List<String>> solveCommand,
            String highs,
            Duration timeForHighs,
            Map<String, Double> records) {
        this.solveCommand = solveCommand;
        this.highs = new Highs(highs, timeForHighs.toMillis() / 1e3);
        this.records = Map.copyOf(records);
    }

    /**
     * Starts the race. Its result is the median of the ratios, if any instance was raced.
     *
     * @param lines gets a table in Markdown, a line at a time
     * @throws BadInputException if an instance has a fault; the work throws it if HiGHS cannot be run, or we find no plan
     */
    public Solving<OptionalDouble> start(List<Path> files, Consumer<String> lines) {
        files.forEach(Instance::load);
        return new Solving<>(cancellation -> BadInputException.translating(() -> {
            Path folder = temporaryFolder();
            try {
                highs.requireWorking(folder);
                lines.accept(line(Duel.HEADINGS));
                lines.accept("|---".repeat(Duel.HEADINGS.size()) + "|");
                List<Double> ratios = new ArrayList<>();
                for (Path file : files) {
                    duel(file, folder, cancellation).ifPresent(duel -> {
                        Double record = records.get(duel.name());
                        lines.accept(
                                line(duel.cells(record == null ? OptionalDouble.empty() : OptionalDouble.of(record))));
                        ratios.add(duel.ratio());
                    });
                }
                return ratios.stream()
                        .mapToDouble(ratio -> ratio)
                        .sorted()
                        .skip(Math.max(0, ratios.size() - 1) / 2)
                        .limit(2 - ratios.size() % 2)
                        .average();
            } finally {
                OutputFile.deleteTree(folder);
            }
        }));
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("reliefplan-race-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if the race was called off before it ended. */
    private Optional<Duel> duel(Path file, Path folder, Deadline cancellation) {
        if (cancellation.passed()) {
            return Optional.empty();
        }
        Path result = folder.resolve("result.json");
        int code = Processes.run(
                solveCommand.apply(file.toAbsolutePath(), result), folder.resolve("solve.log"), cancellation);
        if (cancellation.passed()) {
            return Optional.empty();
        }
        if (code != 0) {
            throw new FaultyInput(file.toString(), "got no plan, so there is nothing to race; solve says why");
        }
        Outcome outcome =
                Result.load(Instance.load(file), result, Reading.defaults()).outcome();
        return Optional.of(Duel.after(InstanceJson.nameOf(file.toString()), outcome, highs, folder, cancellation))
                .filter(duel -> !cancellation.passed());
    }

    private static String line(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
