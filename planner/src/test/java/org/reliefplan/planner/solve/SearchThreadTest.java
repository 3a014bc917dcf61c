package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.generate.Generators;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Deadline;

class SearchThreadTest {
    private final Board<?> board = new Board<>(Models.read(Generators.of("centres-cost", "small", 0)));

    @Test
    void aSearchThatIgnoresItsDeadlineIsLeftBehind() {
        Semaphore gate = new Semaphore(0);

        SearchThread.run(gate::acquireUninterruptibly, board, Deadline.never().orWhen(gate::hasQueuedThreads));

        assertThat(gate.hasQueuedThreads()).isTrue();
        gate.release();
    }

    @Test
    void whatTheSearchThrowsReachesTheCaller() {
        assertThatThrownBy(() -> SearchThread.run(
                        () -> {
                            throw new OutOfMemoryError("heap");
                        },
                        board,
                        Deadline.never()))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessage("heap");
    }
}
