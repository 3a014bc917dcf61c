package org.reliefplan.domain.evacuation;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What goes along one leg.
 *
 * @param trips by vehicle type
 * @param kits by item
 */
public record Run(int from, int to, int[] trips, int people, int[] kits) {
    public int tripCount() {
        return IntStream.of(trips).sum();
    }

    public boolean isEmpty() {
        return people == 0 && tripCount() == 0 && IntStream.of(kits).sum() == 0;
    }

    /** The sum over the trips of a figure of their type. */
    public double overTrips(IntToDoubleFunction ofType) {
        return weighted(trips, ofType);
    }

    public double overKits(Town town, ToDoubleFunction<Kit> ofUnit) {
        return weighted(kits, item -> ofUnit.applyAsDouble(town.kits().get(item)));
    }

    private static double weighted(int[] counts, IntToDoubleFunction each) {
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            sum += counts[i] == 0 ? 0 : counts[i] * each.applyAsDouble(i);
        }
        return sum;
    }

    Run plus(Run other) {
        return new Run(
                from,
                to,
                IntStream.range(0, trips.length)
                        .map(type -> trips[type] + other.trips[type])
                        .toArray(),
                people + other.people,
                IntStream.range(0, kits.length)
                        .map(item -> kits[item] + other.kits[item])
                        .toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Run run
                && from == run.from
                && to == run.to
                && people == run.people
                && Arrays.equals(trips, run.trips)
                && Arrays.equals(kits, run.kits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, people, Arrays.hashCode(trips), Arrays.hashCode(kits));
    }
}
