package org.reliefplan.exact.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.distribution.Reach;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.distribution.SummedProgram;
import org.reliefplan.programs.distribution.TimedProgram;
import org.reliefplan.programs.distribution.Window;

/** Holds each relaxation, and the split on the last arrival, to the optimum of the exact programs. */
class RelaxationsTest {

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noRelaxationCutsOffTheOptimum(long seed) {
        DistributionProblem problem =
                (DistributionProblem) Models.read(RandomInstances.transport(DistributionModel.NAME, seed));
        SolutionPool<TransportPlan> pool = new SolutionPool<>(problem);
        new DistributionProver(problem, new Driver<>(pool, Deadline.in(120), Brief.ALONE)).run();
        assertThat(pool.proven()).isTrue();

        Incumbent<TransportPlan> best = pool.best();
        Driver<TransportPlan> driver = new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
        int last = problem.lastArrival(problem.trimmed(best.plan()));
        for (Window window : List.of(
                new Window(problem, new Reach(problem), last, last),
                new Window(problem, new Reach(problem), 0, problem.periods()))) {
            for (int level = 0; level < 3; level++) {
                double most = best.levels()[level] + 2 * Levels.slack(best.levels()[level]);
                assertThat(driver.relax(new SummedProgram(window, false), best, level, Deadline.never())
                                .bound())
                        .isFinite()
                        .isLessThanOrEqualTo(most);
                assertThat(driver.relax(new TimedProgram(window, false), best, level, Deadline.never())
                                .bound())
                        .isFinite()
                        .isLessThanOrEqualTo(most);
                assertThat(driver.branchForBound(new SummedProgram(window, true), best, level, Deadline.never())
                                .bound())
                        .isFinite()
                        .isLessThanOrEqualTo(most);
            }
        }
        double leastDeviation = IntStream.rangeClosed(0, problem.periods())
                .mapToDouble(arrival -> driver.branch(
                                new TimedProgram(new Window(problem, new Reach(problem), arrival, arrival), true),
                                best,
                                1,
                                Deadline.never())
                        .bound())
                .min()
                .orElseThrow();
        assertThat(leastDeviation).isCloseTo(best.levels()[1], within(20 * Levels.slack(best.levels()[1])));
    }
}
