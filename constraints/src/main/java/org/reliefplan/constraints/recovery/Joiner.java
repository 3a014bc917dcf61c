package org.reliefplan.constraints.recovery;

import java.util.Arrays;
import org.reliefplan.domain.graph.Dijkstra;

/** Finds the cheapest way from one site back to the forest. */
final class Joiner {
    private final RecoveryFacts facts;
    private final Dijkstra search;
    private final double[] minutes;
    private final double[] money;
    private final int[] next;
    private final int[] by;

    Joiner(RecoveryFacts facts) {
        this.facts = facts;
        search = new Dijkstra(facts.sites);
        minutes = new double[facts.sites];
        money = new double[facts.sites];
        next = new int[facts.sites];
        by = new int[facts.sites];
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
        search.clear();
        reach(end, 0, minutesBeyond, 0, -1, -1);
        double best = Double.POSITIVE_INFINITY;
        int start = -1;
        // Only a supply site has a use for a one-way link that leads away from it to the forest.
        boolean eitherWay = Arrays.stream(facts.sources).anyMatch(source -> !forest.has(source));
        for (int site = search.settleNext();
                site != Dijkstra.NONE && search.distance(site) < best;
                site = search.settleNext()) {
            double toll = search.distance(site);
            int[] links = facts.links[site];
            for (int i = 0; i < links.length; i++) {
                int link = links[i];
                int from = facts.neighbours[site][i];
                boolean kept = forest.isKept(site, from, link);
                double cost = kept ? 0 : facts.repairCost[link];
                if (search.isSettled(from)
                        || (!eitherWay && facts.roads.arcFrom(link, from) == null)
                        || money[site] + cost > mostMoney
                        || toll + cost * tolls.leastCostRate >= best) {
                    continue;
                }
                double time = minutes[site] + facts.minutes[link];
                double sum = toll + (kept ? 0 : tolls.toll(link)) + tolls.minuteRate * facts.minutes[link];
                if (forest.has(from)) {
                    sum += tolls.minuteRate * forest.depth(from)
                            + tolls.lateRate * Math.max(0, time + forest.depth(from) - tolls.minutesAllowed);
                    if (sum < best) {
                        best = sum;
                        start = from;
                        next[from] = site;
                        by[from] = link;
                    }
                } else if (sum < best) {
                    reach(from, sum, time, money[site] + cost, site, link);
                }
            }
        }
        return start;
    }

    private void reach(int site, double sum, double time, double spent, int towards, int link) {
        if (search.reach(site, sum)) {
            minutes[site] = time;
            money[site] = spent;
            next[site] = towards;
            by[site] = link;
        }
    }
}
