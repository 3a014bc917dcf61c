package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;

/** Makes one link of those that follow each other with nothing between them, and drops the loops that lead nowhere. */
final class RoadChains {
    private static final String ELEVATION = EvacuationTables.ELEVATION.name();

    private final List<RoadLink> roads;
    private final Set<String> kept;
    private final Map<String, List<Integer>> roadsAt = new HashMap<>();
    private final BitSet taken = new BitSet();
    private boolean droppedLoop;

    private RoadChains(List<RoadLink> roads, Set<String> kept) {
        this.roads = roads;
        this.kept = kept;
        for (int road = 0; road < roads.size(); road++) {
            for (String end : List.of(roads.get(road).from(), roads.get(road).to())) {
                roadsAt.computeIfAbsent(end, any -> new ArrayList<>(4)).add(road);
            }
        }
    }

    /** The {@code named} junctions stay, as do those at which a place is joined. */
    static void join(RoadNetwork network, Set<String> named) {
        Set<String> kept = new HashSet<>(named);
        network.approaches.forEach(approach -> kept.add(approach.to()));
        RoadChains chains;
        do {
            chains = new RoadChains(List.copyOf(network.roads), kept);
            network.roads.clear();
            network.roads.addAll(chains.joined());
        } while (chains.droppedLoop);
        network.roads.forEach(road -> Collections.addAll(kept, road.from(), road.to()));
        network.junctions.keySet().retainAll(kept);
    }

    private List<RoadLink> joined() {
        List<RoadLink> joined = new ArrayList<>();
        for (int first = 0; first < roads.size(); first = taken.nextClearBit(first)) {
            taken.set(first);
            RoadLink road = roads.get(first);
            Deque<RoadLink> chain = new ArrayDeque<>(List.of(road));
            follow(road, road.to(), chain, true);
            follow(road, road.from(), chain, false);
            String start = chain.getFirst().from();
            if (!start.equals(chain.getLast().to())) {
                joined.add(merged(chain));
            } else if (requireNonNull(roadsAt.get(start)).size() > 2) {
                droppedLoop = true;
            } else {
                RoadLink closing = chain.removeLast();
                Collections.addAll(joined, merged(chain), closing);
            }
        }
        return joined;
    }

    private void follow(RoadLink like, String start, Deque<RoadLink> chain, boolean onwards) {
        String at = start;
        while (!kept.contains(at) && requireNonNull(roadsAt.get(at)).size() == 2) {
            List<Integer> both = requireNonNull(roadsAt.get(at));
            int next = both.get(taken.get(both.get(0)) ? 1 : 0);
            RoadLink road = roads.get(next);
            boolean fits = at.equals(onwards ? road.from() : road.to());
            if (taken.get(next) || !kindOf(road).equals(kindOf(like)) || (road.isOneWay() && !fits)) {
                return;
            }
            taken.set(next);
            if (onwards) {
                chain.addLast(fits ? road : road.reversed());
            } else {
                chain.addFirst(fits ? road : road.reversed());
            }
            at = road.other(at);
        }
    }

    /** Only links of one kind are joined, so that every vehicle's travel time stays, a street keeps its name and a bridge its ends. */
    private static List<Object> kindOf(RoadLink road) {
        return List.of(
                road.cells().getOrDefault("kmh", ""),
                road.street(),
                road.isOneWay(),
                road.cells().containsKey(Catalog.BRIDGE.name()),
                road.cells().containsKey(Catalog.MINUTES.name()));
    }

    private static RoadLink merged(Deque<RoadLink> chain) {
        RoadLink first = chain.getFirst();
        if (chain.size() == 1) {
            return first;
        }
        Map<String, Object> cells = new LinkedHashMap<>(first.cells());
        RoadLink.ADDED_UP.forEach(column -> cells.computeIfPresent(
                column.name(),
                (name, any) -> RoadLink.rounded(chain.stream()
                        .mapToDouble(
                                road -> Cells.numberOf(road.cells(), column).orElse(0))
                        .sum())));
        chain.stream()
                .map(road -> (Double) road.cells().get(ELEVATION))
                .filter(Objects::nonNull)
                .min(Double::compare)
                .ifPresent(lowest -> cells.put(ELEVATION, lowest));
        return new RoadLink(
                first.from(),
                chain.getLast().to(),
                Stream.concat(Stream.of(first.line()[0]), chain.stream().flatMap(road -> Stream.of(road.line())
                                .skip(1)))
                        .toArray(Coordinate[]::new),
                cells,
                false);
    }
}
