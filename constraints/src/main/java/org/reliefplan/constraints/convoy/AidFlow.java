package org.reliefplan.constraints.convoy;

import java.util.Arrays;
import java.util.Random;

/** The aid on the arcs while a move changes the traffic: a flow that is mended, not solved again. */
final class AidFlow {
    private static final int UNSEEN = Integer.MIN_VALUE;
    private static final int START = Integer.MAX_VALUE;

    final double[] onArc;
    final double[] delivered;
    private final ConvoyFacts facts;
    private final Traffic traffic;
    private final double[] drawn;
    private final int[] cameBy;
    private final int[] queue;
    private double total;

    AidFlow(Traffic traffic, double[] onArc, double[] delivered) {
        this.facts = traffic.facts;
        this.traffic = traffic;
        this.onArc = onArc.clone();
        this.delivered = delivered.clone();
        drawn = delivered.clone();
        for (int arc = 0; arc < onArc.length; arc++) {
            if (onArc[arc] > 0) {
                drawn[facts.from[arc]] += onArc[arc];
                drawn[facts.to[arc]] -= onArc[arc];
            }
        }
        for (int site : facts.needy) {
            total += delivered[site];
        }
        cameBy = new int[facts.sites];
        queue = new int[facts.sites];
    }

    double quantityLeft() {
        return facts.data().quantity() - total;
    }

    double deficit(Floors floors) {
        double deficit = 0;
        for (int site : facts.needy) {
            deficit += Math.max(0, floors.of(facts, site) - delivered[site]);
        }
        return deficit;
    }

    /** Takes off what no longer fits, all the way from its source to where it was delivered. Call it before any arc is added. */
    void shed(Random random) {
        for (int arc = 0; arc < onArc.length; arc++) {
            double over = onArc[arc] - traffic.room[arc];
            if (over > 0) {
                onArc[arc] = traffic.room[arc];
                withdraw(facts.from[arc], over, true, random);
                withdraw(facts.to[arc], over, false, random);
            }
        }
    }

    void takeBack(int site, double amount, Random random) {
        delivered[site] -= amount;
        total -= amount;
        withdraw(site, amount, true, random);
    }

    private void withdraw(int site, double amount, boolean upstream, Random random) {
        double[] end = upstream ? drawn : delivered;
        double here = Math.max(0, Math.min(amount, end[site]));
        end[site] -= here;
        total -= upstream ? 0 : here;
        double left = amount - here;
        int[] arcs = upstream ? facts.entering[site] : facts.leaving[site];
        int first = left > 0 && arcs.length > 1 ? random.nextInt(arcs.length) : 0;
        for (int i = 0; i < arcs.length && left > facts.dust / 100; i++) {
            int arc = arcs[(first + i) % arcs.length];
            double part = Math.min(left, onArc[arc]);
            if (part > 0) {
                onArc[arc] -= part;
                left -= part;
                withdraw(upstream ? facts.from[arc] : facts.to[arc], part, upstream, random);
            }
        }
    }

    /** Brings up to {@code amount} more to a site with the room that convoys have, and returns how much. */
    double bring(int site, double amount) {
        double left = amount;
        while (left > facts.dust) {
            int source = searchUpstream(site);
            if (source < 0) {
                break;
            }
            double step = Math.min(left, facts.supply[source] - drawn[source]);
            for (int at = source; at != site; at = beyond(cameBy[at])) {
                step = Math.min(step, spare(cameBy[at]));
            }
            for (int at = source; at != site; at = beyond(cameBy[at])) {
                onArc[cameBy[at] >= 0 ? cameBy[at] : ~cameBy[at]] += cameBy[at] >= 0 ? step : -step;
            }
            drawn[source] += step;
            delivered[site] += step;
            total += step;
            left -= step;
        }
        return amount - left;
    }

    /** After {@link #bring} fell short: whether more aid at {@code site} would get through. */
    boolean leadsToLastSite(int site) {
        return cameBy[site] != UNSEEN;
    }

    /** A step is an arc forwards, or the complement of one backwards. */
    private double spare(int step) {
        return step >= 0 ? traffic.room[step] - onArc[step] : onArc[~step];
    }

    private int beyond(int step) {
        return step >= 0 ? facts.to[step] : facts.from[~step];
    }

    private int searchUpstream(int site) {
        Arrays.fill(cameBy, UNSEEN);
        cameBy[site] = START;
        queue[0] = site;
        for (int front = 0, back = 1; front < back; front++) {
            int at = queue[front];
            if (facts.supply[at] - drawn[at] > facts.dust) {
                return at;
            }
            for (int arc : facts.entering[at]) {
                int from = facts.from[arc];
                if (cameBy[from] == UNSEEN && spare(arc) > facts.dust) {
                    cameBy[from] = arc;
                    queue[back++] = from;
                }
            }
            for (int arc : facts.leaving[at]) {
                int to = facts.to[arc];
                if (cameBy[to] == UNSEEN && onArc[arc] > facts.dust) {
                    cameBy[to] = ~arc;
                    queue[back++] = to;
                }
            }
        }
        return -1;
    }

    /** The sites that more aid can reach with the room that convoys have. */
    boolean[] supplied() {
        boolean[] supplied = new boolean[facts.sites];
        int back = 0;
        for (int site = 0; site < facts.sites; site++) {
            if (facts.supply[site] - drawn[site] > facts.dust) {
                supplied[site] = true;
                queue[back++] = site;
            }
        }
        for (int front = 0; front < back; front++) {
            for (int arc : facts.leaving[queue[front]]) {
                if (!supplied[facts.to[arc]] && spare(arc) > facts.dust) {
                    supplied[facts.to[arc]] = true;
                    queue[back++] = facts.to[arc];
                }
            }
            for (int arc : facts.entering[queue[front]]) {
                if (!supplied[facts.from[arc]] && onArc[arc] > facts.dust) {
                    supplied[facts.from[arc]] = true;
                    queue[back++] = facts.from[arc];
                }
            }
        }
        return supplied;
    }
}
