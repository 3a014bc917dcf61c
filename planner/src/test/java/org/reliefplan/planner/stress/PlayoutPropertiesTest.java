package org.reliefplan.planner.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.solve.Standing;

/** What holds for carrying out any plan, on random instances with every column and the awkward values. */
@Execution(ExecutionMode.CONCURRENT)
class PlayoutPropertiesTest {
    private static final List<Map<String, Object>> ALL_PERILS = List.of(
            Dataset.row("what", "demand", "low", 0, "high", 2),
            Dataset.row("what", "supply", "low", 0.3, "high", 1.5),
            Dataset.row("what", "travel_time", "low", 0.5, "high", 2),
            Dataset.row("what", "site_loss", "chance", 0.1),
            Dataset.row("what", "vehicle_loss", "chance", 0.2));

    static Stream<Dataset> instances() {
        return LongStream.range(0, Long.getLong("seeds", 12))
                .boxed()
                .flatMap(seed -> RandomInstances.ofEveryModel(500 + seed).stream())
                .filter(data -> data.model().matches(System.getProperty("model", ".*")));
    }

    private static Outcome solved(Dataset data) {
        try (Solvers solvers = new Solvers(new Settings(true, false, 0, 5, false, List.of()))) {
            return new Solve(data, solvers, Deadline.never(), 120, 0).run(snapshot -> {});
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("instances")
    void calmGivesTheCheckersLevelsAndNoLuckGivesNonsense(Dataset data) {
        Outcome plan = solved(data.withTable("uncertainty", ALL_PERILS));
        Assumptions.assumeFalse(plan.standings().isEmpty());
        double[] levels = plan.standings().stream().mapToDouble(Standing::value).toArray();
        Exposure exposure = new Exposure(plan.prepared().data());
        TestedPlan tested = new TestedPlan(exposure, plan.plan(), levels);
        Aftermath calm = tested.calm();

        assertThat(calm.levels())
                .as(data.name())
                .containsExactly(
                        levels, within(1e-5 * (1 + DoubleStream.of(levels).sum())));
        for (Asset asset : data.model().equals("evacuation")
                ? Set.<Asset>of()
                : tested.stakes().amounts().keySet()) {
            assertThat(tested.asWritten(Luck.losing(exposure.uncertainty(), asset))
                            .allUnmet())
                    .as(data.name() + " without " + asset)
                    .isGreaterThan(calm.allUnmet() - 1e-5);
        }
        for (int draw = 1; draw <= 30; draw++) {
            Luck luck = Luck.drawn(exposure.uncertainty(), 0, draw);
            Aftermath found = draw > 2
                    ? tested.asWritten(luck)
                    : tested.replanned(luck, PlayoutPropertiesTest::solved).aftermath();
            assertThat(DoubleStream.of(found.levels()))
                    .as(data.name() + ", draw " + draw)
                    .allMatch(level -> level >= 0 && Double.isFinite(level));
            assertThat(IntStream.range(0, found.unmet().length))
                    .as(data.name() + ", draw " + draw)
                    .allMatch(site -> found.unmet()[site] <= found.needed()[site] + 1e-6
                            && (!luck.isLost(site) || Levels.same(found.unmet()[site], found.needed()[site])));
        }
    }
}
