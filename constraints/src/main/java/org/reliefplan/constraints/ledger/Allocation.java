package org.reliefplan.constraints.ledger;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.domain.model.Levels;

/**
 * A plan as its postings, in the order of their variables.
 *
 * @param state whatever the walk needs to go on from here
 */
public record Allocation(List<Posting> postings, double[] ranking, double guide, Object state) implements Draft {
    public static List<Posting> postings(double[] values) {
        return IntStream.range(0, values.length)
                .filter(variable -> values[variable] > 1e-9)
                .mapToObj(variable -> new Posting(variable, values[variable]))
                .toList();
    }

    public boolean beats(@Nullable Allocation other) {
        return other == null || Levels.compare(ranking, other.ranking) < 0;
    }
}
