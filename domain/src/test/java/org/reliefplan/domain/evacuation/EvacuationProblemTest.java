package org.reliefplan.domain.evacuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Evaluation;

class EvacuationProblemTest {
    private static EvacuationProblem problem(String... edits) {
        return Riverside.read(Fixtures.edit(Riverside.INSTANCE, edits));
    }

    private static EvacuationPlan plan(EvacuationProblem problem, String... edits) {
        return Fixtures.plan(problem, Fixtures.edit(Riverside.PLAN, edits), new ArrayList<>());
    }

    @Test
    void levelsAndMeasures() {
        Evaluation found = problem().check(plan(problem()));
        assertThat(found.violations()).isEmpty();
        assertThat(Stream.of(Objective.values())
                        .mapToDouble(goal -> found.measure(goal.word()))
                        .toArray())
                .containsExactly(Riverside.measures());
        assertThat(found.levels()).containsExactly(new double[] {0, (3 * 2 + 9 + 4 * 2) / 8.0, 1148}, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.evacuation.Riverside#breaches")
    void eachRuleIsNamedWhenBroken(Breach breach) {
        assertThat(Fixtures.brokenRules(
                        Riverside.read(breach.instance(Riverside.INSTANCE)), breach.plan(Riverside.PLAN)))
                .isNotEmpty()
                .allMatch(rule -> rule.startsWith(breach.rule()));
    }

    @Test
    void boatsServeOnlyAreasThatAreCutOffAndRoadsOnlyDryOnes() {
        assertThat(Fixtures.brokenRules(problem("'elevation_m': -1", "'elevation_m': 2"), Riverside.PLAN))
                .anyMatch(rule -> rule.startsWith("no leg, link bank -> square"));
        assertThat(Fixtures.brokenRules(problem(), Fixtures.edit(Riverside.PLAN, "'boat'", "'bus'")))
                .anyMatch(rule -> rule.startsWith("no leg, link bank -> square"));
        assertThat(problem("'minutes': 4}", "'minutes': 4, 'flooded': true}")
                        .town()
                        .water()
                        .cutsOff(0))
                .isTrue();
    }

    @Test
    void aFloodedSiteCannotOpen() {
        assertThat(Fixtures.brokenRules(problem("'water_level_m': 2", "'water_level_m': 2.1"), Riverside.PLAN))
                .anyMatch(rule -> rule.startsWith("flooded site, site square"));
    }

    @Test
    void trimmingDropsSpareTripsAndKitsButKeepsTheDepotsFill() {
        EvacuationProblem problem = problem("'min_depot_fill': 0.25", "'min_depot_fill': 0.625");
        assertThat(problem.trimmed(plan(problem, "'amount': 18", "'amount': 24", "'count': 1}", "'count': 3}")))
                .isEqualTo(plan(problem, "'amount': 18", "'amount': 20"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'capacity': 100 | 'capacity': 70 | no beds",
                "'count': 4 | 'count': 4 | no seats: every bus and boat",
                "'reach_minutes': 20 | 'reach_minutes': 5 | no dry meeting point within"
            })
    void thoseLeftBehindGetAReason(String old, String changed, String reason) {
        EvacuationProblem problem = problem(old, changed, "'people': 50", "'people': 90");
        assertThat(problem.report(plan(problem)).tables().get("unserved"))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row).containsEntry("site", "hill").containsEntry("unserved", 40L);
                    assertThat(row.get("reason").toString()).startsWith(reason);
                });
    }

    @Test
    void faultsAreListedTogether() {
        assertThatThrownBy(() -> problem(
                        "'kmh': 10, ", "", "'role': 'depot'", "'role': 'depo'", "'people': 50", "'people': 50.5"))
                .hasMessageContainingAll("needs a speed", "did you mean \"depot\"", "must be a whole number");
    }
}
