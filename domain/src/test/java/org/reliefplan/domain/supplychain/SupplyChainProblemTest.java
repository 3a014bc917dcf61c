package org.reliefplan.domain.supplychain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Report;

class SupplyChainProblemTest {
    private final SupplyChainProblem relay = Relay.problem();

    private static ChainPlan plan(SupplyChainProblem problem, String... edits) {
        return Fixtures.plan(problem, Fixtures.edit(Relay.PLAN, edits), new ArrayList<>());
    }

    @Test
    void levelsOfAValidPlan() {
        Evaluation found = relay.check(plan(relay));
        assertThat(found.violations()).isEmpty();
        assertThat(found.levels()).containsExactly(Relay.WAITING, 50 + 40 + 20 + 10);
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.supplychain.Relay#breaches")
    void eachRuleIsChecked(Breach breach) {
        assertThat(Fixtures.brokenRules(Relay.read(breach.instance(Relay.INSTANCE)), breach.plan(Relay.PLAN)))
                .anyMatch(line -> line.startsWith(breach.rule()));
    }

    @Test
    void whatStaysOverAWindowsEndNeedsBothWindows() {
        SupplyChainProblem windows = Relay.problem("'periods': 6", "'periods': 6, 'reopen_minutes': 60");
        assertThat(Fixtures.brokenRules(windows, Relay.PLAN))
                .first()
                .asString()
                .startsWith("closed site, site yard, minute 60");
    }

    @Test
    void nearestRoundingTakesHalvesUp() {
        for (int minutes : new int[] {44, 45}) {
            Chain chain = Relay.problem(
                            "'periods': 6",
                            "'periods': 6, 'rounding': 'nearest'",
                            "'minutes': 30, 'closed",
                            "'minutes': " + minutes + ", 'closed")
                    .chain();
            assertThat(chain.legs().get(0).periods()).isEqualTo(minutes - 43);
        }
    }

    @Test
    void trimmingDropsAPointlessMoveEvenIfItIsFree() {
        SupplyChainProblem free = Relay.problem("'cost_per_km': 2", "'cost_per_km': 0");
        ChainPlan padded = plan(
                free,
                "'moves': [",
                "'moves': [{'vehicle': 'truck', 'from': 'yard', 'to': 'store', 'depart': 90, 'count': 1}, ");
        assertThat(free.check(padded).valid()).isTrue();
        assertThat(free.trimmed(padded).trips()).hasSize(3);
    }

    @Test
    void theReportTellsWhenDemandIsMetAndWhatIsFull() {
        Report report = relay.report(plan(relay));
        assertThat(report.summary().get(0).sentences()).anyMatch(line -> line.contains("50% by minute 120"));
        assertThat(report.summary())
                .filteredOn(section -> section.title().equals("Bottlenecks"))
                .singleElement()
                .satisfies(section -> assertThat(section.table().get(1).get(0)).isEqualTo("yard"));
    }

    @Test
    void aFillThatNothingReachesInTimeIsEvident() {
        assertThat(Relay.problem("'minute': 180", "'minute': 60").evidentConflicts())
                .singleElement()
                .extracting(Conflict::describe)
                .asString()
                .contains("equity row 1, min_fill 0.3", "west");
    }

    @Test
    void faultsAreNamedTogether() {
        assertThatThrownBy(() -> Relay.problem(
                        "'step_minutes': 30",
                        "'step_minutes': 45",
                        "[{'tier': 'staging', 'load",
                        "[{'tier': 'stagng', 'load"))
                .hasMessageContaining("step_minutes, value 45")
                .hasMessageContaining("did you mean \"staging\"");
        assertThatThrownBy(() -> Relay.problem("'links'", "'lanes': [{'from_tiers': ['depot'], 'kmh': 50}], 'notes'"))
                .hasMessageContaining("table lanes, row 1, column from_tiers, value \"depot\"");
        assertThatThrownBy(() -> Relay.problem("'periods': 6", "'periods': 9000000"))
                .hasMessageContaining("would fit");
    }

    @Test
    void surplusIsLeftAtItsSourceEvenIfTheSitesOnItsWayCannotHoldIt() {
        SupplyChainProblem tight = Relay.problem(
                "'transfer_minutes': 30",
                "'transfer_minutes': 0",
                "'storage': 10",
                "'storage': 0",
                "'equity'",
                "'notes'");
        ChainPlan surplus =
                plan(tight, "'depart': 60", "'depart': 30", "'minute': 90, 'amount': 4", "'minute': 90, 'amount': 1");
        assertThat(tight.check(surplus).violations()).isEmpty();
        assertThat(tight.trimmed(surplus).trips().get(0).load()).containsExactly(3, 2);
    }
}
