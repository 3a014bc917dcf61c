package org.reliefplan.constraints.evacuation;

import org.reliefplan.constraints.engine.Journal;

/**
 * A stand-in for the largest of some values that also feels the others: their p-norm, with p a power of 2. The terms
 * are summed in a tree, since subtracting a large one from a running total would wipe out the small ones.
 */
final class SoftMax {
    /** Stands for p = infinity. */
    static final int SHARP = 0;

    private final Journal journal;
    private final double[] tree;
    private final int leaves;
    private int squarings = 2;
    private double unit = 1;

    SoftMax(Journal journal, int size) {
        this.journal = journal;
        leaves = Integer.highestOneBit(Math.max(1, size)) * 2;
        tree = new double[2 * leaves];
    }

    /** All terms must be set again afterwards. Values near {@code typical} keep the powers within range. */
    void tune(int newSquarings, double typical) {
        squarings = newSquarings;
        unit = typical > 0 ? typical : 1;
    }

    double term(double value) {
        double power = value / unit;
        for (int i = 0; i < squarings; i++) {
            power *= power;
        }
        return power;
    }

    double join(double a, double b) {
        return squarings != SHARP ? a + b : a > b ? a : b;
    }

    /** An estimate, for choosing among steps. */
    double replaced(double joined, double oldTerm, double newTerm) {
        return squarings == SHARP ? join(joined, newTerm) : (joined > oldTerm ? joined - oldTerm : 0) + newTerm;
    }

    double root(double joined) {
        double root = joined;
        for (int i = 0; i < squarings; i++) {
            root = Math.sqrt(root);
        }
        return root * unit;
    }

    void set(int index, double term) {
        journal.set(tree, leaves + index, term);
        for (int node = (leaves + index) / 2; node > 0; node /= 2) {
            journal.set(tree, node, join(tree[2 * node], tree[2 * node + 1]));
        }
    }

    double value() {
        return root(tree[1]);
    }

    double valueWith(int index, double term) {
        return root(replaced(tree[1], tree[leaves + index], term));
    }

    double power() {
        return squarings == SHARP ? Double.POSITIVE_INFINITY : 1 << squarings;
    }
}
