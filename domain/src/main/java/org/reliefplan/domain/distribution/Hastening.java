package org.reliefplan.domain.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Itinerary;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;

/** Lets every vehicle leave as soon as it and its load are there. No level gets worse, and aid arrives sooner. */
final class Hastening {
    private Hastening() {}

    static TransportPlan of(DistributionProblem problem, TransportPlan plan) {
        record Hop(int vehicle, Move move) {}
        Transport data = problem.data();
        List<Itinerary> itineraries = Itinerary.of(data, plan.moves(), problem);
        List<Hop> hops = new ArrayList<>();
        List<NavigableMap<Integer, Double>> changes = Arrays.stream(data.supply())
                .<NavigableMap<Integer, Double>>mapToObj(supply -> new TreeMap<>(Map.of(0, supply)))
                .toList();
        for (int vehicle = 0; vehicle < itineraries.size(); vehicle++) {
            for (Move move : itineraries.get(vehicle).hops()) {
                hops.add(new Hop(vehicle, move));
                book(problem, changes, move, 1);
            }
        }
        hops.sort(Comparator.comparingInt(hop -> hop.move().depart()));
        int[] ready = new int[itineraries.size()];
        List<Move> moves = new ArrayList<>();
        for (Hop hop : hops) {
            Move move = hop.move();
            int depart = Math.max(
                    ready[hop.vehicle()], loadReady(changes.get(move.arc().from()), move));
            Move sooner = new Move(move.type(), move.arc(), depart, 1, move.load());
            book(problem, changes, move, -1);
            book(problem, changes, sooner, 1);
            ready[hop.vehicle()] = problem.arrives(sooner);
            moves.add(sooner);
        }
        return new TransportPlan(Move.merged(moves), plan.delivered());
    }

    private static void book(
            DistributionProblem problem, List<NavigableMap<Integer, Double>> changes, Move move, int sign) {
        changes.get(move.arc().from()).merge(move.depart(), -sign * move.load(), Double::sum);
        changes.get(move.arc().to()).merge(problem.arrives(move), sign * move.load(), Double::sum);
    }

    /** The time point from which on the move's load stands idle at its site. */
    private static int loadReady(NavigableMap<Integer, Double> changes, Move move) {
        double standing = 0;
        int since = -1;
        for (Map.Entry<Integer, Double> change :
                changes.headMap(move.depart(), false).entrySet()) {
            standing += change.getValue();
            since = standing < move.load() - Tolerances.ROUNDING ? -1 : since < 0 ? change.getKey() : since;
        }
        return move.load() == 0 ? 0 : since < 0 ? move.depart() : since;
    }
}
