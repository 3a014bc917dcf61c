package org.reliefplan.programs.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Ranking;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Formulation;
import org.reliefplan.programs.Names;

/** The program of Liberatore et al. (2014) on the whole network, for the plans at least as good as one up to a level. */
public final class RoutingProgram implements Formulation<RecoveryPlan> {
    public final Supplying core;

    private final RecoveryProblem problem;
    private final Roads roads;
    private final Digraph graph;
    private final Mip mip;
    private final Map<Criterion, Double> limits;
    private final Map<Criterion, Expression> badness = new EnumMap<>(Criterion.class);
    private final List<Expression> levels = new ArrayList<>();
    private final double leastServed;
    private int[] amounts = new int[0];

    public RoutingProgram(RecoveryProblem problem, Incumbent<RecoveryPlan> best, int level) {
        this(problem, best, level, Double.POSITIVE_INFINITY);
    }

    /** Only for the plans that take at most {@code mostMinutes}. */
    public RoutingProgram(RecoveryProblem problem, Incumbent<RecoveryPlan> best, int level, double mostMinutes) {
        this.problem = problem;
        this.roads = problem.roads();
        this.limits = limits(best.levels(), level);
        limits.computeIfPresent(Criterion.TIME, (time, limit) -> Math.min(limit, mostMinutes));
        this.leastServed = roads.totalDemand() - best.levels()[0] - Levels.slack(best.levels()[0]);
        Digraph allowed = Digraph.whole(roads, arc -> limits.entrySet().stream()
                .allMatch(limit -> roads.badness(limit.getKey())[arc.link()] <= limit.getValue()));
        double[] soonest = allowed.distances(node -> allowed.root[node], true, arc -> minutes(allowed, arc));
        double latest = limits.getOrDefault(Criterion.TIME, Double.MAX_VALUE);
        this.graph = allowed.keeping(roads, arc -> soonest[allowed.tail[arc]] + minutes(allowed, arc) <= latest);
        this.core = new Supplying(roads, graph, !roads.proportional());
        this.mip = core.mip;
        limits.keySet().forEach(criterion -> badness.put(criterion, measure(criterion, soonest)));
        limits.forEach((criterion, limit) -> mip.atMost(badnessOf(criterion), limit));
        addLevels();
    }

    /** The criteria that matter up to this level, with the most badness that a plan as good as the best can have. */
    private Map<Criterion, Double> limits(double[] best, int level) {
        Map<Criterion, Double> most = new EnumMap<>(Criterion.class);
        if (problem.ranking() instanceof Ranking.InTurn turns) {
            IntStream.rangeClosed(1, level)
                    .forEach(each -> most.put(turns.order().get(each - 1), best[each]));
        }
        problem.spans().forEach((criterion, span) -> {
            if (span.isFixed()) {
                most.put(criterion, span.worst());
            } else if (level > 0) {
                most.put(
                        criterion,
                        span.ideal()
                                + (best[Ranking.Compromise.CHEBYSHEV] + Tolerances.EQUALITY)
                                        * (span.worst() - span.ideal())
                                        / roads.weight(criterion));
            }
        });
        most.replaceAll((criterion, limit) -> limit + 0.5 * Levels.slack(limit));
        return most;
    }

    private double minutes(Digraph in, int arc) {
        return roads.badness(Criterion.TIME)[in.arcs[arc].link()];
    }

    private Expression badnessOf(Criterion criterion) {
        return badness.getOrDefault(criterion, new Expression());
    }

    private Expression measure(Criterion criterion, double[] soonest) {
        double[] byLink = roads.badness(criterion);
        if (criterion.adds()) {
            return weighted(IntStream.range(0, graph.arcs.length).toArray(), core.used, byLink);
        }
        int worst = mip.amount(Mip.UNLIMITED);
        for (int node = 0; node < graph.nodes; node++) {
            for (int[] arcs : roads.proportional()
                    ? Arrays.stream(graph.entering[node])
                            .mapToObj(arc -> new int[] {arc})
                            .toList()
                    : List.of(graph.entering[node])) {
                Expression last = weighted(arcs, core.used, byLink);
                for (int arc : criterion == Criterion.TIME ? arcs : new int[0]) {
                    last.plus(core.used[arc], soonest[graph.tail[arc]]);
                }
                mip.atMost(last.plus(worst, -1), 0);
            }
        }
        return Expression.of(worst);
    }

