package org.reliefplan.constraints.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A model's discrete decisions as small whole numbers, for Timefold's stock moves to change and swap.
 *
 * @param choices how many values each decision has
 * @param plan works out the amounts; empty where the decisions allow no plan
 */
public record Decisions<P>(int[] choices, int[] start, Function<int[], Optional<P>> plan) {
    /** Each is taken or not. */
    public static <P> Decisions<P> ofSwitches(int count, IntPredicate on, Function<int[], Optional<P>> plan) {
        return new Decisions<>(
                IntStream.range(0, count).map(each -> 2).toArray(),
                IntStream.range(0, count).map(each -> on.test(each) ? 1 : 0).toArray(),
                plan);
    }
}
