package org.reliefplan.exact.mip;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPSolver;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.model.Deadline;

class TimeLimitTest {
    @Test
    void aRunMayBeCutOffByCpuTimeBeforeTheClockRunsOut() {
        Backend.load();
        double[] cpu = {50};
        TimeLimit limit = new TimeLimit(Deadline.in(1000), () -> cpu[0]);
        cpu[0] += 500;
        assertThat(limit.mayHaveCutOff()).isFalse();
        assertThat(Backend.answer(null, MPSolver.ResultStatus.INFEASIBLE, false, limit)
                        .bound())
                .isInfinite()
                .isPositive();
        cpu[0] += 500;
        assertThat(Backend.answer(null, MPSolver.ResultStatus.INFEASIBLE, false, limit))
                .isEqualTo(Answer.NOTHING);
    }
}
