package org.reliefplan.exact.supplychain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Earliest;
import org.reliefplan.domain.supplychain.RandomChains;
import org.reliefplan.domain.supplychain.Relay;
import org.reliefplan.domain.supplychain.SupplyChainModel;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.supplychain.ChainProgram;
import org.reliefplan.programs.supplychain.Scope;

class ChainProverTest {
    private static SolutionPool<ChainPlan> solve(SupplyChainProblem problem, String... heuristics) {
        SolutionPool<ChainPlan> pool = new SolutionPool<>(problem);
        new ChainProver(problem, new Driver<>(pool, Deadline.in(120), new Brief(0, false, true, List.of(heuristics))))
                .run();
        return pool;
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noRelaxationPassesTheOptimumHoweverRoughlyItIsSolved(long seed) {
        SupplyChainProblem problem = (SupplyChainProblem) Models.read(RandomChains.of(seed));
        SolutionPool<ChainPlan> pool = solve(problem);
        assertThat(pool.proven()).isTrue();
        double optimum = pool.hasPlan() ? pool.best().levels()[0] + 1e-5 : Double.POSITIVE_INFINITY;
        ChainProgram pooled = new ChainProgram(problem.chain(), Scope.WHOLE.withItemsPooled());
        assertThat(new Earliest(problem.chain(), site -> true).waiting(problem.chain()))
                .isLessThanOrEqualTo(optimum);
        for (double accuracy : new double[] {0.3, 1e-7}) {
            assertThat(new Backend(false, 0)
                            .approximate(pooled.mip(), pooled.levels().get(0), accuracy, Deadline.in(2))
                            .bound())
                    .isLessThanOrEqualTo(optimum);
        }
    }

    static Stream<String> heuristics() {
        return new SupplyChainModel().heuristics().stream().flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("heuristics")
    void eachNamedHeuristicFindsTheOneUsefulYard(String name) {
        SupplyChainProblem problem = Relay.problem(
                "'equity'",
                "'notes'",
                "{'id': 'east'}",
                "{'id': 'east'}, {'id': 'annex', 'tier': 'staging', 'temporary': true}",
                "'links': [",
                "'links': [{'from': 'store', 'to': 'annex', 'km': 1, 'minutes': 30}, ");
        SolutionPool<ChainPlan> pool = solve(problem, name);
        assertThat(pool.best().levels()[0]).isCloseTo(solve(problem).best().levels()[0], within(1e-4));
        assertThat(pool.refusals()).isEmpty();
    }

    @Test
    void anImpossibleFillIsNamedWithTheNearestThatHolds() {
        Refutation proof = solve(Relay.problem("'min_fill': 0.3", "'min_fill': 0.8"))
                .refutation()
                .orElseThrow();
        assertThat(proof.complete()).isTrue();
        assertThat(proof.conflicts())
                .extracting(Conflict::describe)
                .containsExactly("equity row 1, min_fill 0.8: the nearest value that can be met is 0.5.");
        assertThat(solve(Relay.problem("'min_fill': 0.3", "'min_fill': 0.5")).hasPlan())
                .isTrue();
    }

    @Test
    void anEquityRowNarrowsTheSpread() {
        SupplyChainProblem free = Relay.problem("'equity'", "'notes'");
        SupplyChainProblem fair = Relay.problem("'site_gap': 0.5", "'site_gap': 0.1");
        assertThat(free.check(solve(free).best().plan()).measure("spread")).isEqualTo(1);
        assertThat(fair.check(solve(fair).best().plan()).measure("spread")).isCloseTo(0.1, within(1e-6));
    }
}
