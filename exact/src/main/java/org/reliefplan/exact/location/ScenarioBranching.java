package org.reliefplan.exact.location;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.BestFirstTree;
import org.reliefplan.linear.Dive;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.location.Program;

/** Best-first branch and bound on the first level of a program whose scenarios are solved one by one. */
final class ScenarioBranching<P> {
    private record Node(Map<Integer, Double> fixed, double bound) {
        Node with(int variable, double value, double least) {
            Map<Integer, Double> more = new HashMap<>(fixed);
            more.put(variable, value);
            return new Node(more, least);
        }
    }

    private final Program<P> program;
    private final Driver<P> driver;
    private final Amounts amounts;
    private final int[] wholes;

    ScenarioBranching(Program<P> program, Driver<P> driver) {
        this.program = program;
        this.driver = driver;
        amounts = program.relaxation(program.levels().get(0), true);
        wholes = program.wholes();
    }

    /** For a program whose solutions are plans, which it posts. */
    void run(Deadline deadline) {
        branch(true, deadline);
    }

    void bound(Deadline deadline) {
        branch(false, deadline);
    }

    private void branch(boolean makesPlans, Deadline deadline) {
        BestFirstTree<Node> tree = new BestFirstTree<>(new Node(Map.of(), 0), Node::bound);
        boolean rounded = !makesPlans;
        while (tree.lowest().isPresent() && !deadline.passed()) {
            Node node = tree.lowest().orElseThrow();
            restrict(node);
            // The root leaves time to round it, which on many scenarios often beats the search.
            Amounts.End end =
                    amounts.solve(driver.pool().best().levels()[0], rounded ? deadline : deadline.share(0.75));
            double bound =
                    end == Amounts.End.INFEASIBLE ? Double.POSITIVE_INFINITY : Math.max(node.bound, amounts.bound());
            double[] values = amounts.values();
            OptionalInt split = end != Amounts.End.SOLVED
                    ? OptionalInt.empty()
                    : IntStream.of(wholes)
                            .filter(variable -> Math.abs(values[variable] - 0.5) < 0.4999)
                            .boxed()
                            .min(Comparator.comparingDouble(variable -> Math.abs(values[variable] - 0.6)))
                            .stream()
                            .mapToInt(variable -> variable)
                            .findAny();
            if (split.isPresent()) {
                tree.split(List.of(node.with(split.getAsInt(), 0, bound), node.with(split.getAsInt(), 1, bound)));
            } else {
                tree.close(bound);
            }
            driver.prove(driver.pool().best(), 0, Math.min(driver.pool().best().levels()[0], tree.bound()));
            if (end == Amounts.End.SOLVED && split.isEmpty() && makesPlans) {
                offer(deadline);
            } else if (end == Amounts.End.SOLVED && !rounded) {
                restrict(new Node(new Rounding<>(program, driver).nearestOpenings(values), bound));
                if (!offer(deadline.share(0.7)) && driver.alone()) {
                    restrict(node);
                    offer(deadline);
                }
            }
            rounded = true;
        }
    }

    private void restrict(Node node) {
        for (int variable : wholes) {
            Mip.Variable limits = program.mip().variables().get(variable);
            amounts.restrict(
                    variable,
                    node.fixed.getOrDefault(variable, limits.least()),
                    node.fixed.getOrDefault(variable, limits.most()));
        }
    }

    private boolean offer(Deadline deadline) {
        boolean solved =
                Dive.round(amounts, program.mip(), wholes, Double.POSITIVE_INFINITY, deadline) == Amounts.End.SOLVED;
        if (solved) {
            driver.offerIfValid(program.plan(amounts.values()));
        }
        return solved;
    }
}
