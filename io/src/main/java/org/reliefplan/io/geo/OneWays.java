package org.reliefplan.io.geo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.reliefplan.domain.table.Numbers;

/**
 * Which way each stretch may be driven. An export of an undirected graph sorts each road's node ids and keeps the
 * direction only in the drawing, while other files do the opposite. The wrong reading breaks a network apart, so the one
 * that lets more junctions reach each other is taken.
 */
final class OneWays {
    private final int[] directions;
    private final long disputed;
    private final boolean asDrawn;
    private final Set<String> core;

    /** {@code tagged} has 1, -1 or 0 (two-way) for each stretch. */
    OneWays(List<RoadGraph.Stretch> stretches, int[] tagged) {
        int[] drawn = IntStream.range(0, tagged.length)
                .map(i -> stretches.get(i).drawnBackwards() ? -tagged[i] : tagged[i])
                .toArray();
        disputed = IntStream.range(0, tagged.length)
                .filter(i -> drawn[i] != tagged[i])
                .count();
        Set<String> byIds = coreOf(stretches, tagged);
        Set<String> byDrawing = disputed == 0 ? byIds : coreOf(stretches, drawn);
        asDrawn = byDrawing.size() > byIds.size();
        directions = asDrawn ? drawn : tagged;
        core = asDrawn ? byDrawing : byIds;
    }

    private static Set<String> coreOf(List<RoadGraph.Stretch> stretches, int[] directions) {
        Graph<String, DefaultEdge> drivable = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (int i = 0; i < directions.length; i++) {
            RoadGraph.Stretch stretch = stretches.get(i);
            if (directions[i] >= 0) {
                Graphs.addEdgeWithVertices(drivable, stretch.from(), stretch.to());
            }
            if (directions[i] <= 0) {
                Graphs.addEdgeWithVertices(drivable, stretch.to(), stretch.from());
            }
        }
        return new KosarajuStrongConnectivityInspector<>(drivable)
                .stronglyConnectedSets().stream()
                        .max(Comparator.comparingInt(Set::size))
                        .orElseThrow();
    }

    /** 1 for from its {@code from} to its {@code to} only, -1 for the reverse, 0 for both. */
    int direction(int stretch) {
        return directions[stretch];
    }

    /** The largest set of junctions that can all reach each other. */
    Set<String> core() {
        return core;
    }

    Optional<String> note() {
        return disputed == 0
                ? Optional.empty()
                : Optional.of("Drawing and node ids disagree on the direction of "
                        + Numbers.counted(disputed, "one-way road")
                        + (asDrawn
                                ? ". The drawing counts, since it connects more junctions."
                                : ". The node ids count, since the drawing connects no more junctions."));
    }
}
