package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.planner.guide.Profile;

class ToolkitTest {
    private static final SolveOptions EXACT =
            SolveOptions.defaults().withMethod(Method.EXACT).withTimeLimit(Duration.ofMinutes(3));

    @TempDir
    Path folder;

    private static Path data(String name) {
        return Path.of("..", "data", name + ".json");
    }

    @ParameterizedTest
    @CsvSource({"luzon-warehouses, 0, max, 9486.5", "luzon-centres, 0, max, 1950", "luzon-routes, 1, min, 4010.6"})
    void thePublishedLuzonOptima(String name, int level, String sense, double optimum) {
        Instance instance = Instance.load(data(name));
        Result result = Planner.solve(instance, EXACT);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.levels().get(level).sense()).isEqualTo(sense);
        assertThat(result.levels().get(level).value()).isCloseTo(optimum, within(0.01));
        assertThat(Planner.check(instance, result).holds()).isTrue();
    }

    @Test
    void theScenariosThatRuleOutEveryPlanAreNamed() {
        Result result = Planner.solve(Instance.load(data("stock-impossible")), EXACT);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflicts())
                .extracting(conflict -> conflict.get("column"))
                .containsExactly("reliability", "storm3", "storm7");
    }

    @Test
    void todaysStockIsMovedWhereItCoversMore() {
        StockComparison comparison = StockComparison.start(Instance.load(data("luzon-restock")), EXACT)
                .await();
        assertThat(comparison.bestPlaced().levels().get(0).value())
                .isGreaterThan(comparison.today().levels().get(0).value());
        assertThat(comparison.transfers()).singleElement().satisfies(row -> assertThat(row)
                .containsEntry("to", "Subic Bay airport")
                .containsEntry("amount", 8000.0));
    }

    @Test
    void aChainGoesOnFromAnEditedStep() throws IOException {
        ModelChain chain = ModelChain.of(
                List.of(data("luzon-warehouses"), data("luzon-chain/centres"), data("luzon-chain/routes")),
                "typhoon II");
        assertThat(chain.start(folder, 1, EXACT, step -> {}).await().get(2).summary())
                .contains("2,100 of 2,100 units");
        Path second = chain.instanceFile(folder, 2);
        Files.writeString(second, Fixtures.edit(Files.readString(second), "\"max_open\": 2", "\"max_open\": 1"));
        assertThat(chain.start(folder, 2, EXACT, step -> {}).await().get(1).summary())
                .contains("1,950 of 1,950 units");
    }

    @Test
    void repairsFeedTheDeliveries() throws IOException {
        Path repairs = Files.writeString(folder.resolve("repairs.json"), Fixtures.json(Fixtures.DELTA));
        Path trucks = Files.writeString(
                folder.resolve("trucks.json"),
                Fixtures.json(
                        """
                {'model': 'distribution', 'settings': {'periods': 20}, 'vehicles': [{'id': 'truck', 'capacity': 50}],
                 'fleet': [{'site': 'port', 'vehicle': 'truck', 'count': 1}], 'supply': [{'site': 'port', 'amount': 35}]}"""));
        assertThat(ModelChain.of(List.of(repairs, trucks), null)
                        .start(folder, 1, EXACT, step -> {})
                        .await()
                        .get(1)
                        .measures())
                .containsEntry("delivered", 30.0);
    }

    @Test
    void everyModelIsReachedByItsAnswersAndHasAnExample() {
        for (Profile profile : Profile.ALL) {
            for (String phase : profile.phases()) {
                assertThat(ModelGuide.ofAllModels()
                                .answer("phase", phase)
                                .answer("task", profile.task())
                                .answer("priority", profile.priority())
                                .models())
                        .containsExactly(profile.model());
            }
            assertThat(ModelGuide.lacks(data(profile.example())).get(profile.model()))
                    .isEmpty();
        }
        assertThat(ModelGuide.ofAllModels().models())
                .containsExactlyInAnyOrderElementsOf(
                        Models.ALL.stream().map(Model::word).toList());
        assertThat(ModelGuide.lacks(data("luzon-centres")).get("stock-coverage"))
                .contains("the table scenarios");
    }
}
