package org.reliefplan.exact.convoy;

import static org.assertj.core.api.Assertions.assertThat;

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
    void flowsBySiteTightenTheBoundWithoutCuttingOffTheOptimum(long seed) {
        ConvoyProblem problem = (ConvoyProblem) Models.read(RandomInstances.transport(ConvoyModel.NAME, seed));
        SolutionPool<TransportPlan> pool = new SolutionPool<>(problem);
        Driver<TransportPlan> driver = new Driver<>(pool, Deadline.in(120), Brief.ALONE);
        new ConvoyProver(problem, driver).run();
        assertThat(pool.proven()).isTrue();

        Incumbent<TransportPlan> best = pool.best();
        double plain = driver.relax(new ConvoyProgram(problem, arc -> true, best, 1), best, 1, Deadline.never())
                .bound();
        double tight = driver.relax(
                        new ConvoyProgram(problem, arc -> true, best, 1).withFlowsBySite(), best, 1, Deadline.never())
                .bound();
        assertThat(tight).isFinite().isBetween(plain - 1e-5, best.levels()[1] + 2 * Levels.slack(best.levels()[1]));
    }
}
