package org.reliefplan.exact.mip;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The primal-dual hybrid gradient method, as a restarted and reflected Halpern iteration (Lu and Yang 2024). OR-Tools'
 * PDLP needs several times as long for the same bound, and shows no prices before it ends.
 */
final class PrimalDual {
    private static final int STEPS_BETWEEN_LOOKS = 64;
    private static final int MOST_STEPS_TO_A_RESTART = 512;
    private static final int EQUILIBRATIONS = 10;
    private static final double STEP = 0.998;

    /** No relative accuracy is ever reached at an optimum of 0. */
    private static final double LEAST_SCALE = 0.1;

    /** Below the usual weights the prices move less and the values more, which brings a good bound sooner. */
    private static final double FIRST_BIAS = 0.1;

    private static final double BIAS = 0.5;

    private final SparseProgram program;
    private final double[] rowScale;
    private final double[] columnScale;
    private final float[] byRow;
    private final float[] byColumn;
    private final double[] cost;
    private final double[] least;
    private final double[] most;
    private final double[] rowLeast;
    private final double[] rowMost;

    /** The iterate, the anchor that it is drawn to, and the last step's image, which is the solution. */
    private final double[] x;

    private final double[] y;
    private final double[] anchorX;
    private final double[] anchorY;
    private final double[] nextX;
    private final double[] nextY;
    private final double[] reflected;

    /** How much longer a step of the prices is than one of the values. */
    private double weight;

    private long steps;

    PrimalDual(SparseProgram program) {
        this.program = program;
        rowScale = DoubleStream.generate(() -> 1).limit(program.rows.count()).toArray();
        columnScale =
                DoubleStream.generate(() -> 1).limit(program.columns.count()).toArray();
        for (int pass = 0; pass <= EQUILIBRATIONS; pass++) {
            double[] ofRows = rescaled(program.rows, rowScale, columnScale, pass == EQUILIBRATIONS);
            double[] ofColumns = rescaled(program.columns, columnScale, rowScale, pass == EQUILIBRATIONS);
            System.arraycopy(ofRows, 0, rowScale, 0, ofRows.length);
            System.arraycopy(ofColumns, 0, columnScale, 0, ofColumns.length);
        }
        byRow = scaled(program.rows, rowScale, columnScale);
        byColumn = scaled(program.columns, columnScale, rowScale);
        cost = times(program.cost, columnScale);
        rowLeast = times(program.rowLeast, rowScale);
        rowMost = times(program.rowMost, rowScale);
        double[] inverse = DoubleStream.of(columnScale).map(each -> 1 / each).toArray();
        least = times(program.least, inverse);
        most = times(program.most, inverse);
        x = new double[cost.length];
        Arrays.setAll(x, each -> Math.max(least[each], Math.min(most[each], 0)));
        anchorX = x.clone();
        nextX = x.clone();
        reflected = x.clone();
        y = new double[rowScale.length];
        anchorY = y.clone();
        nextY = y.clone();
        double limits = IntStream.range(0, y.length)
                .mapToDouble(row -> Double.isFinite(rowMost[row]) ? rowMost[row] : rowLeast[row])
                .map(each -> each * each)
                .sum();
        double prices = DoubleStream.of(cost).map(each -> each * each).sum();
        weight = limits > 0 && prices > 0 ? FIRST_BIAS * Math.sqrt(prices / limits) : 1;
    }

    /** By the largest entry, as Ruiz does; at last by the sum, as Pock and Chambolle do, which leaves a norm of at most 1. */
    private static double[] rescaled(SparseProgram.Lines lines, double[] own, double[] other, boolean bySum) {
        double[] scale = own.clone();
        for (int line = 0; line < own.length; line++) {
            double size = 0;
            for (int at = lines.start()[line]; at < lines.start()[line + 1]; at++) {
                double entry = Math.abs(lines.value()[at]) * own[line] * other[lines.index()[at]];
                size = bySum ? size + entry : entry > size ? entry : size;
            }
            scale[line] /= size > 0 ? Math.sqrt(size) : 1;
        }
        return scale;
    }

    private static float[] scaled(SparseProgram.Lines lines, double[] own, double[] other) {
        float[] values = new float[lines.value().length];
        for (int line = 0; line < own.length; line++) {
            for (int at = lines.start()[line]; at < lines.start()[line + 1]; at++) {
                values[at] = (float) (lines.value()[at] * own[line] * other[lines.index()[at]]);
            }
        }
        return values;
    }

    private static double[] times(double[] values, double[] factors) {
        double[] products = new double[values.length];
        Arrays.setAll(products, each -> values[each] * factors[each]);
        return products;
    }

