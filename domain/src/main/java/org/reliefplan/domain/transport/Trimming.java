package org.reliefplan.domain.transport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.numeric.Tolerances;

/** Takes what is pointless out of a transport plan. */
public final class Trimming {
    /** A check after each dropped vehicle would keep a larger plan for seconds past the time limit. */
    private static final int MOST_MOVES_CHECKED_SINGLY = 500;

    private final Transport data;
    private final Problem<TransportPlan> problem;
    private final Timing timing;
    private TransportPlan plan;
    private double[] levels;

    private Trimming(Transport data, Problem<TransportPlan> problem, TransportPlan plan, Timing timing) {
        this.data = data;
        this.problem = problem;
        this.timing = timing;
        this.plan = plan;
        this.levels = problem.check(plan).levels();
    }

    public static TransportPlan of(Transport data, Problem<TransportPlan> problem, TransportPlan plan, Timing timing) {
        Trimming trimming = new Trimming(data, problem, plan, timing);
        do {
            trimming.unloadUndelivered();
            if (trimming.plan.moves().size() <= MOST_MOVES_CHECKED_SINGLY || !trimming.dropSpareVehicles(false)) {
                trimming.dropSpareVehicles(true);
            }
        } while (trimming.dropRoundTrips());
        return trimming.plan;
    }

    private List<Move> latestFirst() {
        List<Move> moves = new ArrayList<>(plan.moves());
        moves.sort(Comparator.comparingInt(move -> -timing.leaves(move)));
        return moves;
    }

    /** For each site, the places in the list of the moves from or to it. */
    private List<List<Integer>> bySite(List<Move> moves) {
        List<List<Integer>> touching = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(data.network().size())
                .toList();
        for (int i = 0; i < moves.size(); i++) {
            touching.get(moves.get(i).arc().from()).add(i);
            touching.get(moves.get(i).arc().to()).add(i);
        }
        return touching;
    }

    private void unloadUndelivered() {
        List<Move> moves = latestFirst();
        List<List<Integer>> touching = bySite(moves);
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            int site = move.arc().to();
            double spare = leastLeft(
                    moves,
                    touching.get(move.arc().to()),
                    move,
                    data.supply()[site],
                    plan.delivered()[site],
                    Move::load);
            if (spare > Tolerances.ROUNDING) {
                moves.set(i, move.with(move.count(), Math.max(0, move.load() - spare)));
            }
        }
        adoptIfNoWorse(moves);
    }

    /** Returns false if they were to go all at once, and the plan would be worse for it. */
    private boolean dropSpareVehicles(boolean singly) {
        List<Move> moves = latestFirst();
        List<List<Integer>> touching = bySite(moves);
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            int type = move.type();
            double spare = leastLeft(
                    moves,
                    touching.get(move.arc().to()),
                    move,
                    data.fleet(type)[move.arc().to()],
                    0,
                    other -> other.type() == type ? other.count() : 0);
            for (int dropped = 1; dropped <= Math.min(spare, move.count()); dropped++) {
                if (move.load() > (move.count() - dropped) * data.type(type).capacity() + Tolerances.ROUNDING) {
                    break;
                }
                Move before = moves.set(i, move.with(move.count() - dropped, move.load()));
                if (singly && !adoptIfNoWorse(moves)) {
                    moves.set(i, before);
                    break;
                }
            }
        }
        return singly || adoptIfNoWorse(moves);
    }

    /** The least that stands at the move's destination from its arrival on, once {@code kept} is set aside at the end. */
    private double leastLeft(
            List<Move> moves,
            List<Integer> touching,
            Move move,
            double initial,
            double kept,
            ToDoubleFunction<Move> amount) {
        int site = move.arc().to();
        NavigableMap<Integer, Double> changes = new TreeMap<>();
        for (int index : touching) {
            Move other = moves.get(index);
            if (other.arc().to() == site) {
                changes.merge(timing.arrives(other), amount.applyAsDouble(other), Double::sum);
            } else if (other.arc().from() == site) {
                changes.merge(timing.leaves(other), -amount.applyAsDouble(other), Double::sum);
            }
        }
        double standing = initial;
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, Double> change : changes.entrySet()) {
            standing += change.getValue();
            least = change.getKey() >= timing.arrives(move) ? Math.min(least, standing) : least;
        }
        return Math.min(least, standing - kept);
    }

    private boolean dropRoundTrips() {
        boolean dropped = false;
        for (Itinerary itinerary : Itinerary.of(data, plan.moves(), timing)) {
            dropped |= dropRoundTrip(itinerary.hops());
        }
        return dropped;
    }

    /** Drops one drive that returns to its start with the same load all the way, or at no cost. */
    private boolean dropRoundTrip(List<Move> hops) {
        for (int first = 0; first < hops.size(); first++) {
            boolean sameLoad = true;
            boolean free = true;
            for (int last = first; last < hops.size() && (sameLoad || free); last++) {
                sameLoad &= hops.get(last).load() == hops.get(first).load();
                free &= data.cost(hops.get(last)) == 0;
                if ((sameLoad || free)
                        && hops.get(last).arc().to() == hops.get(first).arc().from()) {
                    List<Move> rest = new ArrayList<>(plan.moves());
                    hops.subList(first, last + 1).forEach(hop -> rest.add(hop.with(-1, -hop.load())));
                    if (adoptIfNoWorse(rest)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean adoptIfNoWorse(List<Move> moves) {
        TransportPlan trial = new TransportPlan(
                Move.merged(moves).stream().filter(move -> move.count() > 0).toList(), plan.delivered());
        Evaluation found = problem.check(trial);
        boolean noWorse = found.valid()
                && IntStream.range(0, levels.length)
                        .allMatch(level -> found.levels()[level] <= levels[level] + Tolerances.ROUNDING);
        if (noWorse) {
            plan = trial;
            levels = found.levels();
        }
        return noWorse;
    }
}
