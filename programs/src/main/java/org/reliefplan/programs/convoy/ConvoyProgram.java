package org.reliefplan.programs.convoy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.Names;
import org.reliefplan.programs.recovery.Digraph;
import org.reliefplan.programs.transport.Haulage;

/** The program of Vitoriano et al. (2011), with escorts allowed. */
public final class ConvoyProgram implements Choices<TransportPlan> {
    private final ConvoyProblem problem;
    private final Transport data;
    private final Haulage haulage;
    private final Mip mip;
    private int last = -1;
    private int unreliable;
    private final List<Road> roads = new ArrayList<>();
    private final Map<Integer, List<Haulage.Slot>> slotsBehindSwitch = new LinkedHashMap<>();

    /** One arc's convoy; {@code used} is 1 if it has any vehicle. */
    private record Road(Arc arc, int used, Expression size, List<Haulage.Slot> slots) {}

    /** Holds the plans that use only {@code allowed} arcs and are as good as {@code best} or better. */
    public ConvoyProgram(ConvoyProblem problem, Predicate<Arc> allowed, Incumbent<TransportPlan> best, int level) {
        this.problem = problem;
        this.data = problem.data();
        this.haulage = new Haulage(data, true);
        this.mip = haulage.mip();
        data.network().arcs().stream().filter(allowed).forEach(this::addRoad);
        haulage.close();
        addEntries();
        addOrder(level == Transport.SHORTFALL ? Mip.UNLIMITED : best.levels()[Transport.DEVIATION]);
        addRisks();
        if (problem.prioritySite() >= 0) {
            haulage.addGoal(
                    Goal.PRIORITY,
                    new Expression()
                            .plus(
                                    haulage.delivered(problem.prioritySite()),
                                    1 / data.demand()[problem.prioritySite()]));
        }
    }

    private void addRoad(Arc arc) {
        List<Haulage.Slot> slots = new ArrayList<>();
        Expression size = new Expression();
        Expression load = new Expression();
        for (int type = 0; type < data.types().size(); type++) {
            if (data.allows(type, arc) && most(type) > 0) {
                Haulage.Slot slot = haulage.addMove(type, arc, 0, 0, most(type), true);
                slots.add(slot);
                size.plus(slot.count(), 1);
                load.plus(slot.load(), 1);
            }
        }
        if (!slots.isEmpty()) {
            int used = onIfAny(slots);
            mip.atLeast(new Expression().plus(size, 1).plus(used, -1), 0);
            mip.atMost(load.plus(used, -data.quantity()), 0);
            roads.add(new Road(arc, used, size, slots));
        }
    }

    private int most(int type) {
        return Math.min(problem.maxConvoy(), data.fleetSize(type));
    }

    /** A switch that must be on for any vehicle to go in these slots; it also limits the convoy's size. */
    private int onIfAny(List<Haulage.Slot> slots) {
        int on = mip.binary();
        Expression size = new Expression();
        slots.forEach(slot -> size.plus(slot.count(), 1));
        mip.atMost(
                size.plus(
                        on,
                        -Math.min(
                                problem.maxConvoy(),
                                slots.stream()
                                        .mapToInt(slot -> most(slot.type()))
                                        .sum())),
                0);
        slotsBehindSwitch.put(on, slots);
        return on;
    }

    /** A site receives nothing from elsewhere unless a road into it is used, and a link is used one way at most. */
    private void addEntries() {
        Map<Integer, Expression> entries = new TreeMap<>();
        Map<Integer, Expression> directions = new TreeMap<>();
        for (Road road : roads) {
            int site = road.arc().to();
            entries.computeIfAbsent(site, key -> Expression.of(haulage.delivered(site)))
                    .plus(road.used(), -data.demand()[site]);
            directions
                    .computeIfAbsent(road.arc().link(), key -> new Expression())
                    .plus(road.used(), 1);
        }
        entries.forEach((site, entry) -> mip.atMost(entry, data.supply()[site]));
        directions.values().forEach(both -> mip.atMost(both, 1));
    }

