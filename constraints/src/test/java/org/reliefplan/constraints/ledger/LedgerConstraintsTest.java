package org.reliefplan.constraints.ledger;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.Program;
import org.reliefplan.programs.location.SitingProgram;

class LedgerConstraintsTest {
    private static final ConstraintVerifier<LedgerConstraints, LedgerSolution> VERIFIER = ConstraintVerifier.build(
            new LedgerConstraints(), LedgerSolution.class, LedgerSolution.ENTITIES.toArray(Class<?>[]::new));

    /** One site that costs 7 to open and then holds 10, under the given rule, and an amount that costs 2 a unit. */
    private static Object[] entities(Rule rule, Integer size, double amount) {
        Program<SitingPlan> program = new SitingProgram() {
            {
                OpeningColumns site = open(
                        new Facilities(
                                List.of(new Facility(0, List.of(new Size("", 10, 7, -1)), List.of(0), false)),
                                new double[0],
                                0,
                                Double.POSITIVE_INFINITY,
                                new int[] {0}),
                        Flow.ALWAYS);
                int held = mip.amount(20);
                mip.under(rule).atMost(Expression.of(held).plus(site.open(0), -10), 0);
                levels.addAll(List.of(
                        new Expression().plusConstant(20).plus(held, -1), site.cost(), new Expression().plus(held, 2)));
            }
        };
        return new Object[] {
            new Facts(new ProgramBooks<>(program)),
            new FacilityOpening(0, Flow.ALWAYS, size),
            new Share(List.of(new Posting(1, amount)))
        };
    }

    @ParameterizedTest
    @EnumSource(value = Rule.class, names = "IMPLIED", mode = EnumSource.Mode.EXCLUDE)
    void eachRuleIsKeptAndBroken(Rule rule) {
        var constraint = VERIFIER.verifyThat((all, factory) -> all.rule(LedgerConstraints.balances(factory), rule));
        constraint.given(entities(rule, 0, 10)).penalizesBy(0);
        constraint.given(entities(rule, 0, 12)).penalizesBy(Scores.points(2));
        constraint.given(entities(rule, null, 3)).penalizesBy(Scores.points(3));
        constraint.given(entities(Rule.IMPLIED, 0, 12)).penalizesBy(0);
    }

    @ParameterizedTest
    @CsvSource({"0, 16", "1, 7", "2, 8"})
    void levels(int level, double value) {
        VERIFIER.verifyThat((all, factory) -> all.level(LedgerConstraints.balances(factory), level))
                .given(entities(Rule.CAPACITY, 0, 4))
                .penalizesBy(Scores.points(value));
    }
}
