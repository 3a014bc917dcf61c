package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.api.RuleBook;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.api.RoadRepair;
import org.reliefplan.domain.api.RouteDrive;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.api.VehicleDeparture;
import org.reliefplan.domain.limits.PlanDecisions;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.table.Faults;

/** Users' rules, in every model and through the public API. */
class OwnRulesTest {
    private static final double PENALTY = 1e7;

    static Stream<Arguments> modelsAndMethods() {
        return Models.ALL.stream().flatMap(model -> Stream.of(Method.SEARCH, Method.AUTO)
                .map(method -> Arguments.of(model.word(), method)));
    }

    private static SolveOptions options(Method method) {
        return SolveOptions.defaults()
                .withMethod(method)
                .withStepLimit(40)
                .withTimeLimit(Duration.ofSeconds(method == Method.AUTO ? 4 : 120));
    }

    /** Each opening, repair, drive and move by the words that name it. */
    private static UniConstraintStream<String> decisions(RuleBook book) {
        return book.openings()
                .map(Object::toString)
                .concat(book.repairs().map(Object::toString))
                .concat(book.drives().map(Object::toString))
                .concat(book.departures().map(Object::toString));
    }

    private static <P> Map<String, List<Map<String, Object>>> decisionTables(Problem<P> problem, Result result) {
        return problem.decisionTables(problem.readPlan(result.plan(), new Faults(""), new ArrayList<>()));
    }

