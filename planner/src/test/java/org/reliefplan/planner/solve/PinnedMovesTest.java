package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.supplychain.RandomChains;
import org.reliefplan.domain.table.Dataset;

/** An optimal plan stays optimal whichever of its own moves are pinned, and whenever it is replanned. */
class PinnedMovesTest {
    private static final Settings EXACT = new Settings(false, true, 0, SearchBudget.NO_STEP_LIMIT, false, List.of());
    private static final Settings SEARCH = new Settings(true, false, 0, 200, false, List.of());

    private static Solve solve(Dataset data, Solvers solvers) {
        return new Solve(data, solvers, Deadline.never(), 120, 0);
    }

    private static double[] levels(Outcome outcome) {
        return outcome.standings().stream().mapToDouble(Standing::value).toArray();
    }

    private static List<Map<String, Object>> pins(Outcome outcome, String model) {
        List<Map<String, Object>> pins = new ArrayList<>();
        for (Map<String, Object> move : outcome.plan().get("moves")) {
            Map<String, Object> pin = Dataset.row("pin", "force", "decision", "move");
            pin.putAll(move);
            pin.remove("load");
            Object minute = pin.remove("depart");
            pins.add(model.equals("convoy") ? pin : Dataset.withCell(pin, "minute", minute));
        }
        return pins;
    }

    private static void assertAsGood(Outcome found, Outcome best) {
        assertThat(found.status()).as(best.prepared().data().name()).isEqualTo("optimal");
        assertThat(levels(found))
                .as(best.prepared().data().name())
                .usingComparatorWithPrecision(
                        1e-4 * (1 + Arrays.stream(levels(best)).max().orElse(0)))
                .containsExactly(levels(best));
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "convoy", "supply-chain"})
    void pinsFromAnOptimalPlanCostNothing(String model) {
        int pinned = 0;
        try (Solvers exact = new Solvers(EXACT);
                Solvers search = new Solvers(SEARCH)) {
            for (int seed = 0; seed < 10; seed++) {
                Dataset data =
                        model.equals("supply-chain") ? RandomChains.of(seed) : RandomInstances.transport(model, seed);
                Outcome best = solve(data, exact).run(snapshot -> {});
                if (best.standings().isEmpty() || best.plan().get("moves").isEmpty()) {
                    continue;
                }
                pinned++;
                List<Map<String, Object>> pins = pins(best, model);
                assertAsGood(
                        solve(data.withTable("pins", pins.subList(pins.size() - 1, pins.size())), exact)
                                .run(snapshot -> {}),
                        best);
                pins.add(Dataset.row("pin", "forbid", "decision", "other_moves"));
                assertAsGood(solve(data.withTable("pins", pins), exact).run(snapshot -> {}), best);
                if (!model.equals("supply-chain")
                        && !data.rows("settings").get(0).containsKey("budget")) {
                    assertThat(levels(
                                    solve(data.withTable("pins", pins), search).run(snapshot -> {}))[0])
                            .isCloseTo(levels(best)[0], within(1e-5));
                }
            }
        }
        assertThat(pinned).isGreaterThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"distribution", "supply-chain", "last-mile"})
    void replanningOnTheSameDataKeepsAnOptimalPlan(String model) {
        try (Solvers exact = new Solvers(EXACT)) {
            for (int seed = 0; seed < 4; seed++) {
                Dataset data = RandomInstances.ofEveryModel(seed).stream()
                        .filter(each -> each.model().equals(model))
                        .findFirst()
                        .orElseThrow();
                Outcome best = solve(data, exact).run(snapshot -> {});
                if (!best.standings().isEmpty()) {
                    Outcome again = solve(data, exact)
                            .replanning(new Earlier(best.plan(), OptionalDouble.of(2)))
                            .run(snapshot -> {});
                    assertThat(again.report().tables().get("changes"))
                            .as(data.name())
                            .isEmpty();
                }
            }
        }
    }
}
