package org.reliefplan.programs.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.VehicleType;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.Names;

/**
 * Vehicles and aid that flow through a network of sites and time points, with the deliveries, the budget, and the cost
 * and equity goals. A program without periods has the single time point 0.
 */
public final class Haulage {
    private final Transport data;
    private final Mip mip = new Mip();
    private final boolean whole;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Long, NavigableMap<Integer, Expression>> balances = new TreeMap<>();
    private final Map<Integer, Expression> roomIn = new HashMap<>();
    private final int[] delivered;
    private final Expression cost = new Expression();
    private final Expression shortfall = new Expression();
    private final Expression deviation = new Expression();
    private int unmet = -1;

    /**
     * A move that the program may make.
     *
     * @param countVariable the number of vehicles if that is a whole variable, and else the number of empty ones
     */
    public record Slot(int type, Arc arc, int depart, int countVariable, Expression count, Expression load) {}

    /** Without {@code whole} vehicles, the count is the load in vehicles plus the empty ones, which saves a row for each move. */
    public Haulage(Transport data, boolean whole) {
        this.data = data;
        this.whole = whole;
        this.delivered = Arrays.stream(data.demand()).mapToInt(mip::amount).toArray();
    }

    public Slot addMove(int type, Arc arc, int depart, int arrive, double mostCount, boolean mayCarry) {
        VehicleType kind = data.type(type);
        double capacity = Math.min(kind.capacity(), data.quantity());
        int countVariable = mip.variable(0, mostCount, whole);
        Expression count = Expression.of(countVariable);
        Expression load = new Expression();
        if (mayCarry && capacity > 0) {
            // Loads are counted in vehicles, which keeps the rows' factors near 1.
            int filled = mip.amount(mostCount);
            load.plus(filled, capacity);
            if (whole) {
                mip.atMost(Expression.of(filled).plus(countVariable, -1), 0);
            } else {
                count.plus(filled, 1);
            }
            balance(-1, arc.from(), depart).plus(load, -1);
            balance(-1, arc.to(), arrive).plus(load, 1);
            roomIn.computeIfAbsent(arc.to(), site -> new Expression())
                    .plus(count, Math.min(capacity, data.demand()[arc.to()]));
        }
        balance(type, arc.from(), depart).plus(count, -1);
        balance(type, arc.to(), arrive).plus(count, 1);
        cost.plus(count, kind.cost(data.km(arc), 1, 0)).plus(load, kind.cost(data.km(arc), 0, 1));
        Slot slot = new Slot(type, arc, depart, countVariable, count, load);
        slots.add(slot);
        return slot;
    }

    /** What comes less what goes at one site and time point: of a vehicle type, or of aid for type -1. */
    private Expression balance(int type, int site, int time) {
        return balances.computeIfAbsent((type + 1L) * delivered.length + site, key -> new TreeMap<>())
                .computeIfAbsent(time, key -> new Expression());
    }

    /** Adds the rows that tie the moves together. Call it once, after the last move. */
    public void close() {
        for (int site = 0; site < delivered.length; site++) {
            balance(-1, site, 0);
            if (data.demand()[site] > 0) {
                // No one vehicle delivers more than the site's demand, however large it is.
                mip.atMost(
                        Expression.of(delivered[site]).plus(roomIn.getOrDefault(site, new Expression()), -1),
                        data.supply()[site]);
            }
            shortfall.plus(delivered[site], -1);
        }
        balances.forEach((key, changes) -> {
            int type = (int) (key / delivered.length) - 1;
            int site = (int) (key % delivered.length);
            Expression standing =
                    new Expression().plusConstant(type < 0 ? data.supply()[site] : data.fleet(type)[site]);
            for (Expression change : changes.headMap(changes.lastKey(), false).values()) {
                int waiting = mip.amount(Mip.UNLIMITED);
                mip.exactly(standing.plus(change, 1).plus(waiting, -1), 0);
                standing = Expression.of(waiting);
            }
            mip.atLeast(standing.plus(changes.lastEntry().getValue(), 1).plus(delivered[site], type < 0 ? -1 : 0), 0);
        });
        mip.atLeast(shortfall.plusConstant(data.quantity()), 0);
        mip.atMost(cost, data.budget());
        addGoal(Goal.COST, cost);
        if (data.counts(Goal.EQUITY)) {
            unmet = mip.amount(1);
            for (int site = 0; site < delivered.length; site++) {
                double demand = data.demand()[site];
                if (demand > 0) {
                    mip.atLeast(Expression.of(delivered[site]).plus(unmet, demand), demand);
                }
            }
            addGoal(Goal.EQUITY, Expression.of(unmet));
        }
    }

