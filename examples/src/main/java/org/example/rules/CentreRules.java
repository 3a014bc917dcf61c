package org.example.rules;

import ai.timefold.solver.core.api.score.stream.Joiners;
import java.util.List;
import org.reliefplan.constraints.api.RuleBook;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.api.Transfer;

/** One hard rule and one soft rule for {@code centres-cost}. */
public final class CentreRules implements Rules {
    private static final double LEAST_KM_APART = 3;
    private static final double EASY_WALK_KM = 4;
    private static final double COST_OF_A_FURTHER_KM = 10;

    @Override
    public void define(RuleBook book) {
        book.forbid(
                "centres too close",
                book.openings()
                        .join(book.openings(), Joiners.lessThan(opening -> opening.site()
                                .id()))
                        .filter((one, other) -> one.site().kmTo(other.site()) < LEAST_KM_APART)
                        .map((one, other) -> List.of(one, other)));
        book.penalise(
                "long walks",
                "cost",
                book.transfers().filter(walk -> furtherKm(walk) > 0),
                walk -> COST_OF_A_FURTHER_KM * furtherKm(walk) * walk.amount());
    }

    private static double furtherKm(Transfer walk) {
        return walk.from().kmTo(walk.to()) - EASY_WALK_KM;
    }
}
