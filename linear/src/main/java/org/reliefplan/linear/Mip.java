package org.reliefplan.linear;

import java.util.ArrayList;
import java.util.List;

/** Variables and rows, free of any solver. */
public final class Mip {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    public record Variable(double least, double most, boolean whole) {}

    public record Row(Expression sum, double least, double most, Rule rule) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    /** The rows that conserve a flow, upstream ones first. */
    private final List<Integer> balances = new ArrayList<>();

    private Rule rule = Rule.BALANCE;

    public List<Variable> variables() {
        return variables;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Integer> balances() {
        return balances;
    }

    /** Names the rows that are added from here on. */
    public Mip under(Rule next) {
        rule = next;
        return this;
    }

    public int amount(double most) {
        return variable(0, most, false);
    }

    public int binary() {
        return variable(0, 1, true);
    }

    public int variable(double least, double most, boolean whole) {
        variables.add(new Variable(least, most, whole));
        return variables.size() - 1;
    }

    public void atMost(Expression sum, double most) {
        if (most < UNLIMITED) {
            rows.add(new Row(sum, -UNLIMITED, most, rule));
        }
    }

    public void atLeast(Expression sum, double least) {
        rows.add(new Row(sum, least, UNLIMITED, rule));
    }

    public void exactly(Expression sum, double value) {
        rows.add(new Row(sum, value, value, rule));
    }

    /**
     * Conserves a flow at one node of a network with no cycle: what leaves has a positive factor, and what enters a
     * negative one. Nodes are to be added in the order of the flow, which lets a dual bound use them.
     */
    public void balance(Expression leavingLessEntering, double supply) {
        balances.add(rows.size());
        exactly(leavingLessEntering, supply);
    }

    public void restrict(int variable, double least, double most) {
        variables.set(
                variable, new Variable(least, most, variables.get(variable).whole()));
    }

    /** A variable that is at least 0 and at least the sum. */
    public int positivePart(Expression sum) {
        int part = amount(UNLIMITED);
        atLeast(Expression.of(part).plus(sum, -1), 0);
        return part;
    }

    public int size() {
        return variables.size();
    }

    /** A program over the same variables, to add rows to. */
    public Mip copy() {
        Mip copy = new Mip();
        copy.variables.addAll(variables);
        copy.rows.addAll(rows);
        copy.balances.addAll(balances);
        return copy;
    }

    /** The linear program that is left once the whole variables have these values. */
    public Mip withWholesFixed(double[] values) {
        Mip fixed = copy();
        for (int i = 0; i < size(); i++) {
            if (variables.get(i).whole()) {
                double value = Math.rint(values[i]);
                fixed.variables.set(i, new Variable(value, value, false));
            }
        }
        return fixed;
    }
}
