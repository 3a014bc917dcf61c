package org.reliefplan.programs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.linear.Mip;

/**
 * Builds the program that holds every plan of an instance.
 *
 * @param size about how many decisions it has, which is known before it is built
 * @param movesOf the moves that a plan makes; null in a model whose program cannot be cut down to some of its moves
 */
public record WholeProgram<P>(double size, Builder<P> builder, @Nullable Function<P, Moves> movesOf) {
    /** Whether vehicles may leave one site for another at a minute, which is NaN in a model without time. */
    public interface Moves {
        Moves ALL = (from, to, minute) -> true;

        boolean allow(int from, int to, double minute);

        /** Each is listed as its start, its end and its minute. */
        static Moves only(Stream<List<Number>> listed) {
            Set<List<Number>> made = listed.collect(Collectors.toSet());
            return (from, to, minute) -> made.contains(List.<Number>of(from, to, minute));
        }
    }

    /** The program holds the plans with these moves that are no worse than {@code best}, up to the level. */
    public interface Builder<P> {
        Choices<P> over(Moves moves, Incumbent<P> best, int level);
    }

    public static <P> WholeProgram<P> of(double size, Supplier<Choices<P>> program) {
        return new WholeProgram<>(size, (moves, best, level) -> program.get(), null);
    }

    /** With the pins as rows. */
    public WholeProgram<P> under(Pins pins) {
        return new WholeProgram<>(
                size,
                (moves, best, level) -> PinRows.added(
                        builder.over(
                                (from, to, minute) ->
                                        PinRows.isPossible(pins, from, to, minute) && moves.allow(from, to, minute),
                                best,
                                level),
                        pins),
                movesOf);
    }

    /** With the limits on groups as rows. */
    public WholeProgram<P> under(Limited<P> limits) {
        return new WholeProgram<>(
                size, (moves, best, level) -> LimitRows.added(builder.over(moves, best, level), limits), movesOf);
    }

    /** Whether branching on it can be expected to bring anything. */
    public boolean isSmall() {
        return size <= 30_000;
    }

    /** With whole goods in whole units. */
    public WholeProgram<P> under(WholeGoods<P> goods) {
        return new WholeProgram<>(
                size, (moves, best, level) -> new WholeRows<>(builder.over(moves, best, level), goods), movesOf);
    }

    /** The program that is left when a plan's decisions stay and its amounts are free; empty if it cannot express them. */
    public Optional<Choices<P>> withDecisionsOf(Incumbent<P> best) {
        Choices<P> program = builder.over(movesOf == null ? Moves.ALL : movesOf.apply(best.plan()), best, 0);
        double[] values = program.wholeValues(best.plan());
        if (values == null) {
            return Optional.empty();
        }
        Mip mip = program.mip();
        IntStream.range(0, mip.size())
                .filter(variable -> mip.variables().get(variable).whole())
                .forEach(variable -> mip.restrict(variable, Math.rint(values[variable]), Math.rint(values[variable])));
        return Optional.of(program);
    }
}