    private Expression weighted(int[] arcs, int[] variables, double[] byLink) {
        Expression sum = new Expression();
        Arrays.stream(arcs).forEach(arc -> sum.plus(variables[arc], byLink[graph.arcs[arc].link()]));
        return sum;
    }

    private void addLevels() {
        levels.add(core.unserved);
        if (problem.ranking() instanceof Ranking.InTurn turns) {
            turns.order().forEach(criterion -> levels.add(badnessOf(criterion)));
            return;
        }
        if (problem.ranking() instanceof Ranking.Compromise) {
            int largest = mip.amount(Mip.UNLIMITED);
            Expression sum = new Expression();
            problem.spans().forEach((criterion, span) -> {
                if (!span.isFixed() && badness.containsKey(criterion)) {
                    double rate = roads.weight(criterion) / (span.worst() - span.ideal());
                    int distance = mip.positivePart(
                            new Expression().plus(badnessOf(criterion), rate).plusConstant(-rate * span.ideal()));
                    mip.atLeast(Expression.of(largest).plus(distance, -1), 0);
                    sum.plus(distance, 1);
                }
            });
            levels.addAll(List.of(Expression.of(largest), sum));
        }
        levels.add(core.cost);
    }

    /** The number of variables that a flow for each site would add. */
    public long flowsBySite() {
        return (long) graph.terminals().length * graph.arcs.length;
    }

    /** Adds what makes whole solutions plans. A flow {@code bySite} is far stronger, and far larger. */
    public RoutingProgram completed(boolean bySite) {
        boolean timed = badness.containsKey(Criterion.TIME);
        if (bySite) {
            Arrays.stream(graph.terminals()).forEach(terminal -> limitMeanTime(core.addFlowTo(terminal)));
        }
        if (roads.proportional()) {
            addShares();
        } else if (!bySite) {
            core.addOneFlow();
        }
        // In a tree a site's own flow takes exactly its way, so its mean time is its time.
        if (timed && (roads.proportional() || !bySite)) {
            addArrivalTimes();
        }
        return this;
    }

    private void limitMeanTime(int[] flow) {
        if (badness.containsKey(Criterion.TIME)) {
            mip.atMost(
                    weighted(IntStream.range(0, flow.length).toArray(), flow, roads.badness(Criterion.TIME))
                            .plus(badnessOf(Criterion.TIME), -1),
                    0);
        }
    }

    /** The real amounts, in shares of all demand; and a flow for each supply site, which must spread over sites with room for it. */
    private void addShares() {
        double total = roads.totalDemand();
        Expression served = new Expression().plusConstant(1).plus(core.unserved, -1 / total);
        amounts = core.addFlow(1, node -> new Expression()
                .plus(served, roads.share(node))
                .plus(core.served[node], -graph.prize[node] / total));
        List<Expression> taken = IntStream.range(0, graph.nodes)
                .mapToObj(node -> new Expression().plus(core.served[node], -graph.prize[node] / total))
                .toList();
        for (int each = 0; each < graph.nodes && leastServed > 0; each++) {
            int source = each;
            if (graph.root[source]) {
                double provided = roads.share(source) * leastServed;
                int[] flow = core.addFlow(1, node -> {
                    int kept = mip.amount(Math.min(1, graph.prize[node] / provided));
                    taken.get(node).plus(kept, provided / total);
                    return new Expression().plusConstant(node == source ? 1 : 0).plus(kept, -1);
                });
                if (badness.containsKey(Criterion.TIME)) {
                    limitMeanTime(flow);
                    limitDownstream(source, flow);
                }
            }
        }
        taken.forEach(sum -> mip.atMost(sum, 0));
    }

