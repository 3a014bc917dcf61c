package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.Searches;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.generate.Generators;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.table.Dataset;

class SecondSearchTest {
    static List<String> models() {
        return List.of("distribution", "supply-chain", "stock-two-echelon", "centres-cost", "last-mile");
    }

    private static SearchBudget budget() {
        return SearchBudget.of(Deadline.never(), 200, 1);
    }

    private static <P> double[] levelsAlone(Board<P> board) {
        Searches.run(board.problem(), board, budget());
        return board.best().levels();
    }

    @ParameterizedTest
    @MethodSource("models")
    void itsBestPlanReachesTheBoardOfAnotherCopy(String model) {
        Dataset data = Generators.of(model, "small", 1);
        Board<?> board = new Board<>(Models.read(data));

        SecondSearch.run(Models.read(data), board, budget());

        assertThat(board.refusals()).isEmpty();
        assertThat(board.hasAnswer()).isTrue();
        assertThat(Levels.compare(board.best().levels(), levelsAlone(new Board<>(Models.read(data)))))
                .isZero();
    }
}
