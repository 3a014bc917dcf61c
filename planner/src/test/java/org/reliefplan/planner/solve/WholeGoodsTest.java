package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.api.BrokenRule;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Level;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Status;

/** Whole goods in the models whose own solvers would split them, and repeated drives. */
class WholeGoodsTest {
    private static final SolveOptions EXACT =
            SolveOptions.defaults().withMethod(Method.EXACT).withTimeLimit(Duration.ofMinutes(3));
    private static final SolveOptions SEARCH = EXACT.withMethod(Method.SEARCH).withStepLimit(200);

    private static final String SHUTTLE =
            """
            {'model': 'last-mile', 'settings': {'days': 1, 'day_minutes': 400, 'max_repeats': 3},
             'sites': [{'id': 'camp'}], 'routes': [{'id': 'run', 'stops': ['camp'], 'minutes': 100, 'cost': 7}],
             'vehicles': [{'id': 'van', 'capacity': 10}], 'items': [{'id': 'pump', 'size': 3}],
             'supply': [{'item': 'pump', 'amount': 20}], 'demand': [{'site': 'camp', 'item': 'pump', 'amount': 12}]}
            """;

    private static Instance shuttle(String... edits) {
        return Instance.parse(Fixtures.json(Fixtures.edit(SHUTTLE, edits)), "shuttle");
    }

    @ParameterizedTest
    @CsvSource({"3, false, 2, 21", "3, true, 3, 21", "9, false, 0, 28", "1, true, 9, 7"})
    void aRouteIsDrivenAgainAndEachDriveHoldsWholeUnits(int repeats, boolean whole, double unserved, double cost) {
        Instance instance =
                shuttle("'max_repeats': 3", "'max_repeats': " + repeats, "'size': 3", "'size': 3, 'whole': " + whole);
        for (SolveOptions options : List.of(SEARCH, EXACT)) {
            Result result = Planner.solve(instance, options);
            assertThat(result.levels().stream().mapToDouble(Level::value).toArray())
                    .containsExactly(new double[] {unserved, cost}, within(1e-5));
            assertThat(Planner.check(instance, result).holds()).isTrue();
        }
        assertThat(Planner.solve(instance, EXACT).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theCheckerCountsRepeatsAndSplitUnits() {
        Result plan = Planner.solve(shuttle(), SEARCH);
        assertThat(Planner.check(shuttle("'max_repeats': 3", "'max_repeats': 2"), plan)
                        .brokenRules())
                .extracting(BrokenRule::rule)
                .contains("max_repeats");
        assertThat(Planner.check(shuttle("'size': 3", "'size': 3, 'whole': 'yes'"), plan)
                        .brokenRules())
                .extracting(BrokenRule::rule)
                .contains("whole");
    }

    @Test
    void dropsNeedNotSayWhichRepeatMakesThem() {
        Problem<?> problem = Models.read(Fixtures.data(SHUTTLE));
        String drive = "{'vehicle': 'van', 'number': 1, 'day': 1, 'route': 'run'";
        String plan = "{'drives': [" + drive + "}, " + drive + "}], 'drops': [" + drive
                + ", 'site': 'camp', 'item': 'pump', 'amount': 6}]}";
        assertThat(isValid(problem, plan)).isTrue();
        assertThat(isValid(problem, plan.replace("'amount': 6", "'amount': 7"))).isFalse();
    }

    private static <P> boolean isValid(Problem<P> problem, String plan) {
        return problem.check(Fixtures.plan(problem, plan, new ArrayList<>())).valid();
    }

    @Test
    void wholeUnitsMayAddUpToAPartOfASize() {
        Instance chain = Instance.parse(
                Fixtures.json(
                        """
           {'model': 'supply-chain', 'settings': {'period_minutes': 10, 'periods': 2, 'whole': true},
            'sites': [{'id': 'port'}, {'id': 'camp'}], 'links': [{'from': 'port', 'to': 'camp', 'km': 5, 'minutes': 10}],
            'items': [{'id': 'pump', 'size': 0.3}], 'vehicles': [{'id': 'van', 'capacity': 1}],
            'fleet': [{'site': 'port', 'vehicle': 'van', 'count': 1}],
            'supply': [{'site': 'port', 'item': 'pump', 'amount': 9}], 'demand': [{'site': 'camp', 'item': 'pump', 'amount': 9}]}
           """),
                "chain");
        assertThat(Planner.solve(chain, SEARCH).plan().get("deliveries"))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("amount", 3.0));
    }

    /** Doing nothing is no plan here, and nor is rounding down. */
    @Test
    void stockThatMustMeetAllDemandIsRoundedToo() {
        Dataset data = Models.generate("stock-reliability", "medium", 1).withSetting("whole", true);
        try (Solvers solvers = new Solvers(new Settings(true, false, 0, 20, false, List.of()))) {
            assertThat(new Solve(data, solvers, Deadline.never(), 120, 0)
                            .run(snapshot -> {})
                            .plan()
                            .get("stock"))
                    .isNotEmpty()
                    .allMatch(row -> ((Number) row.get("amount")).doubleValue() % 1 == 0);
        }
    }

    static Stream<Dataset> instances() {
        return LongStream.range(0, Long.getLong("seeds", 4))
                .boxed()
                .flatMap(seed -> RandomInstances.ofEveryModel(300 + seed).stream())
                .filter(data ->
                        !Models.of(data).keepsGoodsWhole() && !data.model().matches("centres-(cost|fewest)"))
                .map(data -> data.withSetting("whole", true));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("instances")
    void roundedPlansAreWholeAndNeverBeatTheProof(Dataset data) {
        compare(data, Ruled.of(data, Past.NONE));
    }

    private static <P> void compare(Dataset data, Problem<P> problem) {
        assertThat(problem).isInstanceOf(WholeGoods.class);
        SolutionPool<P> pool = new SolutionPool<>(problem);
        Provers.run(problem, new Driver<>(pool, Deadline.in(120), Brief.ALONE));
        // The program of recovery has no amounts, so it only bounds.
        assertThat(pool.proven() || data.model().equals("recovery"))
                .as(data.name())
                .isTrue();
        SolutionPool<P> rounded = new SolutionPool<>(problem);
        try (Solvers solvers = new Solvers(new Settings(true, false, 0, 300, false, List.of()))) {
            solvers.run(data, "", rounded, Deadline.in(120));
            assertThat(solvers.warnings()).as(data.name()).isEmpty();
        }
        if (rounded.hasPlan()) {
            assertThat(pool.bounds())
                    .as(data.name())
                    .noneMatch(bound -> bound.isDisprovedBy(rounded.best().levels()));
            assertThat(pool.refutation()).as(data.name()).isEmpty();
        }
    }
}
