package org.reliefplan.domain.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;

class SitingProblemsTest {
    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.location.Coast#cases")
    void levels(Coast.Case example) {
        assertLevels(Models.read(Fixtures.data(example.instance())), example);
    }

    private static <P> void assertLevels(Problem<P> problem, Coast.Case example) {
        Evaluation found = problem.check(Fixtures.plan(problem, example.plan(), new ArrayList<>()));
        assertThat(found.violations()).isEmpty();
        assertThat(IntStream.range(0, found.levels().length)
                        .mapToObj(level -> problem.ceiling(level).isPresent()
                                ? problem.ceiling(level).getAsDouble() - found.levels()[level]
                                : found.levels()[level]))
                .isEqualTo(example.levels());
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.location.Coast#cases")
    void eachRuleIsNamedWhenBroken(Coast.Case example) {
        for (Breach breach : example.breaches()) {
            assertThat(Fixtures.brokenRules(
                            Models.read(Fixtures.data(breach.instance(example.instance()))),
                            breach.plan(example.plan())))
                    .as(breach.rule())
                    .isNotEmpty()
                    .allMatch(rule -> rule.startsWith(breach.rule()));
        }
    }

    @Test
    void pinsThatContradictEachOtherAreNamed() {
        assertThatThrownBy(
                        () -> Models.read(
                                Fixtures.data(
                                        Fixtures.edit(
                                                Coast.cases().get(3).instance(),
                                                "'demand'",
                                                "'pins': [{'pin': 'force', 'decision': 'opening', 'site': 'hall'}, {'pin': 'forbid', 'decision': 'opening', 'site': 'hall'}], 'demand'"))))
                .hasMessageContaining("row 2")
                .hasMessageContaining("contradicts row 1 (force opening, site hall)");
    }
}
