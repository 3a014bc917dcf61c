package org.reliefplan.constraints.recovery;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.ForestAmounts;
import org.reliefplan.domain.recovery.Ranking;
import org.reliefplan.domain.recovery.RecoveryPlan;

/**
 * The steering of a round that focuses on one level. The earlier levels are held near those of the best
 * plan by a steep price, and the next one breaks ties. One unit of the guide is about one link's worth.
 */
final class ForestGuide implements Steering {
    private static final double NEXT_LEVEL = 0.03;
    private static final double UNSERVED_PRICE = 200;

    final RecoveryFacts facts;

    /** By measure: about what one link, or one site, adds to it. */
    final double[] steps = new double[ForestDraft.MEASURES];

    private final Criterion[] counted;
    private final double[] best;
    private final double[] units;
    private final int focus;
    private final double firmness;
    private final double smoothing;
    private final double[] rates = new double[RecoveryFacts.CRITERIA.length];
    private final double[] ideals = new double[rates.length];
    private final double[] limits = new double[rates.length];

    /**
     * @param firmness the price of losing one unit of an earlier level
     * @param smoothing how much every slow or risky road counts beside the worst
     */
    ForestGuide(RecoveryFacts facts, Incumbent<RecoveryPlan> best, int focus, double firmness, double smoothing) {
        this.facts = facts;
        this.counted = facts.roads.counted().toArray(Criterion[]::new);
        this.best = best.levels();
        this.focus = focus;
        this.firmness = firmness;
        this.smoothing = smoothing;
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
        facts.problem.spans().forEach((criterion, span) -> {
            ideals[criterion.index()] = span.ideal();
            rates[criterion.index()] =
                    span.isFixed() ? 0 : facts.roads.weight(criterion) / (span.worst() - span.ideal());
            limits[criterion.index()] =
                    span.isFixed() ? span.worst() + Levels.slack(span.worst()) / 2 : Double.POSITIVE_INFINITY;
        });
        for (Criterion criterion : RecoveryFacts.CRITERIA) {
            steps[criterion.index()] = meanAboveZero(Arrays.stream(facts.badness[criterion.index()]));
        }
        steps[ForestDraft.UNSERVED] = meanAboveZero(Arrays.stream(facts.demand));
        steps[ForestDraft.COST] = meanAboveZero(
                best.plan().repairs().isEmpty()
                        ? Arrays.stream(facts.repairCost)
                        : best.plan().repairs().stream().mapToDouble(link -> facts.repairCost[link]));
        double distanceStep = meanAboveZero(
                IntStream.range(0, rates.length).mapToDouble(criterion -> rates[criterion] * steps[criterion]));
        units = levels(steps);
        if (facts.problem.ranking() instanceof Ranking.Compromise) {
            units[Ranking.Compromise.CHEBYSHEV] = Math.min(0.1, distanceStep);
            units[Ranking.Compromise.L1] = Math.min(0.1, distanceStep);
        }
    }

    private static double meanAboveZero(DoubleStream values) {
        return values.filter(value -> value > 0).average().orElse(1);
    }

    /** The most badness that a criterion may have as a rule. */
    double limit(int criterion) {
        return limits[criterion];
    }

    private double[] levels(double[] measures) {
        Ranking ranking = facts.problem.ranking();
        double[] levels = new double[best.length];
        levels[0] = measures[ForestDraft.UNSERVED];
        if (ranking instanceof Ranking.InTurn turns) {
            for (int level = 1; level < levels.length; level++) {
                levels[level] = measures[turns.order().get(level - 1).index()];
            }
            return levels;
        }
        levels[levels.length - 1] = measures[ForestDraft.COST];
        for (int criterion = 0; criterion < rates.length; criterion++) {
            double distance = rates[criterion] * (measures[criterion] - ideals[criterion]);
            if (distance > 0) {
                levels[Ranking.Compromise.CHEBYSHEV] = Math.max(levels[Ranking.Compromise.CHEBYSHEV], distance);
                levels[Ranking.Compromise.L1] += distance;
            }
        }
        return levels;
    }

