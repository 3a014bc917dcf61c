package org.reliefplan.constraints.distribution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Arc;

/** A path for one vehicle type, stored from its end. */
final class Way {
    final int site;
    final int periods;
    final double km;
    private final @Nullable Way before;
    private final @Nullable Arc last;
    private @Nullable List<Arc> arcs;

    Way(int site) {
        this.site = site;
        this.periods = 0;
        this.km = 0;
        this.before = null;
        this.last = null;
    }

    Way(Way before, Arc last, int periods, double km) {
        this.site = last.to();
        this.periods = before.periods + periods;
        this.km = before.km + km;
        this.before = before;
        this.last = last;
    }

    List<Arc> arcs() {
        if (arcs == null) {
            Deque<Arc> path = new ArrayDeque<>();
            for (Way way = this; way.before != null && way.last != null; way = way.before) {
                path.addFirst(way.last);
            }
            arcs = List.copyOf(path);
        }
        return arcs;
    }
}
