package org.reliefplan.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryProblem;

class SteinLibTest {
    private static final String STAR =
            """
            33D32945 STP File, STP Format Version 1.0
            SECTION Comment
            Name "star"
            END
            SECTION Graph
            Nodes 4
            Edges 3
            E 1 4 2
            E 2 4 3
            e\t3 4 1.5
            END
            SECTION Terminals
            Terminals 3
            T 1
            T 2
            T 3
            END
            EOF
            """;

    @Test
    void isARecoveryInstanceInWhichOnlyCostCounts() {
        RecoveryProblem problem = (RecoveryProblem) Models.read(SteinLib.read(STAR.replace("\n", "\r\n"), "star.stp"));
        assertThat(problem.check(Forest.over(problem.roads(), link -> true)).levels())
                .containsExactly(0, 0, 0, 6.5);
        assertThat(problem.check(Forest.over(problem.roads(), link -> false)).levels())
                .containsExactly(2, 0, 0, 0);
    }

    @Test
    void aMalformedOrCutOffFileIsRefusedWithThePlace() {
        assertThatThrownBy(() -> SteinLib.read(Fixtures.edit(STAR, "E 2 4 3", "E 2 9 3", "T 3", "T"), "f"))
                .hasMessage(
                        "f: line 9, value \"9\": must be a node from 1 to 4\nf: line 16, value \"T\": a terminal is T and one node");
        assertThatThrownBy(() -> SteinLib.read(STAR.substring(0, STAR.indexOf("E 2")), "f"))
                .hasMessageContaining("declares 3 edges and lists 1 by line 8");
        assertThatThrownBy(() -> SteinLib.read("{}", "f")).hasMessageContaining("is not a SteinLib file");
    }
}
