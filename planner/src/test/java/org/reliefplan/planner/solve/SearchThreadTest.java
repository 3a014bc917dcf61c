package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;

class SearchThreadTest {
    private final SolutionPool<?> pool = new SolutionPool<>(Models.read(Models.generate("centres-cost", "small", 0)));

    @Test
    void aSearchThatIgnoresItsDeadlineIsLeftBehind() {
        Semaphore gate = new Semaphore(0);

        SearchThread.run(gate::acquireUninterruptibly, pool, Deadline.never().orWhen(gate::hasQueuedThreads));

        assertThat(gate.hasQueuedThreads()).isTrue();
        gate.release();
    }

    @Test
    void whatTheSearchThrowsReachesTheCaller() {
        assertThatThrownBy(() -> SearchThread.run(
                        () -> {
                            throw new OutOfMemoryError("heap");
                        },
                        pool,
                        Deadline.never()))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessage("heap");
    }
}
