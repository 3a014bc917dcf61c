package org.reliefplan.constraints.convoy;

import java.util.Random;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Transport;

/** The vehicles on the arcs while a move changes them. */
final class Traffic {
    final ConvoyFacts facts;
    final int[] counts;
    final int[] size;
    final double[] room;

    /** By site, then type: vehicles that end there. Below 0 while more leave than come. */
    final int[] parked;

    Traffic(ConvoyFacts facts, int[] start) {
        this.facts = facts;
        counts = new int[start.length];
        size = new int[facts.arcs.length];
        room = new double[facts.arcs.length];
        parked = new int[facts.sites * facts.types];
        for (int type = 0; type < facts.types; type++) {
            int[] fleet = facts.data().fleet(type);
            for (int site = 0; site < facts.sites; site++) {
                parked[site * facts.types + type] = fleet[site];
            }
        }
        for (int slot = 0; slot < start.length; slot++) {
            if (start[slot] > 0) {
                add(slot / facts.types, slot % facts.types, start[slot]);
            }
        }
    }

    int count(int arc, int type) {
        return counts[arc * facts.types + type];
    }

    int parked(int site, int type) {
        return parked[site * facts.types + type];
    }

    void add(int arc, int type, int more) {
        counts[arc * facts.types + type] += more;
        size[arc] += more;
        room[arc] = size[arc] == 0 ? 0 : room[arc] + more * facts.capacity[type];
        parked[facts.from[arc] * facts.types + type] -= more;
        parked[facts.to[arc] * facts.types + type] += more;
    }

    /** The minutes that the slowest vehicle on an arc takes. */
    double pace(int arc) {
        double pace = 0;
        for (int type = 0; size[arc] > 0 && type < facts.types; type++) {
            if (count(arc, type) > 0 && facts.minutes[type][arc] > pace) {
                pace = facts.minutes[type][arc];
            }
        }
        return pace;
    }

    /** Stops the vehicles that would leave a site without having come, and so on downstream. */
    void cutTails(int site, int type, Random random) {
        int[] out = facts.leaving[site];
        for (int i = out.length == 0 ? 0 : random.nextInt(out.length); parked(site, type) < 0; i++) {
            int arc = out[i % out.length];
            int cut = Math.min(count(arc, type), -parked(site, type));
            if (cut > 0) {
                add(arc, type, -cut);
                cutTails(facts.to[arc], type, random);
            }
        }
    }

    /** The sites, each after all that send it a convoy. */
    int[] order() {
        int[] waiting = new int[facts.sites];
        for (int arc = 0; arc < size.length; arc++) {
            if (size[arc] > 0) {
                waiting[facts.to[arc]]++;
            }
        }
        int[] order = new int[facts.sites];
        int found = 0;
        for (int site = 0; site < facts.sites; site++) {
            if (waiting[site] == 0) {
                order[found++] = site;
            }
        }
        for (int next = 0; next < found; next++) {
            for (int arc : facts.leaving[order[next]]) {
                if (size[arc] > 0 && --waiting[facts.to[arc]] == 0) {
                    order[found++] = facts.to[arc];
                }
            }
        }
        return order;
    }

    /** Also fills in when each site has all its convoys in. */
    Convoys.Risks risks(double[] aid, double[] ready) {
        ConvoyProblem problem = facts.problem;
        Transport data = facts.data();

        double cost = 0;
        double time = 0;
        double worstReliability = 1;
        double reliability = 0;
        double worstRansack = Double.NEGATIVE_INFINITY;
        double security = 0;
        for (int site : order()) {
            for (int index : facts.leaving[site]) {
                if (size[index] == 0) {
                    continue;
                }
                Arc arc = facts.arcs[index];
                double left = aid[index];
                for (int type : facts.loadingOrder) {
                    int count = count(index, type);
                    if (count > 0) {
                        double load = Math.min(left, count * facts.capacity[type]);
                        left -= load;
                        cost += data.type(type).cost(data.km(arc), count, load);
                    }
                }
                ready[arc.to()] = Math.max(ready[arc.to()], ready[site] + pace(index));
                time = Math.max(time, ready[arc.to()]);
                worstReliability = Math.min(worstReliability, problem.reliability(arc));
                reliability += problem.logReliability(arc);
                worstRansack = Math.max(worstRansack, size[index] * problem.logRansack(arc));
                security += (2 - (double) size[index] / problem.maxConvoy()) * problem.logSafety(arc);
            }
        }
        return new Convoys.Risks(cost, time, worstReliability, reliability, worstRansack, security);
    }
}
