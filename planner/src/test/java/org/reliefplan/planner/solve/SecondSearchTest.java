package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Dataset;

class SecondSearchTest {
    static List<String> models() {
        return List.of("distribution", "supply-chain", "stock-two-echelon", "centres-cost", "last-mile");
    }

    private static SearchBudget budget() {
        return SearchBudget.of(Deadline.never(), 200, 1);
    }

    private static <P> double[] levelsAlone(SolutionPool<P> pool) {
        Searches.run(pool.problem(), pool, budget());
        return pool.best().levels();
    }

    @ParameterizedTest
    @MethodSource("models")
    void itsBestPlanReachesTheBoardOfAnotherCopy(String model) {
        Dataset data = Models.generate(model, "small", 1);
        SolutionPool<?> pool = new SolutionPool<>(Models.read(data));

        SecondSearch.run(Models.read(data), pool, budget());

        assertThat(pool.refusals()).isEmpty();
        assertThat(pool.hasAnswer()).isTrue();
        assertThat(Levels.compare(pool.best().levels(), levelsAlone(new SolutionPool<>(Models.read(data)))))
                .isZero();
    }
}
