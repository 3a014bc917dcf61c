package org.reliefplan.exact.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.recovery.RoutingProgram;

/** Holds the bounds on the longest way to optima that are found without them. */
class LongestWayTest {
    private static final int SIDE = 4;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 30));
    }

    /** A grid with ten damaged streets, some one-way ones, and a budget for a few repairs. */
    private static RecoveryProblem town(long seed, boolean proportional) {
        Random random = new Random(seed);
        List<Map<String, Object>> links = new ArrayList<>();
        for (int site = 0; site < SIDE * SIDE; site++) {
            for (int next : new int[] {site % SIDE == SIDE - 1 ? -1 : site + 1, site + SIDE}) {
                if (next >= 0 && next < SIDE * SIDE) {
                    links.add(Dataset.row(
                            "from",
                            "s" + site,
                            "to",
                            "s" + next,
                            "minutes",
                            1 + random.nextInt(9),
                            "one_way",
                            random.nextInt(8) == 0,
                            "repair_cost",
                            1 + random.nextInt(4)));
                }
            }
        }
        Collections.shuffle(links, random);
        IntStream.range(0, 10).forEach(link -> links.set(link, Dataset.withCell(links.get(link), "damaged", true)));
        Dataset data = new Dataset("", "recovery", "town", "", Map.of())
                .withTable(
                        "settings",
                        List.of(Dataset.row("repair_budget", 1 + seed % 7, "proportional_supply", proportional)))
                .withTable(
                        "sites",
                        IntStream.range(0, SIDE * SIDE)
                                .mapToObj(site -> Dataset.row("id", "s" + site))
                                .toList())
                .withTable("links", links)
                .withTable(
                        "supply",
                        IntStream.rangeClosed(0, (int) (seed % 2) + (proportional ? 1 : 0))
                                .mapToObj(site -> Dataset.row("site", "s" + 3 * site, "amount", 1 + random.nextInt(4)))
                                .toList())
                .withTable(
                        "demand",
                        IntStream.range(7, SIDE * SIDE)
                                .mapToObj(site -> Dataset.row("site", "s" + site, "amount", 1 + random.nextInt(9)))
                                .toList())
                .withTable("goals", List.of(Dataset.row("goal", "time", "weight", 1)));
        return ((RecoveryProblem) Models.read(data)).variant(Criterion.TIME.word());
    }

    private static double[] enumerated(RecoveryProblem problem) {
        SolutionPool<RecoveryPlan> pool = new SolutionPool<>(problem);
        for (int each = 0; each < 1 << 10; each++) {
            int set = each;
            pool.offerIfValid(Forest.over(problem.roads(), link -> ((set >> link) & 1) == 1));
        }
        return pool.best().levels();
    }

    private static double bound(RecoveryProblem problem, double unserved, double enough) {
        double[] bound = {0};
        new TimeThreshold(problem.roads(), new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE))
                .raise(unserved, enough, Deadline.never(), minutes -> bound[0] = minutes);
        return bound[0];
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyTimeBelowTheOptimumIsRuledOutAndTheOptimumIsNot(long seed) {
        RecoveryProblem problem = town(seed, false);
        double[] optimum = enumerated(problem);
        double below = Math.max(0, optimum[1] - 0.5);
        assertThat(bound(problem, optimum[0], below)).isCloseTo(below, within(1e-9));
        assertThat(bound(problem, optimum[0], optimum[1] + 0.5)).isLessThanOrEqualTo(Math.max(0, optimum[1] - 1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void underProportionalSupplyTheTreeAgreesWithTheProgram(long seed) {
        RecoveryProblem problem = town(seed, true);
        Driver<RecoveryPlan> driver = new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
        for (int level = 0; level < 2; level++) {
            Incumbent<RecoveryPlan> best = driver.pool().best();
            driver.branch(new RoutingProgram(problem, best, level).completed(false), best, level, Deadline.never());
        }
        double[] optimum = driver.pool().best().levels();
        double served = problem.roads().totalDemand() - optimum[0];
        ArrivalTree inTime = new ArrivalTree(problem.roads(), link -> true, served, optimum[1] + 0.01);
        assertThat(inTime.rulesOut(Deadline.never())).isFalse();
        Evaluation found = problem.check(inTime.found().orElseThrow());
        assertThat(found.violations()).isEmpty();
        assertThat(found.levels()).containsExactly(optimum, within(1e-4));
        assertThat(new ArrivalTree(problem.roads(), link -> true, served, optimum[1] - 0.5).rulesOut(Deadline.never()))
                .isEqualTo(served > 1e-6);
    }
}
