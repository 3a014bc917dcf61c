package org.reliefplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.lang.reflect.Proxy;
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
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.solve.Searches;

/** Under FULL_ASSERT Timefold checks its incremental scores, and the annealer holds each posted score to the checker. */
@Execution(ExecutionMode.CONCURRENT)
class FullAssertTest {

    static Stream<Dataset> instances() {
        return LongStream.range(0, 8).boxed().flatMap(seed -> RandomInstances.ofEveryModel(seed).stream());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("instances")
    void scoresAgreeWithTheChecker(Dataset data) {
        assertThat(search(Models.read(data)).refusals()).isEmpty();
    }

    static Stream<String> models() {
        return Models.ALL.stream().map(Model::word);
    }

    /** Shows that the test above gets as far as comparing scores, in every model. */
    @ParameterizedTest
    @MethodSource("models")
    void aCheckerThatDisagreesIsNoticed(String model) {
        assertThatThrownBy(() -> instances()
                        .filter(data -> data.model().equals(model))
                        .forEach(data -> searchAgainstDearerChecker(Models.read(data))))
                .hasMessageContaining("disagrees with the checker");
    }

    @SuppressWarnings("unchecked") // The proxy stands for the same problem.
    private static <P> void searchAgainstDearerChecker(Problem<P> problem) {
        search(problem, (Problem<P>) Proxy.newProxyInstance(
                Problem.class.getClassLoader(), new Class<?>[] {Problem.class}, (proxy, method, arguments) -> {
                    Object answer = method.invoke(problem, arguments);
                    if (answer instanceof Evaluation found) {
                        found.levels()[found.levels().length - 1] *= 1.01;
                    }
                    return answer;
                }));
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

    private static <P> SolutionPool<P> search(Problem<P> problem) {
        return search(problem, problem);
    }

    private static <P> SolutionPool<P> search(Problem<P> problem, Problem<P> checker) {
        SolutionPool<P> pool = new SolutionPool<>(checker);
        Searches.run(
                problem,
                pool,
                new SearchBudget(
                        Deadline.never(),
                        problem.idlePlan() instanceof SitingPlan ? 60 : 200,
                        1,
                        EnvironmentMode.FULL_ASSERT));
        return pool;
    }
}
