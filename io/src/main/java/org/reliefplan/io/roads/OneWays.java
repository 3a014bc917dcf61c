package org.reliefplan.io.roads;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.Numbers;

/**
 * Which way each stretch may be driven. An export of an undirected graph sorts each road's node ids and keeps the
 * direction only in the drawing, while other files do the opposite. The wrong reading breaks a network apart, so the one
 * that lets more junctions reach each other is taken.
 */
final class OneWays {
    private OneWays() {}

    /** The links run as their node ids say, and {@code drawnBackwards} tells of each whether its drawing runs the other way. */
    static List<RoadLink> settled(List<RoadLink> byIds, IntPredicate drawnBackwards, List<String> notes) {
        IntPredicate isDisputed = at -> drawnBackwards.test(at) && byIds.get(at).isOneWay();
        long disputed = IntStream.range(0, byIds.size()).filter(isDisputed).count();
        if (disputed == 0) {
            return byIds;
        }
        List<RoadLink> drawn = IntStream.range(0, byIds.size())
                .mapToObj(at -> isDisputed.test(at) ? byIds.get(at).reversed() : byIds.get(at))
                .toList();
        boolean asDrawn = new Connectivity(drawn).networks() < new Connectivity(byIds).networks();
        notes.add("Drawing and node ids disagree on the direction of " + Numbers.counted(disputed, "one-way road")
                + (asDrawn
                        ? ". The drawing counts, since it connects more junctions."
                        : ". The node ids count, since the drawing connects no more junctions."));
        return asDrawn ? drawn : byIds;
    }
}