    /** All that lies downstream of a supply site must be near enough to it, whichever site's aid goes there. */
    private void limitDownstream(int source, int[] flow) {
        double latest = requireNonNull(limits.get(Criterion.TIME));
        double[] before = graph.distances(node -> node == source, true, arc -> minutes(graph, arc));
        double[] after = toDemand();
        int[] downstream = IntStream.range(0, graph.nodes)
                .map(node -> mip.variable(
                        node == source ? 1 : 0, node == source || before[node] + after[node] <= latest ? 1 : 0, false))
                .toArray();
        for (int node = 0; node < graph.nodes; node++) {
            Expression entering = new Expression().plus(downstream[node], -1);
            for (int arc : graph.entering[node]) {
                entering.plus(flow[arc], 1);
                boolean inTime = before[graph.tail[arc]] + minutes(graph, arc) + after[node] <= latest;
                mip.atMost(
                        Expression.of(downstream[graph.tail[arc]])
                                .plus(core.used[arc], 1)
                                .plus(downstream[node], inTime ? -1 : 0),
                        1);
                mip.atMost(Expression.of(flow[arc]), inTime ? Mip.UNLIMITED : 0);
            }
            mip.atMost(entering, 0);
        }
    }

    private double[] toDemand() {
        return graph.distances(node -> graph.prize[node] > 0, false, arc -> minutes(graph, arc));
    }

    private void addArrivalTimes() {
        double latest = Math.min(
                requireNonNull(limits.get(Criterion.TIME)),
                IntStream.range(0, graph.arcs.length)
                        .mapToDouble(arc -> minutes(graph, arc))
                        .sum());
        int[] arrival =
                IntStream.range(0, graph.nodes).map(node -> mip.amount(latest)).toArray();
        Arrays.stream(arrival).forEach(time -> mip.atMost(Expression.of(time).plus(badnessOf(Criterion.TIME), -1), 0));
        for (int arc = 0; arc < graph.arcs.length; arc++) {
            mip.atLeast(
                    Expression.of(arrival[graph.head[arc]])
                            .plus(arrival[graph.tail[arc]], -1)
                            .plus(core.used[arc], -minutes(graph, arc) - latest),
                    -latest);
        }
    }

    @Override
    public Mip mip() {
        return mip;
    }

    @Override
    public List<Expression> levels() {
        return levels;
    }

    @Override
    public RecoveryPlan plan(double[] values) {
        if (!roads.proportional()) {
            return core.plan(values, false);
        }
        List<RecoveryPlan.Flow> flows = IntStream.range(0, amounts.length)
                .filter(arc -> values[core.used[arc]] > 0.5 && values[amounts[arc]] > 0)
                .mapToObj(arc -> new RecoveryPlan.Flow(graph.arcs[arc], values[amounts[arc]] * roads.totalDemand()))
                .toList();
        double[] delivered = IntStream.range(0, graph.nodes)
                .mapToDouble(node -> Math.max(0, Math.min(1, values[core.served[node]])) * graph.prize[node])
                .toArray();
        return problem.trimmed(RecoveryPlan.of(roads, flows, delivered));
    }

    @Override
    public double @Nullable [] wholeValues(RecoveryPlan plan) {
        Set<Integer> wanted = plan.used().stream().map(Arc::index).collect(Collectors.toCollection(HashSet::new));
        double[] values = new double[mip.size()];
        IntStream.range(0, graph.arcs.length)
                .filter(arc -> wanted.remove(graph.arcs[arc].index()))
                .forEach(arc -> values[core.used[arc]] = 1);
        return wanted.isEmpty() ? values : null;
    }

    /** For all plans, on every level. */
    public static RoutingProgram whole(RecoveryProblem problem) {
        double[] any = new double[problem.levelNames().size()];
        Arrays.fill(any, Double.POSITIVE_INFINITY);
        any[0] = problem.roads().totalDemand();
        return new RoutingProgram(problem, new Incumbent<>(problem.idlePlan(), any), any.length - 1).completed(false);
    }

    @Override
    public void name(Names names) {
        IntStream.range(0, graph.nodes).forEach(node -> names.put(core.served[node], "served_share", names.site(node)));
        IntStream.range(0, graph.arcs.length)
                .forEach(arc -> names.put(
                        core.used[arc], "use", names.site(graph.arcs[arc].from()), names.site(graph.arcs[arc].to())));
    }
}