    /** Adds a goal's deviation to the second level. A goal in logs takes its measure in logs. */
    public void addGoal(Goal goal, Expression measure) {
        if (data.counts(goal)) {
            Target target = data.target(goal);
            double sign = goal.wantedHigh() ? -1 : 1;
            deviation.plus(
                    mip.positivePart(new Expression().plus(measure, sign).plusConstant(-sign * target.level())),
                    target.rate());
        }
    }

    /** The variable of the largest unmet share; -1 unless equity counts. */
    public int unmet() {
        return unmet;
    }

    public Mip mip() {
        return mip;
    }

    public List<Slot> slots() {
        return slots;
    }

    public int delivered(int site) {
        return delivered[site];
    }

    public Expression deviation() {
        return deviation;
    }

    public List<Expression> levels() {
        return List.of(shortfall, deviation, cost);
    }

    public TransportPlan plan(double[] values) {
        List<Move> moves = new ArrayList<>();
        for (Slot slot : slots) {
            int count = (int) Math.round(slot.count().value(values));
            if (count > 0) {
                moves.add(new Move(
                        slot.type(),
                        slot.arc(),
                        slot.depart(),
                        count,
                        Math.max(0, slot.load().value(values))));
            }
        }
        return new TransportPlan(
                Move.merged(moves),
                Arrays.stream(delivered)
                        .mapToDouble(variable -> Math.max(0, values[variable]))
                        .toArray());
    }

    /** The counts of a plan's moves, or null if one of them has no slot. */
    public double @Nullable [] wholeValues(TransportPlan plan) {
        Map<List<Integer>, Integer> counts = countsOf(plan);
        double[] values = new double[mip.size()];
        for (Slot slot : slots) {
            values[slot.countVariable()] =
                    Objects.requireNonNullElse(counts.remove(key(slot.type(), slot.arc(), slot.depart())), 0);
        }
        return counts.isEmpty() ? values : null;
    }

    public static Map<List<Integer>, Integer> countsOf(TransportPlan plan) {
        Map<List<Integer>, Integer> counts = new HashMap<>();
        plan.moves()
                .forEach(move -> counts.merge(key(move.type(), move.arc(), move.depart()), move.count(), Integer::sum));
        return counts;
    }

    public static List<Integer> key(int type, Arc arc, int depart) {
        return List.of(type, arc.index(), depart);
    }

    /** The sites that a plan's vehicles leave from or go to. */
    public static List<Integer> sitesOf(TransportPlan plan) {
        return plan.moves().stream()
                .flatMap(move -> Stream.of(move.arc().from(), move.arc().to()))
                .toList();
    }

    public List<Choices.Trip> trips(ToDoubleFunction<Slot> minute) {
        return slots.stream()
                .map(slot -> new Choices.Trip(
                        data.type(slot.type()).id(),
                        slot.arc().from(),
                        slot.arc().to(),
                        slot.arc().row().position(),
                        minute.applyAsDouble(slot),
                        slot.count()))
                .toList();
    }

    /** A load is counted in vehicles, and its variable follows that of the count. */
    public void name(Names names, ToDoubleFunction<Slot> minute) {
        IntStream.range(0, delivered.length).forEach(site -> names.put(delivered[site], "deliver", names.site(site)));
        for (Slot slot : slots) {
            Object[] parts = {
                data.type(slot.type()).id(),
                names.site(slot.arc().from()),
                names.site(slot.arc().to()),
                minute.applyAsDouble(slot)
            };
            names.put(slot.countVariable(), "move", parts);
            if (!slot.load().isEmpty()) {
                names.put(slot.countVariable() + 1, "filled", parts);
            }
        }
    }

    /** Every load and delivery. */
    public List<Expression> amounts() {
        return Stream.concat(
                        slots.stream().map(Slot::load), IntStream.of(delivered).mapToObj(Expression::of))
                .toList();
    }
}
