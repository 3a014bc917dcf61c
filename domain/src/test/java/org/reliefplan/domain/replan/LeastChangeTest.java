package org.reliefplan.domain.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

class LeastChangeTest {
    private static final String TWINS =
            """
            {'model': 'centres-cost', 'settings': {'max_open': 2},
             'sites': [{'id': 'a', 'role': 'centre'}, {'id': 'b', 'role': 'centre'}, {'id': 'between'}, {'id': 'west'}],
             'links': [{'from': 'between', 'to': 'a', 'km': 1, 'kmh': 5}, {'from': 'between', 'to': 'b', 'km': 1, 'kmh': 5},
                       {'from': 'west', 'to': 'a', 'km': 1, 'kmh': 5}],
             'demand': [{'site': 'between', 'amount': 5}, {'site': 'west', 'amount': 5}]}""";

    private static Map<String, List<Map<String, Object>>> servedBy(String centre) {
        return Map.of(
                "openings", List.of(Dataset.row("site", "a"), Dataset.row("site", "b")),
                "assignments",
                        Stream.of("between", "west")
                                .map(site -> Dataset.row("site", site, "centre", centre, "amount", 5))
                                .toList());
    }

    private static <P> List<Map<String, Object>> assignments(Problem<P> problem) {
        P found = problem.readPlan(servedBy("a"), new Faults(""), new ArrayList<>());
        return problem.writePlan(LeastChange.of(problem, found, servedBy("b"), Deadline.never()))
                .get("assignments");
    }

    @Test
    void takesBackOnlyTheChangeThatGainsNothing() {
        Dataset data = Fixtures.data(TWINS);
        assertThat(assignments(Models.read(data)))
                .extracting(row -> row.get("site") + " to " + row.get("centre"))
                .containsExactlyInAnyOrder("between to b", "west to a");
    }
}
