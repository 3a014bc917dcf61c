package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.explain.Shortfalls;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.result.StoredResult;

/** A reason is given only where it is so, and doubtful data draws a warning. */
class ReasonsTest {
    private static final SolveOptions SEARCH =
            SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(200);
    private static final String TWO_VILLAGES =
            """
{'model': 'centres-cost', 'settings': {'max_open': 1},
 'sites': [{'id': 'a'}, {'id': 'b'}, {'id': 'c', 'role': 'centre', 'capacity': 10}, {'id': 'd', 'role': 'centre', 'capacity': 10}],
 'links': [{'from': 'a', 'to': 'c', 'km': 1}, {'from': 'b', 'to': 'd', 'km': 1}, {'from': 'c', 'to': 'd', 'km': 1}],
 'demand': [{'site': 'a', 'amount': 10}, {'site': 'b', 'amount': 8}]}
""";

    @TempDir
    Path folder;

    private Instance hard(String name) {
        return Instance.load(Fixtures.hardInput(name, folder));
    }

    private static List<Object> reasons(Instance instance) {
        Result result = Planner.solve(instance, SEARCH);
        return Shortfalls.of(instance.data(), result.plan(), result.outcome().report()).stream()
                .map(row -> row.get("reason"))
                .toList();
    }

    private static Instance parse(String text, String... edits) {
        return Instance.parse(Fixtures.json(Fixtures.edit(text, edits)), "test.json");
    }

    @Test
    void pinsAreNamedAndNotTakenForRange() {
        assertThat(reasons(hard("forbidden-centre.json")))
                .singleElement()
                .asString()
                .contains("pins in rows 1 (forbid", "2 (force")
                .doesNotContain("range");
    }

    @Test
    void maxOpenIsNamed() {
        assertThat(reasons(parse(TWO_VILLAGES)))
                .containsExactly("no room in the open centres in range, and max_open = 1 lets no more open");
    }

    @Test
    void aPoorPlanIsGivenNoExcuse() {
        Dataset data = parse(TWO_VILLAGES, "'capacity': 10", "'capacity': 20").data();
        Report report = StoredResult.report(
                Models.read(data),
                Map.of(
                        "openings",
                        List.of(Dataset.row("site", "c")),
                        "assignments",
                        List.of(Dataset.row("site", "a", "centre", "c", "amount", 10))));
        assertThat(report.tables().get("unserved"))
                .extracting(row -> row.get("reason"))
                .containsExactly(Cause.SEE_EXPLAIN);
    }

    @Test
    void theBudgetIsBlamedOnlyWhereItIsShort() {
        assertThat(reasons(parse(Fixtures.DELTA))).singleElement().asString().contains("for 3 more", "the budget has");
        assertThat(
                        reasons(
                                parse(
                                        Fixtures.DELTA,
                                        "'repair_budget': 2}",
                                        "'repair_budget': 9}, 'pins': [{'pin': 'forbid', 'decision': 'repair', 'from': 'isle', 'to': 'farm'}]")))
                .singleElement()
                .asString()
                .contains("but for the pin in row 1")
                .doesNotContain("budget");
    }

    @Test
    void aShortageWithNoProvenCauseIsCalledThat() {
        assertThat(reasons(parse(Fixtures.VALLEY, "'amount': 6", "'amount': 60", "'budget': 1000", "'budget': 50")))
                .isNotEmpty()
                .containsOnly(Cause.SEE_EXPLAIN);
    }

    @Test
    void recurringItemsThatGoShortAreSaidSo() {
        Instance instance = Formats.generate("last-mile", "small", 1);
        Dataset idle = instance.data();
        assertThat(PlainText.of(StoredResult.report(Models.read(idle), Map.of("drives", List.of(), "drops", List.of()))
                        .summary()))
                .contains("Recurring items go short by");
    }

    @ParameterizedTest
    @CsvSource({",4,1", "from_centre,4,0", "to_centre,6,0", "both,6,0"})
    void directionSaysWhichWayCounts(String direction, double cost, int warnings) {
        Dataset data = hard("uphill.json").data();
        Instance instance =
                new Instance(direction == null ? data : data.withSetting("direction", direction), new Faults(""));
        assertThat(instance.warnings()).hasSize(warnings).allMatch(warning -> warning.toString()
                .contains("direction"));
        assertThat(Planner.solve(instance, SEARCH).levels().get(1).value()).isEqualTo(cost);
    }

    @Test
    void lengthsThatCannotBeRightDrawAWarning() {
        assertThat(hard("odd-lengths.json").warnings())
                .extracting(Object::toString)
                .satisfiesExactly(metres -> assertThat(metres).contains("2400", "metres"), none -> assertThat(none)
                        .contains("33.", "no road can be shorter"));
    }
}
