package org.reliefplan.linear;

import java.util.Arrays;
import java.util.List;

/** A program's coefficients, by row and by column. Behind its own columns comes a unit column for each row. */
public final class Matrix {
    final int rows;
    final int columns;
    final int[] rowStart;
    final int[] columnOf;
    final double[] byRow;
    final int[] columnStart;
    final int[] rowOf;
    final double[] byColumn;

    public Matrix(List<Mip.Row> sums, int columns) {
        this.columns = columns;
        rows = sums.size();
        rowStart = new int[rows + 1];
        columnStart = new int[columns + 1];
        double[] scratch = new double[columns];
        for (int row = 0; row < rows; row++) {
            int next = row + 1;
            rowStart[next] = rowStart[row];
            sums.get(row).sum().forEachTerm(scratch, (column, factor) -> {
                rowStart[next]++;
                columnStart[column + 1]++;
            });
        }
        Arrays.parallelPrefix(columnStart, Integer::sum);
        columnOf = new int[rowStart[rows]];
        byRow = new double[columnOf.length];
        rowOf = new int[columnOf.length];
        byColumn = new double[columnOf.length];
        int[] nextInColumn = columnStart.clone();
        int[] nextInRow = rowStart.clone();
        for (int each = 0; each < rows; each++) {
            int row = each;
            sums.get(row).sum().forEachTerm(scratch, (column, factor) -> {
                columnOf[nextInRow[row]] = column;
                byRow[nextInRow[row]++] = factor;
                rowOf[nextInColumn[column]] = row;
                byColumn[nextInColumn[column]++] = factor;
            });
        }
    }

    /** Hands over the rows and factors of one column. */
    public void forEachRow(int column, Expression.Terms terms) {
        for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
            terms.accept(rowOf[at], byColumn[at]);
        }
    }

    void addColumn(int column, double factor, SparseVector into) {
        if (column >= columns) {
            into.add(column - columns, factor);
            return;
        }
        for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
            into.add(rowOf[at], factor * byColumn[at]);
        }
    }

    double times(double[] prices, int column) {
        if (column >= columns) {
            return prices[column - columns];
        }
        double sum = 0;
        for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
            sum += prices[rowOf[at]] * byColumn[at];
        }
        return sum;
    }

    /** Whether the element is not small beside the column's others in the rows that are still without a pivot. */
    boolean isLargeIn(int column, int row, int[] basis) {
        double own = 0;
        double largest = 0;
        for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
            own = rowOf[at] == row ? Math.abs(byColumn[at]) : own;
            largest = basis[rowOf[at]] < 0 ? Math.max(largest, Math.abs(byColumn[at])) : largest;
        }
        return own >= 0.02 * largest;
    }
}
