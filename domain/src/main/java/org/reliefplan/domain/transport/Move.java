package org.reliefplan.domain.transport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.reliefplan.domain.network.Arc;

/**
 * Vehicles of one type that cross one arc together.
 *
 * @param depart the time point; always 0 in a convoy plan, where departures follow from the moves
 */
public record Move(int type, Arc arc, int depart, int count, double load) {

    public Move with(int newCount, double newLoad) {
        return new Move(type, arc, depart, newCount, newLoad);
    }

    /** Adds up the moves of the same type, arc and time, drops those with no vehicle, and sorts by time. */
    public static List<Move> merged(List<Move> moves) {
        Comparator<Move> order = Comparator.comparingInt(Move::depart)
                .thenComparingInt(move -> move.arc.index())
                .thenComparingInt(Move::type);
        List<Move> merged = new ArrayList<>();
        for (Move move : moves.stream().sorted(order).toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && order.compare(merged.get(last), move) == 0) {
                merged.set(last, move.with(merged.get(last).count + move.count, merged.get(last).load + move.load));
            } else if (move.count > 0) {
                merged.add(move);
            }
        }
        return merged;
    }
}
