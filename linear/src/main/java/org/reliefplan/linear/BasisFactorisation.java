package org.reliefplan.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;

/** The inverse of a sparse basis in product form: one elementary matrix, an eta, for each column that is no unit column. */
final class BasisFactorisation {
    private static final double TINY = Tolerances.LAST_DIGITS;

    private final int rows;
    private int etas;
    private int[] pivotRow = new int[64];
    private double[] pivot = new double[64];
    private int[] start = new int[65];
    private int[] index = new int[256];
    private double[] value = new double[256];

    BasisFactorisation(int rows) {
        this.rows = rows;
    }

    /** Solves B x = column in place. */
    void forward(double[] x) {
        for (int eta = 0; eta < etas; eta++) {
            double factor = x[pivotRow[eta]];
            if (factor != 0) {
                factor = Math.abs(factor) < TINY ? 0 : factor / pivot[eta];
                x[pivotRow[eta]] = factor;
                for (int at = start[eta], end = start[eta + 1]; at < end; at++) {
                    x[index[at]] -= factor * value[at];
                }
            }
        }
    }

    /** Solves y B = row in place. */
    void backward(double[] y) {
        int[] rowOf = index;
        double[] entry = value;
        for (int eta = etas - 1, at = start[etas] - 1; eta >= 0; eta--) {
            double sum = y[pivotRow[eta]];
            for (int first = start[eta]; at >= first; at--) {
                sum -= y[rowOf[at]] * entry[at];
            }
            y[pivotRow[eta]] = sum == 0 ? 0 : sum / pivot[eta];
        }
    }

    /** Replaces the column at {@code row} by one whose forward solution is given, and is 0 but in the first {@code count} of these rows. */
    void push(int row, double[] solved, int[] entries, int count) {
        begin(row, solved[row]);
        for (int at = 0; at < count; at++) {
            int i = entries[at];
            if ((solved[i] > TINY || solved[i] < -TINY) && i != row) {
                append(i, solved[i]);
            }
        }
    }

    private void begin(int row, double element) {
        if (etas == pivot.length) {
            pivotRow = Arrays.copyOf(pivotRow, 2 * etas);
            pivot = Arrays.copyOf(pivot, 2 * etas);
            start = Arrays.copyOf(start, 2 * etas + 1);
        }
        pivotRow[etas] = row;
        pivot[etas++] = element;
        start[etas] = start[etas - 1];
    }

    private void append(int row, double element) {
        if (start[etas] == index.length) {
            index = Arrays.copyOf(index, 2 * index.length);
            value = Arrays.copyOf(value, index.length);
        }
        index[start[etas]] = row;
        value[start[etas]++] = element;
    }

    /**
     * Starts afresh from the columns in {@code basis}, and puts each at the row on which it pivots. Columns that are
     * alone in a row come first and those with a single row last, which makes no fill; the rest are set aside as
     * spikes. A column that turns out dependent gives way to the row's own unit column.
     */
    void rebuild(Matrix matrix, int[] basis) {
        etas = 0;
        new Ordering(matrix, basis).run();
    }

    private final class Ordering {
        private final Matrix matrix;
        private final int[] basis;
        private final int[] columns;
        private final boolean[] done;
        private final int[] columnCount;
        private final int[] rowCount = new int[rows];
        private final int[] firstOfRow = new int[rows + 1];
        private final int[] inRow;
        private final int[] queue = new int[2 * rows + 1];
        private final int[] entries = new int[rows];
        private int queued;

        Ordering(Matrix matrix, int[] basis) {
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
            double[] solved = new double[rows];
            spikes.forEach(spike -> eliminate(columns[spike], solved));
            for (int i = last.length - 1; i >= 0; i--) {
                pushAsItIs(basis[last[i]], last[i]);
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
                            pushAsItIs(columns[each], row);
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

        private void pushAsItIs(int column, int row) {
            begin(row, 0);
            for (int at = matrix.columnStart[column]; at < matrix.columnStart[column + 1]; at++) {
                if (matrix.rowOf[at] == row) {
                    pivot[etas - 1] = matrix.byColumn[at];
                } else {
                    append(matrix.rowOf[at], matrix.byColumn[at]);
                }
            }
        }

        private void eliminate(int column, double[] solved) {
            Arrays.fill(solved, 0);
            matrix.addColumn(column, 1, solved);
            forward(solved);
            int best = -1;
            double largest = Tolerances.DRIFT;
            int count = 0;
            for (int row = 0; row < rows; row++) {
                if (solved[row] != 0) {
                    entries[count++] = row;
                    if (basis[row] < 0 && Math.abs(solved[row]) > largest) {
                        largest = Math.abs(solved[row]);
                        best = row;
                    }
                }
            }
            if (best >= 0) {
                basis[best] = column;
                push(best, solved, entries, count);
            }
        }
    }
}
