package org.reliefplan.constraints.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.Forest;

/**
 * A forest while a move changes it. Branches that are cut off keep their links for free, and come along when any of
 * their sites is joined again.
 */
final class Grafting {
    /** A branch that was cut off, by its top site and the minutes from there to its farthest leaf. */
    record Branch(int top, double minutes) {}

    final List<Branch> loose = new ArrayList<>();

    private final RecoveryFacts facts;
    private final Joiner joiner;
    private final int[] parent;
    private final int[] link;
    private final double[] depth;
    private final int[] order;
    private final Forest old;
    private final boolean[] kept;
    private int size;
    private double spent;

    /** Cuts the link above each site for which {@code cut} holds. A root that is cut is to be joined to another tree. */
    Grafting(RecoveryFacts facts, Joiner joiner, Forest old, IntPredicate cut) {
        this.facts = facts;
        this.joiner = joiner;
        this.old = old;
        parent = new int[facts.sites];
        link = new int[facts.sites];
        depth = new double[facts.sites];
        order = new int[facts.sites];
        kept = new boolean[facts.sites];
        Arrays.fill(parent, Forest.OUT);
        int[] children = new int[facts.sites];
        double[] height = new double[facts.sites];
        for (int i = old.order().length - 1; i >= 0; i--) {
            int site = old.order()[i];
            int above = old.parent()[site];
            kept[site] = above >= 0 && (facts.terminal[site] || children[site] > 0) && !cut.test(site);
            if (kept[site]) {
                children[above]++;
                height[above] = Math.max(height[above], height[site] + facts.minutes[old.link()[site]]);
            }
        }
        for (int site : old.order()) {
            int above = old.parent()[site];
            if (above == Forest.ROOT && !cut.test(site)) {
                attach(site, Forest.ROOT, -1);
            } else if (kept[site] && parent[above] != Forest.OUT) {
                attach(site, above, old.link()[site]);
            } else {
                // The bare stem of a loose branch goes with the cut.
                kept[site] = kept[site] && (kept[above] || facts.terminal[above] || children[above] > 1);
                spent += kept[site] ? facts.repairCost[old.link()[site]] : 0;
                if (!kept[site] && (facts.terminal[site] || children[site] > 1)) {
                    loose.add(new Branch(site, height[site]));
                }
            }
        }
    }

    boolean has(int site) {
        return parent[site] != Forest.OUT;
    }

    double depth(int site) {
        return depth[site];
    }

    /** What is left of the budget, with the loose branches counted as joined. */
    double moneyLeft() {
        return facts.roads.budget() * (1 + Tolerances.DRIFT) - spent;
    }

    /** Whether a link between two sites belongs to a loose branch. */
    boolean isKept(int site, int other, int between) {
        return (kept[site] && old.link()[site] == between) || (kept[other] && old.link()[other] == between);
    }

    private void attach(int site, int above, int by) {
        parent[site] = above;
        link[site] = by;
        order[size++] = site;
        if (above >= 0) {
            depth[site] = depth[above] + facts.minutes[by];
            spent += facts.repairCost[by];
        }
    }

    void makeRoot(int site) {
        attach(site, Forest.ROOT, -1);
        takeAlong(size - 1);
    }

    /** Joins a site by the cheapest way whose repairs cost at most {@code money}, and says whether there was one. */
    boolean join(int site, double minutesBeyond, LinkTolls tolls, double money) {
        if (has(site)) {
            return true;
        }
        int first = size;
        int at = joiner.find(this, site, minutesBeyond, tolls, money);
        for (; at >= 0 && at != site; at = joiner.next(at)) {
            attachAgain(joiner.next(at), at, joiner.by(at));
        }
        takeAlong(first);
        return at >= 0;
    }

    private void attachAgain(int site, int above, int by) {
        spent -= isKept(site, above, by) ? facts.repairCost[by] : 0;
        attach(site, above, by);
    }

    private void takeAlong(int first) {
        for (int i = first; i < size; i++) {
            int site = order[i];
            for (Arc arc : facts.roads.network().leaving(site)) {
                if (!has(arc.to()) && isKept(site, arc.to(), arc.link())) {
                    attachAgain(arc.to(), site, arc.link());
                }
            }
        }
    }

    /** Drops the twigs that serve no one, then the branches that serve least for their cost until the budget holds. */
    Forest finish(int spared, Random random) {
        while (true) {
            double[] served = new double[facts.sites];
            double[] cost = new double[facts.sites];
            boolean[] needed = new boolean[facts.sites];
            double total = 0;
            for (int i = size - 1; i >= 0; i--) {
                int site = order[i];
                needed[site] |= facts.terminal[site];
                served[site] += site == spared || facts.roads.isSource(site) ? facts.totalDemand : facts.demand[site];
                if (needed[site] && parent[site] >= 0) {
                    cost[site] += facts.repairCost[link[site]];
                    total += facts.repairCost[link[site]];
                    needed[parent[site]] = true;
                    served[parent[site]] += served[site];
                    cost[parent[site]] += cost[site];
                }
            }
            double over = total - facts.roads.budget() * (1 + Tolerances.DRIFT);
            retain(needed, over > 0 ? leastWorth(served, cost, over, random) : -1);
            if (over <= 0) {
                spent = total;
                Arrays.fill(kept, false);
                return new Forest(parent.clone(), link.clone(), Arrays.copyOf(order, size));
            }
        }
    }

    private int leastWorth(double[] served, double[] cost, double over, Random random) {
        int worst = -1;
        double least = Double.POSITIVE_INFINITY;
        double enough = over * (1 + 3 * random.nextDouble());
        for (int i = 0; i < size; i++) {
            int site = order[i];
            if (parent[site] >= 0 && cost[site] > 0 && facts.repairCost[link[site]] > 0) {
                double worth = served[site] / Math.min(cost[site], enough) * (1 + 0.3 * random.nextDouble());
                if (worth < least) {
                    least = worth;
                    worst = site;
                }
            }
        }
        return worst;
    }

    /** A supply site below the dropped one becomes a root, since every supply site is in the forest. */
    private void retain(boolean[] needed, int dropped) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            int site = order[i];
            if (!needed[site] || site == dropped || (parent[site] >= 0 && !has(parent[site]))) {
                parent[site] = facts.roads.isSource(site) ? Forest.ROOT : Forest.OUT;
            }
            if (has(site)) {
                order[count++] = site;
            }
        }
        size = count;
    }
}
