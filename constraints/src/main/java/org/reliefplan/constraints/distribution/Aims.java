package org.reliefplan.constraints.distribution;

import java.util.Arrays;
import java.util.Random;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;

/** The aims that are worth trying. */
final class Aims {
    private final DistributionFacts facts;
    private final int firstDeadline;
    private final double bestShare;

    Aims(DistributionFacts facts) {
        this.facts = facts;
        Transport data = facts.data();
        firstDeadline = Math.min(facts.problem.periods(), Math.max(1, facts.problem.lastFreeArrival()));
        boolean allInReach = facts.needy.length
                == Arrays.stream(facts.demand).filter(demand -> demand > 0).count();
        double most = Math.min(data.quantity(), Transport.sum(facts.supply)) / facts.totalDemand;
        bestShare = allInReach && data.counts(Goal.EQUITY)
                ? Math.min(most, 1 - data.target(Goal.EQUITY).value())
                : 0;
    }

    /** No earlier deadline lowers the deviation. */
    int firstDeadline() {
        return firstDeadline;
    }

    /** No higher share is possible and lowers the deviation. */
    double bestShare() {
        return bestShare;
    }

    Aim of(TransportPlan plan) {
        return new Aim(deadlineOf(plan), shareOf(plan));
    }

    int deadlineOf(TransportPlan plan) {
        return Math.max(firstDeadline, facts.problem.lastArrival(plan));
    }

    double shareOf(TransportPlan plan) {
        double least = bestShare;
        for (int site : facts.needy) {
            least = Math.min(least, plan.delivered()[site] / facts.demand[site]);
        }
        return least > bestShare - Tolerances.ROUNDING ? bestShare : least;
    }

    Aim withDeadline(Aim aim, int deadline) {
        return new Aim(Math.max(firstDeadline, Math.min(facts.problem.periods(), deadline)), aim.share());
    }

    Aim withOtherShare(Aim aim, Random random) {
        double share =
                switch (random.nextInt(8)) {
                    case 0 -> 0;
                    case 1, 2 -> bestShare;
                    case 3 -> bestShare * random.nextDouble();
                    default -> aim.share() + random.nextGaussian() * (random.nextBoolean() ? 0.02 : 0.08);
                };
        return new Aim(aim.deadline(), Math.max(0, Math.min(bestShare, share)));
    }

    Aim near(Aim aim, Random random) {
        return bestShare > 0 && random.nextBoolean()
                ? withOtherShare(aim, random)
                : withDeadline(aim, aim.deadline() + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(2)));
    }
}