    private static List<String> decisions(Instance instance, Result result) {
        return new PlanDecisions(instance.data())
                .of(decisionTables(Models.read(instance.data()), result)).stream()
                        .filter(each -> each instanceof SiteOpening
                                || each instanceof RoadRepair
                                || each instanceof RouteDrive
                                || each instanceof VehicleDeparture)
                        .map(Object::toString)
                        .toList();
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("modelsAndMethods")
    void aHardRuleAndAPenaltyEachChangeThePlan(String model, Method method) {
        Instance instance = Formats.generate(model, "small", 1);
        // The search's plan is the same on every run, and under a step limit so is that of auto.
        Result free = Planner.solve(instance, options(Method.SEARCH));
        String chosen = decisions(instance, free).get(0);
        Instance forbidding = instance.withRules(
                book -> book.forbid("not that", decisions(book).filter(chosen::equals)));
        Instance penalising = instance.withRules(book -> book.penalise(
                "not that", free.levels().get(0).name(), decisions(book).filter(chosen::equals), match -> PENALTY));
        assertThat(Planner.check(forbidding, free).brokenRules())
                .extracting(BrokenRule::rule)
                .contains("not that");
        for (Instance ruled : List.of(forbidding, penalising)) {
            Result result = Planner.solve(ruled, options(method));
            assertThat(result.warnings()).isEmpty();
            assertThat(decisions(instance, result)).doesNotContain(chosen);
            assertThat(result.summary()).contains("not that");
            assertThat(Planner.check(ruled, result).holds()).isTrue();
        }
    }

    /** Three camps, each of which is cheapest from its own hall. */
    private static Instance halls() {
        InstanceBuilder builder = Instance.builder("centres-cost", "halls");
        for (int place = 0; place < 3; place++) {
            builder.site("hall" + place).role("centre").openCost(10).set("owner", place == 0 ? "church" : "town");
            builder.site("camp" + place);
            builder.demand("camp" + place, 10);
            builder.link("hall" + place, "camp" + place).km(1);
        }
        builder.link("camp0", "camp1").km(4);
        builder.link("camp1", "camp2").km(7);
        return builder.build();
    }

    private static final Rules RENT = book -> book.penalise(
            "church rent",
            "cost",
            book.openings().filter(opening -> opening.site().text("owner").equals("church")),
            opening -> 20);

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @EnumSource(Method.class)
    void aPenaltyIsPaidWhileThatIsCheaperAndAWeightReachesIt(Method method) {
        SolveOptions options = method == Method.EXACT ? SolveOptions.defaults().withMethod(method) : options(method);
        Result paid = Planner.solve(halls().withRules(RENT), options);
        assertThat(paid.levels().get(1).value()).isEqualTo(80);
        assertThat(paid.levels().get(1).bound().orElse(0)).isLessThanOrEqualTo(80);
        assertThat(ConstraintReport.of(paid).rows()).anySatisfy(row -> assertThat(row)
                .containsEntry("constraint", "church rent")
                .containsEntry("set_by", "church_rent")
                .containsEntry("score", 20.0)
                .containsEntry("largest_matches", "hall0: 20"));
        assertThat(Planner.solve(halls().withRules(RENT).withWeights(Map.of("church_rent", 2)), options)
                        .levels()
                        .get(1)
                        .value())
                .isEqualTo(90);
    }

    @Test
    void aResultNamesItsRulesToThoseWhoLackThem() {
        Result result =
                Planner.solve(halls().withRules(RENT).withWeights(Map.of("church rent", 0.5)), options(Method.SEARCH));
        Verdict verdict = Planner.check(halls(), result);
        assertThat(verdict.holds()).isTrue();
        assertThat(verdict.levels().get(1).value()).isEqualTo(70);
        assertThat(verdict.warnings()).singleElement().asString().contains("church rent", "--rules");
        assertThat(Planner.check(halls().withRules(RENT), result).holds()).isTrue();
    }

    /** No pin can say this, so only the score can lead the search there. */
    @Test
    void aRuleOnAmountsSteersTheSearch() {
        Instance ruled = halls().withRules(book -> book.forbid(
                "too much in all",
                book.handouts().groupBy(ConstraintCollectors.sumLong(handout -> Math.round(handout.amount()))),
                all -> all - 20));
        assertThat(Planner.solve(ruled, options(Method.SEARCH).withStepLimit(400))
                        .levels())
                .extracting(Level::value)
                .containsExactly(10.0, 40.0);
    }

    @Test
    void aSweepKeepsTheRules() {
        assertThat(Sweep.of(halls().withRules(RENT), "max_open=3")
                        .start(options(Method.SEARCH), points -> {})
                        .await()
                        .results()
                        .get("3")
                        .levels()
                        .get(1)
                        .value())
                .isEqualTo(80);
    }

    @Test
    void aRuleThatNoPlanKeepsGivesNoPlanAndNoProof() {
        Result result =
                Planner.solve(halls().withRules(book -> book.forbid("never", book.sites())), options(Method.AUTO));
        assertThat(result.status()).isEqualTo(Status.NO_PLAN);
        assertThat(result.summary()).contains("never");
    }

    static Stream<Arguments> faultyRules() {
        return Stream.of(
                Arguments.of((Rules) book -> {}, "defines no rule"),
                Arguments.of(
                        (Rules) book -> {
                            throw new IllegalStateException("unfinished");
                        },
                        "unfinished, at OwnRulesTest.java line"),
                Arguments.of(
                        (Rules) book -> book.forbid(
                                "throws",
                                book.openings()
                                        .filter(opening ->
                                                opening.site().number("beds").orElseThrow() > 1)),
                        "NoSuchElementException"),
                Arguments.of(
                        (Rules) book -> book.penalise("reward", "cost", book.openings(), opening -> -1),
                        "would make the bounds false"),
                Arguments.of(
                        (Rules) book -> book.penalise("lost", "price", book.openings(), opening -> 1),
                        "the levels of this instance are unserved, cost"),
                Arguments.of(
                        (Rules) book -> book.penalise("opening cost", "cost", book.openings(), opening -> 1),
                        "is the name of a weight"),
                Arguments.of(
                        (Rules) book -> Stream.of("twice", "Twice").forEach(name -> book.forbid(name, book.openings())),
                        "a name of its own"));
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("faultyRules")
    void aFaultyRuleGetsAClearError(Rules rules, String message) {
        assertThatThrownBy(() -> Planner.solve(halls().withRules(rules), options(Method.SEARCH)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void soDoesAJarWithoutRules(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("rules.jar");
        assertThatThrownBy(() -> halls().withRules(jar)).hasMessageContaining("no such file");
        Files.writeString(jar, "text");
        assertThatThrownBy(() -> halls().withRules(jar)).hasMessageContaining("is no jar file");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        assertThatThrownBy(() -> halls().withRules(jar)).hasMessageContaining("holds no public class");
    }
}
