package org.reliefplan.constraints.stock;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.generate.Generators;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.stock.StockProblem;

class StockSearchTest {
    private static Board<SitingPlan> search(String model, String size) {
        StockProblem problem = (StockProblem) Models.read(Generators.of(model, size, 1));
        Board<SitingPlan> board = new Board<>(problem);
        StockSearch.run(problem, board, SearchBudget.of(Deadline.never(), 3, 0));
        return board;
    }

    @Test
    void anInstanceTooLargeForALinearProgramGetsAReliablePlan() {
        Board<SitingPlan> board = search("stock-reliability", "90");

        assertThat(((StockProblem) board.problem()).region().pairs()).isGreaterThan(60_000);
        assertThat(board.hasPlan()).isTrue();
        assertThat(board.problem().check(board.best().plan()).measure("reliability"))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void theNearestOfManyHubsMakeAPlanThatTheCheckerTakes() {
        Board<SitingPlan> board = search("stock-two-echelon", "200");

        assertThat(board.refusals()).isEmpty();
        assertThat(board.best().levels()[0])
                .isLessThan(board.problem().check(SitingPlan.IDLE).levels()[0]);
    }
}
