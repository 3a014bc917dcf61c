package org.reliefplan.exact.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.stock.ReliabilityMaster;
import org.reliefplan.programs.stock.ReliabilityProgram;

class ReliabilityTreeTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);

    private static StockProblem problem(int seed) {
        Dataset data = Models.generate("stock-reliability", "small", seed);
        List<Map<String, Object>> items = new ArrayList<>(data.rows("items"));
        items.set(0, Dataset.withCell(items.get(0), "max_average_km", 40 + 15 * (seed % 12)));
        return (StockProblem) Models.read(data.withTable("items", items)
                .withTable("settings", List.of(Dataset.row("reliability", 0.4 + 0.2 * (seed % 4)))));
    }

    private static Driver<SitingPlan> driver(StockProblem problem) {
        return new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
    }

    private static double optimum(StockProblem problem) {
        ReliabilityProgram program = new ReliabilityProgram(problem, true);
        return driver(problem)
                .backend()
                .branch(program.mip(), program.levels().get(0), null, Mip.UNLIMITED, Deadline.never())
                .bound();
    }

    @Test
    void theBoundsRiseToTheOptimumOfTheWholeProgramAndNeverPassIt() {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            StockProblem problem = problem(seed);
            double optimum = optimum(problem);
            if (Double.isFinite(optimum)) {
                feasible++;
                List<Double> bounds = new ArrayList<>();
                BranchAndCut tree = new BranchAndCut(
                        ReliabilityMaster.of(problem, Deadline.never()),
                        any -> true,
                        any -> false,
                        () -> 1.01 * optimum,
                        bounds::add);

                while (tree.next().isPresent()) {
                    tree.step(Deadline.never());
                }

                assertThat(bounds).as("seed " + seed).allMatch(bound -> bound <= optimum * (1 + 1e-7));
                assertThat(bounds)
                        .last()
                        .matches(bound -> bound >= 0.995 * optimum, "near " + optimum + ", seed " + seed);
            }
        }
        assertThat(feasible).isGreaterThan(SEEDS / 2);
    }

    @Test
    void onItsOwnTheTreeFindsTheOptimumWhereThereIsOneAndElseNoPlan() {
        IntStream.range(0, SEEDS / 2).forEach(seed -> {
            StockProblem problem = problem(seed);
            double optimum = optimum(problem);
            Driver<SitingPlan> driver = driver(problem);

            new ReliabilityTree(problem, new ReliabilityProgram(problem, true), driver).run(driver.deadline());

            assertThat(driver.pool().hasPlan()).as("seed " + seed).isEqualTo(Double.isFinite(optimum));
            if (Double.isFinite(optimum)) {
                assertThat(driver.pool().best().levels()[0]).isCloseTo(optimum, withinPercentage(0.01));
            }
        });
    }
}
