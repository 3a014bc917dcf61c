package org.reliefplan.linear;

import java.util.Arrays;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The inverse of a sparse basis in product form: one elementary matrix, an eta, for each column that is no unit column.
 * Those of a fresh factorisation each have a row of their own, so a solve visits only the ones that its values reach
 * (Hall and McKinnon 2005). Each change of the basis since then adds one that is always visited.
 */
final class BasisFactorisation {
    private static final double TINY = Tolerances.LAST_DIGITS;

    private final int rows;
    private int etas;
    private int[] pivotRow = new int[64];
    private double[] pivot = new double[64];
    private int[] start = new int[65];
    private int[] index = new int[256];
    private double[] value = new double[256];

    /** How many etas are of the fresh factorisation, and by row the one among them that pivots on it, or -1. */
    private int fresh;

    private final int[] etaOfRow;

    /** The entries of the fresh etas by row, in the order of the etas. From {@code laterOfRow} on they follow the row's own. */
    private final int[] firstOfRow;

    private final int[] laterOfRow;
    private int[] etaInRow = new int[0];
    private double[] valueInRow = new double[0];

    /** The etas that a solve has yet to visit, and on the way back what each has been sent. */
    private final long[] pending;

    private final double[] sent;

    BasisFactorisation(int rows) {
        this.rows = rows;
        etaOfRow = new int[rows];
        firstOfRow = new int[rows + 1];
        laterOfRow = new int[rows];
        pending = new long[rows / 64 + 1];
        sent = new double[rows];
    }

    /** Solves B x = column in place. */
    void forward(SparseVector column) {
        double[] x = column.values;
        long[] marks = column.marks;
        long[] due = pending;
        int[] owner = etaOfRow;
        int[] rowOf = index;
        double[] entry = value;
        for (int each = column.list() - 1; each >= 0; each--) {
            int eta = owner[column.listed[each]];
            if (eta >= 0) {
                due[eta >> 6] |= 1L << eta;
            }
        }
        for (int word = 0; word <= fresh >> 6; word++) {
            while (due[word] != 0) {
                int eta = (word << 6) + Bits.lowest(due[word]);
                due[word] &= due[word] - 1;
                double factor = divided(x, eta);
                for (int at = start[eta], end = factor == 0 ? at : start[eta + 1]; at < end; at++) {
                    int row = rowOf[at];
                    double old = x[row];
                    x[row] = old - factor * entry[at];
                    if (old == 0) {
                        marks[row >> 6] |= 1L << row;
                        int next = owner[row];
                        if (next > eta) {
                            due[next >> 6] |= 1L << next;
                        }
                    }
                }
            }
        }
        for (int eta = fresh; eta < etas; eta++) {
            double factor = x[pivotRow[eta]] == 0 ? 0 : divided(x, eta);
            for (int at = start[eta], end = factor == 0 ? at : start[eta + 1]; at < end; at++) {
                int row = rowOf[at];
                double old = x[row];
                x[row] = old - factor * entry[at];
                if (old == 0) {
                    marks[row >> 6] |= 1L << row;
                }
            }
        }
    }

    private double divided(double[] x, int eta) {
        double old = x[pivotRow[eta]];
        double factor = old < TINY && old > -TINY ? 0 : old / pivot[eta];
        x[pivotRow[eta]] = factor;
        return factor;
    }

    /** Solves y B = row in place. */
    void backward(SparseVector row) {
        double[] y = row.values;
        int[] rowOf = index;
        double[] entry = value;
        for (int eta = etas - 1, at = start[etas] - 1; eta >= fresh; eta--) {
            double sum = y[pivotRow[eta]];
            for (int first = start[eta]; at >= first; at--) {
                sum -= y[rowOf[at]] * entry[at];
            }
            y[pivotRow[eta]] = 0;
            if (sum != 0) {
                row.add(pivotRow[eta], sum / pivot[eta]);
            }
        }
        for (int each = row.list() - 1; each >= 0; each--) {
            int own = row.listed[each];
            send(y[own], laterOfRow[own], firstOfRow[own + 1]);
            if (etaOfRow[own] >= 0) {
                expect(etaOfRow[own]);
            }
        }
        for (int word = 0; word <= fresh >> 6; word++) {
            while (pending[word] != 0) {
                int eta = fresh - 1 - (word << 6) - Bits.lowest(pending[word]);
                pending[word] &= pending[word] - 1;
                int own = pivotRow[eta];
                double sum = y[own] - sent[eta];
                sent[eta] = 0;
                y[own] = 0;
                if (sum != 0) {
                    row.add(own, sum / pivot[eta]);
                    send(y[own], firstOfRow[own], laterOfRow[own]);
                }
            }
        }
    }

    /** On the way back the bits count from the last eta. */
    private void expect(int eta) {
        pending[(fresh - 1 - eta) >> 6] |= 1L << (fresh - 1 - eta);
    }

    private void send(double amount, int from, int to) {
        for (int at = from; at < to; at++) {
            sent[etaInRow[at]] += amount * valueInRow[at];
            expect(etaInRow[at]);
        }
    }

    /** Replaces the column at {@code row} by one whose forward solution is given, with so many rows listed. */
    void push(int row, SparseVector solved, int count) {
        begin(row, solved.values[row]);
        for (int at = 0; at < count; at++) {
            int other = solved.listed[at];
            double element = solved.values[other];
            if ((element > TINY || element < -TINY) && other != row) {
                append(other, element);
            }
        }
    }

    /** For a fresh factorisation: a column that no eta so far changes. */
    void pushAsItIs(Matrix matrix, int column, int row) {
        begin(row, 0);
        for (int at = matrix.columnStart[column]; at < matrix.columnStart[column + 1]; at++) {
            if (matrix.rowOf[at] == row) {
                pivot[etas - 1] = matrix.byColumn[at];
            } else {
                append(matrix.rowOf[at], matrix.byColumn[at]);
            }
        }
        keepAsFresh();
    }

    /** Counts the last eta as part of the fresh factorisation. */
    void keepAsFresh() {
        etaOfRow[pivotRow[etas - 1]] = etas - 1;
        fresh = etas;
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

    /** Starts afresh from the columns in {@code basis}, and puts each at the row on which it pivots. */
    void rebuild(Matrix matrix, int[] basis) {
        etas = 0;
        fresh = 0;
        Arrays.fill(etaOfRow, -1);
        new PivotOrder(matrix, basis, this).run();
        transpose();
    }

    private void transpose() {
        Arrays.fill(firstOfRow, 0);
        for (int at = 0; at < start[fresh]; at++) {
            firstOfRow[index[at]]++;
        }
        for (int row = 0; row < rows; row++) {
            firstOfRow[row + 1] += firstOfRow[row];
            laterOfRow[row] = -1;
        }
        if (etaInRow.length < start[fresh]) {
            etaInRow = new int[index.length];
            valueInRow = new double[index.length];
        }
        for (int eta = fresh - 1; eta >= 0; eta--) {
            laterOfRow[pivotRow[eta]] = firstOfRow[pivotRow[eta]];
            for (int at = start[eta]; at < start[eta + 1]; at++) {
                int place = --firstOfRow[index[at]];
                etaInRow[place] = eta;
                valueInRow[place] = value[at];
            }
        }
        for (int row = 0; row < rows; row++) {
            laterOfRow[row] = laterOfRow[row] < 0 ? firstOfRow[row] : laterOfRow[row];
        }
    }
}
