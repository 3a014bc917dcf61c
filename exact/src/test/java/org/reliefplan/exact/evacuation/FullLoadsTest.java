package org.reliefplan.exact.evacuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.RandomTowns;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.evacuation.CandidateLeg;
import org.reliefplan.programs.evacuation.CheapestWays;
import org.reliefplan.programs.evacuation.EvacuationProgram;
import org.reliefplan.programs.evacuation.FullLoads;

class FullLoadsTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noRelaxationCutsOffTheOptimum(long seed) {
        EvacuationProblem problem = (EvacuationProblem) Models.read(RandomTowns.of(seed));
        Town town = problem.town();
        List<CandidateLeg> legs = CandidateLeg.allOf(town);
        Driver<EvacuationPlan> driver = new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
        for (int level = 0; level < 2; level++) {
            driver.branch(
                    new EvacuationProgram(
                            problem,
                            legs,
                            problem.goals().limit(Objective.EVACUATION_TIME),
                            problem.goals().limit(Objective.SUPPLY_TIME)),
                    driver.pool().best(),
                    level,
                    Deadline.never());
        }
        double[] optimum = driver.pool().best().levels();
        FullLoads all = FullLoads.whole(town, legs, problem.goals(), optimum[0]);
        assertThat(driver.backend()
                        .relax(all.mip(), all.leftBehind(), Deadline.never())
                        .bound())
                .isLessThanOrEqualTo(optimum[0] + 1e-6);
        assertThat(driver.backend()
                        .relax(all.mip(), all.cost(), Deadline.never())
                        .bound())
                .isLessThanOrEqualTo(optimum[2] + 1e-6);
        CheapestWays ways = new CheapestWays(town);
        assertThat(ways.leastLeft()).isLessThanOrEqualTo(optimum[0]);
        for (Objective goal : Objective.values()) {
            assertThat(ways.least(goal, optimum[0]))
                    .as(goal.word())
                    .isLessThanOrEqualTo(
                            problem.check(driver.pool().best().plan()).measure(goal.word()) + 1e-6);
        }
        double costRate = problem.goals().rate(Objective.COST);
        List<TimeBound> sides = List.of(
                new TimeBound(
                        problem.goals().rate(Objective.EVACUATION_TIME),
                        costRate,
                        20,
                        ways.least(Objective.EVACUATION_TIME, optimum[0]),
                        Mip.UNLIMITED,
                        ways.leastFares(optimum[0]),
                        cap -> FullLoads.people(town, legs, cap, optimum[0])),
                new TimeBound(
                        problem.goals().rate(Objective.SUPPLY_TIME),
                        costRate,
                        5,
                        ways.least(Objective.SUPPLY_TIME, optimum[0]),
                        Mip.UNLIMITED,
                        ways.leastShelter(optimum[0]),
                        cap -> FullLoads.supplies(town, legs, cap, optimum[0])));
        for (TimeBound side : sides) {
            for (int turn = 0; turn < 16 && Double.isFinite(side.spent()); turn++) {
                side.refine(driver.backend(), Deadline.never());
            }
        }
        assertThat(sides.stream().mapToDouble(TimeBound::value).sum()).isLessThanOrEqualTo(optimum[1] + 1e-6);
    }
}
