package org.reliefplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.location.RandomSitings;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.supplychain.ChainTables;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.solve.Provers;
import org.reliefplan.planner.solve.Searches;

/** The checker, the search and the exact method, held to each other on random instances. */
@Execution(ExecutionMode.CONCURRENT)
class AgreementTest {

    static Stream<Dataset> instances() {
        return LongStream.range(0, Long.getLong("seeds", 20))
                .boxed()
                .flatMap(seed -> RandomInstances.ofEveryModel(100 + seed).stream())
                .filter(data -> data.model().matches(System.getProperty("model", ".*")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("instances")
    void theSearchNeverBeatsTheProvenOptimumAndMatchesItsFirstLevel(Dataset data) {
        compare(
                Models.read(data),
                data.name(),
                !data.rows(ChainTables.EQUITY).isEmpty() || data.model().equals("stock-two-echelon"));
    }

    private static <P> void compare(Problem<P> problem, String name, boolean isRough) {
        SolutionPool<P> exact = new SolutionPool<>(problem);
        Provers.run(problem, new Driver<>(exact, Deadline.in(120), Brief.ALONE));
        SolutionPool<P> search = new SolutionPool<>(problem);
        Searches.run(
                problem,
                search,
                SearchBudget.of(
                        Deadline.never(),
                        RandomSitings.MODELS.stream().anyMatch(name::startsWith)
                                ? 250
                                : name.startsWith("evacuation") ? 1500 : 3000,
                        0));
        double[] optimum = exact.best().levels();
        double[] found = search.best().levels();

        assertThat(exact.proven()).as(name).isTrue();
        assertThat(search.refusals()).as(name).isEmpty();
        assertThat(search.hasPlan()).as(name).isEqualTo(exact.hasPlan());
        if (!exact.hasPlan()) {
            return;
        }
        int level = IntStream.range(0, optimum.length)
                .filter(each -> Math.abs(found[each] - optimum[each]) > 20 * Levels.slack(optimum[each]))
                .findFirst()
                .orElse(0);
        assertThat(found[level])
                .as(name + ", level " + level)
                .isGreaterThanOrEqualTo(optimum[level] - 20 * Levels.slack(optimum[level]));
        // Under equity rules, and behind hubs, the best amounts are fractions that only a linear program hits exactly.
        assertThat(found[0]).as(name).isCloseTo(optimum[0], within(isRough ? 0.02 * optimum[0] + 1e-4 : 1e-4));
        for (SolutionPool<P> pool : List.of(exact, search)) {
            List<Violation> violations = new ArrayList<>();
            Evaluation reread = problem.check(problem.readPlan(
                    problem.writePlan(problem.trimmed(pool.best().plan())), new Faults(""), violations));
            assertThat(violations).as(name).isEmpty();
            assertThat(reread.violations()).as(name).isEmpty();
            assertThat(Levels.compare(reread.levels(), pool.best().levels()))
                    .as(name)
                    .isLessThanOrEqualTo(0);
        }
    }
}