    /** Arrival times that grow along used roads. They rule out cycles too, unless a road takes next to no time. */
    private void addOrder(double deviationCap) {
        int sites = data.network().size();
        boolean ordered = false;
        if (data.counts(Goal.TIME)) {
            Target target = data.target(Goal.TIME);
            double[] slowestIn = new double[sites];
            roads.forEach(road -> paces(road)
                    .forEach(pace -> slowestIn[road.arc().to()] =
                            Math.max(slowestIn[road.arc().to()], pace)));
            double latest = Math.min(
                    Transport.sum(slowestIn),
                    target.value() + (deviationCap + 30 * Levels.slack(deviationCap)) / target.rate());
            int[] ready =
                    IntStream.range(0, sites).map(site -> mip.amount(latest)).toArray();
            last = mip.amount(latest);
            Arrays.stream(ready).forEach(site -> mip.atLeast(Expression.of(last).plus(site, -1), 0));
            ordered = true;
            for (Road road : roads) {
                List<Double> paces = paces(road);
                ordered &= paces.get(0) > Tolerances.UNREPORTED * latest;
                for (double pace : paces) {
                    int on = pace == paces.get(0)
                            ? road.used()
                            : onIfAny(road.slots().stream()
                                    .filter(slot -> data.minutes(slot.type(), slot.arc()) >= pace)
                                    .toList());
                    mip.atLeast(
                            Expression.of(ready[road.arc().to()])
                                    .plus(ready[road.arc().from()], -1)
                                    .plus(on, -pace - latest),
                            -latest);
                }
            }
            haulage.addGoal(Goal.TIME, Expression.of(last));
        }
        if (!ordered) {
            int[] rank = IntStream.range(0, sites)
                    .map(site -> mip.amount(sites - 1.0))
                    .toArray();
            roads.forEach(road -> mip.atLeast(
                    Expression.of(rank[road.arc().to()])
                            .plus(rank[road.arc().from()], -1)
                            .plus(road.used(), -sites),
                    1.0 - sites));
        }
    }

    private List<Double> paces(Road road) {
        return road.slots().stream()
                .map(slot -> data.minutes(slot.type(), slot.arc()))
                .distinct()
                .sorted()
                .toList();
    }

    private void addRisks() {
        Expression reliability = new Expression();
        Expression security = new Expression();
        Target worstReliability = data.target(Goal.WORST_RELIABILITY);
        Target worstRansack = data.target(Goal.WORST_RANSACK);
        unreliable = mip.amount(worstReliability.deviation(0));
        int exposed = mip.amount(Mip.UNLIMITED);
        for (Road road : roads) {
            Arc arc = road.arc();
            reliability.plus(road.used(), problem.logReliability(arc));
            security.plus(road.used(), 2 * problem.logSafety(arc))
                    .plus(road.size(), -problem.logSafety(arc) / problem.maxConvoy());
            if (worstReliability.deviation(problem.reliability(arc)) > 0) {
                mip.atLeast(
                        Expression.of(unreliable)
                                .plus(road.used(), -worstReliability.deviation(problem.reliability(arc))),
                        0);
            }
            if (worstRansack.deviation(problem.logRansack(arc)) > 0) {
                // With no convoy both terms vanish, so no big-M is needed.
                mip.atLeast(
                        Expression.of(exposed)
                                .plus(road.size(), -problem.logRansack(arc))
                                .plus(road.used(), worstRansack.level()),
                        0);
            }
        }
        haulage.deviation().plus(unreliable, 1).plus(exposed, worstRansack.rate());
        haulage.addGoal(Goal.RELIABILITY, reliability);
        haulage.addGoal(Goal.SECURITY, security);
    }

    /**
     * The roads as aid takes them from the sites with supply.
     *
     * @param used by arc, its variable
     * @param reached by node, the variable that says whether aid comes to it
     */
    public record Connections(Digraph graph, int[] used, int[] reached) {}

