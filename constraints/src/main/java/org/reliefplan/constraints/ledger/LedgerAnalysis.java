package org.reliefplan.constraints.ledger;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.linear.Rule;

/** A valid plan of a stock, centre or last-mile model as books in which each level is kept item by item. */
public final class LedgerAnalysis<P> implements Books<P> {
    private final P plan;
    private final List<Charge> charges;

    private LedgerAnalysis(P plan, List<Charge> charges) {
        this.plan = plan;
        this.charges = charges;
    }

    public static <P> Analysis of(Problem<P> problem, P plan) {
        List<Charge> charges = problem.charges(plan);
        Share all = new Share(IntStream.range(0, charges.size())
                .mapToObj(item -> new Posting(item, charges.get(item).amount()))
                .toList());
        // Levels that the model lacks, and rules of the other models, are switched off.
        Set<Rule> foreign = problem instanceof LastMileProblem
                ? Set.of(
                        Rule.ONE_SIZE,
                        Rule.OPEN_COUNT,
                        Rule.OPEN_BEFORE_USE,
                        Rule.BUDGET,
                        Rule.ONE_SOURCE,
                        Rule.RELIABILITY)
                : problem instanceof CentreProblem
                        ? Set.of(
                                Rule.OPEN_BEFORE_USE,
                                Rule.BUDGET,
                                Rule.BALANCE,
                                Rule.ONE_SOURCE,
                                Rule.RELIABILITY,
                                Rule.DAY_MINUTES)
                        : Set.of(Rule.DAY_MINUTES);
        Map<String, BendableLongScore> off = Stream.concat(
                        foreign.stream().map(Rule::words),
                        IntStream.range(0, LedgerConstraints.SCORES.modelLevels())
                                .filter(level -> charges.stream().noneMatch(charge -> charge.level() == level))
                                .mapToObj(level -> "level " + (level + 1)))
                .collect(Collectors.toMap(
                        name -> name, name -> LedgerConstraints.SCORES.level(0).zero()));
        return new Analysis(
                LedgerSearch.SETUP,
                List.of(all),
                List.of(new Facts(new LedgerAnalysis<>(plan, charges))),
                off,
                subject -> "");
    }

    @Override
    public List<Slot> slots() {
        return List.of();
    }

    @Override
    public int variables() {
        return charges.size();
    }

    @Override
    public void enter(int variable, double value, Consumer<Account.Entry> entries) {
        Charge charge = charges.get(variable);
        entries.accept(new Account(
                        null,
                        charge.level(),
                        0,
                        0,
                        new Charge(charge.constraint(), charge.level(), charge.subject(), 0))
                .of(value));
    }

    @Override
    public List<Account.Entry> opening() {
        return List.of();
    }

    @Override
    public P plan(List<Posting> postings) {
        return plan;
    }
}
