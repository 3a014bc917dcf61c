package org.reliefplan.planner.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class SpareChildTest {
    @Test
    void theSpareProcessGoesToTheFirstSolveThatItSuits() throws IOException {
        SpareChild.start();

        try (Child logging = SpareChild.orNew(ExactProcess.standardCommand(), true)) {
            assertThat(logging.isAlive()).isTrue();
            assertThat(SpareChild.isWaiting()).isTrue();
        }
        try (Child quiet = SpareChild.orNew(ExactProcess.standardCommand(), false)) {
            assertThat(quiet.isAlive()).isTrue();
            assertThat(SpareChild.isWaiting()).isFalse();
        }
    }
}
