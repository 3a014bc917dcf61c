package org.reliefplan.constraints.recovery;

import org.reliefplan.domain.graph.Heap;

/** Dijkstra's algorithm from one site back to the forest. Its arrays are stamped, so a search costs only what it visits. */
final class Joiner {
    private final RecoveryFacts facts;
    private final double[] toll;
    private final double[] minutes;
    private final double[] money;
    private final int[] next;
    private final int[] by;
    private final int[] seen;
    private final int[] settled;
    private final Heap heap = new Heap();
    private int stamp;

    Joiner(RecoveryFacts facts) {
        this.facts = facts;
        toll = new double[facts.sites];
        minutes = new double[facts.sites];
        money = new double[facts.sites];
        next = new int[facts.sites];
        by = new int[facts.sites];
        seen = new int[facts.sites];
        settled = new int[facts.sites];
    }

    /** The next site on the way found, away from the forest. */
    int next(int site) {
        return next[site];
    }

    int by(int site) {
        return by[site];
    }

    /** The site of the forest where the cheapest way to {@code end} starts, or -1. */
    int find(Grafting forest, int end, double minutesBeyond, LinkTolls tolls, double mostMoney) {
        stamp++;
        heap.clear();
        reach(end, 0, minutesBeyond, 0, -1, -1);
        double best = Double.POSITIVE_INFINITY;
        int start = -1;
        while (!heap.isEmpty()) {
            int site = heap.pop();
            if (toll[site] >= best) {
                break;
            }
            if (settled[site] == stamp) {
                continue;
            }
            settled[site] = stamp;
            int[] links = facts.links[site];
            for (int i = 0; i < links.length; i++) {
                int link = links[i];
                int from = facts.neighbours[site][i];
                boolean kept = forest.isKept(site, from, link);
                double cost = kept ? 0 : facts.repairCost[link];
                if (settled[from] == stamp
                        || money[site] + cost > mostMoney
                        || toll[site] + cost * tolls.leastCostRate >= best) {
                    continue;
                }
                double time = minutes[site] + facts.minutes[link];
                double sum = toll[site] + (kept ? 0 : tolls.toll(link)) + tolls.minuteRate * facts.minutes[link];
                if (forest.has(from)) {
                    sum += tolls.minuteRate * forest.depth(from)
                            + tolls.lateRate * Math.max(0, time + forest.depth(from) - tolls.minutesAllowed);
                    if (sum < best) {
                        best = sum;
                        start = from;
                        next[from] = site;
                        by[from] = link;
                    }
                } else if (sum < best && (seen[from] != stamp || sum < toll[from])) {
                    reach(from, sum, time, money[site] + cost, site, link);
                }
            }
        }
        return start;
    }

    private void reach(int site, double sum, double time, double spent, int towards, int link) {
        seen[site] = stamp;
        toll[site] = sum;
        minutes[site] = time;
        money[site] = spent;
        next[site] = towards;
        by[site] = link;
        heap.push(site, sum);
    }
}
