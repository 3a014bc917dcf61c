package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.output.ResultFiles;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.study.Differences;

/** Two results side by side, as A and B. */
public final class Comparison {
    private final Differences differences;

    private Comparison(Differences differences) {
        this.differences = differences;
    }

    /**
     * Compares what the files state, and checks nothing.
     *
     * @throws BadInputException if one cannot be read or has no plan, or their models differ
     */
    public static Comparison of(Path a, Path b, Reading reading) {
        return BadInputException.translating(() -> {
            Faults inA = new Faults(a.toString());
            Faults inB = new Faults(b.toString());
            return new Comparison(Differences.of(
                    ResultFiles.read(a, reading.dialect, inA), ResultFiles.read(b, reading.dialect, inB), inA, inB));
        });
    }

    /** The tables {@code levels}, {@code weights}, {@code measures}, {@code constraints} and {@code decisions}. */
    public Map<String, List<Map<String, Object>>> tables() {
        return ReportTable.byName(differences.tables());
    }

    /** Which is better, in a sentence. */
    public String verdict() {
        return differences.verdict();
    }

    public String summary() {
        return PlainText.of(differences.sections());
    }
}
