package org.reliefplan.exact.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.RandomSitings;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.exact.mip.CuttingPlanes;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Benders;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.centres.CentreProgram;
import org.reliefplan.programs.location.Lagrange;
import org.reliefplan.programs.location.Program;
import org.reliefplan.programs.stock.DistanceCuts;
import org.reliefplan.programs.stock.ReliabilityProgram;
import org.reliefplan.programs.stock.StockProgram;

/** Our own linear programming and Lagrangian bounds, held to OR-Tools. */
class BoundsTest {
    private static final Backend BACKEND = new Backend(false, 0);

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSimplexMethodAgreesWithClpAsLimitsChange(long seed) {
        Program<?> program = StockProgram.of(
                (StockProblem) Models.read(RandomSitings.of(RandomSitings.MODELS.get((int) (seed % 3)), seed)));
        Expression objective = program.levels().get(0);
        Amounts amounts = program.relaxation(objective, true);
        Mip mip = program.mip().copy();
        Random random = new Random(seed);
        for (int variable : program.wholes()) {
            double optimum = BACKEND.relax(mip, objective, Deadline.never()).bound();
            assertThat(amounts.solve(Mip.UNLIMITED, Deadline.never()))
                    .isEqualTo(Double.isFinite(optimum) ? Amounts.End.SOLVED : Amounts.End.INFEASIBLE);
            if (Double.isFinite(optimum)) {
                assertThat(amounts.objective()).isCloseTo(optimum, within(1e-4));
                assertThat(amounts.bound()).isBetween(optimum - 1e-3, optimum + 1e-7);
            }
            double value = random.nextInt(3) == 0
                    ? mip.variables().get(variable).least()
                    : mip.variables().get(variable).most();
            mip.restrict(variable, value, value);
            amounts.restrict(variable, value, value);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLShapedMethodReachesTheSameBound(long seed) {
        Program<?> program = StockProgram.of((StockProblem) Models.read(RandomSitings.of("stock-coverage", seed)));
        Expression objective = new Expression().plus(program.levels().get(0), 1).plusConstant(1);
        double optimum =
                BACKEND.relax(program.mip(), objective, Deadline.never()).bound();
        Amounts benders = new Benders(program.mip(), program.mip().rows(), objective, program.scenarioStarts(), 1e-4);
        assertThat(benders.solve(Mip.UNLIMITED, Deadline.never())).isEqualTo(Amounts.End.SOLVED);
        assertThat(benders.bound()).isBetween(optimum * 0.999, optimum + 1e-7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLagrangianBoundAndItsReductionKeepTheOptimum(long seed) {
        CentreProblem problem = (CentreProblem) Models.read(RandomSitings.of("centres-cost", seed));
        Market market = problem.data().market();
        SolutionPool<SitingPlan> pool = new SolutionPool<>(problem);
        new CentreProver(problem.data(), new Driver<>(pool, Deadline.never(), Brief.ALONE)).run();
        double[] optimum = pool.best().levels();
        Lagrange lagrange = new Lagrange(market, true, optimum[0] - market.beyondReach());
        IntStream.range(0, 600).forEach(step -> lagrange.step(optimum[1]));
        assertThat(lagrange.bound()).isLessThanOrEqualTo(optimum[1] + 1e-6);
        assertThat(new CentreProgram(problem.data(), lagrange.reduced(optimum[1]))
                        .wholeValues(pool.best().plan()))
                .isNotNull();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePrimalDualMethodComesCloseToClpAndNeverPassesIt(long seed) {
        Program<?> program = StockProgram.of(
                (StockProblem) Models.read(RandomSitings.of(RandomSitings.MODELS.get((int) (seed % 3)), seed)));
        Expression objective = program.levels().get(0);
        double optimum =
                BACKEND.relax(program.mip(), objective, Deadline.never()).bound();
        List<Double> bounds = new ArrayList<>();

        Answer answer = BACKEND.approximate(program.mip(), objective, 1e-4, Deadline.in(60), bounds::add);

        assertThat(answer.finished()).isTrue();
        assertThat(bounds).allMatch(bound -> bound <= optimum + 1e-7);
        assertThat(answer.bound()).isBetween(0.99 * optimum - 1e-3, optimum + 1e-7);
    }

    @Test
    void theCutsOnDistanceRaiseTheRelaxationAndKeepTheOptimum() {
        int raised = 0;
        int cutOnStock = 0;
        for (int seed = 0; seed < 12; seed++) {
            Dataset data = Models.generate("stock-reliability", "small", seed);
            data = data.withTable(
                            "items",
                            List.of(Dataset.withCell(data.rows("items").get(0), "max_average_km", 40 + 10 * seed)))
                    .withTable(
                            "demand",
                            data.rows("demand").stream()
                                    .filter(row -> "water".equals(row.get("item")))
                                    .toList())
                    .withTable("settings", List.of(Dataset.row("reliability", 0.6)));
            ReliabilityProgram program = new ReliabilityProgram((StockProblem) Models.read(data), true);
            Expression cost = program.levels().get(0);
            Answer plain = BACKEND.relax(program.mip(), cost, Deadline.never());
            double optimum = BACKEND.branch(program.mip(), cost, null, Mip.UNLIMITED, Deadline.never())
                    .bound();
            DistanceCuts cuts = new DistanceCuts(program, Deadline.never());
            DistanceCuts.onOpenings(program, Deadline.never())
                    .forEach(cut -> program.mip().atLeast(cut, 0));

            double bound = CuttingPlanes.solve(
                            program.mip(), cost, cuts::brokenBy, program.mip(), Deadline.never(), each -> {})
                    .bound();

            if (Double.isFinite(optimum)) {
                assertThat(BACKEND.branch(program.mip(), cost, null, Mip.UNLIMITED, Deadline.never())
                                .bound())
                        .isCloseTo(optimum, within(1e-5 * optimum));
                raised += bound > 1.001 * plain.bound() ? 1 : 0;
                cutOnStock += cuts.brokenBy(plain.values()).isEmpty() ? 0 : 1;
            }
        }
        assertThat(raised).isGreaterThan(3);
        assertThat(cutOnStock).isGreaterThan(3);
    }
}