    /** Holds the program to one case, whose arcs must be the allowed ones. Directed cuts on the answer tighten it. */
    public Connections holdTo(ConvoyCase within, double leastDelivered) {
        mip.atLeast(Expression.of(unreliable), within.unreliability().get(0));
        if (within.reaching() == ConvoyCase.Reaching.NOT_ALL) {
            mip.restrict(haulage.unmet(), 1, 1);
        }
        Digraph graph = Digraph.rooted(
                site -> data.supply()[site] > 0,
                data.demand(),
                roads.stream().map(Road::arc).toList());
        int[] reached = new int[graph.nodes];
        for (int node : graph.terminals()) {
            reached[node] = mip.variable(within.reaching() == ConvoyCase.Reaching.ALL ? 1 : 0, 1, false);
            mip.atMost(Expression.of(haulage.delivered(node - 1)).plus(reached[node], -graph.prize[node]), 0);
            Expression entering = new Expression().plus(reached[node], -1);
            IntStream.of(graph.entering[node])
                    .forEach(arc -> entering.plus(roads.get(arc).used(), 1));
            mip.atLeast(entering, 0);
        }
        Connections connections =
                new Connections(graph, roads.stream().mapToInt(Road::used).toArray(), reached);
        requireWaysIn(graph);
        if (last >= 0) {
            requireTime(connections, leastDelivered);
        }
        return connections;
    }

    /** Where no vehicle starts, a convoy leaves only after another has come, and not from where it goes. */
    private void requireWaysIn(Digraph graph) {
        for (Road road : roads) {
            int site = road.arc().from();
            if (data.supply()[site] == 0
                    && IntStream.range(0, data.types().size()).allMatch(type -> data.fleet(type)[site] == 0)) {
                Expression before = new Expression().plus(road.used(), -1);
                IntStream.of(graph.entering[site + 1])
                        .mapToObj(roads::get)
                        .filter(in -> in.arc().from() != road.arc().to())
                        .forEach(in -> before.plus(in.used(), 1));
                mip.atLeast(before, 0);
            }
        }
    }

    /** Aid gets nowhere sooner than by the quickest way, and has to get to enough demand. */
    private void requireTime(Connections connections, double leastDelivered) {
        Digraph graph = connections.graph();
        double[] soonest = graph.distances(
                node -> node == 0, true, arc -> paces(roads.get(arc)).get(0));
        double demand = 0;
        for (int node : Sorting.exactly(soonest)) {
            if (graph.prize[node] > 0 && node > 0 && Double.isFinite(soonest[node])) {
                Expression wait = Expression.of(last);
                mip.atLeast(
                        Levels.exceeds(leastDelivered, demand)
                                ? wait.plusConstant(-soonest[node])
                                : wait.plus(connections.reached()[node], -soonest[node]),
                        0);
            }
            demand += graph.prize[node];
        }
    }

    @Override
    public Mip mip() {
        return mip;
    }

    @Override
    public List<Expression> levels() {
        return haulage.levels();
    }

    @Override
    public TransportPlan plan(double[] values) {
        return haulage.plan(values);
    }

    @Override
    public double @Nullable [] wholeValues(TransportPlan plan) {
        double[] values = haulage.wholeValues(plan);
        if (values != null) {
            slotsBehindSwitch.forEach((on, slots) ->
                    values[on] = slots.stream().anyMatch(slot -> values[slot.countVariable()] > 0) ? 1 : 0);
        }
        return values;
    }

    @Override
    public List<Trip> trips() {
        return haulage.trips(slot -> Double.NaN);
    }

    @Override
    public void name(Names names) {
        haulage.name(names, slot -> Double.NaN);
        roads.forEach(road -> names.put(
                road.used(),
                "use",
                names.site(road.arc().from()),
                names.site(road.arc().to())));
    }

    @Override
    public List<Expression> amountsOf(Predicate<String> isWhole) {
        return haulage.amounts();
    }
}
