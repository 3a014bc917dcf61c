package org.reliefplan.constraints.recovery;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Criterion;

/** The links in use, taken together: each counted criterion, how many links lie on or behind a cycle, the minutes of all aid, and how often a link is as bad as the worst. */
record Sketch(List<Measure> measures, double stuck, double unitMinutes, int asBadAsTheWorst) {
    static final Sketch NONE = new Sketch(List.of(), 0, 0, 0);

    static Sketch of(List<LinkUse> uses) {
        RecoveryFacts facts = uses.get(0).facts();
        int[] waitingFor = new int[facts.sites];
        int[] firstOut = new int[facts.sites];
        int[] nextOut = new int[uses.size() + 1];
        Arc[] arcs = new Arc[uses.size() + 1];
        int count = 0;
        for (LinkUse use : uses) {
            arcs[++count] = use.value().arc();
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
        long unitMinutes = 0;
        int asBadAsTheWorst = 0;
        for (LinkUse use : uses) {
            unitMinutes += facts.unitMinutes.scaled(use.value().amount() * facts.minutes[use.link()]);
        }
        for (Measure measure : measures) {
            for (LinkUse use : measure.criterion().takesWorst() && measure.badness() > 0 ? uses : List.<LinkUse>of()) {
                asBadAsTheWorst += facts.badness[measure.criterion().index()][use.link()] == measure.badness() ? 1 : 0;
            }
        }
        return new Sketch(measures, stuck, facts.unitMinutes.amount(unitMinutes), asBadAsTheWorst);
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
