package org.reliefplan.constraints.delivery;

import java.util.Random;

/** A set of small whole numbers that can be listed, changed and drawn from in constant time. */
final class IndexSet {
    private final int[] members;

    /** By number, its place in {@link #members} plus 1. */
    private final int[] places;

    private int size;

    IndexSet(int limit) {
        members = new int[limit];
        places = new int[limit];
    }

    int size() {
        return size;
    }

    int get(int place) {
        return members[place];
    }

    int any(Random random) {
        return members[random.nextInt(size)];
    }

    boolean contains(int member) {
        return places[member] != 0;
    }

    void add(int member) {
        if (places[member] == 0) {
            members[size++] = member;
            places[member] = size;
        }
    }

    void remove(int member) {
        if (places[member] != 0) {
            int last = members[--size];
            members[places[member] - 1] = last;
            places[last] = places[member];
            places[member] = 0;
        }
    }

    void set(int member, boolean present) {
        if (present) {
            add(member);
        } else {
            remove(member);
        }
    }

    void clear() {
        while (size > 0) {
            places[members[--size]] = 0;
        }
    }
}