    double guide(double[] measures) {
        double[] levels = levels(measures);
        // Money saved is worth something while more repairs would serve more people.
        double guide = focus == 0
                ? 0.1 * measures[ForestDraft.COST] / steps[ForestDraft.COST]
                : UNSERVED_PRICE * levels[0] / units[0];
        double weight = 1;
        for (int level = focus == 0 ? 0 : 1; level < levels.length; level++) {
            if (level < focus) {
                guide += firmness * Math.max(0, levels[level] - best[level]) / units[level];
            } else {
                guide += weight * levels[level] / units[level];
                weight *= level == 0
                        ? 1e-4
                        : level == Ranking.Compromise.CHEBYSHEV && facts.problem.ranking() instanceof Ranking.Compromise
                                ? 0.15
                                : NEXT_LEVEL;
            }
        }
        return guide;
    }

    /** By measure: what a little more of it adds to the guide, for each unit. */
    double[] slopes(double[] measures) {
        double[] slopes = new double[measures.length];
        double[] more = measures.clone();
        double now = guide(measures);
        for (int measure = 0; measure < slopes.length; measure++) {
            more[measure] += steps[measure];
            slopes[measure] = (guide(more) - now) / steps[measure];
            more[measure] = measures[measure];
        }
        return slopes;
    }

    /** The estimate is infinite if the forest breaks a rule. */
    ForestDraft judge(Forest forest) {
        ForestAmounts amounts = new ForestAmounts(facts.roads, forest);
        double[] measures = new double[ForestDraft.MEASURES];
        double[] longestIn = new double[facts.sites];
        double[] longestOut = new double[facts.sites];
        int[] order = forest.order();
        double served = 0;
        double reached = 0;
        double waiting = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            int site = order[i];
            served += amounts.delivered[site];
            reached += facts.demand[site];
            measures[0] = Math.max(measures[0], longestIn[site] + longestOut[site]);
            if (amounts.up[site] != 0) {
                int link = forest.link()[site];
                double[] longest = amounts.up[site] > 0 ? longestIn : longestOut;
                longest[forest.parent()[site]] =
                        Math.max(longest[forest.parent()[site]], longest[site] + facts.minutes[link]);
                waiting += Math.abs(amounts.up[site]) * facts.minutes[link];
                measures[ForestDraft.COST] += facts.repairCost[link];
                for (Criterion criterion : counted) {
                    int at = criterion.index();
                    if (criterion != Criterion.TIME) {
                        measures[at] = criterion.adds()
                                ? measures[at] + facts.badness[at][link]
                                : Math.max(measures[at], facts.badness[at][link]);
                    }
                }
            }
        }
        measures[ForestDraft.UNSERVED] = Math.max(0, facts.totalDemand - served);
        double guide = guide(measures)
                + outOfReach(facts.totalDemand - reached)
                + (smoothing > 0
                        ? roughness(served > 0 ? waiting / served : 0, asBadAsTheWorst(forest, amounts, measures))
                        : 0);
        boolean broken = measures[ForestDraft.COST] > facts.roads.budget() * (1 + Tolerances.ROUNDING);
        for (int criterion = 0; criterion < limits.length; criterion++) {
            broken |= measures[criterion] > limits[criterion];
        }
        return new ForestDraft(forest, amounts, measures, broken ? Double.POSITIVE_INFINITY : guide);
    }

    double outOfReach(double demand) {
        return 0.05 * demand / steps[ForestDraft.UNSERVED];
    }

    /** What the maxima hide: the mean travel time, and how many links are as bad as the worst. */
    double roughness(double meanMinutes, int asBadAsTheWorst) {
        return smoothing
                * ((counted.length > 0 && counted[0] == Criterion.TIME ? meanMinutes / steps[0] : 0)
                        + 0.1 * asBadAsTheWorst);
    }

    private int asBadAsTheWorst(Forest forest, ForestAmounts amounts, double[] measures) {
        int count = 0;
        for (Criterion criterion : counted) {
            int at = criterion.index();
            for (int i = 0; criterion.takesWorst() && measures[at] > 0 && i < forest.order().length; i++) {
                int site = forest.order()[i];
                count += amounts.up[site] != 0 && facts.badness[at][forest.link()[site]] == measures[at] ? 1 : 0;
            }
        }
        return count;
    }

    @Override
    public double rate(int level) {
        return (level == 0 && focus > 0
                        ? UNSERVED_PRICE
                        : level < focus ? firmness : Math.pow(NEXT_LEVEL, level - focus))
                / units[level];
    }
}
