package org.reliefplan.constraints.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.stock.StockProblem;

class OpeningsTest {
    private static final int SMALL = 0;
    private static final int MEDIUM = 1;

    @Test
    void oneStepCanSplitASiteIntoTwoSmallerOnes() {
        Facilities warehouses = ((StockProblem) Models.read(Models.generate("stock-reliability", "small", 1)))
                .region()
                .warehouses();
        Openings openings = new Openings(warehouses, new double[warehouses.count()][1]);
        int[] sizes = new int[warehouses.count()];
        Arrays.fill(sizes, Openings.CLOSED);
        sizes[0] = MEDIUM;
        Random random = new Random(1);

        Stream<int[]> proposed = Stream.generate(() -> openings.after(sizes, openings.propose(sizes, random)))
                .limit(200)
                .filter(Objects::nonNull);

        assertThat(proposed)
                .anyMatch(next -> next[0] == SMALL
                        && IntStream.of(next).filter(size -> size == SMALL).count() == 2);
    }
}
