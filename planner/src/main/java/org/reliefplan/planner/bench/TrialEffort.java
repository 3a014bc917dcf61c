package org.reliefplan.planner.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.reliefplan.constraints.engine.SearchEffort;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;

/** The counts of a run's search, in a file beside its result. */
public final class TrialEffort {
    private static final Column MOVES = Column.number("moves", "", "");
    private static final Column SCORES = Column.number("scores", "", "");

    private TrialEffort() {}

    private static Path beside(Path result) {
        return Path.of(result.toString().replaceFirst("(\\.result)?\\.json$", ".effort.json"));
    }

    /** To be called by the run's process, when it has solved. */
    public static void write(Path result) {
        SearchEffort effort = SearchEffort.ofThisProcess();
        OutputFile.write(
                beside(result), Json.pretty(Dataset.row(MOVES.name(), effort.moves(), SCORES.name(), effort.scores())));
    }

    static SearchEffort read(Path result) {
        Path file = beside(result);
        Map<String, Object> counts = Files.exists(file) ? Json.parse(TextFile.read(file), file.toString()) : Map.of();
        return new SearchEffort((long) Cells.numberOf(counts, MOVES).orElse(0), (long)
                Cells.numberOf(counts, SCORES).orElse(0));
    }
}
