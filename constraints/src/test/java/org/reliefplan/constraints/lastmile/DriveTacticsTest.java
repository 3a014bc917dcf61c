package org.reliefplan.constraints.lastmile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.programs.lastmile.LastMileProgram;

class DriveTacticsTest {
    private final Rounds rounds = ((LastMileProblem) Models.read(Models.generate("last-mile", "medium", 1))).rounds();
    private final LastMileProgram program = new LastMileProgram(rounds);

    private long stopsOf(IntStream tours) {
        return tours.boxed()
                .flatMap(tour -> rounds.tours().get(tour).stops().stream())
                .distinct()
                .count();
    }

    @Test
    void oneStepCanGiveEveryStopOfAnEmptyDayAVisit() {
        DriveTactics tactics = new DriveTactics(rounds, program);
        Random random = new Random(1);
        int tours = rounds.tours().size();
        long all = stopsOf(IntStream.range(0, tours));

        Stream<Long> visited = Stream.generate(() -> {
            double[] values = new double[program.mip().size()];
            tactics.change(values, random);
            return stopsOf(IntStream.range(0, tours).filter(tour -> Stream.of(program.drives()[0])
                    .anyMatch(ofVehicle -> values[ofVehicle[tour]] == 1)));
        });

        assertThat(rounds.tours()).allMatch(tour -> tour.stops().size() < all);
        assertThat(visited.limit(5000).anyMatch(count -> count == all)).isTrue();
    }
}
