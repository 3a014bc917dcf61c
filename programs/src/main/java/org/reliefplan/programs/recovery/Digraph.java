package org.reliefplan.programs.recovery;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.recovery.Roads;

/** The roads as a program sees them: nodes, of which some are roots, and arcs that each stand for one of the network's. */
public final class Digraph {
    public final int nodes;
    final int[] nodeOfSite;
    public final boolean[] root;
    public final double[] prize;
    public final Arc[] arcs;
    public final int[] tail;
    public final int[] head;
    public final int[][] entering;
    public final int[][] leaving;

    private Digraph(Roads roads, int nodes, int[] nodeOfSite, List<Arc> arcs) {
        this(roads::isSource, roads.demand(), nodes, nodeOfSite, arcs);
    }

    private Digraph(IntPredicate isSource, double[] demand, int nodes, int[] nodeOfSite, List<Arc> arcs) {
        this.nodes = nodes;
        this.nodeOfSite = nodeOfSite;
        this.arcs = arcs.toArray(Arc[]::new);
        root = new boolean[nodes];
        prize = new double[nodes];
        for (int site = 0; site < nodeOfSite.length; site++) {
            root[nodeOfSite[site]] |= isSource.test(site);
            prize[nodeOfSite[site]] += demand[site];
        }
        tail = arcs.stream().mapToInt(arc -> nodeOfSite[arc.from()]).toArray();
        head = arcs.stream().mapToInt(arc -> nodeOfSite[arc.to()]).toArray();
        entering = grouped(head);
        leaving = grouped(tail);
    }

    private int[][] grouped(int[] ends) {
        int[] counts = new int[nodes];
        Arrays.stream(ends).forEach(end -> counts[end]++);
        int[][] groups = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int arc = ends.length - 1; arc >= 0; arc--) {
            groups[ends[arc]][--counts[ends[arc]]] = arc;
        }
        return groups;
    }

    /** Node 0 is all the sources together, and every other site is the node after its own number. */
    public static Digraph rooted(IntPredicate isSource, double[] demand, List<Arc> arcs) {
        return new Digraph(
                isSource,
                demand,
                demand.length + 1,
                IntStream.range(0, demand.length)
                        .map(site -> isSource.test(site) ? 0 : site + 1)
                        .toArray(),
                arcs);
    }

    /** One node for each site. */
    static Digraph whole(Roads roads, Predicate<Arc> allowed) {
        int sites = roads.network().size();
        return new Digraph(
                        roads,
                        sites,
                        IntStream.range(0, sites).toArray(),
                        affordable(roads).filter(allowed).toList())
                .withoutDeadEnds(roads);
    }

    /** One node for each part of the network within which no repair is needed. Node 0 is all that aid reaches as it is. */
    public static Digraph contracted(Roads roads) {
        Network network = roads.network();
        BitSet reached = network.reachable(roads::isSource, arc -> !roads.isDamaged(arc.link()));
        Graph<Integer, Integer> sound = new DirectedPseudograph<>(null, null, false);
        IntStream.range(0, network.size()).filter(site -> !reached.get(site)).forEach(sound::addVertex);
        network.arcs().stream()
                .filter(arc -> !roads.isDamaged(arc.link()) && !reached.get(arc.to()) && !reached.get(arc.from()))
                .forEach(arc -> sound.addEdge(arc.from(), arc.to(), arc.index()));
        int[] nodeOfSite = new int[network.size()];
        int nodes = 1;
        for (Set<Integer> part : new KosarajuStrongConnectivityInspector<>(sound).stronglyConnectedSets()) {
            int node = nodes++;
            part.forEach(site -> nodeOfSite[site] = node);
        }
        Map<Long, Arc> cheapest = new LinkedHashMap<>();
        affordable(roads)
                .filter(arc -> nodeOfSite[arc.from()] != nodeOfSite[arc.to()])
                .forEach(arc -> cheapest.merge(
                        (long) nodeOfSite[arc.from()] * network.size() + nodeOfSite[arc.from()] + nodeOfSite[arc.to()],
                        arc,
                        (a, b) -> roads.repairCost(b.link()) < roads.repairCost(a.link()) ? b : a));
        return new Digraph(roads, nodes, nodeOfSite, List.copyOf(cheapest.values())).withoutDeadEnds(roads);
    }

    private static Stream<Arc> affordable(Roads roads) {
        return roads.network().arcs().stream()
                .filter(arc -> !Levels.exceeds(roads.repairCost(arc.link()), roads.budget()));
    }

    public Digraph keeping(Roads roads, IntPredicate kept) {
        return new Digraph(
                roads,
                nodes,
                nodeOfSite,
                IntStream.range(0, arcs.length)
                        .filter(kept)
                        .mapToObj(arc -> arcs[arc])
                        .toList());
    }

    /** Leaves out the nodes that need nothing and have a single neighbour, until there are none. */
    public Digraph withoutDeadEnds(Roads roads) {
        boolean[] gone = new boolean[nodes];
        Deque<Integer> open = IntStream.range(0, nodes).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int node = open.remove();
            if (!gone[node] && !root[node] && prize[node] == 0) {
                int[] around = IntStream.concat(
                                Arrays.stream(entering[node]).map(arc -> tail[arc]),
                                Arrays.stream(leaving[node]).map(arc -> head[arc]))
                        .filter(other -> !gone[other])
                        .distinct()
                        .limit(2)
                        .toArray();
                gone[node] = around.length < 2;
                Arrays.stream(around).filter(other -> gone[node]).forEach(open::add);
            }
        }
        return keeping(roads, arc -> !gone[tail[arc]] && !gone[head[arc]]);
    }

    /** The shortest distances from the {@code starts}, or to them. */
    public double[] distances(IntPredicate starts, boolean forwards, IntToDoubleFunction length) {
        Dijkstra search = new Dijkstra(nodes);
        IntStream.range(0, nodes).filter(starts).forEach(node -> search.reach(node, 0));
        for (int node = search.settleNext(); node != Dijkstra.NONE; node = search.settleNext()) {
            for (int arc : forwards ? leaving[node] : entering[node]) {
                search.reach(forwards ? head[arc] : tail[arc], search.distance(node) + length.applyAsDouble(arc));
            }
        }
        return search.distances();
    }

    /** By arc: one that joins the same nodes the other way, or -1. */
    public int[] opposites() {
        Map<Long, Integer> byEnds = new HashMap<>();
        IntStream.range(0, arcs.length).forEach(arc -> byEnds.put((long) tail[arc] * nodes + head[arc], arc));
        return IntStream.range(0, arcs.length)
                .map(arc -> byEnds.getOrDefault((long) head[arc] * nodes + tail[arc], -1))
                .toArray();
    }

    public int[] terminals() {
        return IntStream.range(0, nodes)
                .filter(node -> prize[node] > 0 && !root[node])
                .toArray();
    }
}
