package org.reliefplan.constraints.recovery;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Criterion;

/** The links in use, taken together: each counted criterion, and how many links lie on or behind a cycle. */
record Sketch(List<Measure> measures, double stuck) {

    static Sketch of(List<LinkUse> uses) {
        RecoveryFacts facts = uses.get(0).facts();
        int[] waitingFor = new int[facts.sites];
        int[] firstOut = new int[facts.sites];
        int[] nextOut = new int[uses.size() + 1];
        Arc[] arcs = new Arc[uses.size() + 1];
        int count = 0;
        for (LinkUse use : uses) {
            arcs[++count] = use.used().arc();
            waitingFor[arcs[count].to()]++;
            nextOut[count] = firstOut[arcs[count].from()];
            firstOut[arcs[count].from()] = count;
        }
        int[] ready = new int[facts.sites];
        int found = 0;
        for (int site = 0; site < facts.sites; site++) {
            if (waitingFor[site] == 0 && firstOut[site] > 0) {
                ready[found++] = site;
            }
        }
        double[] minutes = new double[facts.sites];
        double longest = 0;
        int stuck = count;
        for (int i = 0; i < found; i++) {
            for (int out = firstOut[ready[i]]; out > 0; out = nextOut[out], stuck--) {
                int to = arcs[out].to();
                minutes[to] = Math.max(minutes[to], minutes[ready[i]] + facts.minutes[arcs[out].link()]);
                longest = Math.max(longest, minutes[to]);
                if (--waitingFor[to] == 0) {
                    ready[found++] = to;
                }
            }
        }
        List<Measure> measures = new ArrayList<>();
        for (Criterion criterion : facts.roads.counted()) {
            measures.add(new Measure(
                    facts, criterion, criterion == Criterion.TIME ? longest : overLinks(facts, criterion, uses)));
        }
        return new Sketch(measures, stuck);
    }

    /** Sums in longs, so that the order of the links does not change the last digit. */
    private static double overLinks(RecoveryFacts facts, Criterion criterion, List<LinkUse> uses) {
        long sum = 0;
        double worst = 0;
        for (LinkUse use : uses) {
            double badness = facts.badness[criterion.index()][use.link()];
            sum += Scale.LOGS.scaled(badness);
            worst = Math.max(worst, badness);
        }
        return criterion.adds() ? Scale.LOGS.amount(sum) : worst;
    }
}
