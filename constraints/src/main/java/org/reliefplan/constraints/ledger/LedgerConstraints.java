package org.reliefplan.constraints.ledger;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.linear.Rule;

/** One constraint for each kind of rule, and one for each level. */
public class LedgerConstraints implements ConstraintProvider {
    static final Scores SCORES = new Scores(3);

    /** An account's sum. */
    record Balance(Account account, double sum) implements Analysis.Itemised {
        @Override
        public @Nullable Charge charge() {
            return account.item();
        }

        /** Amounts come from a linear program, so they hold a limit only to its accuracy. */
        double excess() {
            double over = Math.max(sum - account.most(), account.least() - sum);
            return over > 1e-5 + 1e-8 * Math.abs(sum) ? over : 0;
        }
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Balance> balances = balances(factory);
        return Stream.of(
                        Stream.of(Rule.values())
                                .filter(rule -> rule != Rule.IMPLIED)
                                .map(rule -> rule(balances, rule)),
                        IntStream.range(0, SCORES.modelLevels()).mapToObj(level -> level(balances, level)),
                        Stream.of(SCORES.guide(factory)))
                .flatMap(constraints -> constraints)
                .toArray(Constraint[]::new);
    }

    /** The sums are exact, so that undoing a move restores them. */
    static UniConstraintStream<Balance> balances(ConstraintFactory factory) {
        return factory.forEach(Share.class)
                .join(Facts.class)
                .map((share, facts) -> facts.entries(share.list()))
                .concat(factory.forEach(FacilityOpening.class)
                        .join(Facts.class)
                        .map((opening, facts) -> facts.entries(List.of(facts.posting(opening)))))
                .concat(factory.forEach(Facts.class).map(facts -> facts.books.opening()))
                .flattenLast(entries -> entries)
                .groupBy(
                        Account.Entry::account,
                        ConstraintCollectors.sumBigDecimal(entry -> Math.abs(entry.amount()) < 9e7
                                ? BigDecimal.valueOf(Math.round(entry.amount() * 1e10), 10)
                                : new BigDecimal(entry.amount())))
                .map((account, sum) -> new Balance(account, sum.doubleValue()));
    }

    Constraint rule(UniConstraintStream<Balance> balances, Rule rule) {
        return SCORES.rule(
                rule.words(), balances.filter(balance -> balance.account().rule() == rule), Balance::excess);
    }

    Constraint level(UniConstraintStream<Balance> balances, int level) {
        return SCORES.measure(
                "level " + (level + 1),
                level,
                balances.filter(balance ->
                        balance.account().rule() == null && balance.account().key() == level),
                Balance::sum);
    }
}
