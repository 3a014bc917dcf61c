package org.reliefplan.constraints.engine;

import java.util.Arrays;

/** Records writes to arrays, so that a step which turns out badly is undone in the time that it took. */
public final class Journal {
    private Object[] arrays = new Object[256];
    private int[] indexes = new int[256];
    private double[] oldValues = new double[256];
    private int size;

    public void set(int[] array, int index, int value) {
        if (array[index] != value) {
            note(array, index, array[index]);
            array[index] = value;
        }
    }

    public void set(double[] array, int index, double value) {
        if (array[index] != value) {
            note(array, index, array[index]);
            array[index] = value;
        }
    }

    public void add(int[] array, int index, int more) {
        set(array, index, array[index] + more);
    }

    public void add(double[] array, int index, double more) {
        set(array, index, array[index] + more);
    }

    private void note(Object array, int index, double old) {
        if (size == arrays.length) {
            arrays = Arrays.copyOf(arrays, 2 * size);
            indexes = Arrays.copyOf(indexes, 2 * size);
            oldValues = Arrays.copyOf(oldValues, 2 * size);
        }
        arrays[size] = array;
        indexes[size] = index;
        oldValues[size++] = old;
    }

    public int mark() {
        return size;
    }

    public void undoTo(int mark) {
        while (size > mark) {
            if (arrays[--size] instanceof int[] ints) {
                ints[indexes[size]] = (int) oldValues[size];
            } else {
                ((double[]) arrays[size])[indexes[size]] = oldValues[size];
            }
        }
    }

    /** Keeps all that was written. */
    public void commit() {
        size = 0;
    }
}
