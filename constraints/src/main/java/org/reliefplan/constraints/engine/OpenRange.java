package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.impl.domain.valuerange.AbstractCountableValueRange;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The values of a variable that are too many to list; the model's own moves make them. Timefold indexes every range at
 * the start, so this one lists a single sample, and admits any value.
 */
public final class OpenRange<T> extends AbstractCountableValueRange<T> {
    private final List<T> sample;

    public OpenRange(T sample) {
        this.sample = List.of(sample);
    }

    @Override
    public boolean contains(@Nullable T value) {
        return value != null;
    }

    @Override
    public long getSize() {
        return sample.size();
    }

    @Override
    public T get(long index) {
        return sample.get((int) index);
    }

    @Override
    public Iterator<T> createOriginalIterator() {
        return sample.iterator();
    }

    @Override
    public Iterator<T> createRandomIterator(Random workingRandom) {
        throw new UnsupportedOperationException(
                "These values cannot be drawn; select moves with " + DraftMoves.class.getName());
    }
}
