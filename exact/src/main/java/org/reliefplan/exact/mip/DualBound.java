package org.reliefplan.exact.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The Lagrangian bound of a linear program for any prices of its rows: the least that the priced objective can be
 * within the variables' own limits. It needs no solver to have converged.
 */
final class DualBound {
    private final List<MPVariableProto> variables;
    private final List<MPConstraintProto> rows;
    private final double offset;
    private final double[] prices;
    private final double[] reducedCost;

    private DualBound(MPModelProto.Builder model, double[] given) {
        variables = model.getVariableList();
        rows = model.getConstraintList();
        offset = model.getObjectiveOffset();
        prices = new double[rows.size()];
        reducedCost = variables.stream()
                .mapToDouble(MPVariableProto::getObjectiveCoefficient)
                .toArray();
        for (int row = 0; row < prices.length; row++) {
            if (Double.isFinite(given[row]) && Double.isFinite(side(row, given[row]))) {
                raise(row, given[row]);
            }
        }
    }

    /** The better of the bounds before and after the prices of the {@code balances} are made those of cheapest paths. */
    static double of(MPModelProto.Builder model, List<Integer> balances, double[] prices) {
        DualBound bound = new DualBound(model, prices);
        double asGiven = bound.value();
        for (int i = balances.size() - 1; i >= 0; i--) {
            bound.settle(balances.get(i));
        }
        return Math.max(asGiven, bound.value());
    }

    private double side(int row, double price) {
        return price > 0 ? rows.get(row).getLowerBound() : rows.get(row).getUpperBound();
    }

    private void raise(int row, double by) {
        MPConstraintProto terms = rows.get(row);
        prices[row] += by;
        for (int i = 0; i < terms.getVarIndexCount(); i++) {
            reducedCost[terms.getVarIndex(i)] -= by * terms.getCoefficient(i);
        }
    }

    /** Leaves the cheapest way out of a node with no reduced cost. */
    private void settle(int row) {
        MPConstraintProto terms = rows.get(row);
        double cheapest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < terms.getVarIndexCount(); i++) {
            if (terms.getCoefficient(i) > 0
                    && variables.get(terms.getVarIndex(i)).getUpperBound() > 0) {
                cheapest = Math.min(cheapest, reducedCost[terms.getVarIndex(i)] / terms.getCoefficient(i));
            }
        }
        if (Double.isFinite(cheapest)) {
            raise(row, cheapest);
        }
    }

    private double value() {
        double[] terms = DoubleStream.concat(
                        IntStream.range(0, prices.length)
                                .filter(row -> prices[row] != 0)
                                .mapToDouble(row -> prices[row] * side(row, prices[row])),
                        IntStream.range(0, reducedCost.length)
                                .filter(i -> reducedCost[i] != 0)
                                .mapToDouble(i -> reducedCost[i]
                                        * (reducedCost[i] > 0
                                                ? variables.get(i).getLowerBound()
                                                : variables.get(i).getUpperBound())))
                .toArray();
        // The margin covers the rounding of these sums.
        return offset
                + DoubleStream.of(terms).sum()
                - 1e-11 * DoubleStream.of(terms).map(Math::abs).sum();
    }
}
