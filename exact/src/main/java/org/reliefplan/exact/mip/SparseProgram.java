package org.reliefplan.exact.mip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/** A linear relaxation in arrays, by rows and by columns. */
final class SparseProgram {
    /** The entries of line {@code i} are at {@code start[i]} and up to {@code start[i + 1]}. */
    record Lines(int[] start, int[] index, double[] value) {
        int count() {
            return start.length - 1;
        }

        Lines transposed(int others) {
            int[] first = new int[others + 1];
            for (int other : index) {
                first[other + 1]++;
            }
            Arrays.parallelPrefix(first, Integer::sum);
            int[] next = first.clone();
            Lines turned = new Lines(first, new int[index.length], new double[index.length]);
            for (int line = 0; line < count(); line++) {
                for (int at = start[line]; at < start[line + 1]; at++) {
                    turned.index[next[index[at]]] = line;
                    turned.value[next[index[at]]++] = value[at];
                }
            }
            return turned;
        }
    }

    final Lines rows;
    final Lines columns;
    final double[] rowLeast;
    final double[] rowMost;
    final double[] least;
    final double[] most;
    final double[] cost;
    final double offset;
    final List<Integer> balances;

    SparseProgram(Mip mip, Expression objective) {
        double[] scratch = new double[mip.size()];
        cost = new double[mip.size()];
        objective.forEachTerm(scratch, (variable, factor) -> cost[variable] = factor);
        offset = objective.constant();
        balances = mip.balances();
        least = mip.variables().stream().mapToDouble(Mip.Variable::least).toArray();
        most = mip.variables().stream().mapToDouble(Mip.Variable::most).toArray();
        rowLeast = mip.rows().stream()
                .mapToDouble(row -> row.least() - row.sum().constant())
                .toArray();
        rowMost = mip.rows().stream()
                .mapToDouble(row -> row.most() - row.sum().constant())
                .toArray();
        int[] start = new int[rowLeast.length + 1];
        IntStream.Builder index = IntStream.builder();
        DoubleStream.Builder value = DoubleStream.builder();
        for (int each = 0; each < rowLeast.length; each++) {
            int end = each + 1;
            start[end] = start[each];
            mip.rows().get(each).sum().forEachTerm(scratch, (variable, factor) -> {
                if (factor != 0) {
                    index.add(variable);
                    value.add(factor);
                    start[end]++;
                }
            });
        }
        rows = new Lines(start, index.build().toArray(), value.build().toArray());
        columns = rows.transposed(mip.size());
    }

    double objective(double[] values) {
        double sum = offset;
        for (int each = 0; each < values.length; each++) {
            sum += cost[each] * values[each];
        }
        return sum;
    }

    /** The norm of what the values miss the rows by, relative to that of the rows' limits. */
    double breach(double[] values) {
        double missed = 0;
        double limits = 1;
        for (int row = 0; row < rowLeast.length; row++) {
            double sum = 0;
            for (int at = rows.start[row]; at < rows.start[row + 1]; at++) {
                sum += rows.value[at] * values[rows.index[at]];
            }
            double off = Math.max(0, Math.max(rowLeast[row] - sum, sum - rowMost[row]));
            double limit = Double.isFinite(rowMost[row]) ? rowMost[row] : rowLeast[row];
            missed += off * off;
            limits += limit * limit;
        }
        return Math.sqrt(missed / limits);
    }
}
