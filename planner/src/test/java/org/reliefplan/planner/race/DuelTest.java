package org.reliefplan.planner.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Standing;

class DuelTest {
    private static final String LOG =
            """
                    Nodes      |    B&B Tree     |            Objective Bounds              |  Dynamic Constraints |       Work
             J       0       0         0   0.00%   -inf            inf                  inf        0      0      0         0     0.4s
             R       0       0         0   0.00%   -130.5          -80                63.12%       0      0      0       910     2.5s
             L      12       3         4  25.00%   -1.02e+02       -99.5               2.51%      40     12      0      5120    40.0s
              Timing            60.01
            """;

    private static final Standing SERVED = new Standing("served", 100, OptionalDouble.of(101), true);

    private static Lane ours(double last) {
        return new Lane(List.of(new Lane.Step(1, -70), new Lane.Step(4, last), new Lane.Step(10, last)), -101);
    }

    @Test
    void eachSideIsTimedUntilItIsNearTheBetterPlan() {
        Duel duel = new Duel("town", SERVED, ours(-100), Highs.read(LOG), 60);

        assertThat(duel.cells(OptionalDouble.of(100)))
                .containsExactly(
                        "town",
                        "served",
                        "100",
                        "100",
                        "101",
                        Summary.atMost(1 / 101.0),
                        "4.0",
                        "99.5",
                        "102",
                        "40.0",
                        "10.0");
    }

    @Test
    void aSideThatNeverGetsThereIsSaidNotTo() {
        assertThat(new Duel("town", SERVED, ours(-90), Highs.read(LOG), 60).cells(OptionalDouble.empty()))
                .contains("never")
                .endsWith("40.0", "lost");
        assertThat(new Duel("town", SERVED, ours(-100), Highs.read(""), 60).cells(OptionalDouble.empty()))
                .endsWith("never", "over 15.0");
    }
}
