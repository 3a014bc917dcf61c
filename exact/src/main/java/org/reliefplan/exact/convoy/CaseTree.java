package org.reliefplan.exact.convoy;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.steiner.DirectedCuts;
import org.reliefplan.exact.steiner.DualAscent;
import org.reliefplan.linear.BestFirstTree;
import org.reliefplan.linear.Expression;
import org.reliefplan.programs.convoy.ConvoyCase;
import org.reliefplan.programs.convoy.ConvoyProgram;
import org.reliefplan.programs.recovery.Digraph;

/**
 * Bounds the deviation case by case, always on the case with the lowest bound. Each gets a dual ascent, then its linear
 * relaxation with directed cuts, then is halved, and at last is branched on with those cuts in place.
 */
final class CaseTree {
    /** In variables. A larger relaxation goes to the first-order method, and is not branched on. */
    private static final int MOST_FOR_SIMPLEX = 9000;

    private static final int LEVEL = Transport.DEVIATION;

    /** There is no {@code program} until the case's relaxation has been solved. */
    private record Node(ConvoyCase within, double bound, @Nullable ConvoyProgram program, double seconds) {}

    private final ConvoyProblem problem;
    private final Driver<TransportPlan> driver;
    private final Incumbent<TransportPlan> start;
    private final BestFirstTree<Node> tree;

    /** For the plans that are as good as the best one is now. */
    CaseTree(ConvoyProblem problem, Driver<TransportPlan> driver) {
        this.problem = problem;
        this.driver = driver;
        start = driver.pool().best();
        List<Node> cases = ConvoyCase.covering(problem).stream()
                .map(within -> new Node(within, evident(within), null, 1))
                .toList();
        tree = new BestFirstTree<>(cases.get(0), Node::bound);
        tree.split(cases);
    }

    /** Whether its bounds are for the shortfall of the best plan. */
    boolean isCurrent() {
        return Levels.same(start.levels()[0], driver.pool().best().levels()[0]);
    }

    /** What the case costs by its definition, and by the roads that it takes to join all sites. */
    private double evident(ConvoyCase within) {
        Transport data = problem.data();
        double bound = within.unreliability().get(0)
                + (within.reaching() == ConvoyCase.Reaching.NOT_ALL
                        ? data.target(Goal.EQUITY).deviation(1)
                        : 0);
        if (within.reaching() == ConvoyCase.Reaching.ALL) {
            Digraph graph = Digraph.rooted(
                    site -> data.supply()[site] > 0,
                    data.demand(),
                    data.network().arcs().stream()
                            .filter(arc -> within.allows(problem, arc))
                            .toList());
            Target reliability = data.target(Goal.RELIABILITY);
            Target security = data.target(Goal.SECURITY);
            bound += Math.max(
                    0,
                    ascent(graph).bound()
                            + reliability.rate() * reliability.level()
                            + security.rate() * security.level());
        }
        return bound * (1 - Tolerances.ROUNDING);
    }

    /** A road is charged as if its convoy were full, which is the safest. */
    private DualAscent ascent(Digraph graph) {
        Transport data = problem.data();
        return new DualAscent(
                graph,
                arc -> -data.target(Goal.RELIABILITY).rate() * problem.logReliability(graph.arcs[arc])
                        - data.target(Goal.SECURITY).rate() * problem.logSafety(graph.arcs[arc]),
                0,
                graph.terminals(),
                driver.random());
    }

    /** A later call goes on where this one stopped. */
    void run(Deadline deadline) {
        Deadline until = deadline.orWhen(() -> !isCurrent() || driver.isProven(LEVEL));
        post(tree.bound());
        while (tree.lowest().isPresent() && !until.passed()) {
            Node node = tree.lowest().orElseThrow();
            ConvoyProgram program = node.program;
            if (program == null) {
                tree.split(List.of(relaxed(node, until)));
            } else if (node.within.unreliability().size() > 1) {
                tree.split(node.within.halves().stream()
                        .map(half -> new Node(half, Math.max(node.bound, evident(half)), null, 1))
                        .toList());
            } else if (program.mip().size() <= MOST_FOR_SIMPLEX) {
                Answer answer = driver.branch(
                        program, best(), LEVEL, until.atMost(Math.max(node.seconds, until.secondsLeft() / 2)));
                if (answer.finished()) {
                    tree.close(Math.max(node.bound, answer.bound()));
                } else {
                    tree.split(List.of(
                            new Node(node.within, Math.max(node.bound, answer.bound()), program, 3 * node.seconds)));
                }
            } else {
                return;
            }
            post(tree.bound());
        }
    }

    private Incumbent<TransportPlan> best() {
        Incumbent<TransportPlan> latest = driver.pool().best();
        return Levels.same(start.levels()[0], latest.levels()[0]) ? latest : start;
    }

    /** The programs have lost the plans that are worse than the best, so a bound counts only up to that. */
    private void post(double bound) {
        Incumbent<TransportPlan> best = best();
        driver.prove(best, LEVEL, Math.min(bound, best.levels()[LEVEL]));
    }

    private Node relaxed(Node node, Deadline until) {
        Incumbent<TransportPlan> best = best();
        ConvoyProgram program = new ConvoyProgram(problem, arc -> node.within.allows(problem, arc), best, LEVEL);
        ConvoyProgram.Connections ways = program.holdTo(
                node.within, problem.data().quantity() - best.levels()[0] - Levels.slack(best.levels()[0]));
        for (DualAscent.Cut cut : ascent(ways.graph()).cuts) {
            Expression sum = new Expression().plus(ways.reached()[cut.terminal()], -1);
            IntStream.of(cut.arcs()).forEach(arc -> sum.plus(ways.used()[arc], 1));
            program.mip().atLeast(sum, 0);
        }
        double[] bound = {node.bound};
        DoubleConsumer raise = next -> bound[0] = Math.max(bound[0], next);
        Deadline whileUseful = until.orWhen(() -> bound[0] >= best.levels()[LEVEL]);
        if (program.mip().size() <= MOST_FOR_SIMPLEX) {
            driver.cutOff(
                    program,
                    new DirectedCuts(ways.graph(), ways.used(), ways.reached()),
                    best,
                    LEVEL,
                    whileUseful.share(0.5),
                    raise);
        } else {
            driver.approximate(program, best, LEVEL, 5e-3, whileUseful.share(0.6), raise);
        }
        return new Node(node.within, bound[0], program, 1);
    }
}
