package org.reliefplan.constraints.recovery;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Finding;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.Ranking;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.domain.recovery.Span;

/**
 * The rules and levels of {@code recovery}. The weights here rank by the compromise; {@link #weightsFor} moves them to
 * other levels for a row of the payoff table.
 */
public class RecoveryConstraints implements ConstraintProvider {
    /** Unserved demand and five criteria in turn are the longest ranking. */
    static final Scores SCORES = new Scores(6);

    private static final String CHEBYSHEV = "chebyshev distance";
    private static final int COST_LEVEL = 3;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Sketch> sketch = sketch(factory);
        UniConstraintStream<Measure> measures = measures(sketch);
        return Stream.concat(
                        Stream.of(
                                repairBeforeUse(factory),
                                withinBudget(factory),
                                withinDemand(factory),
                                aidBalance(factory),
                                noCycle(sketch),
                                fixedCriteria(measures),
                                unserved(factory),
                                chebyshev(measures),
                                cost(factory),
                                SCORES.guide(factory)),
                        Stream.of(Criterion.values()).map(criterion -> goal(measures, criterion)))
                .toArray(Constraint[]::new);
    }

    static Map<String, BendableLongScore> weightsFor(Ranking ranking) {
        Map<String, BendableLongScore> weights = new HashMap<>();
        if (!(ranking instanceof Ranking.Compromise)) {
            BendableLongScore none = SCORES.level(0).zero();
            List<String> levels = ranking.levelNames();
            Function<String, BendableLongScore> weight =
                    level -> levels.contains(level) ? SCORES.level(levels.indexOf(level)) : none;
            weights.put(CHEBYSHEV, none);
            weights.put(Ranking.COST, weight.apply(Ranking.COST));
            Stream.of(Criterion.values())
                    .forEach(criterion -> weights.put(nameOf(criterion), weight.apply(criterion.word())));
        }
        return weights;
    }

    private static String nameOf(Criterion criterion) {
        return criterion.word().replace('_', ' ') + " goal";
    }

    Constraint repairBeforeUse(ConstraintFactory factory) {
        return SCORES.rule(
                "repair before use",
                factory.forEach(LinkUse.class)
                        .filter(use -> use.facts().roads.isDamaged(use.link()))
                        .ifNotExists(
                                factory.forEach(ArcRecovery.class).filter(ArcRecovery::getRepaired),
                                Joiners.equal(LinkUse::link, ArcRecovery::link)),
                use -> 1);
    }

    Constraint withinBudget(ConstraintFactory factory) {
        return SCORES.rule(
                "budget",
                spent(factory),
                total -> Scores.excess(total.value(), total.facts().roads.budget()));
    }

    Constraint withinDemand(ConstraintFactory factory) {
        return SCORES.rule(
                "demand",
                factory.forEach(Service.class),
                service -> Scores.excess(service.getAmount(), service.facts().demand[service.site()]));
    }

    /** What a site sends on and keeps, beyond what comes in, is nothing; or for a supply site, what it may provide. */
    Constraint aidBalance(ConstraintFactory factory) {
        UniConstraintStream<LinkUse> uses = factory.forEach(LinkUse.class);
        return SCORES.rule(
                "aid balance",
                uses.map(
                                use -> use.used().arc().from(),
                                use -> use.facts().amounts.scaled(use.used().amount()))
                        .concat(uses.map(
                                use -> use.used().arc().to(),
                                use -> -use.facts().amounts.scaled(use.used().amount())))
                        .concat(factory.forEach(Service.class).map(Service::site, service -> service.facts()
                                .amounts
                                .scaled(service.getAmount())))
                        .groupBy(
                                (site, amount) -> site,
                                ConstraintCollectors.sumLong((Integer site, Long amount) -> amount))
                        .join(served(factory)
                                .map(total -> total.facts().roads.proportional() ? total : new Total(total.facts(), 0))
                                .distinct())
                        .map((site, provided, served) -> new Balance(
                                served.facts(), site, served.facts().amounts.amount(provided), served.value())),
                Balance::error);
    }

    Constraint noCycle(UniConstraintStream<Sketch> sketch) {
        return SCORES.rule("no cycle", sketch, Sketch::stuck);
    }

    Constraint fixedCriteria(UniConstraintStream<Measure> measures) {
        return SCORES.rule("fixed criterion", measures, measure -> {
            Span span = measure.span();
            return span != null && span.isFixed() ? Scores.excess(measure.badness(), span.worst()) : 0;
        });
    }

    Constraint unserved(ConstraintFactory factory) {
        return served(factory)
                .penalizeLong(SCORES.level(0), total -> Scores.points(total.facts().totalDemand - total.value()))
                .justifyWith((total, score) -> new Finding("served", total.value()))
                .asConstraint(Ranking.UNSERVED);
    }

    Constraint chebyshev(UniConstraintStream<Measure> measures) {
        return measures.groupBy(ConstraintCollectors.<Measure, Double>max(Measure::distance))
                .penalizeLong(SCORES.level(Ranking.Compromise.CHEBYSHEV), Scores::points)
                .justifyWith((distance, score) -> new Finding("largest distance", distance))
                .asConstraint(CHEBYSHEV);
    }

    /** A criterion's distance in the compromise, and its badness in a row of the payoff table. */
    Constraint goal(UniConstraintStream<Measure> measures, Criterion criterion) {
        return measures.filter(measure -> measure.criterion() == criterion)
                .penalizeLong(
                        SCORES.level(Ranking.Compromise.L1),
                        measure -> Scores.points(measure.span() == null ? measure.badness() : measure.distance()))
                .justifyWith((measure, score) -> new Finding(criterion.word(), criterion.typed(measure.badness())))
                .asConstraint(nameOf(criterion));
    }

    Constraint cost(ConstraintFactory factory) {
        return spent(factory)
                .penalizeLong(SCORES.level(COST_LEVEL), total -> Scores.points(total.value()))
                .justifyWith((total, score) -> new Finding("repairs", total.value()))
                .asConstraint(Ranking.COST);
    }

    static UniConstraintStream<Sketch> sketch(ConstraintFactory factory) {
        return factory.forEach(LinkUse.class)
                .groupBy(ConstraintCollectors.toList())
                .map(Sketch::of);
    }

    static UniConstraintStream<Measure> measures(UniConstraintStream<Sketch> sketch) {
        return sketch.flattenLast(Sketch::measures);
    }

    private static UniConstraintStream<Total> served(ConstraintFactory factory) {
        return factory.forEach(Service.class)
                .groupBy(Service::facts, ConstraintCollectors.sumLong(service -> service.facts()
                        .amounts
                        .scaled(service.getAmount())))
                .map((facts, sum) -> new Total(facts, facts.amounts.amount(sum)));
    }

    private static UniConstraintStream<Total> spent(ConstraintFactory factory) {
        return factory.forEach(ArcRecovery.class)
                .filter(ArcRecovery::getRepaired)
                .groupBy(ArcRecovery::facts, ConstraintCollectors.sumLong(repair -> repair.facts()
                        .money
                        .scaled(repair.facts().repairCost[repair.link()])))
                .map((facts, sum) -> new Total(facts, facts.money.amount(sum)));
    }

    private record Total(RecoveryFacts facts, double value) {}

    private record Balance(RecoveryFacts facts, int site, double provided, double served) {
        double error() {
            Roads roads = facts.roads;
            double due = roads.proportional()
                    ? roads.share(site) * served
                    : roads.isSource(site) ? Math.max(0, provided) : 0;
            return Math.abs(provided - due) > 100 * Forest.dust(roads) ? Math.abs(provided - due) : 0;
        }
    }
}
