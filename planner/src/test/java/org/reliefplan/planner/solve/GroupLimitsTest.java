package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.rules.LimitRules;
import org.reliefplan.constraints.rules.RuleSet;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.api.RoadRepair;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.limits.PlanDecisions;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;

/** The checker, the streams and the rows agree on random limits, in every model that opens or repairs anything. */
class GroupLimitsTest {
    static Stream<Dataset> instances() {
        return LongStream.range(0, Long.getLong("seeds", 3))
                .boxed()
                .flatMap(seed -> RandomInstances.ofEveryModel(seed).stream()
                        .filter(data -> !Models.read(data).options().isEmpty())
                        .map(data -> withLimits(
                                data, new Random(31 * seed + data.model().hashCode()))));
    }

    private static Dataset withLimits(Dataset data, Random random) {
        Dataset grouped = data;
        for (String table : List.of("sites", "links")) {
            if (!data.rows(table).isEmpty()) {
                grouped = grouped.withTable(
                        table,
                        data.rows(table).stream()
                                .map(row -> Dataset.withCell(
                                        row, "groups", List.of(random.nextBoolean() ? "north" : "south")))
                                .toList());
            }
        }
        return grouped.withTable(
                "limits",
                List.of(
                        Dataset.row("group", "north", "max", random.nextInt(3)),
                        Dataset.row("group", "south", "min", random.nextInt(3))));
    }

    private static Outcome solve(Dataset data, boolean search, boolean exact) {
        try (Solvers solvers = new Solvers(
                new Settings(search, exact, 1, search ? 60 : SearchBudget.NO_STEP_LIMIT, false, List.of()))) {
            return new Solve(data, solvers, Deadline.never(), 120, 0).run(snapshot -> {});
        }
    }

    private static double[] ranking(Outcome outcome) {
        return outcome.standings().stream()
                .mapToDouble(level -> level.maximised() ? -level.value() : level.value())
                .toArray();
    }

    @ParameterizedTest(name = "{index}")
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("instances")
    void theExactMethodProvesWhatTheSearchCannotBeat(Dataset given) {
        Outcome exact = solve(given, false, true);
        Dataset data = exact.prepared().data();
        Outcome search = solve(data, true, false);
        assertThat(exact.warnings()).isEmpty();
        assertThat(search.warnings()).isEmpty();
        assertThat(exact.status()).as(data.model()).isIn("optimal", "infeasible");
        if (exact.status().equals("infeasible")) {
            assertThat(search.standings()).as(data.model()).isEmpty();
        } else if (!search.standings().isEmpty()) {
            assertThat(Levels.compare(ranking(exact), ranking(search)))
                    .as(data.model())
                    .isNotPositive();
        }
    }

    /** Under FULL_ASSERT the annealer holds the score with the added streams to the pool's ranking. */
    @ParameterizedTest(name = "{index}")
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("instances")
    void theStreamsAgreeWithTheChecker(Dataset data) {
        searchUnderFullAssert(data, (Limited<?>) Limited.of(data, Past.NONE));
    }

    private static <P> void searchUnderFullAssert(Dataset data, Limited<P> limited) {
        Problem<P> problem = limited.inner();
        RuleSet rules = new RuleSet(data, List.of(new LimitRules(limited.quotas())), problem.levelNames());
        SolutionPool<P> pool = new SolutionPool<>(problem, (plan, levels) -> {
            double[] rank = rules.rank(problem.writePlan(plan), levels);
            assertThat(rank[0])
                    .isEqualTo(limited.check(plan).violations().stream()
                            .filter(violation -> violation.rule().equals("limits"))
                            .mapToDouble(Violation::amount)
                            .sum());
            return rank;
        });
        Searches.run(
                problem, pool, new SearchBudget(Deadline.never(), 40, 1, EnvironmentMode.FULL_ASSERT).under(rules));
        assertThat(pool.refusals()).isEmpty();
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @ValueSource(
            strings = {
                "recovery",
                "supply-chain",
                "evacuation",
                "stock-coverage",
                "stock-two-echelon",
                "stock-reliability",
                "centres-cost",
                "centres-fewest",
                "centres-coverage"
            })
    void theSearchOpensWhatAMinAsksForAndNothingThatAMaxForbids(String model) {
        Dataset data = Models.generate(model, "small", 2);
        PlanDecisions decisions = new PlanDecisions(data);
        Function<Map<String, List<Map<String, Object>>>, List<Set<String>>> chosen = plan -> decisions.of(plan).stream()
                .flatMap(each -> each instanceof SiteOpening opening
                        ? Stream.of(Set.of(opening.site().id()))
                        : each instanceof RoadRepair repair
                                ? Stream.of(
                                        Set.of(repair.from().id(), repair.to().id()))
                                : Stream.empty())
                .toList();
        List<Set<String>> before = chosen.apply(solve(data, true, false).plan());
        Optional<Set<String>> used = before.stream().findFirst();
        Optional<Set<String>> unused = chosen.apply(Models.read(data).options()).stream()
                .filter(option -> !before.contains(option))
                .findFirst();
        String table = model.equals("recovery") ? "links" : "sites";
        Dataset limited = data.withTable(
                        table,
                        data.rows(table).stream()
                                .map(row -> {
                                    Optional<Set<String>> own = Optional.of(Stream.of("id", "from", "to")
                                            .filter(row::containsKey)
                                            .map(column -> row.get(column).toString())
                                            .collect(Collectors.toSet()));
                                    return Dataset.withCell(
                                            row,
                                            "groups",
                                            own.equals(used) ? "less" : own.equals(unused) ? "more" : "");
                                })
                                .toList())
                .withTable(
                        "limits",
                        List.of(
                                Dataset.row("group", "less", "max", 0),
                                Dataset.row("group", "more", "min", unused.isPresent() ? 1 : 0)));
        assertThat(chosen.apply(solve(limited, true, false).plan()))
                .isNotEmpty()
                .doesNotContain(used.orElseThrow())
                .containsAll(unused.stream().toList());
    }

    @Test
    void aLimitThatCannotHoldIsNamed() {
        Dataset data = Models.generate("centres-cost", "small", 1);
        assertThatThrownBy(() -> Models.read(
                        data.withTable("limits", List.of(Dataset.row("group", "east", "min", 3, "max", 2)))))
                .hasMessageContaining("limits, row 1, column min, value 3: is above max");
        assertThat(solve(data.withTable("limits", List.of(Dataset.row("group", "east", "min", 1))), true, false)
                        .refutation()
                        .orElseThrow()
                        .conflicts())
                .singleElement()
                .extracting(Conflict::table)
                .isEqualTo("limits");
    }
}
