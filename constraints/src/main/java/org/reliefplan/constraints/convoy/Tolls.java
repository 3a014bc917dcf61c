package org.reliefplan.constraints.convoy;

import java.util.Random;
import org.reliefplan.constraints.engine.Noise;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Target;

/** What one move reckons that more vehicles on an arc add to the guide. Noise keeps it from rebuilding the same plan. */
final class Tolls {
    /** The logarithm of the chance of robbery that this move puts up with. */
    final double ransackAllowed;

    /** The last arrival that this move puts up with, and its toll for each minute beyond. */
    final double timeAllowed;

    final double timeRate;

    private final ConvoyFacts facts;
    private final boolean[] banned;
    private final double costRate;
    private final double securityRate;
    private final double reliabilityRate;
    private final double ransackRate;
    private final double worstReliability;
    private final double spread;
    private final int salt;

    Tolls(
            ConvoyFacts facts,
            Convoys.Risks now,
            double costRate,
            double leastReliability,
            double ransackAllowed,
            double timeAllowed,
            Random random) {
        this.facts = facts;
        this.costRate = costRate;
        this.ransackAllowed = ransackAllowed;
        this.timeAllowed = timeAllowed;
        timeRate = facts.data().target(Goal.TIME).rate() * (random.nextInt(4) == 0 ? 0.2 : 1);
        securityRate = rate(Goal.SECURITY, now.security());
        reliabilityRate = rate(Goal.RELIABILITY, now.reliability());
        ransackRate = facts.data().target(Goal.WORST_RANSACK).rate() * random.nextDouble() * random.nextDouble();
        worstReliability = facts.data().target(Goal.WORST_RELIABILITY).deviation(now.worstReliability());
        spread = 2 * random.nextDouble() * random.nextDouble();
        salt = random.nextInt() | 1;
        banned = new boolean[facts.arcs.length];
        for (int arc = 0; leastReliability > 0 && arc < banned.length; arc++) {
            banned[arc] = facts.problem.reliability(facts.arcs[arc]) < leastReliability;
        }
    }

    /** A goal that is met counts for little. */
    private double rate(Goal goal, double measure) {
        Target target = facts.data().target(goal);
        return target.rate() * (target.deviation(measure) > 0 ? 1 : 0.1);
    }

    void ban(int arc) {
        banned[arc] = true;
    }

    /** What one more empty vehicle in a convoy adds; below 0 where an escort pays. */
    double escort(int arc, int type) {
        return costRate * facts.emptyCost[type][arc] - securityRate * facts.insecurity[arc] / facts.maxConvoy;
    }

    /** The toll for each vehicle, never below 0. */
    double each(int arc, int type, boolean loaded) {
        double toll = escort(arc, type) + (loaded ? costRate * facts.loadCost[type][arc] : 0);
        return toll > 0 ? toll * noise(arc) : Tolerances.NEGLIGIBLE;
    }

    /** The toll for using the arc at all. */
    double opening(int arc, int count) {
        double unreliable = facts.worstReliabilityDeviation[arc] - worstReliability;
        double exposed = count * facts.logRansack[arc] - ransackAllowed;
        return banned[arc]
                ? Double.POSITIVE_INFINITY
                : noise(arc)
                        * (reliabilityRate * facts.unreliability[arc]
                                + 2 * securityRate * facts.insecurity[arc]
                                + (unreliable > 0 ? unreliable : 0)
                                + (exposed > 0 ? ransackRate * exposed : 0));
    }

    private double noise(int arc) {
        return Noise.factor(arc, salt, spread);
    }
}
