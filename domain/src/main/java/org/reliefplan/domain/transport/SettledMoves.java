package org.reliefplan.domain.transport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.numeric.Tolerances;

/** The moves of a transport plan that are settled, and where they leave the vehicles and the aid. */
final class SettledMoves {
    final List<Move> moves = new ArrayList<>();

    /** By site, the changes to its aid and then to each type's vehicles, by time point. */
    private final Map<List<Integer>, NavigableMap<Integer, Double>> changes = new HashMap<>();

    static final int AID = -1;

    private final Transport data;
    private final ToIntBiFunction<Integer, Arc> travel;

    SettledMoves(Transport data, ToIntBiFunction<Integer, Arc> travel) {
        this.data = data;
        this.travel = travel;
    }

    private NavigableMap<Integer, Double> at(int site, int kind) {
        return changes.computeIfAbsent(
                List.of(site, kind),
                key -> new TreeMap<>(Map.of(0, kind == AID ? data.supply()[site] : data.fleet(kind)[site])));
    }

    void add(Move move) {
        moves.add(move);
        int arrival = arrival(move);
        at(move.arc().from(), move.type()).merge(move.depart(), (double) -move.count(), Double::sum);
        at(move.arc().from(), AID).merge(move.depart(), -move.load(), Double::sum);
        at(move.arc().to(), move.type()).merge(arrival, (double) move.count(), Double::sum);
        at(move.arc().to(), AID).merge(arrival, move.load(), Double::sum);
    }

    int arrival(Move move) {
        return move.depart() + travel.applyAsInt(move.type(), move.arc());
    }

    /** By time point from {@code now} on, what becomes free at a site for good. */
    NavigableMap<Integer, Double> freed(int site, int kind, int now) {
        NavigableMap<Integer, Double> levels = new TreeMap<>();
        double level = 0;
        for (Map.Entry<Integer, Double> change : at(site, kind).entrySet()) {
            level += change.getValue();
            levels.put(Math.max(now, change.getKey()), level);
        }
        NavigableMap<Integer, Double> freed = new TreeMap<>();
        double before = 0;
        for (int point : levels.keySet()) {
            double lasting = Collections.min(levels.tailMap(point).values());
            if (lasting > before + Tolerances.ROUNDING) {
                freed.put(point, lasting - before);
                before = lasting;
            }
        }
        return freed;
    }

    /** Brings the vehicles that can be there soonest to the arc, and over it, with what aid they pass. A {@code depart} below 0 is any time. */
    void force(int type, Arc arc, int depart, int count, int now, Predicate<Arc> allowed) {
        ToDoubleFunction<Arc> periods = each -> data.allows(type, each) && allowed.test(each)
                ? Math.max(1e-3, travel.applyAsInt(type, each))
                : Double.POSITIVE_INFINITY;
        double[] toArc = new ShortestPaths(data.network(), periods, true).from(arc.from());
        long made = moves.stream()
                .filter(move -> move.type() == type
                        && move.arc().from() == arc.from()
                        && move.arc().to() == arc.to()
                        && (depart < 0 || move.depart() == depart))
                .mapToLong(Move::count)
                .sum();
        for (; made < count; made++) {
            IntToDoubleFunction ready = site ->
                    Double.isInfinite(toArc[site]) || freed(site, type, now).isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : freed(site, type, now).firstKey() + toArc[site];
            int site = IntStream.range(0, toArc.length)
                    .boxed()
                    .min(Comparator.comparingDouble(ready::applyAsDouble))
                    .orElseThrow();
            if (ready.applyAsDouble(site) > (depart < 0 ? Double.MAX_VALUE : depart)) {
                return;
            }
            int time = freed(site, type, now).firstKey();
            while (site != arc.from()) {
                Arc next = Collections.min(
                        data.network().leaving(site),
                        Comparator.comparingDouble(each -> periods.applyAsDouble(each) + toArc[each.to()]));
                time = drive(type, next, time);
                site = next.to();
            }
            drive(type, arc, Math.max(time, depart));
        }
    }

    private int drive(int type, Arc arc, int time) {
        double spare = freed(arc.from(), AID, time).getOrDefault(time, 0.0) - data.demand()[arc.from()];
        add(new Move(
                type, arc, time, 1, Math.max(0, Math.min(spare, data.type(type).capacity()))));
        return time + travel.applyAsInt(type, arc);
    }

    void withdraw(Withdrawal gone) {
        at(gone.site(), gone.type()).merge(gone.point(), -1.0, Double::sum);
    }
}
