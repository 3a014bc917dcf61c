package org.reliefplan.constraints.supplychain;

/** A set of small ints that is worked off in any order. */
final class Marks {
    private final boolean[] marked;
    private final int[] stack;
    private int size;

    Marks(int limit) {
        marked = new boolean[limit];
        stack = new int[limit];
    }

    void add(int item) {
        if (!marked[item]) {
            marked[item] = true;
            stack[size++] = item;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int pop() {
        marked[stack[--size]] = false;
        return stack[size];
    }

    void clear() {
        while (size > 0) {
            pop();
        }
    }
}
