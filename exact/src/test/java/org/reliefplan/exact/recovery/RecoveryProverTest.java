package org.reliefplan.exact.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.steiner.DirectedCuts;
import org.reliefplan.programs.recovery.Digraph;
import org.reliefplan.programs.recovery.ReconnectionProgram;
import org.reliefplan.programs.recovery.RoutingProgram;

/** Holds the proofs and relaxations to plain enumeration. */
class RecoveryProverTest {

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    private static SolutionPool<RecoveryPlan> solve(RecoveryProblem problem) {
        SolutionPool<RecoveryPlan> pool = new SolutionPool<>(problem);
        new RecoveryProver(problem, new Driver<>(pool, Deadline.in(60), Brief.ALONE)).run();
        assertThat(pool.proven()).isTrue();
        return pool;
    }

    /** Tries the forest over every set of links. */
    private static double[] enumerated(RecoveryProblem problem) {
        SolutionPool<RecoveryPlan> pool = new SolutionPool<>(problem);
        for (int each = 0; each < 1 << problem.roads().network().links().size(); each++) {
            int set = each;
            pool.offer(Forest.grow(
                            problem.roads(),
                            problem.roads().proportional(),
                            link -> ((set >> link) & 1) == 1 ? 1 : Double.POSITIVE_INFINITY)
                    .plan(problem.roads()));
        }
        return pool.best().levels();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theProvenOptimumIsThatOfEnumeration(long seed) {
        RecoveryProblem compromise = (RecoveryProblem) Models.read(RandomInstances.recovery(seed));
        List<Criterion> counted = compromise.roads().counted();
        for (RecoveryProblem problem : List.of(
                compromise,
                compromise.variant(
                        counted.isEmpty()
                                ? RecoveryProblem.UNSERVED_ONLY
                                : counted.get(counted.size() - 1).word()))) {
            assertThat(solve(problem).best().levels()).containsExactly(enumerated(problem), within(1e-4));
        }
        if (counted.contains(Criterion.TIME)) {
            RecoveryProblem quickest = compromise.variant(Criterion.TIME.word());
            assertThat(solve(quickest).best().levels()).containsExactly(enumerated(quickest), within(1e-4));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theProgramForLargeNetworksReachesTheSameOptimum(long seed) {
        RecoveryProblem problem =
                (RecoveryProblem) Models.read(RandomInstances.recovery(seed).withSetting("proportional_supply", false));
        Incumbent<RecoveryPlan> best = solve(problem).best();
        Driver<RecoveryPlan> driver = new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
        for (int level = 0; level < 4; level++) {
            RoutingProgram program = new RoutingProgram(problem, best, level);
            double cuts = driver.cutOff(
                            program,
                            new DirectedCuts(program.core.graph, program.core.used, program.core.served),
                            best,
                            level,
                            Deadline.never(),
                            bound -> {})
                    .bound();
            assertThat(cuts).isFinite().isLessThanOrEqualTo(best.levels()[level] + 1e-5);
            assertThat(driver.branch(program.completed(false), best, level, Deadline.never())
                            .bound())
                    .isCloseTo(best.levels()[level], within(1e-4));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void dualAscentKeepsEveryPlanAsCheapAsTheOptimum(long seed) {
        RecoveryProblem problem = (RecoveryProblem) Models.read(RandomInstances.recovery(seed)
                .withSetting("proportional_supply", false)
                .withTable("goals", List.of()));
        double[] optimum = enumerated(problem);
        SteinerBounds bounds =
                new SteinerBounds(problem.roads(), Digraph.contracted(problem.roads()), new Random(seed));
        assertThat(bounds.tighten(bounds.needed(optimum[0]), () -> optimum[3] + 1e-6, Deadline.never()))
                .isLessThanOrEqualTo(optimum[3] + 1e-9);

        ReconnectionProgram reduced = new ReconnectionProgram(problem, bounds.graph());
        reduced.core.addOneFlow();
        Driver<RecoveryPlan> driver = new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
        assertThat(driver.branch(reduced, new Incumbent<>(problem.idlePlan(), optimum), 3, Deadline.never())
                        .bound())
                .isCloseTo(optimum[3], within(1e-4));
    }
}
