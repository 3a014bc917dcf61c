package org.reliefplan.constraints.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.ProblemWrapper;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** A problem with a user's rules. They have no checker but their streams, so those score every plan before it counts. */
public record Ruled<P>(Problem<P> inner, RuleSet rules) implements ProblemWrapper<P> {
    /** The problem with its pins, its limits, its whole goods and the rules that are attached to it. */
    public static Problem<?> of(Dataset data, Past past) {
        Problem<?> problem = Limited.of(data, past);
        Problem<?> ruled = data.hasRules()
                ? new Ruled<>(problem, new RuleSet(data, UserRules.of(data), problem.levelNames()))
                : problem;
        return WholeGoods.around(data, ruled);
    }

    @Override
    public Evaluation check(P plan) {
        Evaluation found = inner.check(plan);
        double[] rank = rules.rank(decisionTables(plan), found.levels());
        List<Violation> violations = new ArrayList<>(found.violations());
        if (rank[0] > 0) {
            rules.lines(decisionTables(plan)).stream()
                    .filter(line -> line.level() == Analysis.HARD)
                    .flatMap(line -> line.matches().stream())
                    .sorted(Comparator.comparing(Charge::constraint).thenComparing(Charge::subject))
                    .forEach(match -> violations.add(Violation.overall(
                            match.constraint(), match.amount(), "this rule forbids " + match.subject())));
        }
        return new Evaluation(DoubleStream.of(rank).skip(1).map(Numbers::tidy).toArray(), found.measures(), violations);
    }

    @Override
    public List<Charge> charges(P plan) {
        return Stream.concat(
                        inner.charges(plan).stream(),
                        rules.lines(decisionTables(plan)).stream()
                                .filter(line -> line.level() != Analysis.HARD)
                                .map(line -> Charge.overall(line.constraint(), line.level(), line.score())))
                .toList();
    }
}
