package org.reliefplan.planner.api;

import java.util.List;
import java.util.Map;
import org.reliefplan.planner.bench.Scoreboard;
import org.reliefplan.planner.result.PlainText;

/** The figures of a benchmark. */
public final class BenchResult {
    private final Scoreboard board;

    BenchResult(Scoreboard board) {
        this.board = board;
    }

    public boolean complete() {
        return board.complete();
    }

    /** One for each instance and contestant, as in {@code summary.csv}. */
    public List<Map<String, Object>> rows() {
        return board.summary();
    }

    public String summary() {
        return PlainText.of(board.sections());
    }
}
