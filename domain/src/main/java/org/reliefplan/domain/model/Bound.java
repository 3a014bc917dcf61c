package org.reliefplan.domain.model;

import java.util.stream.IntStream;

/**
 * A proof that no valid plan has a level below {@code value}, among the plans whose earlier levels are each at most
 * their cap.
 *
 * @param caps one for each earlier level, so their number says which level is bounded
 */
public record Bound(double[] caps, double value) {

    public int level() {
        return caps.length;
    }

    /** Whether the proof covers all plans that are at least as good as {@code levels} on the earlier levels. */
    public boolean covers(double[] levels) {
        return IntStream.range(0, caps.length).noneMatch(i -> Levels.exceeds(levels[i], caps[i]));
    }
}
