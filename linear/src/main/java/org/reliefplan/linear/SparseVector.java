package org.reliefplan.linear;

/** A value for each row, most of them 0. A bit marks each that may not be, so a pass over those costs next to nothing for the others. */
final class SparseVector {
    final double[] values;
    final long[] marks;

    /** The marked rows in rising order, as of the last {@link #list}. */
    final int[] listed;

    SparseVector(int rows) {
        values = new double[rows];
        marks = new long[(rows + 63) / 64];
        listed = new int[rows];
    }

    void add(int row, double amount) {
        values[row] += amount;
        marks[row >> 6] |= 1L << row;
    }

    /** Lists the rows that are not 0, and returns their number. */
    int list() {
        int count = 0;
        for (int word = 0; word < marks.length; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                int row = (word << 6) + Bits.lowest(bits);
                listed[count] = row;
                count += values[row] != 0 ? 1 : 0;
            }
        }
        return count;
    }

    void clear() {
        for (int word = 0; word < marks.length; word++) {
            if (marks[word] != 0) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    values[(word << 6) + Bits.lowest(bits)] = 0;
                }
                marks[word] = 0;
            }
        }
    }
}
