package org.reliefplan.constraints.engine;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Unordered sets of items, each item in at most one of them, whose changes a journal can undo. */
public final class Bags {
    private final Journal journal;
    private final int[][] members;
    private final int[] sizes;
    private final int[] placeOfItem;

    public Bags(Journal journal, int[] capacities, int items) {
        this.journal = journal;
        members = IntStream.of(capacities).mapToObj(int[]::new).toArray(int[][]::new);
        sizes = new int[capacities.length];
        placeOfItem = new int[items];
    }

    public int size(int bag) {
        return sizes[bag];
    }

    public int get(int bag, int place) {
        return members[bag][place];
    }

    public int any(int bag, Random random) {
        return members[bag][random.nextInt(sizes[bag])];
    }

    public int[] toArray(int bag) {
        return Arrays.copyOf(members[bag], sizes[bag]);
    }

    public void add(int bag, int item) {
        journal.set(members[bag], sizes[bag], item);
        journal.set(placeOfItem, item, sizes[bag]);
        journal.add(sizes, bag, 1);
    }

    public void remove(int bag, int item) {
        int last = members[bag][sizes[bag] - 1];
        journal.set(members[bag], placeOfItem[item], last);
        journal.set(placeOfItem, last, placeOfItem[item]);
        journal.add(sizes, bag, -1);
    }
}
