package org.reliefplan.constraints.distribution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.transport.Reloading;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.transport.Itinerary;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;

/** For stock moves: each vehicle's drive as a row of turns, each of which ends it, waits a period, or takes a link. */
final class Turns {
    private static final int END = 0;
    private static final int WAIT = 1;
    private static final int FIRST_LINK = 2;
    private static final int SPARE = 4;

    private Turns() {}

    static Decisions<TransportPlan> of(DistributionFacts facts, TransportPlan start) {
        Network network = facts.data().network();
        Map<List<Integer>, Deque<List<Integer>>> drives = new HashMap<>();
        for (Itinerary itinerary : Itinerary.of(facts.data(), start.moves(), facts.problem)) {
            drives.computeIfAbsent(List.of(itinerary.type(), itinerary.start()), key -> new ArrayDeque<>())
                    .add(turnsOf(itinerary, facts));
        }
        int length = SPARE
                + drives.values().stream()
                        .flatMap(Deque::stream)
                        .mapToInt(List::size)
                        .max()
                        .orElse(0);
        int[] turns = new int[facts.typeOf.length * length];
        for (int vehicle = 0; vehicle < facts.typeOf.length; vehicle++) {
            List<Integer> own = drives.getOrDefault(
                            List.of(facts.typeOf[vehicle], facts.homeOf[vehicle]), new ArrayDeque<>())
                    .poll();
            for (int turn = 0; own != null && turn < own.size(); turn++) {
                turns[vehicle * length + turn] = own.get(turn);
            }
        }
        int[] choices = new int[turns.length];
        Arrays.fill(
                choices,
                FIRST_LINK
                        + IntStream.range(0, network.size())
                                .map(site -> network.leaving(site).size())
                                .max()
                                .orElse(0));
        return new Decisions<>(
                choices,
                turns,
                values -> Optional.of(
                        Reloading.of(facts.problem, new TransportPlan(moves(facts, values, length), start.delivered()))
                                .get(0)));
    }

    private static List<Integer> turnsOf(Itinerary itinerary, DistributionFacts facts) {
        List<Integer> turns = new ArrayList<>();
        int time = 0;
        for (Move hop : itinerary.hops()) {
            turns.addAll(Collections.nCopies(hop.depart() - time, WAIT));
            turns.add(FIRST_LINK
                    + facts.data().network().leaving(hop.arc().from()).indexOf(hop.arc()));
            time = facts.problem.arrives(hop);
        }
        return turns;
    }

    private static List<Move> moves(DistributionFacts facts, int[] turns, int length) {
        List<Move> moves = new ArrayList<>();
        for (int vehicle = 0; vehicle < facts.typeOf.length; vehicle++) {
            int site = facts.homeOf[vehicle];
            int time = 0;
            for (int at = vehicle * length; at < (vehicle + 1) * length && turns[at] != END; at++) {
                List<Arc> links = facts.data().network().leaving(site);
                Arc arc = turns[at] == WAIT || links.isEmpty()
                        ? null
                        : links.get((turns[at] - FIRST_LINK) % links.size());
                if (arc == null || time + facts.problem.travel(facts.typeOf[vehicle], arc) > facts.problem.periods()) {
                    time++;
                } else {
                    moves.add(new Move(facts.typeOf[vehicle], arc, time, 1, 0));
                    time += facts.problem.travel(facts.typeOf[vehicle], arc);
                    site = arc.to();
                }
            }
        }
        return Move.merged(moves);
    }
}
