package org.reliefplan.planner.race;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.export.ProgramFile;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/**
 * One instance in a race. It is run on the first level that our plan leaves open, or else on the last that is not 0, and
 * HiGHS is given the earlier levels' values.
 */
public record Duel(String name, Standing level, Lane ours, Lane theirs, double theirLimit) {
    public static final List<String> HEADINGS =
            List.of("Case", "Level", "Record", "Ours", "Bound", "Gap", "To 1%", "HiGHS", "Bound", "To 1%", "Ratio");

    private static final String NONE = "–";

    /** Runs HiGHS on the program of an instance that we have solved. */
    public static Duel after(String name, Outcome outcome, Highs highs, Path folder, Deadline cancellation) {
        List<Standing> levels = outcome.standings();
        int level = IntStream.range(0, levels.size())
                .filter(each -> !levels.get(each).proven())
                .findFirst()
                .orElse(IntStream.range(0, levels.size())
                        .filter(each -> levels.get(each).value() != 0)
                        .max()
                        .orElse(0));
        Path program = folder.resolve("program.mps");
        ProgramFile.write(
                program,
                outcome.prepared().data(),
                levels.get(level).name(),
                levels.stream().mapToDouble(Standing::value).toArray());
        return new Duel(
                name, levels.get(level), Lane.of(outcome, level), highs.solve(program, cancellation), highs.seconds());
    }

    private double best() {
        return Math.min(ours.best(), theirs.best());
    }

    /** How many times sooner we were within 1% of the better plan. A side that never was counts with all its time. */
    public double ratio() {
        double ourTime = ours.secondsTo(best())
                .orElse(ours.steps().get(ours.steps().size() - 1).seconds());
        return theirs.secondsTo(best()).orElse(theirLimit) / ourTime;
    }

    /** The cells under the {@link #HEADINGS}. */
    public List<String> cells(OptionalDouble record) {
        OptionalDouble ourTime = ours.secondsTo(best());
        OptionalDouble theirTime = theirs.secondsTo(best());
        return List.of(
                name,
                level.name(),
                record.isPresent() ? figure(record.getAsDouble()) : NONE,
                figure(ours.best()),
                figure(ours.bound()),
                level.proven()
                        ? "proven"
                        : level.gap().isPresent() ? Summary.atMost(level.gap().getAsDouble()) : NONE,
                seconds(ourTime),
                figure(theirs.best()),
                figure(theirs.bound()),
                seconds(theirTime),
                ourTime.isEmpty()
                        ? "lost"
                        : (theirTime.isEmpty() ? "over " : "") + String.format(Locale.ROOT, "%.1f", ratio()));
    }

    private String figure(double value) {
        return Double.isFinite(value) ? Numbers.brief(level.maximised() ? Math.abs(value) : value) : NONE;
    }

    private static String seconds(OptionalDouble time) {
        return time.isPresent() ? String.format(Locale.ROOT, "%.1f", time.getAsDouble()) : "never";
    }
}
