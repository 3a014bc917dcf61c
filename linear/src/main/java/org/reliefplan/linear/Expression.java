package org.reliefplan.linear;

import java.util.Arrays;

/** A linear expression under construction. A variable may be added more than once. */
public final class Expression {
    private int[] variables = new int[4];
    private double[] factors = new double[4];
    private int size;
    private double constant;

    public static Expression of(int variable) {
        return new Expression().plus(variable, 1);
    }

    public Expression plus(int variable, double factor) {
        if (factor != 0) {
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, 2 * size);
                factors = Arrays.copyOf(factors, 2 * size);
            }
            variables[size] = variable;
            factors[size++] = factor;
        }
        return this;
    }

    public Expression plus(Expression other, double factor) {
        for (int i = 0; i < other.size; i++) {
            plus(other.variables[i], factor * other.factors[i]);
        }
        return plusConstant(factor * other.constant);
    }

    public Expression plusConstant(double value) {
        constant += value;
        return this;
    }

    public boolean isEmpty() {
        return size == 0 && constant == 0;
    }

    public double constant() {
        return constant;
    }

    public double value(double[] values) {
        double value = constant;
        for (int i = 0; i < size; i++) {
            value += factors[i] * values[variables[i]];
        }
        return value;
    }

    public interface Terms {
        void accept(int variable, double factor);
    }

    /** Hands over each variable once. {@code scratch} is all zeros before and after. */
    public void forEachTerm(double[] scratch, Terms terms) {
        for (int i = 0; i < size; i++) {
            scratch[variables[i]] += factors[i];
        }
        for (int i = 0; i < size; i++) {
            if (scratch[variables[i]] != 0) {
                terms.accept(variables[i], scratch[variables[i]]);
                scratch[variables[i]] = 0;
            }
        }
    }

    /** The most that it can be within the limits of its variables. */
    public double most(Mip mip) {
        double most = constant;
        for (int i = 0; i < size; i++) {
            Mip.Variable range = mip.variables().get(variables[i]);
            most += factors[i] * (factors[i] > 0 ? range.most() : range.least());
        }
        return most;
    }
}
