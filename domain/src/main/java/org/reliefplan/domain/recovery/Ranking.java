package org.reliefplan.domain.recovery;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The order in which recovery plans are ranked. Unserved demand always comes first. */
public sealed interface Ranking {
    String UNSERVED = "unserved";
    String COST = "cost";

    List<String> levelNames();

    /** The model's own ranking: the largest distance from the ideals, then their sum, then the cost. */
    record Compromise(Map<Criterion, Span> spans) implements Ranking {
        public static final int CHEBYSHEV = 1;
        public static final int L1 = 2;

        @Override
        public List<String> levelNames() {
            return List.of(UNSERVED, "chebyshev", "l1", COST);
        }
    }

    /** A row of the payoff table: the criteria one after another. */
    record InTurn(List<Criterion> order) implements Ranking {
        @Override
        public List<String> levelNames() {
            return Stream.concat(Stream.of(UNSERVED), order.stream().map(Criterion::word))
                    .toList();
        }
    }

    /** Only who is reached, and at what cost. It is all that can be said of a plan while the scales are unknown. */
    record Reconnection() implements Ranking {
        @Override
        public List<String> levelNames() {
            return List.of(UNSERVED, COST);
        }
    }
}