    /** Hands on each better bound. The answer is finished once the values and the bound agree to the relative accuracy. */
    Answer solve(double accuracy, Deadline deadline, DoubleConsumer bounds) {
        DualBound dual = new DualBound(program);
        double ceiling = dual.ceiling();
        double bound = Double.NEGATIVE_INFINITY;
        while (true) {
            runToRestart(deadline);
            double next = dual.of(times(nextY, rowScale));
            if (next > ceiling + 1e-3 * (1 + Math.abs(ceiling))) {
                return new Answer(Double.POSITIVE_INFINITY, null, true);
            }
            if (next > bound) {
                bound = next;
                bounds.accept(bound);
            }
            double[] values = times(nextX, columnScale);
            double objective = program.objective(values);
            boolean finished =
                    Math.abs(objective - bound) <= accuracy * (LEAST_SCALE + Math.abs(objective) + Math.abs(bound))
                            && Double.isFinite(bound)
                            && program.breach(values) <= accuracy;
            if (finished || deadline.passed()) {
                return new Answer(bound, values, finished);
            }
        }
    }

    private void runToRestart(Deadline deadline) {
        double firstError = 0;
        double lastError = Double.POSITIVE_INFINITY;
        for (int step = 1; !deadline.passed(); step++) {
            double share = step / (step + 1.0);
            double error =
                    Math.sqrt(weight * stepPrimal(STEP / weight, share) + stepDual(STEP * weight, share) / weight);
            firstError = step == 1 ? error : firstError;
            steps++;
            if (step % STEPS_BETWEEN_LOOKS == 0) {
                if (error <= 0.2 * firstError
                        || (error <= 0.5 * firstError && error > lastError)
                        || step >= Math.min(MOST_STEPS_TO_A_RESTART, 0.36 * (double) steps)) {
                    restart();
                    return;
                }
                lastError = error;
            }
        }
    }

    /** Returns the squared length of the step. */
    private double stepPrimal(double length, double share) {
        int[] start = program.columns.start();
        int[] index = program.columns.index();
        float[] entries = byColumn;
        double[] prices = y;
        // Java's quick compiler would read each field again for every column.
        double[] x = this.x;
        double[] cost = this.cost;
        double[] least = this.least;
        double[] most = this.most;
        double[] nextX = this.nextX;
        double[] reflected = this.reflected;
        double[] anchorX = this.anchorX;
        double moved = 0;
        for (int column = 0, at = 0; column < x.length; column++) {
            double slope = cost[column];
            for (int end = start[column + 1]; at < end; at++) {
                slope -= entries[at] * prices[index[at]];
            }
            double old = x[column];
            double next = old - length * slope;
            next = next < least[column] ? least[column] : next > most[column] ? most[column] : next;
            nextX[column] = next;
            reflected[column] = 2 * next - old;
            x[column] = share * (2 * next - old) + (1 - share) * anchorX[column];
            moved += (next - old) * (next - old);
        }
        return moved;
    }

    private double stepDual(double length, double share) {
        int[] start = program.rows.start();
        int[] index = program.rows.index();
        float[] entries = byRow;
        double[] values = reflected;
        double moved = 0;
        for (int row = 0, at = 0; row < y.length; row++) {
            double sum = 0;
            for (int end = start[row + 1]; at < end; at++) {
                sum += entries[at] * values[index[at]];
            }
            double old = y[row];
            double up = old + length * (rowLeast[row] - sum);
            double down = old + length * (rowMost[row] - sum);
            double next = up > 0 ? up : down < 0 ? down : 0;
            nextY[row] = next;
            y[row] = share * (2 * next - old) + (1 - share) * anchorY[row];
            moved += (next - old) * (next - old);
        }
        return moved;
    }

    private void restart() {
        double primal = distance(nextX, anchorX);
        double dual = distance(nextY, anchorY);
        if (primal > Tolerances.DRIFT && dual > Tolerances.DRIFT) {
            weight = Math.sqrt(weight * BIAS * dual / primal);
        }
        Stream.of(x, anchorX).forEach(to -> System.arraycopy(nextX, 0, to, 0, to.length));
        Stream.of(y, anchorY).forEach(to -> System.arraycopy(nextY, 0, to, 0, to.length));
    }

    private static double distance(double[] from, double[] to) {
        double sum = 0;
        for (int each = 0; each < from.length; each++) {
            sum += (from[each] - to[each]) * (from[each] - to[each]);
        }
        return Math.sqrt(sum);
    }
}
