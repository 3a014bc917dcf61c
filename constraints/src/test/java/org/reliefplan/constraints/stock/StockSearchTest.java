package org.reliefplan.constraints.stock;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.stock.StockProblem;

class StockSearchTest {
    private static SolutionPool<SitingPlan> search(String model, String size) {
        StockProblem problem = (StockProblem) Models.read(Models.generate(model, size, 1));
        SolutionPool<SitingPlan> pool = new SolutionPool<>(problem);
        StockSearch.run(problem, pool, SearchBudget.of(Deadline.never(), 3, 0));
        return pool;
    }

    @Test
    void anInstanceTooLargeForALinearProgramGetsAReliablePlan() {
        SolutionPool<SitingPlan> pool = search("stock-reliability", "90");

        assertThat(((StockProblem) pool.problem()).region().pairs()).isGreaterThan(60_000);
        assertThat(pool.hasPlan()).isTrue();
        assertThat(pool.problem().check(pool.best().plan()).measure("reliability"))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void theNearestOfManyHubsMakeAPlanThatTheCheckerTakes() {
        SolutionPool<SitingPlan> pool = search("stock-two-echelon", "200");

        assertThat(pool.refusals()).isEmpty();
        assertThat(pool.best().levels()[0])
                .isLessThan(pool.problem().check(SitingPlan.IDLE).levels()[0]);
    }
}
