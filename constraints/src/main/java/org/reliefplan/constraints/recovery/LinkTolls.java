package org.reliefplan.constraints.recovery;

import java.util.BitSet;
import java.util.Random;
import org.reliefplan.constraints.engine.Noise;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.Criterion;

/** What one move reckons that a link adds to the guide. Its weights are blurred, to keep it from regrowing the same forest. */
final class LinkTolls {
    /** The toll for each minute that a way takes from its supply site, and for each beyond {@link #minutesAllowed}. */
    final double minuteRate;

    final double lateRate;
    final double minutesAllowed;

    /** No link has a lower toll than this times its repair cost. */
    final double leastCostRate;

    private final RecoveryFacts facts;
    private final double costRate;
    private final double[] rates = new double[RecoveryFacts.CRITERIA.length];
    private final double[] allowed;
    private final ForestGuide judge;
    private final int[] priced;
    private final double spread;
    private final int salt;
    private final BitSet banned = new BitSet();

    /** Links and ways are dear beyond the {@code allowed} badness of the criteria that take a maximum. */
    LinkTolls(ForestGuide judge, double[] measures, double[] allowed, Random random) {
        this.judge = judge;
        this.facts = judge.facts;
        this.allowed = allowed;
        double[] slopes = judge.slopes(measures);
        double blur = random.nextInt(3) * 0.8;
        // Every criterion gets some weight, so that ties on this round's level go the right way on later ones.
        double floor = Math.exp(-7 * random.nextDouble());
        priced = facts.roads.counted().stream()
                .mapToInt(Criterion::index)
                .filter(criterion -> criterion > 0)
                .toArray();
        for (Criterion criterion : facts.roads.counted()) {
            int at = criterion.index();
            rates[at] = (slopes[at] + floor * random.nextDouble() / judge.steps[at])
                    * Math.exp(blur * random.nextGaussian());
        }
        boolean tight = measures[ForestDraft.COST] + 2 * judge.steps[ForestDraft.COST] > facts.roads.budget()
                || measures[ForestDraft.UNSERVED] > 0;
        costRate = slopes[ForestDraft.COST]
                + (tight ? Math.exp(8 * random.nextDouble() - 3) : 1e-4) / judge.steps[ForestDraft.COST];
        minutesAllowed = Math.min(allowed[0], judge.limit(0));
        lateRate = Double.isFinite(judge.limit(0)) ? 1e3 / judge.steps[0] : rates[0];
        minuteRate = rates[0] * Math.exp(-5 * random.nextDouble());
        spread = random.nextDouble() * random.nextDouble() + 0.02;
        salt = random.nextInt() | 1;
        leastCostRate = costRate * (1 - spread / 2);
    }

    void ban(int link) {
        banned.set(link);
    }

    double toll(int link) {
        double toll = costRate * facts.repairCost[link] + Tolerances.ROUNDING;
        for (int criterion : priced) {
            double badness = facts.badness[criterion][link];
            if (badness > judge.limit(criterion)) {
                return Double.POSITIVE_INFINITY;
            }
            toll += rates[criterion]
                    * (RecoveryFacts.CRITERIA[criterion].adds()
                            ? badness
                            : badness > allowed[criterion]
                                    ? 3 * (badness - allowed[criterion]) + judge.steps[criterion]
                                    : 0);
        }
        return banned.get(link) ? Double.POSITIVE_INFINITY : toll * Noise.factor(link, salt, spread);
    }
}
