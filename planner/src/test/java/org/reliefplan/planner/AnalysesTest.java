package org.reliefplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Searches;

/** Timefold's score analysis of a plan agrees with the checker, constraint by constraint. */
class AnalysesTest {
    static Stream<Dataset> instances() {
        return IntStream.range(0, 2).boxed().flatMap(seed -> RandomInstances.ofEveryModel(seed).stream());
    }

    @Test
    void everyModelsConstraintsAddUpToItsLevels() {
        instances().forEach(data -> compare(Models.read(data), data.name()));
    }

    private static <P> void compare(Problem<P> problem, String name) {
        SolutionPool<P> pool = new SolutionPool<>(problem);
        Searches.run(problem, pool, SearchBudget.of(Deadline.in(60), 5, 0));
        if (!pool.hasPlan()) {
            return;
        }
        List<Analysis.Line> lines = ModelDefinition.of(problem)
                .analysis(problem, pool.best().plan())
                .lines();
        List<Charge> charges = problem.charges(pool.best().plan());
        double[] levels = pool.best().levels();
        for (Analysis.Line line : lines) {
            double charged = charges.stream()
                    .filter(charge -> charge.constraint().equals(line.constraint()) && charge.level() == line.level())
                    .mapToDouble(Charge::amount)
                    .sum();
            assertThat(line.score())
                    .as(name + " " + line.constraint())
                    .isCloseTo(charged, within(1e-4 * (1 + charged)));
        }
        IntStream.range(0, levels.length).forEach(level -> assertThat(lines.stream()
                        .filter(line -> line.level() == level)
                        .mapToDouble(Analysis.Line::score)
                        .sum())
                .as(name + " level " + level)
                .isCloseTo(levels[level], within(1e-4 * (1 + levels[level]))));
    }
}
