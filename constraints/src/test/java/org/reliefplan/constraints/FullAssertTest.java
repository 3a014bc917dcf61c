package org.reliefplan.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.table.Dataset;

/** Under FULL_ASSERT Timefold checks its incremental scores, and the annealer holds each posted score to the checker. */
@Execution(ExecutionMode.CONCURRENT)
class FullAssertTest {

    static Stream<Dataset> instances() {
        return LongStream.range(0, 8).boxed().flatMap(seed -> RandomInstances.ofEveryModel(seed).stream());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("instances")
    void scoresAgreeWithTheChecker(Dataset data) {
        Board<?> board = search(Models.read(data));
        assertThat(board.hasAnswer() || !new Board<>(board.problem()).hasPlan()).isTrue();
        assertThat(board.refusals()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void soDoTheRowsOfThePayoffTable(Criterion criterion) {
        assertThat(search(Models.read(RandomInstances.recovery(4)
                                        .withTable(
                                                "goals",
                                                new RecoveryModel()
                                                        .goals().stream()
                                                                .map(goal -> Dataset.row("goal", goal))
                                                                .toList()))
                                .variant(criterion.word()))
                        .refusals())
                .isEmpty();
    }

    private static <P> Board<P> search(Problem<P> problem) {
        Board<P> board = new Board<>(problem);
        Searches.run(
                problem,
                board,
                new SearchBudget(
                        Deadline.never(),
                        problem.idlePlan() instanceof SitingPlan ? 60 : 200,
                        1,
                        EnvironmentMode.FULL_ASSERT));
        return board;
    }
}
