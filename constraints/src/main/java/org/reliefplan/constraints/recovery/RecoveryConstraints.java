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
import org.reliefplan.constraints.engine.Guide;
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

    private static final String CHEBYSHEV = "chebyshev distance";
    private static final int COST_LEVEL = 3;

    private final Guide<ForestGuide> guide;

    RecoveryConstraints(Guide<ForestGuide> guide) {
        this.guide = guide;
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Sketch> sketch = sketch(factory);
        UniConstraintStream<Measure> measures = measures(sketch);
        UniConstraintStream<Total> served = served(factory);
        UniConstraintStream<Total> spent = spent(factory);
        levelsInFocus(sketch, served, spent);
        sitesOutOfReach(factory);
        return guide.with(
                factory,
                Stream.concat(
                                Stream.of(
                                        repairBeforeUse(factory),
                                        withinBudget(spent),
                                        withinDemand(factory),
                                        aidBalance(factory),
                                        noCycle(sketch),
                                        fixedCriteria(measures),
                                        unserved(served),
                                        chebyshev(measures),
                                        cost(spent)),
                                Stream.of(Criterion.values()).map(criterion -> goal(measures, criterion)))
                        .toArray(Constraint[]::new));
    }

    static Map<String, BendableLongScore> weightsFor(Ranking ranking) {
        Map<String, BendableLongScore> weights = new HashMap<>();
        if (!(ranking instanceof Ranking.Compromise)) {
            BendableLongScore none = Scores.level(0).zero();
            List<String> levels = ranking.levelNames();
            Function<String, BendableLongScore> weight =
                    level -> levels.contains(level) ? Scores.level(levels.indexOf(level)) : none;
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
        return Scores.rule(
                "repair before use",
                factory.forEach(LinkUse.class)
                        .filter(use -> use.facts().roads.isDamaged(use.link()))
                        .ifNotExists(
                                factory.forEach(ArcRecovery.class).filter(ArcRecovery::value),
                                Joiners.equal(LinkUse::link, ArcRecovery::link)),
                use -> 1);
    }

    Constraint withinBudget(UniConstraintStream<Total> spent) {
        return Scores.rule(
                "budget",
                spent,
                total -> Scores.excess(total.value(), total.facts().roads.budget()));
    }

    Constraint withinDemand(ConstraintFactory factory) {
        return Scores.rule(
                "demand",
                factory.forEach(Service.class),
                service -> Scores.excess(service.value(), service.facts().demand[service.site()]));
    }

    /** What a site sends on and keeps, beyond what comes in, is nothing; or for a supply site, what it may provide. */
    Constraint aidBalance(ConstraintFactory factory) {
        UniConstraintStream<LinkUse> uses = factory.forEach(LinkUse.class);
        return Scores.rule(
                "aid balance",
                uses.map(
                                use -> use.value().arc().from(),
                                use -> use.facts().amounts.scaled(use.value().amount()))
                        .concat(uses.map(
                                use -> use.value().arc().to(),
                                use -> -use.facts().amounts.scaled(use.value().amount())))
                        .concat(factory.forEach(Service.class).map(Service::site, service -> service.facts()
                                .amounts
                                .scaled(service.value())))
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
        return Scores.rule("no cycle", sketch, Sketch::stuck);
    }

    Constraint fixedCriteria(UniConstraintStream<Measure> measures) {
        return Scores.rule("fixed criterion", measures, measure -> {
            Span span = measure.span();
            return span != null && span.isFixed() ? Scores.excess(measure.badness(), span.worst()) : 0;
        });
    }

    Constraint unserved(UniConstraintStream<Total> served) {
        return served.penalizeLong(Scores.level(0), total -> Scores.points(total.facts().totalDemand - total.value()))
                .justifyWith((total, score) -> new Finding("served", total.value()))
                .asConstraint(Ranking.UNSERVED);
    }

    Constraint chebyshev(UniConstraintStream<Measure> measures) {
        return measures.groupBy(ConstraintCollectors.<Measure, Double>max(Measure::distance))
                .penalizeLong(Scores.level(Ranking.Compromise.CHEBYSHEV), Scores::points)
                .justifyWith((distance, score) -> new Finding("largest distance", distance))
                .asConstraint(CHEBYSHEV);
    }

    /** A criterion's distance in the compromise, and its badness in a row of the payoff table. */
    Constraint goal(UniConstraintStream<Measure> measures, Criterion criterion) {
        return measures.filter(measure -> measure.criterion() == criterion)
                .penalizeLong(
                        Scores.level(Ranking.Compromise.L1),
                        measure -> Scores.points(measure.span() == null ? measure.badness() : measure.distance()))
                .justifyWith((measure, score) -> new Finding(criterion.word(), criterion.typed(measure.badness())))
                .asConstraint(nameOf(criterion));
    }

    Constraint cost(UniConstraintStream<Total> spent) {
        return spent.penalizeLong(Scores.level(COST_LEVEL), total -> Scores.points(total.value()))
                .justifyWith((total, score) -> new Finding("repairs", total.value()))
                .asConstraint(Ranking.COST);
    }

    /** The round's mix of the levels is no plain sum, so it takes the totals together. */
    Constraint levelsInFocus(
            UniConstraintStream<Sketch> sketch, UniConstraintStream<Total> served, UniConstraintStream<Total> spent) {
        return guide.add(
                "levels in focus",
                served.map(total -> (Object) new Served(total.value()))
                        .concat(spent.map(total -> (Object) total))
                        .concat(sketch.map(each -> (Object) each))
                        .groupBy(ConstraintCollectors.toList()),
                RecoveryConstraints::levelsInFocus);
    }

    private record Served(double amount) {}

    private static double levelsInFocus(ForestGuide round, List<Object> totals) {
        double[] measures = new double[ForestDraft.MEASURES];
        double served = 0;
        Sketch roads = Sketch.NONE;
        for (Object total : totals) {
            if (total instanceof Served all) {
                served = all.amount();
            } else if (total instanceof Total spent) {
                measures[ForestDraft.COST] = spent.value();
            } else {
                roads = (Sketch) total;
            }
        }
        roads.measures().forEach(measure -> measures[measure.criterion().index()] = measure.badness());
        measures[ForestDraft.UNSERVED] = Math.max(0, round.facts.totalDemand - served);
        return round.guide(measures)
                + round.roughness(served > 0 ? roads.unitMinutes() / served : 0, roads.asBadAsTheWorst());
    }

    /** Under proportional supply, reaching a site is a step forward even while a cut-off supply site holds all back. */
    Constraint sitesOutOfReach(ConstraintFactory factory) {
        return guide.add(
                "sites out of reach",
                factory.forEachIncludingUnassigned(Service.class).filter(service -> !service.isMade()),
                (round, service) -> round.outOfReach(service.facts().demand[service.site()]));
    }

    static UniConstraintStream<Sketch> sketch(ConstraintFactory factory) {
        return factory.forEach(LinkUse.class)
                .groupBy(ConstraintCollectors.toList())
                .map(Sketch::of);
    }

    static UniConstraintStream<Measure> measures(UniConstraintStream<Sketch> sketch) {
        return sketch.flattenLast(Sketch::measures);
    }

    static UniConstraintStream<Total> served(ConstraintFactory factory) {
        return factory.forEach(Service.class)
                .groupBy(Service::facts, ConstraintCollectors.sumLong(service -> service.facts()
                        .amounts
                        .scaled(service.value())))
                .map((facts, sum) -> new Total(facts, facts.amounts.amount(sum)));
    }

    static UniConstraintStream<Total> spent(ConstraintFactory factory) {
        return factory.forEach(ArcRecovery.class)
                .filter(ArcRecovery::value)
                .groupBy(ArcRecovery::facts, ConstraintCollectors.sumLong(repair -> repair.facts()
                        .money
                        .scaled(repair.facts().repairCost[repair.link()])))
                .map((facts, sum) -> new Total(facts, facts.money.amount(sum)));
    }

    record Total(RecoveryFacts facts, double value) {}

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
