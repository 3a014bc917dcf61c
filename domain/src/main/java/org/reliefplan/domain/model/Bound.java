package org.reliefplan.domain.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A proof that no valid plan has a level below {@code value}, among the plans whose earlier levels are each at most
 * their cap.
 *
 * @param caps one for each earlier level, so their number says which level is bounded
 */
public record Bound(double[] caps, double value) {

    /** A cap that holds nothing back, and still fits in JSON. */
    public static final double NO_CAP = 1e300;

    /** The same proof for another order of levels; empty unless that has this level behind all that it depends on. */
    public Optional<Bound> reordered(List<String> from, List<String> to) {
        int at = to.indexOf(from.get(level()));
        if (at < 0
                || IntStream.range(0, level())
                        .anyMatch(i -> caps[i] < NO_CAP && !to.subList(0, at).contains(from.get(i)))) {
            return Optional.empty();
        }
        return Optional.of(new Bound(
                to.subList(0, at).stream()
                        .mapToInt(from::indexOf)
                        .mapToDouble(i -> i >= 0 && i < level() ? caps[i] : NO_CAP)
                        .toArray(),
                value));
    }

    public int level() {
        return caps.length;
    }

    /** Whether the proof covers all plans that are at least as good as {@code levels} on the earlier levels. */
    public boolean covers(double[] levels) {
        return IntStream.range(0, caps.length).noneMatch(i -> Levels.exceeds(levels[i], caps[i]));
    }

    /** Whether a valid plan with these levels shows that the proof is false. */
    public boolean isDisprovedBy(double[] levels) {
        return isAbove(value, levels[level()])
                && IntStream.range(0, caps.length).allMatch(i -> levels[i] <= caps[i] + 1e-3 * Levels.slack(caps[i]));
    }

    /** By more than a solver's own tolerances explain. */
    public static boolean isAbove(double bound, double value) {
        return bound > value + 20 * Levels.slack(value);
    }
}
