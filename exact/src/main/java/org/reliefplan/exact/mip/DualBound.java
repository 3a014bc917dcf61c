package org.reliefplan.exact.mip;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.reliefplan.domain.graph.Heap;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The Lagrangian bound of a linear program for any prices of its rows: the least that the priced objective can be
 * within the variables' limits. It needs no solver to have converged.
 */
final class DualBound {
    private static final int SWEEPS = 3;
    private static final double FLAT = Tolerances.ROUNDING;

    private final SparseProgram program;
    private final int[] start;
    private final int[] index;
    private final double[] entry;
    private final double[] least;

    /** As tight as the rows allow, since each error in a reduced cost is paid for over its variable's whole range. */
    private final double[] most;

    private final double[] prices;
    private final double[] reducedCost;
    private final Heap breakpoints = new Heap();

    DualBound(SparseProgram program) {
        this.program = program;
        start = program.rows.start();
        index = program.rows.index();
        entry = program.rows.value();
        least = program.least;
        most = program.most.clone();
        prices = new double[program.rows.count()];
        reducedCost = new double[most.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int row = 0; row < prices.length; row++) {
                tighten(row, 1, program.rowMost[row]);
                tighten(row, -1, -program.rowLeast[row]);
            }
        }
    }

    private void tighten(int row, int sign, double limit) {
        double room = limit;
        for (int at = start[row]; at < start[row + 1]; at++) {
            room -= sign * entry[at] * (sign * entry[at] > 0 ? least : most)[index[at]];
        }
        for (int at = start[row]; at < start[row + 1] && room >= 0; at++) {
            if (sign * entry[at] > 0) {
                most[index[at]] = Math.min(most[index[at]], least[index[at]] + (room + FLAT) / (sign * entry[at]));
            }
        }
    }

    /** The better of two repairs of the prices: row by row, and with those of the flows first made the cheapest paths'. */
    double of(double[] given) {
        double best = Double.NEGATIVE_INFINITY;
        for (int repair = 0; repair < (program.balances.isEmpty() ? 1 : 2); repair++) {
            take(given);
            for (int each = repair * program.balances.size() - 1; each >= 0; each--) {
                settle(program.balances.get(each));
            }
            for (int sweep = 0; sweep < SWEEPS - 2 * repair; sweep++) {
                for (int row = prices.length - 1; row >= 0; row--) {
                    ascend(row, 1);
                    ascend(row, -1);
                }
            }
            double value = value();
            best = value > best ? value : best;
        }
        return best;
    }

    /** No solution's objective is above this, so a bound that is proves that there is none. */
    double ceiling() {
        return program.offset
                + IntStream.range(0, most.length)
                        .filter(each -> program.cost[each] != 0)
                        .mapToDouble(each -> program.cost[each] * (program.cost[each] > 0 ? most : least)[each])
                        .sum();
    }

    private void take(double[] given) {
        Arrays.fill(prices, 0);
        System.arraycopy(program.cost, 0, reducedCost, 0, reducedCost.length);
        for (int row = 0; row < prices.length; row++) {
            if (Double.isFinite(given[row]) && Double.isFinite(side(row, given[row]))) {
                raise(row, given[row]);
            }
        }
    }

    private double side(int row, double price) {
        return price > 0 ? program.rowLeast[row] : program.rowMost[row];
    }

    private void raise(int row, double by) {
        prices[row] += by;
        for (int at = start[row]; at < start[row + 1]; at++) {
            reducedCost[index[at]] -= by * entry[at];
        }
    }

    /** Moves one price in this direction for as long as the bound rises. */
    private void ascend(int row, int sign) {
        double slope = sign * side(row, prices[row] == 0 ? sign : prices[row]);
        for (int at = start[row]; at < start[row + 1]; at++) {
            double cost = reducedCost[index[at]];
            slope -= sign * entry[at] * (cost > 0 || (cost == 0 && sign * entry[at] < 0) ? least : most)[index[at]];
        }
        if (!(slope > FLAT)) {
            return;
        }
        breakpoints.clear();
        for (int at = start[row]; at < start[row + 1]; at++) {
            double step = reducedCost[index[at]] / (sign * entry[at]);
            if (step > 0) {
                breakpoints.push(at, step);
            }
        }
        double step = 0;
        while (slope > FLAT && !breakpoints.isEmpty()) {
            int at = breakpoints.pop();
            step = reducedCost[index[at]] / (sign * entry[at]);
            slope -= Math.abs(entry[at]) * (most[index[at]] - least[index[at]]);
        }
        // At 0 the price of an inequality changes sides.
        if (sign * prices[row] < 0
                && program.rowLeast[row] < program.rowMost[row]
                && (slope > FLAT || step > Math.abs(prices[row]))) {
            step = Math.abs(prices[row]);
        }
        raise(row, sign * step);
    }

    /** Leaves the cheapest way out of a node with no reduced cost. */
    private void settle(int row) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int at = start[row]; at < start[row + 1]; at++) {
            if (entry[at] > 0 && program.most[index[at]] > 0) {
                cheapest = Math.min(cheapest, reducedCost[index[at]] / entry[at]);
            }
        }
        if (Double.isFinite(cheapest)) {
            raise(row, cheapest);
        }
    }

    private double value() {
        double sum = program.offset;
        double size = 0;
        for (int row = 0; row < prices.length; row++) {
            double term = prices[row] == 0 ? 0 : prices[row] * side(row, prices[row]);
            sum += term;
            size += Math.abs(term);
        }
        for (int each = 0; each < reducedCost.length; each++) {
            double term = reducedCost[each] == 0 ? 0 : reducedCost[each] * (reducedCost[each] > 0 ? least : most)[each];
            sum += term;
            size += Math.abs(term);
        }
        // The margin covers the rounding of these sums.
        return sum - Tolerances.DRIFT * size;
    }
}
