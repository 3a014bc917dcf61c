package org.reliefplan.linear;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;

/** The nodes of a best-first branch and bound, and the bound that they prove together. */
public final class BestFirstTree<N> {
    private final ToDoubleFunction<N> boundOf;
    private final PriorityQueue<N> open;
    private double closed = Double.POSITIVE_INFINITY;

    public BestFirstTree(N root, ToDoubleFunction<N> boundOf) {
        this.boundOf = boundOf;
        open = new PriorityQueue<>(Comparator.comparingDouble(boundOf));
        open.add(root);
    }

    /** The open node with the lowest bound. It stays open until it is split or closed, so the bound holds at all times. */
    public Optional<N> lowest() {
        return Optional.ofNullable(open.peek());
    }

    /** Replaces the lowest node by others that together cover it. */
    public void split(List<N> children) {
        open.remove();
        open.addAll(children);
    }

    /** Ends the work on the lowest node, in which nothing is better than this. */
    public void close(double bound) {
        open.remove();
        closed = Math.min(closed, bound);
    }

    public double bound() {
        return open.isEmpty() ? closed : Math.min(closed, boundOf.applyAsDouble(open.element()));
    }
}
