package org.reliefplan.constraints.walk;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import ai.timefold.solver.test.api.score.stream.SingleConstraintAssertion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.centres.CentreSearch;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.constraints.lastmile.LastMileSearch;
import org.reliefplan.constraints.stock.StockSearch;
import org.reliefplan.domain.Breach;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.location.Coast;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.stock.StockProblem;

/** Each stream of the stock, centre and last-mile models, on a plan that keeps it and on one that does not. */
class NamedStreamsTest {
    /** The stream for each of the checker's rules that has another name. */
    private static final Map<String, String> STREAM_OF_RULE = Map.ofEntries(
            Map.entry("preparation_budget", "budgets"),
            Map.entry("response_budget", "budgets"),
            Map.entry("max_stock", "supply and stock"),
            Map.entry("stock", "supply and stock"),
            Map.entry("supply", "supply and stock"),
            Map.entry("closed site", "open before use"),
            Map.entry("hub capacity", "capacity"),
            Map.entry("link capacity", "capacity"),
            Map.entry("passing on", "balance"),
            Map.entry("stop", "balance"),
            Map.entry("max_open", "number of open sites"),
            Map.entry("min_open", "number of open sites"),
            Map.entry("whole site", "demand"),
            Map.entry("band", "demand"),
            Map.entry("pin", "pins"));

    private static Analysis analysis(String instance, String tables) {
        Problem<?> problem = Models.read(Fixtures.data(instance));
        if (problem instanceof StockProblem stock) {
            return StockSearch.analysis(stock.region(), Fixtures.plan(stock, tables, new ArrayList<>()));
        }
        if (problem instanceof CentreProblem centres) {
            return CentreSearch.analysis(centres.data(), Fixtures.plan(centres, tables, new ArrayList<>()));
        }
        LastMileProblem lastMile = (LastMileProblem) problem;
        return LastMileSearch.analysis(lastMile.rounds(), Fixtures.plan(lastMile, tables, new ArrayList<>()));
    }

    private static SingleConstraintAssertion verify(String name, Analysis analysis) {
        return ConstraintVerifier.build(analysis.streams(), WorkingPlan.class, Decision.class)
                .verifyThat((streams, factory) -> Stream.of(streams.defineConstraints(factory))
                        .filter(stream ->
                                stream.getConstraintRef().constraintName().equals(name))
                        .findFirst()
                        .orElseThrow())
                .given(analysis.plan().contents().toArray());
    }

    private static Coast.Case of(String model) {
        return Coast.cases().stream()
                .filter(each -> each.model().equals(model))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("org.reliefplan.domain.location.Coast#cases")
    void eachRuleIsKeptAndBroken(Coast.Case example) {
        // A vehicle that the fleet lacks has no entity, so no stream is needed against it.
        for (Breach breach : example.breaches().stream()
                .filter(each -> !each.rule().equals("fleet"))
                .toList()) {
            String name = STREAM_OF_RULE.getOrDefault(breach.rule(), breach.rule());
            verify(name, analysis(example.instance(), example.plan())).penalizesBy(0);
            verify(name, analysis(breach.instance(example.instance()), breach.plan(example.plan())))
                    .penalizesByMoreThan(name, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "stock-coverage, opening cost, 100",
        "stock-coverage, stock cost, 44",
        "stock-coverage, transport cost, 25",
        "stock-coverage, coverage missed, 30",
        "stock-two-echelon, opening cost, 103.5",
        "stock-two-echelon, shortage cost, 50",
        "stock-reliability, holding cost, 1.875",
        "centres-cost, unserved, 5",
        "centres-cost, opening cost, 9",
        "centres-cost, collect cost, 60",
        "centres-cost, supply cost, 100",
        "centres-fewest, centres, 1",
        "centres-fewest, travel, 60",
        "centres-coverage, service missed, 2",
        "last-mile, unserved, 1",
        "last-mile, transport cost, 23",
        "last-mile, shortage cost, 130"
    })
    void eachPartOfALevel(String model, String name, double value) {
        verify(name, analysis(of(model).instance(), of(model).plan())).penalizesBy(Scores.points(value));
    }

    @Test
    void aNeedHasOneHub() {
        Coast.Case example = of("stock-two-echelon");
        verify("one source", analysis(example.instance(), example.plan())).penalizesBy(0);
        verify(
                        "one source",
                        analysis(
                                example.instance(),
                                Fixtures.edit(
                                        example.plan(),
                                        "'shipments': [",
                                        "'shipments': [{'scenario': 'storm', 'from': 'mill', 'to': 'town', 'item': 'tent', 'amount': 1}, ")))
                .penalizesBy(Scores.points(1));
    }

    @Test
    void aSiteOpensInOneOfItsOwnSizes() {
        Catchment data =
                ((CentreProblem) Models.read(Fixtures.data(of("centres-cost").instance()))).data();
        IntFunction<Analysis> inSize = size ->
                CentreSearch.analysis(data, SitingPlan.of(List.of(new Opening(1, size, Flow.ALWAYS)), List.of()));
        verify("one size for a site", inSize.apply(0)).penalizesBy(0);
        verify("one size for a site", inSize.apply(1)).penalizesBy(Scores.points(1));
    }
}
