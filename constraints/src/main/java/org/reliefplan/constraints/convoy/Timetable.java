package org.reliefplan.constraints.convoy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.reliefplan.constraints.transport.TransportFacts;

/** When each site has its convoys in, when the last arrives, and how many never leave because they wait on a cycle. */
record Timetable(TransportFacts facts, double[] ready, double lastArrival, double stuck) {

    static Timetable of(List<Convoy> convoys) {
        ConvoyFacts facts = (ConvoyFacts) convoys.get(0).facts();
        Convoy[] onArc = new Convoy[facts.arcs.length];
        int[] waitingFor = new int[facts.sites];
        for (Convoy convoy : convoys) {
            onArc[convoy.index()] = convoy;
            waitingFor[convoy.arc().to()]++;
        }
        Deque<Convoy> leaving = new ArrayDeque<>();
        convoys.stream().filter(convoy -> waitingFor[convoy.arc().from()] == 0).forEach(leaving::add);
        double[] ready = new double[facts.sites];
        double last = 0;
        int stuck = convoys.size();
        for (; !leaving.isEmpty(); stuck--) {
            Convoy convoy = leaving.remove();
            int to = convoy.arc().to();
            ready[to] = Math.max(ready[to], ready[convoy.arc().from()] + convoy.minutes());
            last = Math.max(last, ready[to]);
            if (--waitingFor[to] == 0) {
                for (int arc : facts.leaving[to]) {
                    if (onArc[arc] != null) {
                        leaving.add(onArc[arc]);
                    }
                }
            }
        }
        return new Timetable(facts, ready, last, stuck);
    }
}
