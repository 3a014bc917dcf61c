package org.reliefplan.planner.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.constraints.bench.Contestant;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Standing;

class ScoreboardTest {
    private static TrialRun run(String contestant, double bound, double... secondsAndCosts) {
        return new TrialRun(
                "case",
                new Contestant(contestant, "auto", "", "", 10, 1, 1),
                1,
                secondsAndCosts.length == 0 ? "no-plan" : "feasible",
                "",
                10,
                0,
                IntStream.range(0, secondsAndCosts.length / 2)
                        .mapToObj(at -> new History.Moment(
                                secondsAndCosts[2 * at],
                                List.of(new Standing(
                                        "cost", secondsAndCosts[2 * at + 1], OptionalDouble.of(bound), false))))
                        .toList());
    }

    private final Scoreboard board = new Scoreboard(
            "test", List.of(run("quick", 0, 1, 200, 2, 100), run("slow", 80, 8, 125), run("none", 0)), Map.of(), true);

    @Test
    void measuresEachRunAgainstTheBestPlanAndBoundOfAll() {
        assertThat(board.summary())
                .extracting(row -> Stream.of(
                                "best_known_gap",
                                "best_bound_gap",
                                "seconds_to_first_plan",
                                "seconds_to_1pct",
                                "primal_integral")
                        .map(row::get)
                        .toList())
                .containsExactly(
                        List.of(0.0, 0.2, 1.0, 2.0, 1.5),
                        List.of(0.2, 0.36, 8.0, "", 8.4),
                        List.of("", "", "", "", 10.0));
        assertThat(SummaryPage.profile(board, List.of("quick", "slow")))
                .hasToString("{quick=[[1.0, 1.0], [2.0, 1.0]], slow=[[1.0, 0.0], [2.0, 0.0]]}");
    }
}
