package org.reliefplan.exact.convoy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.convoy.ConvoyProgram;

class ConvoyProgramTest {

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCasesTogetherProveTheOptimumOfTheWholeProgram(long seed) {
        ConvoyProblem problem = (ConvoyProblem) Models.read(RandomInstances.transport(ConvoyModel.NAME, seed));
        Driver<TransportPlan> whole = new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
        SolutionPool<TransportPlan> pool = new SolutionPool<>(problem);
        for (int level = 0; level < 2; level++) {
            pool.offer(whole.pool().best().plan());
            Incumbent<TransportPlan> best = whole.pool().best();
            whole.branch(new ConvoyProgram(problem, arc -> true, best, level), best, level, Deadline.never());
        }
        double[] optimum = whole.pool().best().levels();

        new CaseTree(problem, new Driver<>(pool, Deadline.never(), Brief.ALONE)).run(Deadline.never());

        assertThat(pool.best().levels()[1]).isCloseTo(optimum[1], within(20 * Levels.slack(optimum[1])));
        assertThat(pool.bound(pool.best().levels(), 1)).hasValue(pool.best().levels()[1]);
    }
}
