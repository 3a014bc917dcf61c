package org.reliefplan.planner.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.result.StoredResult;
import org.reliefplan.planner.solve.Outcome;

class PlanViewTest {
    private static Dataset valley() {
        return InstanceJson.read(Json.parse(Fixtures.json(Fixtures.VALLEY), ""), "", new Faults(""));
    }

    private static Outcome stored(Dataset data, String result) {
        return StoredResult.of(data, Json.parse(Fixtures.json(result), ""), new Faults(""))
                .outcome();
    }

    @Test
    void aidThatOnlyPassesThroughDoesNotCountAsDelivered() {
        Dataset data = valley().withTable(
                        "demand",
                        List.of(Dataset.row("site", "hub", "amount", 5), Dataset.row("site", "camp", "amount", 4)));
        Outcome outcome = stored(
                data,
                """
                {'plan': {'moves': [{'vehicle': 'truck', 'from': 'port', 'to': 'hub', 'depart': 0, 'count': 1, 'load': 6},
                                    {'vehicle': 'truck', 'from': 'hub', 'to': 'camp', 'depart': 30, 'count': 1, 'load': 4}],
                          'deliveries': [{'site': 'hub', 'amount': 2}, {'site': 'camp', 'amount': 4}]}}""");
        assertThat(new Timeline(outcome, new MapView(data)).unmet())
                .hasToString("[[0.0, 9.0], [20.0, 7.0], [30.0, 7.0], [50.0, 3.0]]");
    }

    @Test
    void aStoredResultIsCheckedBeforeItIsShown() {
        assertThatThrownBy(() -> stored(
                        valley(), "{'levels': [{'name': 'cost', 'value': 1}], 'plan': " + Fixtures.VALLEY_PLAN + "}"))
                .hasMessageContaining("misstated level");
        assertThat(stored(valley(), "{'status': 'optimal', 'plan': " + Fixtures.VALLEY_PLAN + "}")
                        .status())
                .isEqualTo("feasible");
        assertThat(HtmlPage.ofPlan(stored(valley(), "{'status': 'no-plan', 'plan': {}}")))
                .contains("No plan was found. That does not mean that there is none.");
    }

    @Test
    void aChainOfSitesIsDrawnStretchedOut() {
        double[][] at = Diagram.of(
                12,
                IntStream.range(0, 11)
                        .mapToObj(site -> new int[] {site, site + 1})
                        .toList());
        assertThat(Math.hypot(at[0][0] - at[11][0], at[0][1] - at[11][1])).isCloseTo(11, within(0.5));
    }
}
