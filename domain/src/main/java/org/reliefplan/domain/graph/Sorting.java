package org.reliefplan.domain.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Orders indexes by a key without boxing them. */
public final class Sorting {
    private Sorting() {}

    /** Keys are compared as floats, and ties keep their order. */
    public static int[] ascending(int count, IntToDoubleFunction key) {
        long[] packed = new long[count];
        for (int index = 0; index < count; index++) {
            int bits = Float.floatToIntBits((float) key.applyAsDouble(index));
            packed[index] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) + index;
        }
        Arrays.sort(packed);
        int[] order = new int[count];
        Arrays.setAll(order, place -> (int) packed[place]);
        return order;
    }

    /** The indexes of the keys, in the order of their full precision. */
    public static int[] exactly(double[] keys) {
        int[] order = ascending(keys.length, index -> keys[index]);
        // Only keys that are the same as floats can still be out of order.
        for (int place = 1; place < order.length; place++) {
            int index = order[place];
            int at = place;
            for (; at > 0 && keys[order[at - 1]] > keys[index]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = index;
        }
        return order;
    }
}
