package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.reliefplan.domain.numeric.Tolerances;

/** The delay between vehicle types. Which goods are handed out and which go on is a matter of maximum flow. */
final class Transfers {
    private static final int ANY_TYPE = -1;

    private Transfers() {}

    /** Goods that come or go at a site. */
    private record Event(int type, int point, double amount) {}

    /** How much of what leaves a site, or is handed out there, cannot be matched with goods that are ready for it. */
    static double leavingTooSoon(Chain chain, ChainPlan plan, int site, int item) {
        List<Event> in = new ArrayList<>();
        List<Event> out = new ArrayList<>();
        for (ChainPlan.Trip trip : plan.trips()) {
            if (trip.leg().to() == site && trip.load()[item] > 0) {
                in.add(new Event(trip.leg().type(), trip.arrive(), trip.load()[item]));
            } else if (trip.leg().from() == site && trip.load()[item] > 0) {
                out.add(new Event(trip.leg().type(), trip.depart(), trip.load()[item]));
            }
        }
        if (in.stream().noneMatch(came -> out.stream()
                .anyMatch(goes -> came.point <= goes.point && !ready(chain, came, goes)))) {
            return 0;
        }
        in.addAll(events(Ledger.placed(chain.supply(), plan.goods()), site, item));
        out.addAll(events(plan.deliveries(), site, item));
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        int source = in.size() + out.size();
        int sink = source + 1;
        for (int i = 0; i < in.size(); i++) {
            Graphs.addEdgeWithVertices(graph, source, i, in.get(i).amount);
        }
        for (int j = 0; j < out.size(); j++) {
            Graphs.addEdgeWithVertices(graph, in.size() + j, sink, out.get(j).amount);
            for (int i = 0; i < in.size(); i++) {
                if (ready(chain, in.get(i), out.get(j))) {
                    Graphs.addEdge(graph, i, in.size() + j, out.get(j).amount);
                }
            }
        }
        return out.stream().mapToDouble(Event::amount).sum()
                - new DinicMFImpl<>(graph, Tolerances.NEGLIGIBLE).getMaximumFlowValue(source, sink);
    }

    private static List<Event> events(List<Lot> lots, int site, int item) {
        return lots.stream()
                .filter(lot -> lot.site() == site && lot.kind() == item && lot.amount() > 0)
                .map(lot -> new Event(ANY_TYPE, lot.point(), lot.amount()))
                .toList();
    }

    private static boolean ready(Chain chain, Event came, Event goes) {
        boolean changes = came.type != goes.type && came.type != ANY_TYPE && goes.type != ANY_TYPE;
        return came.point + (changes ? chain.transferPeriods() : 0) <= goes.point;
    }
}
