package org.reliefplan.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;

class RoutingFormatsTest {
    private static final String THREE_NODES =
            """
            NAME : tiny
            TYPE : CVRP
            DIMENSION :\t3
            EDGE_WEIGHT_TYPE : EUC_2D
            CAPACITY : 10
            NODE_COORD_SECTION
            1 0 0
            2 3 4.6
            3 6 8
            DEMAND_SECTION
            1 0
            2 4
            3 7
            DEPOT_SECTION
            1
            -1
            EOF
            """
                    .replace("\n", "\r\n");

    private static <P> double cost(
            Problem<P> problem, String type, String item, String depot, String customer, double amount) {
        String stop = "{'vehicle': '" + type + "', 'number': 1, 'stop': ";
        String plan = "{'stops': [" + stop + "1, 'site': '" + depot + "', 'arrive': 0, 'start': 0, 'depart': 0}, "
                + stop + "2, 'site': '" + customer + "', 'arrive': 20, 'start': 20, 'depart': 20}, "
                + stop + "3, 'site': '" + depot + "', 'arrive': 40, 'start': 40, 'depart': 40}], 'loads': ["
                + stop + "1, 'item': '" + item + "', 'amount': " + amount + "}], 'drops': [" + stop
                + "2, 'item': '" + item + "', 'row': 1, 'amount': " + amount + "}]}";
        Evaluation found = problem.check(Fixtures.plan(problem, plan, new ArrayList<>()));
        assertThat(found.violations()).isEmpty();
        return found.levels()[2];
    }

    @ParameterizedTest
    @CsvSource({"nearest, 1, 10", "nearest, 0.1, 11", "down, 0.1, 10.8"})
    void legsAreRoundedAsAsked(String rounding, double step, double cost) {
        Dataset data = Vrplib.read(THREE_NODES, "tiny.vrp", rounding, step);
        List<Map<String, Object>> sites = data.rows("sites");
        assertThat(cost(
                        Models.read(data),
                        "type1",
                        data.rows("items").get(0).get("id").toString(),
                        sites.get(0).get("id").toString(),
                        sites.get(1).get("id").toString(),
                        4))
                .isCloseTo(cost, within(1e-9));
    }

    @Test
    void aRuleThatIsNotKnownIsNotPassedOver() {
        assertThatThrownBy(() -> Vrplib.read(THREE_NODES.replace("EOF", "BACKHAUL_SECTION\r\n2 1"), "tiny.vrp", "", 1))
                .isInstanceOf(FaultyInput.class)
                .hasMessageContaining("BACKHAUL_SECTION");
    }

    @Test
    void aSplitDeliveryMayBringPartOfANeed() {
        assertThat(cost(
                        Models.read(SplitDeliveries.read("1 10\n15\n0 0\n-3 4\n", "tiny.sd")),
                        "truck",
                        "aid",
                        "0",
                        "1",
                        10))
                .isEqualTo(10);
    }
}
