package org.reliefplan.programs.location;

import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.linear.BestFirstTree;

/** Best-first branch and bound on which facilities open, with the Lagrangian bound at every node. */
public final class OpeningTree {
    private static final int STEPS_AT_A_NODE = 50;

    /** Each keeps a price for every customer. */
    private static final int MOST_PRICES = 30_000_000;

    private record Node(Lagrange.Fixed[] fixed, double[] prices, double value) {}

    private final Lagrange lagrange;
    private final DoubleSupplier known;
    private final Consumer<int[]> promising;
    private final BestFirstTree<Node> tree;
    private long prices;

    /**
     * Goes on from the prices that {@code lagrange} has found.
     *
     * @param known the value of the best plan among those that the bound is for
     * @param promising is given the sizes on which a node's relaxation has settled
     */
    public OpeningTree(Lagrange lagrange, DoubleSupplier known, Consumer<int[]> promising) {
        this.lagrange = lagrange;
        this.known = known;
        this.promising = promising;
        tree = new BestFirstTree<>(new Node(lagrange.fixed(), lagrange.bestPrices(), lagrange.value()), Node::value);
    }

    public double bound() {
        return lagrange.rounded(tree.bound());
    }

    public boolean isOpen() {
        return tree.lowest().isPresent() && prices < MOST_PRICES && bound() < known.getAsDouble();
    }

    /** Works on the node with the lowest bound. */
    public void step() {
        Node node = tree.lowest().orElseThrow();
        lagrange.restart(node.fixed, node.prices);
        int[] sizes = ascend();
        double value = Math.max(node.value, lagrange.value());
        if (lagrange.rounded(value) >= known.getAsDouble()) {
            tree.close(value);
            return;
        }
        double[] favour = lagrange.favour;
        double[] reached = lagrange.bestPrices();
        OptionalInt split = IntStream.range(0, favour.length)
                .filter(place -> node.fixed[place] == Lagrange.Fixed.FREE)
                .reduce((one, other) -> doubt(favour[other]) > doubt(favour[one]) ? other : one);
        if (split.isEmpty() || doubt(favour[split.getAsInt()]) < 0.2) {
            promising.accept(sizes);
        }
        if (split.isEmpty()) {
            tree.close(value);
            return;
        }
        prices += node.prices.length + favour.length;
        tree.split(Stream.of(Lagrange.Fixed.OPEN, Lagrange.Fixed.CLOSED)
                .map(side -> {
                    Lagrange.Fixed[] fixed = node.fixed.clone();
                    fixed[split.getAsInt()] = side;
                    return new Node(fixed, reached, value);
                })
                .toList());
    }

    /** The bound on the plans that open just these facilities. */
    public double boundOf(int[] sizes) {
        lagrange.restart(
                IntStream.of(sizes)
                        .mapToObj(size -> size < 0 ? Lagrange.Fixed.CLOSED : Lagrange.Fixed.OPEN)
                        .toArray(Lagrange.Fixed[]::new),
                lagrange.bestPrices());
        ascend();
        return lagrange.value();
    }

    /** Returns the last choice of sizes. */
    private int[] ascend() {
        int[] sizes = new int[0];
        for (int step = 0;
                step < STEPS_AT_A_NODE && !lagrange.isSettled() && lagrange.bound() < known.getAsDouble();
                step++) {
            sizes = lagrange.step(known.getAsDouble());
        }
        return sizes.clone();
    }

    /** Among facilities that are always or never chosen, those that are go first: closing one raises the bound the most. */
    private static double doubt(double favour) {
        return Math.min(favour, 1.05 - favour);
    }
}
