package org.reliefplan.domain.graph;

import java.util.Arrays;

/** A binary heap of ints by key, with no boxing. An item may be in it more than once. */
public final class Heap {
    private int[] items = new int[64];
    private double[] keys = new double[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void push(int item, double key) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) / 2] > key) {
            items[at] = items[(at - 1) / 2];
            keys[at] = keys[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        items[at] = item;
        keys[at] = key;
    }

    public int pop() {
        int top = items[0];
        int item = items[--size];
        double key = keys[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            items[at] = items[child];
            keys[at] = keys[child];
            at = child;
        }
        items[at] = item;
        keys[at] = key;
        return top;
    }
}
