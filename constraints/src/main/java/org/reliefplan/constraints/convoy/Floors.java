package org.reliefplan.constraints.convoy;

import java.util.Arrays;
import java.util.Random;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;

/** The shares of their demand that a draft tries to give every site, and the priority site. */
record Floors(double share, double priority) {

    /** The floors that meet both goals, as far as the aid goes round. */
    static Floors best(ConvoyFacts facts) {
        Transport data = facts.data();
        boolean allInReach = facts.needy.length
                == Arrays.stream(facts.demand).filter(demand -> demand > 0).count();
        double aid = Math.min(data.quantity(), Transport.sum(facts.supply));
        return new Floors(
                allInReach && data.counts(Goal.EQUITY)
                        ? Math.min(
                                aid / Transport.sum(facts.demand),
                                1 - data.target(Goal.EQUITY).value())
                        : 0,
                data.counts(Goal.PRIORITY)
                        ? Math.min(
                                aid / facts.demand[facts.problem.prioritySite()],
                                data.target(Goal.PRIORITY).value())
                        : 0);
    }

    double of(ConvoyFacts facts, int site) {
        return facts.demand[site] * (site == facts.problem.prioritySite() ? Math.max(share, priority) : share);
    }

    Floors times(double factor) {
        return new Floors(share * factor, priority * factor);
    }

    /** What some deliveries achieve of these floors. */
    Floors achievedBy(ConvoyFacts facts, double[] delivered) {
        double least = share;
        for (int site : facts.needy) {
            least = Math.min(least, delivered[site] / facts.demand[site]);
        }
        int site = facts.problem.prioritySite();
        return new Floors(least, site < 0 ? 0 : Math.min(priority, delivered[site] / facts.demand[site]));
    }

    /** Other floors, no higher than {@code best}. */
    Floors varied(Floors best, Random random) {
        return best.priority > 0 && (best.share == 0 || random.nextInt(3) == 0)
                ? new Floors(share, varied(priority, best.priority, random))
                : new Floors(varied(share, best.share, random), priority);
    }

    private static double varied(double value, double most, Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> 0;
            case 1, 2 -> most;
            case 3 -> most * random.nextDouble();
            default -> Math.max(0, Math.min(most, value + 0.1 * random.nextGaussian()));
        };
    }

    /** Lowers the common share until the floors fit in the quantity. */
    Floors affordable(ConvoyFacts facts) {
        int site = facts.problem.prioritySite();
        double first = site < 0 ? 0 : facts.demand[site];
        double others = Transport.sum(facts.demand) - first;
        double aid = Math.min(facts.data().quantity(), Transport.sum(facts.supply));
        return others > 0 && priority > share
                ? new Floors(Math.max(0, Math.min(share, (aid - priority * first) / others)), priority)
                : this;
    }

    double deviation(Transport data) {
        return data.target(Goal.EQUITY).deviation(1 - share)
                + data.target(Goal.PRIORITY).deviation(priority);
    }
}
