package org.reliefplan.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Factorises a basis afresh. Columns that are alone in a row come first and those with a single row last, which makes no
 * fill; the rest are set aside as spikes. A column that turns out dependent gives way to the row's own unit column.
 */
final class PivotOrder {
    private final BasisFactorisation factors;
    private final int rows;
    private final Matrix matrix;
    private final int[] basis;
    private final int[] columns;
    private final boolean[] done;
    private final int[] columnCount;
    private final int[] rowCount;
    private final int[] firstOfRow;
    private final int[] inRow;
    private final int[] queue;

    private int queued;

    PivotOrder(Matrix matrix, int[] basis, BasisFactorisation factors) {
        this.factors = factors;
        rows = basis.length;
        rowCount = new int[rows];
        firstOfRow = new int[rows + 1];
        queue = new int[2 * rows + 1];
        this.matrix = matrix;
        this.basis = basis;
        int[] old = basis.clone();
        Arrays.fill(basis, -1);
        int count = 0;
        for (int column : old) {
            if (column >= matrix.columns) {
                basis[column - matrix.columns] = column;
            } else if (column >= 0) {
                old[count++] = column;
            }
        }
        columns = Arrays.copyOf(old, count);
        done = new boolean[count];
        columnCount = new int[count];
        for (int each = 0; each < count; each++) {
            for (int at = matrix.columnStart[columns[each]]; at < matrix.columnStart[columns[each] + 1]; at++) {
                if (basis[matrix.rowOf[at]] < 0) {
                    rowCount[matrix.rowOf[at]]++;
                    columnCount[each]++;
                }
            }
        }
        for (int row = 0; row < rows; row++) {
            firstOfRow[row + 1] = firstOfRow[row] + rowCount[row];
        }
        inRow = new int[firstOfRow[rows]];
        int[] next = firstOfRow.clone();
        for (int each = 0; each < count; each++) {
            for (int at = matrix.columnStart[columns[each]]; at < matrix.columnStart[columns[each] + 1]; at++) {
                if (basis[matrix.rowOf[at]] < 0) {
                    inRow[next[matrix.rowOf[at]]++] = each;
                }
            }
        }
    }

    void run() {
        int[] last = singleColumns();
        for (int row = 0; row < rows; row++) {
            if (basis[row] < 0 && rowCount[row] == 1) {
                queue[queued++] = row;
            }
        }
        List<Integer> spikes = new ArrayList<>();
        singleRows(spikes);
        for (long key : IntStream.range(0, columns.length)
                .filter(each -> !done[each])
                .mapToLong(each -> ((long) -columnCount[each] << 32) + each)
                .sorted()
                .toArray()) {
            if (!done[(int) key]) {
                spikes.add(0, (int) key);
                retire((int) key);
                singleRows(spikes);
            }
        }
        SparseVector solved = new SparseVector(rows);
        spikes.forEach(spike -> eliminate(columns[spike], solved));
        for (int i = last.length - 1; i >= 0; i--) {
            factors.pushAsItIs(matrix, basis[last[i]], last[i]);
        }
        for (int row = 0; row < rows; row++) {
            basis[row] = basis[row] < 0 ? matrix.columns + row : basis[row];
        }
    }

    private int[] singleColumns() {
        int[] order = new int[columns.length];
        int found = 0;
        for (int each = 0; each < columns.length; each++) {
            if (columnCount[each] == 1) {
                queue[queued++] = each;
            }
        }
        while (queued > 0) {
            int each = queue[--queued];
            for (int at = matrix.columnStart[columns[each]];
                    !done[each] && at < matrix.columnStart[columns[each] + 1];
                    at++) {
                int row = matrix.rowOf[at];
                if (basis[row] < 0) {
                    basis[row] = columns[each];
                    done[each] = true;
                    order[found++] = row;
                    for (int other = firstOfRow[row]; other < firstOfRow[row + 1]; other++) {
                        if (--columnCount[inRow[other]] == 1) {
                            queue[queued++] = inRow[other];
                        }
                    }
                }
            }
        }
        return Arrays.copyOf(order, found);
    }

    private void singleRows(List<Integer> spikes) {
        while (queued > 0) {
            int row = queue[--queued];
            for (int at = firstOfRow[row]; basis[row] < 0 && at < firstOfRow[row + 1]; at++) {
                int each = inRow[at];
                if (!done[each]) {
                    // Behind a spike the pivot is a choice, and a small one would spoil the accuracy.
                    if (spikes.isEmpty() || matrix.isLargeIn(columns[each], row, basis)) {
                        basis[row] = columns[each];
                        factors.pushAsItIs(matrix, columns[each], row);
                    } else {
                        spikes.add(0, each);
                    }
                    retire(each);
                }
            }
        }
    }

    private void retire(int each) {
        done[each] = true;
        for (int at = matrix.columnStart[columns[each]]; at < matrix.columnStart[columns[each] + 1]; at++) {
            if (basis[matrix.rowOf[at]] < 0 && --rowCount[matrix.rowOf[at]] == 1) {
                queue[queued++] = matrix.rowOf[at];
            }
        }
    }

    private void eliminate(int column, SparseVector solved) {
        solved.clear();
        matrix.addColumn(column, 1, solved);
        factors.forward(solved);
        int best = -1;
        double largest = Tolerances.DRIFT;
        int count = solved.list();
        for (int at = 0; at < count; at++) {
            int row = solved.listed[at];
            if (basis[row] < 0 && Math.abs(solved.values[row]) > largest) {
                largest = Math.abs(solved.values[row]);
                best = row;
            }
        }
        if (best >= 0) {
            basis[best] = column;
            factors.push(best, solved, count);
            factors.keepAsFresh();
        }
    }
}
