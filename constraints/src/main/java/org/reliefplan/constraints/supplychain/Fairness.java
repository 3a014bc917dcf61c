package org.reliefplan.constraints.supplychain;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.EquityRule;
import org.reliefplan.domain.supplychain.Limit;
import org.reliefplan.domain.supplychain.Need;

/** The equity rules. Gaps are kept by holding goods back at the sites that are ahead; a fill has to be driven in. */
final class Fairness {
    private static final int MOST_PASSES = 60;
    private final ChainFacts facts;
    private final double[][] reached;
    /** In the order of time. */
    private final EquityRule[] rules;
    /** By rule and need: what is handed out by then. */
    private final double[][] given;

    private final double[][] siteArisen;
    /** By rule: the shares below which a need, or a site, gets preference. */
    private final double[] needAim;

    private final double[] siteAim;
    private final double[] leastNeed;
    private final double[] leastSite;
    private final int[] needySites;
    private double addedWaiting;
    private double breach;

    Fairness(ChainFacts facts, double[][] reached) {
        this.facts = facts;
        this.reached = reached;
        rules = facts.chain.equity().stream()
                .sorted(Comparator.comparingInt(EquityRule::point))
                .toArray(EquityRule[]::new);
        given = new double[rules.length][facts.needs.length];
        siteArisen = new double[rules.length][facts.sites];
        for (int rule = 0; rule < rules.length; rule++) {
            for (Need need : facts.needs) {
                siteArisen[rule][need.site()] += need.arisen()[rules[rule].point()];
            }
        }
        needAim = new double[rules.length];
        siteAim = new double[rules.length];
        leastNeed = new double[rules.length];
        leastSite = new double[rules.length];
        needySites = IntStream.range(0, facts.sites)
                .filter(site -> facts.needsOf[site].length > 0)
                .toArray();
    }

    boolean applies() {
        return rules.length > 0;
    }

    double addedWaiting() {
        return addedWaiting;
    }

    double breach() {
        return breach;
    }

    /** Gives preference below the least shares of now, raised by a part of what the gaps leave worth raising. */
    void aim(double raise) {
        for (int rule = 0; rule < rules.length; rule++) {
            needAim[rule] =
                    Math.max(rules[rule].minFill().value(), raised(leastNeed[rule], rules[rule].itemGap(), raise));
            siteAim[rule] = raised(leastSite[rule], rules[rule].siteGap(), raise);
        }
    }

    private static double raised(double least, Limit gap, double raise) {
        double enough = 1 - gap.value();
        return enough <= 0 ? 0 : Math.min(enough, least + raise * (enough - least));
    }

    /** The size that would bring a need up to the aim of some rule from this time point on. */
    double lag(int need, int point) {
        double lag = 0;
        int site = facts.needs[need].site();
        for (int rule = 0; rule < rules.length; rule++) {
            int at = rules[rule].point();
            if (at >= point) {
                double unmet = facts.arisen[need][at] - reached[need][at];
                lag = Math.max(lag, needAim[rule] * facts.arisen[need][at] - reached[need][at]);
                if (siteAim[rule] > 0 && unmet > lag) {
                    double amount = siteAim[rule] * siteArisen[rule][site];
                    for (int each : facts.needsOf[site]) {
                        amount -= Math.min(reached[each][at], facts.arisen[each][at]) / size(each);
                    }
                    lag = Math.max(lag, Math.min(unmet, amount * size(need)));
                }
            }
        }
        return lag;
    }

    private double size(int need) {
        return facts.chain.size(facts.needs[need].item());
    }

    /** The size that is handed out by a time point. */
    double met(int need, int point) {
        double met = Math.min(reached[need][point], facts.arisen[need][point]);
        for (int rule = 0; rule < rules.length; rule++) {
            if (rules[rule].point() >= point) {
                return Math.min(met, given[rule][need]);
            }
        }
        return met;
    }

