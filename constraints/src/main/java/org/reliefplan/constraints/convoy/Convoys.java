package org.reliefplan.constraints.convoy;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.domain.transport.Move;

/**
 * A draft of a convoy plan.
 *
 * @param counts vehicles by arc, then type
 * @param aid the load on each arc
 * @param missing what the quantity and the floors still lack
 */
record Convoys(
        Floors floors, int[] counts, double[] aid, double[] delivered, Risks risks, double missing, double estimate)
        implements Draft {

    /** The measures of the roads in use; all but {@code worstReliability} and the first two are logarithms. */
    record Risks(
            double cost,
            double time,
            double worstReliability,
            double reliability,
            double worstRansack,
            double security) {}

    /** The part of an arc's load that one type carries, with the cheaper types filled first. */
    static double load(ConvoyFacts facts, int[] counts, double aid, int arc, int type) {
        double left = aid;
        for (int each : facts.loadingOrder) {
            double load = Math.min(left, counts[arc * facts.types + each] * facts.capacity[each]);
            if (each == type) {
                return load;
            }
            left -= load;
        }
        return 0;
    }

    List<Move> moves(ConvoyFacts facts) {
        List<Move> moves = new ArrayList<>();
        for (int slot = 0; slot < counts.length; slot++) {
            if (counts[slot] > 0) {
                int arc = slot / facts.types;
                moves.add(new Move(
                        slot % facts.types,
                        facts.arcs[arc],
                        0,
                        counts[slot],
                        load(facts, counts, aid[arc], arc, slot % facts.types)));
            }
        }
        return moves;
    }
}
