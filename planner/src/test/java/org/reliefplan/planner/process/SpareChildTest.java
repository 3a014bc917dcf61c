package org.reliefplan.planner.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.reliefplan.planner.solve.Solvers;

@Isolated
class SpareChildTest {
    @Test
    void theSpareProcessGoesToTheFirstSolveThatItSuits() throws IOException {
        SpareChild.start(Solvers.exactCommand());

        try (Child logging = SpareChild.orNew(Solvers.exactCommand(), true)) {
            assertThat(logging.isAlive()).isTrue();
            assertThat(SpareChild.isWaiting()).isTrue();
        }
        try (Child quiet = SpareChild.orNew(Solvers.exactCommand(), false)) {
            assertThat(quiet.isAlive()).isTrue();
            assertThat(SpareChild.isWaiting()).isFalse();
        }
    }
}