    void refresh(Marks changedSites) {
        if (!applies()) {
            return;
        }
        for (int rule = 0; rule < rules.length; rule++) {
            for (int need = 0; need < reached.length; need++) {
                given[rule][need] =
                        Math.min(reached[need][rules[rule].point()], facts.arisen[need][rules[rule].point()]);
            }
        }
        boolean cut = true;
        for (int pass = 0; cut && pass < MOST_PASSES; pass++) {
            cut = false;
            for (int rule = rules.length - 1; rule >= 0; rule--) {
                cut |= holdBack(rule);
            }
        }
        breach = cut ? 1e6 * facts.dust : 0;
        addedWaiting = 0;
        for (int need = 0; need < reached.length; need++) {
            for (int rule = 0; rule < rules.length; rule++) {
                int at = rules[rule].point();
                double missing = rules[rule].minFill().value() * facts.arisen[need][at] - given[rule][need];
                breach += missing > Tolerances.DUST * facts.arisen[need][at] ? missing : 0;
                for (int point = at; point > (rule == 0 ? -1 : rules[rule - 1].point()); point--) {
                    double heldBack = Math.min(reached[need][point], facts.arisen[need][point]) - given[rule][need];
                    if (heldBack <= 0) {
                        break;
                    }
                    addedWaiting += heldBack * facts.weight[need][point];
                }
            }
        }
        IntStream.of(needySites).forEach(changedSites::add);
    }

    /** Returns whether anything was cut. */
    private boolean holdBack(int rule) {
        int at = rules[rule].point();
        double[] sizes = given[rule];
        boolean cut = false;
        leastNeed[rule] = 1;
        for (int need = 0; need < sizes.length; need++) {
            for (int other = Math.max(0, rule - 1); other < Math.min(rules.length, rule + 2); other++) {
                if (rules[other].point() >= at) {
                    cut |= cutTo(sizes, need, given[other][need]);
                }
            }
            leastNeed[rule] = facts.arisen[need][at] > 0
                    ? Math.min(leastNeed[rule], sizes[need] / facts.arisen[need][at])
                    : leastNeed[rule];
        }
        for (int need = 0; rules[rule].itemGap().isSet() && need < sizes.length; need++) {
            cut |= cutTo(sizes, need, (leastNeed[rule] + rules[rule].itemGap().value()) * facts.arisen[need][at]);
        }
        if (rules[rule].siteGap().isSet()) {
            leastSite[rule] = 1;
            for (int site : needySites) {
                leastSite[rule] = siteArisen[rule][site] > 0
                        ? Math.min(leastSite[rule], amountAt(sizes, site) / siteArisen[rule][site])
                        : leastSite[rule];
            }
            for (int site : needySites) {
                cut |= cutSite(rule, site);
            }
        }
        return cut;
    }

    /** Takes from the least urgent items first, and at first no further than keeps the other rules as they are. */
    private boolean cutSite(int rule, int site) {
        int at = rules[rule].point();
        double[] sizes = given[rule];
        double over =
                amountAt(sizes, site) - (leastSite[rule] + rules[rule].siteGap().value()) * siteArisen[rule][site];
        if (over <= Tolerances.ROUNDING * siteArisen[rule][site]) {
            return false;
        }
        double floor =
                Math.max(rules[rule].minFill().value(), rules[rule].itemGap().value() < 1 ? leastNeed[rule] : 0);
        int[] order = IntStream.of(facts.needsOf[site])
                .boxed()
                .sorted(Comparator.comparingDouble(need -> facts.needs[need].weight()[Math.min(at, facts.last - 1)]))
                .mapToInt(need -> need)
                .toArray();
        for (double share : new double[] {floor, 0}) {
            for (int need : order) {
                double taken = Math.max(0, Math.min(over * size(need), sizes[need] - share * facts.arisen[need][at]));
                sizes[need] -= taken;
                over -= taken / size(need);
            }
        }
        return true;
    }

    private double amountAt(double[] sizes, int site) {
        double amount = 0;
        for (int need : facts.needsOf[site]) {
            amount += sizes[need] / size(need);
        }
        return amount;
    }

    private static boolean cutTo(double[] sizes, int need, double most) {
        boolean cut = sizes[need] > most * (1 + Tolerances.ROUNDING);
        sizes[need] = Math.min(sizes[need], most);
        return cut;
    }
}
