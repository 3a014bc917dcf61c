package org.reliefplan.domain.recovery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Arc;

/** Makes a forest of a plan's flows, by pushing aid round each cycle until a link falls idle. No criterion gets worse. */
final class Untangling {
    private final List<List<Edge>> edgesAt = new ArrayList<>();
    private final org.jgrapht.alg.util.UnionFind<Integer> joined;
    private final double dust;

    /** Its arc is null where it stands for what a supply site provides. */
    private static final class Edge {
        final int from;
        final int to;
        final @Nullable Arc arc;
        double amount;

        Edge(int from, int to, @Nullable Arc arc, double amount) {
            this.from = from;
            this.to = to;
            this.arc = arc;
            this.amount = amount;
        }

        int other(int end) {
            return end == from ? to : from;
        }
    }

    private Untangling(int nodes, double dust) {
        this.dust = dust;
        IntStream.range(0, nodes).forEach(node -> edgesAt.add(new ArrayList<>()));
        joined = new org.jgrapht.alg.util.UnionFind<>(
                IntStream.range(0, nodes).boxed().collect(Collectors.toSet()));
    }

    static RecoveryPlan of(Roads roads, RecoveryPlan plan) {
        int sites = roads.network().size();
        Untangling forest = new Untangling(sites + 1, Forest.dust(roads));
        List<Edge> edges = new ArrayList<>();
        double[] provided = plan.delivered().clone();
        for (RecoveryPlan.Flow flow : plan.flows()) {
            edges.add(new Edge(flow.arc().from(), flow.arc().to(), flow.arc(), flow.amount()));
            provided[flow.arc().from()] += flow.amount();
            provided[flow.arc().to()] -= flow.amount();
        }
        for (int site = 0; site < sites; site++) {
            if (roads.isSource(site) && !roads.proportional()) {
                edges.add(new Edge(sites, site, null, Math.max(0, provided[site])));
            }
        }
        edges.forEach(forest::add);
        List<RecoveryPlan.Flow> flows = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.arc != null && edge.amount > forest.dust) {
                flows.add(new RecoveryPlan.Flow(edge.arc, edge.amount));
            }
        }
        return RecoveryPlan.of(roads, flows, plan.delivered());
    }

    private void add(Edge edge) {
        List<Edge> path = joined.inSameSet(edge.from, edge.to) ? path(edge.from, edge.to) : List.of();
        // Aid leaves the cycle's last link for the path; a supply site instead takes over from the path that fed it.
        int sign = edge.arc == null && !path.isEmpty() && path.get(0).to == edge.to ? -1 : 1;
        double moved = path.isEmpty() ? 0 : sign > 0 ? edge.amount : Double.POSITIVE_INFINITY;
        double[] directions = new double[path.size()];
        for (int i = 0, at = edge.to; i < path.size(); at = path.get(i++).other(at)) {
            directions[i] = sign * (path.get(i).to == at ? 1 : -1);
            moved = directions[i] < 0 ? Math.min(moved, path.get(i).amount) : moved;
        }
        for (int i = 0; i < path.size(); i++) {
            path.get(i).amount += directions[i] * moved;
        }
        edge.amount -= sign * moved;
        edgesAt.get(edge.from).add(edge);
        edgesAt.get(edge.to).add(edge);
        joined.union(edge.from, edge.to);
    }

    /** The edges that still carry aid between two nodes, listed from {@code end}; none if they are not joined. */
    private List<Edge> path(int start, int end) {
        Map<Integer, Edge> cameBy = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty() && !cameBy.containsKey(end)) {
            int node = open.remove();
            for (Edge edge : edgesAt.get(node)) {
                if (edge.amount > dust
                        && edge.other(node) != start
                        && cameBy.putIfAbsent(edge.other(node), edge) == null) {
                    open.add(edge.other(node));
                }
            }
        }
        List<Edge> path = new ArrayList<>();
        for (int node = end;
                cameBy.containsKey(node);
                node = path.get(path.size() - 1).other(node)) {
            path.add(cameBy.get(node));
        }
        return path;
    }
}
