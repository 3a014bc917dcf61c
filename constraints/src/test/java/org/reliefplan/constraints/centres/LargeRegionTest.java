package org.reliefplan.constraints.centres;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Dataset;

/** The searches that take over on large regions, held to the checker and to what a greedy start reaches. */
class LargeRegionTest {
    private static SolutionPool<SitingPlan> searched(CentreProblem problem, long steps, EnvironmentMode mode) {
        SolutionPool<SitingPlan> pool = new SolutionPool<>(problem);
        CentreSearch.run(problem.data(), pool, new SearchBudget(Deadline.never(), steps, 1, mode));
        assertThat(pool.refusals()).isEmpty();
        return pool;
    }

    @ParameterizedTest
    @ValueSource(strings = {"centres-coverage", "centres-fewest"})
    void theWalkAgreesWithTheCheckerAndImprovesOnItsStart(String model) {
        CentreProblem problem = (CentreProblem) Models.read(Models.generate(model, "large", 1));
        int level = model.equals("centres-fewest") ? 1 : 0;

        double start = searched(problem, 1, EnvironmentMode.NO_ASSERT).best().levels()[level];

        assertThat(searched(problem, 6, EnvironmentMode.FULL_ASSERT).best().levels()[level])
                .isLessThan(start);
    }

    @Test
    void aFewCentresServeEveryoneThoughEachSiteListsOnlySome() {
        Random random = new Random(1);
        List<Map<String, Object>> sites = IntStream.range(0, 14_000)
                .mapToObj(site -> Dataset.row(
                        "id",
                        "s" + site,
                        "role",
                        site < 3500 ? "centre" : "",
                        "lat",
                        random.nextDouble(),
                        "lon",
                        random.nextDouble()))
                .toList();
        Dataset data = new Dataset("", "centres-cost", "region", "", Map.of())
                .withTable("sites", sites)
                .withTable(
                        "demand",
                        sites.stream()
                                .map(site -> Dataset.row("site", site.get("id"), "amount", 1))
                                .toList())
                .withTable("settings", List.of(Dataset.row("max_open", 3)));
        CentreProblem problem = (CentreProblem) Models.read(data);
        assertThat(problem.data().market().isComplete()).isFalse();

        assertThat(searched(problem, 1, EnvironmentMode.NO_ASSERT).best().levels()[0])
                .isZero();
    }

    @Test
    void weightingTheRowsFindsACoverThatWasPlantedAmongDecoys() {
        Random random = new Random(1);
        List<Map<String, Object>> sites = new ArrayList<>();
        List<Map<String, Object>> links = new ArrayList<>();
        for (int column = 0; column < 400; column++) {
            sites.add(Dataset.row("id", "c" + column, "role", "centre"));
            for (int row : column < 20
                    ? IntStream.range(5 * column, 5 * column + 5).toArray()
                    : random.ints(0, 100).distinct().limit(4).toArray()) {
                links.add(Dataset.row("from", "c" + column, "to", "r" + row, "km", 1, "one_way", true));
            }
        }
        IntStream.range(0, 100).forEach(row -> sites.add(Dataset.row("id", "r" + row)));
        Dataset data = new Dataset("", "centres-fewest", "cover", "", Map.of())
                .withTable("sites", sites)
                .withTable("links", links)
                .withTable(
                        "demand",
                        IntStream.range(0, 100)
                                .mapToObj(row -> Dataset.row("site", "r" + row, "amount", 1))
                                .toList())
                .withTable("settings", List.of(Dataset.row("max_km", 1)));

        assertThat(searched((CentreProblem) Models.read(data), 20, EnvironmentMode.NO_ASSERT)
                        .best()
                        .levels())
                .startsWith(0, 20);
    }
}
