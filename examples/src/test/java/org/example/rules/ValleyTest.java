package org.example.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.reliefplan.planner.api.Instance;

class ValleyTest {
    private static List<Object> opened(Instance instance) {
        return Valley.solve(instance).plan().get("openings").stream()
                .map(row -> row.get("site"))
                .toList();
    }

    @Test
    void eachRuleChangesThePlan() {
        Instance ruled = Valley.instance().withRules(new CentreRules());

        assertThat(opened(Valley.instance())).containsExactlyInAnyOrder("school", "chapel");
        assertThat(opened(ruled.withWeights(Map.of("long_walks", 0)))).containsExactlyInAnyOrder("market", "chapel");
        assertThat(opened(ruled)).containsExactlyInAnyOrder("market", "chapel", "barn");
    }
}
