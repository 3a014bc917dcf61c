package org.reliefplan.programs.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnapsackTest {
    @Test
    void wholeItemsGainTheMostOfAllChoicesAndSplitOnesNoLess() {
        Random random = new Random(1);
        Knapsack knapsack = new Knapsack();
        for (int turn = 0; turn < 300; turn++) {
            double[] gains = random.doubles(9, 1, 10).toArray();
            double[] weights = random.ints(9, 1, 8).asDoubleStream().toArray();
            double capacity = random.nextInt(30);
            knapsack.clear();
            IntStream.range(0, 9).forEach(item -> knapsack.add(item, gains[item], weights[item]));
            double most = IntStream.range(0, 1 << 9)
                    .filter(choice -> sum(weights, choice) <= capacity)
                    .mapToDouble(choice -> sum(gains, choice))
                    .max()
                    .orElseThrow();

            double split = knapsack.pack(capacity, false);
            assertThat(split)
                    .isGreaterThanOrEqualTo(most - 1e-9)
                    .isCloseTo(byDuality(gains, weights, capacity), within(1e-9));
            assertThat(knapsack.pack(capacity, true)).isCloseTo(most, within(1e-9));
            assertThat(IntStream.range(0, 9)
                            .mapToDouble(at -> knapsack.share(at) * gains[knapsack.item(at)])
                            .sum())
                    .isCloseTo(most, within(1e-9));
        }
    }

    /** The best price of the capacity is 0, or what some item gains for its weight. */
    private static double byDuality(double[] gains, double[] weights, double capacity) {
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.range(0, gains.length).mapToDouble(item -> gains[item] / weights[item]))
                .map(price -> price * capacity
                        + IntStream.range(0, gains.length)
                                .mapToDouble(item -> Math.max(0, gains[item] - price * weights[item]))
                                .sum())
                .min()
                .orElseThrow();
    }

    private static double sum(double[] values, int choice) {
        return IntStream.range(0, values.length)
                .filter(item -> (choice >> item & 1) == 1)
                .mapToDouble(item -> values[item])
                .sum();
    }
}
