package org.reliefplan.exact.location;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.stock.StockProgram;

class RoundingTest {
    private static SolutionPool<SitingPlan> rounded(Dataset data) {
        StockProblem problem = (StockProblem) Models.read(data);
        SolutionPool<SitingPlan> pool = new SolutionPool<>(problem);
        Driver<SitingPlan> driver = new Driver<>(pool, Deadline.never(), Brief.ALONE);
        StockProgram program = StockProgram.of(problem);
        double[] relaxed = driver.backend()
                .relax(program.mip(), program.levels().get(0), Deadline.never())
                .values();
        new Rounding<>(program, driver).offerPlan(relaxed, Deadline.never());
        return pool;
    }

    @ParameterizedTest
    @CsvSource({
        "stock-coverage,1",
        "stock-coverage,2",
        "stock-two-echelon,1",
        "stock-two-echelon,2",
        "stock-reliability,1",
        "stock-reliability,2"
    })
    void aRoundedRelaxationIsAValidPlanThatOpensSomething(String model, int seed) {
        SolutionPool<SitingPlan> pool = rounded(Models.generate(model, "small", seed));

        assertThat(pool.hasPlan()).isTrue();
        assertThat(pool.problem().check(pool.best().plan()).valid()).isTrue();
        assertThat(pool.best().plan().openings()).isNotEmpty();
    }

    @Test
    void whereTheNearestOpeningsHoldTooLittleMoreOpen() {
        SolutionPool<SitingPlan> pool = rounded(
                Fixtures.data(
                        """
                {'format': 1, 'model': 'stock-reliability', 'settings': {'reliability': 1},
                 'sites': [{'id': 'a', 'role': 'warehouse', 'capacity': 100, 'open_cost': 10},
                           {'id': 'b', 'role': 'warehouse', 'capacity': 10, 'open_cost': 500}, {'id': 'town'}],
                 'links': [{'from': 'a', 'to': 'town', 'cost': 0}, {'from': 'b', 'to': 'town', 'cost': 0}],
                 'scenarios': [{'id': 'storm', 'probability': 1}],
                 'demand': [{'scenario': 'storm', 'site': 'town', 'amount': 102}]}"""));

        assertThat(pool.best().plan().openings()).hasSize(2);
        assertThat(pool.best().levels()).containsExactly(510);
    }
}
