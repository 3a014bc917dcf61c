package org.reliefplan.exact.location;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.linear.BestFirstTree;
import org.reliefplan.linear.Master;
import org.reliefplan.linear.Master.Range;
import org.reliefplan.linear.Master.Solution;
import org.reliefplan.linear.Simplex;

/** Best-first branch and bound on a {@link Master}, with new cuts at every node. */
final class BranchAndCut {
    private static final int PROBED = 8;

    /** So many rounds of cuts that together raise the bound by less than the share end the work on the root. */
    private static final int STALLED_ROUNDS = 4;

    private static final double STALLED_SHARE = 2e-3;
    private static final int MOST_ROUNDS = 300;

    record Node(Map<Integer, Range> ranges, Simplex.@Nullable Basis basis, double bound) {
        Node with(int variable, Range range, Solution solved, double least) {
            Map<Integer, Range> narrowed = new HashMap<>(ranges);
            narrowed.put(variable, range);
            return new Node(narrowed, solved.basis(), Math.max(least, Math.max(bound, solved.bound())));
        }
    }

    private final Master master;
    private final IntPredicate preferred;
    private final IntPredicate totals;
    private final DoubleSupplier bestKnown;
    private final DoubleConsumer bounds;

    /** By variable, the product of the bound's slopes on its two sides, when it was last probed. */
    private final Map<Integer, Double> leverage = new HashMap<>();

    private final BestFirstTree<Node> tree =
            new BestFirstTree<>(new Node(Map.of(), null, Double.NEGATIVE_INFINITY), Node::bound);

    /** The {@code preferred} variables are each probed once before any other is, and the {@code totals} at every node near the root. */
    BranchAndCut(
            Master master,
            IntPredicate preferred,
            IntPredicate totals,
            DoubleSupplier bestKnown,
            DoubleConsumer bounds) {
        this.master = master;
        this.preferred = preferred;
        this.totals = totals;
        this.bestKnown = bestKnown;
        this.bounds = bounds;
    }

    /** The open node with the lowest bound. */
    Optional<Node> next() {
        return tree.lowest();
    }

    /** Works on the next node, which stays open if the time runs out. Returns its solution if that is whole. */
    Optional<double[]> step(Deadline deadline) {
        Node node = tree.lowest().orElseThrow();
        Solution solved = tightened(node, deadline);
        double bound = Math.max(node.bound, solved.bound());
        double[] values = solved.values();
        if (deadline.passed()) {
            tree.split(List.of(new Node(node.ranges, node.basis, bound)));
        } else if (values == null || master.fractional(values).isEmpty()) {
            tree.close(bound);
        } else {
            tree.split(children(node, solved, values, deadline));
        }
        bounds.accept(tree.bound());
        return Optional.ofNullable(values)
                .filter(found -> master.fractional(found).isEmpty());
    }

    /** A whole solution would close the node, so it is cut for as long as it can be. Others get more rounds the nearer the root. */
    private Solution tightened(Node node, Deadline deadline) {
        Solution solved = master.solve(node.ranges, node.basis, bestKnown.getAsDouble(), deadline);
        List<Double> earlier = new ArrayList<>();
        while (!deadline.passed()) {
            double[] values = solved.values();
            boolean enough = node.ranges.isEmpty()
                    ? hasStalled(earlier, solved.bound())
                    : earlier.size() >= (isNearRoot(node) ? 3 : 1);
            if (values == null
                    || (enough && !master.fractional(values).isEmpty())
                    || earlier.size() == MOST_ROUNDS
                    || !master.cutOff(values, deadline)) {
                break;
            }
            earlier.add(solved.bound());
            Solution next = master.solve(node.ranges, solved.basis(), bestKnown.getAsDouble(), deadline);
            solved = new Solution(Math.max(solved.bound(), next.bound()), next.values(), next.basis());
            if (node.ranges.isEmpty()) {
                bounds.accept(solved.bound());
            }
        }
        return solved;
    }

    /** The first splits shape the whole tree, and are worth more cuts and longer probes. */
    private static boolean isNearRoot(Node node) {
        return node.ranges.size() < 4;
    }

    private static boolean hasStalled(List<Double> earlier, double bound) {
        return earlier.size() > 3 * STALLED_ROUNDS
                && bound - earlier.get(earlier.size() - STALLED_ROUNDS) < STALLED_SHARE * bound;
    }

    /** Tries the few most promising variables, and splits on the one that raises both sides the most. */
    private List<Node> children(Node node, Solution solved, double[] values, Deadline deadline) {
        if (isNearRoot(node)) {
            leverage.keySet().removeIf(totals::test);
        }
        List<Integer> candidates = new ArrayList<>(master.fractional(values));
        candidates.sort(Comparator.comparingDouble(variable -> -promise(variable, values[variable])));
        long untried = candidates.stream()
                .filter(variable -> Double.isInfinite(promise(variable, values[variable])))
                .count();
        int pivots = isNearRoot(node) ? 150 : 25;
        double scale = 1 + Math.abs(solved.bound());
        List<Node> best = List.of();
        double most = -1;
        for (int variable : candidates.stream().limit(Math.max(PROBED, untried)).toList()) {
            List<Node> sides = master.sides(variable, values[variable], node.ranges).stream()
                    .map(side -> node.with(
                            variable, side, solved, master.probe(variable, side, node.ranges, pivots, deadline)))
                    .toList();
            // The limits keep a side that has no plan, or no gain, from drowning out the other.
            double gain = sides.stream()
                    .mapToDouble(side -> Math.max(1e-4, Math.min(0.03, (side.bound - solved.bound()) / scale)))
                    .reduce(1, (one, other) -> one * other);
            leverage.put(variable, gain / spread(values[variable]));
            if (gain > most) {
                most = gain;
                best = sides;
            }
            if (deadline.passed()) {
                break;
            }
        }
        return best;
    }

    private double promise(int variable, double value) {
        double untried = preferred.test(variable) && spread(value) > 0.05 ? Double.POSITIVE_INFINITY : 0;
        return leverage.getOrDefault(variable, untried) * spread(value);
    }

    private static double spread(double value) {
        return (value % 1) * (1 - value % 1);
    }
}
