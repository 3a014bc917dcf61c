package org.reliefplan.constraints.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Things that keep their numbers while others come and go. */
final class Slots<T> {
    private final List<@Nullable T> things = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private int count;

    T get(int slot) {
        return requireNonNull(things.get(slot));
    }

    @Nullable
    T orNull(int slot) {
        return slot < things.size() ? things.get(slot) : null;
    }

    void set(int slot, @Nullable T thing) {
        while (things.size() <= slot) {
            things.add(null);
        }
        count += (thing == null ? 0 : 1) - (things.set(slot, thing) == null ? 0 : 1);
        taken.set(slot, thing != null);
    }

    int vacant() {
        return taken.nextClearBit(0);
    }

    int count() {
        return count;
    }

    /** One past the last slot that is taken. */
    int end() {
        return taken.length();
    }

    /** A slot that is taken; there must be one. */
    int any(Random random) {
        return taken.nextSetBit(random.nextInt(end()));
    }

    List<@Nullable T> snapshot() {
        return new ArrayList<>(things.subList(0, end()));
    }
}
