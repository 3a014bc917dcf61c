package org.reliefplan.constraints.supplychain;

import java.util.Arrays;
import java.util.Random;

/** A small unordered bag of ints. */
final class Ints {
    private int[] items = new int[2];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    void remove(int item) {
        int at = size - 1;
        while (items[at] != item) {
            at--;
        }
        removeAt(at);
    }

    void removeAt(int index) {
        items[index] = items[--size];
    }

    int pop() {
        return items[--size];
    }

    int any(Random random) {
        return items[random.nextInt(size)];
    }

    void clear() {
        size = 0;
    }
}
