package org.reliefplan.io.roads;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * The networks in which every junction can reach every other. Two-way roads are merged first, which leaves only a small
 * graph of one-way roads to be searched. A network goes by the id of one of its junctions.
 */
final class Connectivity {
    private final UnionFind<String> mutual;
    private final UnionFind<String> anyWay;
    private final Map<String, Double> km = new LinkedHashMap<>();
    private final String main;

    Connectivity(List<RoadLink> roads) {
        Set<String> junctions = new LinkedHashSet<>();
        roads.forEach(road -> Collections.addAll(junctions, road.from(), road.to()));
        mutual = new UnionFind<>(junctions);
        roads.stream().filter(road -> !road.isOneWay()).forEach(road -> mutual.union(road.from(), road.to()));
        List<RoadLink> oneWays = roads.stream()
                .filter(road -> road.isOneWay() && !mutual.inSameSet(road.from(), road.to()))
                .toList();
        Graph<String, DefaultEdge> between = new DefaultDirectedGraph<>(DefaultEdge.class);
        oneWays.forEach(road -> Graphs.addEdgeWithVertices(between, mutual.find(road.from()), mutual.find(road.to())));
        for (Set<String> ring : new GabowStrongConnectivityInspector<>(between).stronglyConnectedSets()) {
            String first = Collections.min(ring);
            ring.stream().sorted().forEach(other -> mutual.union(first, other));
        }
        roads.forEach(road -> km.merge(networkOf(road.from()), isInside(road) ? road.km() : 0, Double::sum));
        anyWay = new UnionFind<>(
                junctions.stream().map(mutual::find).collect(Collectors.toCollection(LinkedHashSet::new)));
        oneWays.forEach(road -> anyWay.union(networkOf(road.from()), networkOf(road.to())));
        main = Collections.max(km.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    String networkOf(String junction) {
        return mutual.find(junction);
    }

    /** Whether a vehicle on it can go anywhere in a network, and come back. */
    boolean isInside(RoadLink road) {
        return mutual.inSameSet(road.from(), road.to());
    }

    /** The network with the most km of road. */
    String main() {
        return main;
    }

    double km(String network) {
        return km.getOrDefault(network, 0.0);
    }

    /** The same for all networks that roads join, whichever way they run. */
    String partOf(String junction) {
        return anyWay.find(networkOf(junction));
    }

    /** The fewer, the more junctions can reach each other. */
    int networks() {
        return mutual.numberOfSets();
    }
}
