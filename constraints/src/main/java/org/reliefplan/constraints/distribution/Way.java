package org.reliefplan.constraints.distribution;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Arc;

/** A path for one vehicle type, stored from its end. */
final class Way {
    final int site;
    final int periods;
    final double km;
    /** The time points at which a start would meet a closed road. Never changed, so that longer ways can share it. */
    private final BitSet shut;

    private final @Nullable Way before;
    private final @Nullable Arc last;
    private @Nullable List<Arc> arcs;

    Way(int site) {
        this.site = site;
        this.periods = 0;
        this.km = 0;
        this.shut = new BitSet(0);
        this.before = null;
        this.last = null;
    }

    Way(Way before, Arc last, int periods, double km, @Nullable BitSet lastShut) {
        this.site = last.to();
        this.periods = before.periods + periods;
        this.km = before.km + km;
        this.before = before;
        if (lastShut == null || lastShut.length() <= before.periods) {
            shut = before.shut;
        } else {
            shut = lastShut.get(before.periods, lastShut.length());
            shut.or(before.shut);
        }
        this.last = last;
    }

    int firstStart(int ready) {
        return shut.nextClearBit(ready);
    }

    /** -1 if there is none. */
    int lastStart(int arriveBy) {
        return shut.previousClearBit(Math.max(-1, arriveBy - periods));
    }

    boolean isOpenWhenever(Way other) {
        BitSet onlyHere = (BitSet) shut.clone();
        onlyHere.andNot(other.shut);
        return onlyHere.isEmpty();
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
