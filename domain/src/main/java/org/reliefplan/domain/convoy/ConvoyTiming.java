package org.reliefplan.domain.convoy;

import java.util.Arrays;
import java.util.List;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Timing;
import org.reliefplan.domain.transport.Transport;

/** When convoys leave and arrive: each goes at its slowest type's pace, once all convoys into its site are in. */
public final class ConvoyTiming implements Timing {
    private final double[] pace;
    private final double[] ready;
    private final double[] depth;
    private final List<Arc> onCycles;

    public ConvoyTiming(Transport data, List<Move> moves) {
        double[] slowest = new double[data.network().arcs().size()];
        for (Move move : moves) {
            if (data.allows(move.type(), move.arc())) {
                slowest[move.arc().index()] =
                        Math.max(slowest[move.arc().index()], data.minutes(move.type(), move.arc()));
            }
        }
        List<Arc> used = moves.stream().map(Move::arc).toList();
        pace = slowest;
        ready = data.network().longestWays(used, arc -> slowest[arc.index()]);
        depth = data.network().longestWays(used, arc -> 1);
        onCycles = Arrays.stream(depth).anyMatch(Double::isNaN) ? Network.onCycles(used) : List.of();
    }

    public List<Arc> onCycles() {
        return onCycles;
    }

    /** When the last convoy into the site is in; 0 behind a cycle, where there is no such time. */
    public double readyMinute(int site) {
        return Double.isNaN(ready[site]) ? 0 : ready[site];
    }

    @Override
    public int leaves(Move move) {
        return (int) depth[move.arc().from()];
    }

    @Override
    public int arrives(Move move) {
        return (int) depth[move.arc().to()];
    }

    @Override
    public double departMinute(Move move) {
        return readyMinute(move.arc().from());
    }

    @Override
    public double arriveMinute(Move move) {
        return departMinute(move) + pace[move.arc().index()];
    }
}
