package org.reliefplan.constraints.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.stock.StockProblem;

class ProportionalStockTest {
    @ParameterizedTest
    @CsvSource({"1e9, 1e9", "60000, 1e9", "1e9, 500", "60000, 500"})
    void itsPlanKeepsBothBudgetsAndCoversSomeDemand(double preparation, double response) {
        StockProblem problem = (StockProblem) Models.read(Models.generate("stock-coverage", "large", 1)
                .withSetting("preparation_budget", preparation)
                .withSetting("response_budget", response));
        int[] sizes = IntStream.range(0, problem.region().warehouses().count())
                .map(place -> place < 3 ? 0 : Openings.CLOSED)
                .toArray();
        Evaluation found = problem.check(new ProportionalStock(problem.region(), sizes).plan());
        assertThat(found.violations()).isEmpty();
        assertThat(found.levels()[0])
                .isLessThan(problem.check(problem.idlePlan()).levels()[0]);
    }
}
