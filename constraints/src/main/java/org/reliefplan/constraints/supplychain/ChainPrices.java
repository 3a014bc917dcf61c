package org.reliefplan.constraints.supplychain;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Steering;

/**
 * What the guide is made of, in units of waiting.
 *
 * @param period by type, the most that a period of one vehicle is likely to be worth
 * @param thrift the share of that which the guide charges, so that moves which free vehicles count as gains
 * @param money the worth of a unit of cost
 * @param breach the penalty for a size of 1 by which a rule is broken
 */
record ChainPrices(double[] period, double thrift, double money, double breach) implements Steering {
    @Override
    public double rate(int level) {
        return level == 0 ? 1 : money;
    }

    static ChainPrices of(ChainFacts facts) {
        double topSaving = Stream.of(facts.topSaving)
                .mapToDouble(saving -> saving[0])
                .max()
                .orElse(0);
        double scale = facts.idleWaiting > 0 ? facts.idleWaiting : 1;
        double needed =
                Stream.of(facts.arisen).mapToDouble(size -> size[facts.last]).sum();
        double[] useful = DoubleStream.of(facts.capacity)
                .map(capacity -> Math.min(capacity, needed) + facts.dust)
                .toArray();
        double fleet = IntStream.range(0, facts.types)
                .mapToDouble(type -> useful[type] * facts.chain.fleetSize(type))
                .sum();
        return new ChainPrices(
                DoubleStream.of(useful)
                        .map(capacity -> scale / 2 / facts.last * capacity / Math.max(capacity, fleet))
                        .toArray(),
                0,
                0,
                4 * (topSaving > 0 ? topSaving : 1));
    }

    ChainPrices with(double newThrift, double newMoney) {
        return new ChainPrices(period, newThrift, newMoney, breach);
    }

    double[] periodTimes(double factor) {
        double[] scaled = period.clone();
        for (int type = 0; type < scaled.length; type++) {
            scaled[type] *= factor;
        }
        return scaled;
    }

    double guide(TimeSpaceNetwork network, ChainTotals totals) {
        double guide = totals.waiting() + money * totals.cost() + breach * totals.breach();
        for (int type = 0; type < period.length; type++) {
            guide += thrift * period[type] * network.underWay[type];
        }
        return guide;
    }
}
