package org.reliefplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Tuning;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.planner.solve.Searches;

class TuningTest {
    private static final String LATE = "<acceptor><lateAcceptanceSize>5</lateAcceptanceSize></acceptor>";

    private static Tuning tuning(String phases) {
        return Tuning.parse("<solver>" + phases + "</solver>", "solver.xml");
    }

    private static <P> double[] levels(Problem<P> problem, String phases, long steps) {
        SolutionPool<P> pool = new SolutionPool<>(problem);
        Searches.run(problem, pool, SearchBudget.of(Deadline.in(120), steps, 1, tuning(phases)));
        assertThat(pool.refusals()).isEmpty();
        assertThat(pool.hasPlan()).isTrue();
        return pool.best().levels();
    }

    @Test
    void stockMovesRunOnEveryGeneratedModelAndImproveOnSomeConstructions() {
        List<String> improved = new ArrayList<>();
        for (Model model : Models.ALL) {
            Problem<?> problem = Models.read(Models.generate(model.word(), "small", 1));
            int order = Levels.compare(
                    levels(
                            problem,
                            "<localSearch><unionMoveSelector><changeMoveSelector/><swapMoveSelector/></unionMoveSelector>"
                                    + LATE + "</localSearch>",
                            60),
                    levels(problem, "<constructionHeuristic/>", 60));
            if (order < 0) {
                improved.add(model.word());
            }
        }
        assertThat(improved).contains("recovery", "supply-chain", "evacuation");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LATE,
                "<acceptor><entityTabuSize>2</entityTabuSize></acceptor><forager><acceptedCountLimit>3</acceptedCountLimit></forager>",
                "<acceptor><simulatedAnnealingStartingTemperature>0.5</simulatedAnnealingStartingTemperature></acceptor>"
            })
    void otherAcceptorsImproveOnTheConstruction(String acceptor) {
        Problem<?> problem = Models.read(Models.generate("distribution", "20", 1));
        assertThat(Levels.compare(
                        levels(problem, "<localSearch>" + acceptor + "</localSearch>", 600),
                        levels(problem, "<constructionHeuristic/>", 600)))
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource({
        "<localSerch/>,localSerch",
        "<exhaustiveSearch/>,the phases must be",
        "<moveThreadCount>2</moveThreadCount>,paid",
        "<solutionClass>java.lang.String</solutionClass>,leave out",
        "<localSearch><acceptor/></localSearch>,cannot run",
        "<termination><bestScoreLimit>0</bestScoreLimit></termination>,bestScoreLimit",
        "<termination><diminishedReturns/></termination>,diminishedReturns",
        "<termination><termination/></termination>,nested",
        "<termination><terminationCompositionStyle>AND</terminationCompositionStyle></termination>,only OR",
        "<localSearch><termination><stepCountLimit>5</stepCountLimit></termination></localSearch>,stepCountLimit"
    })
    void saysWhatItCannotFollow(String xml, String reason) {
        assertThatThrownBy(() -> tuning(xml))
                .isInstanceOf(FaultyInput.class)
                .hasMessageContaining("solver.xml")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<bestScoreFeasible>true</bestScoreFeasible>",
                "<unimprovedMillisecondsSpentLimit>0</unimprovedMillisecondsSpentLimit>"
            })
    void aTerminationThatWatchesThePlansEndsAnEndlessSearch(String termination) {
        searchUntil(
                tuning("<termination>" + termination + "</termination>"),
                Models.read(Models.generate("distribution", "20", 1)));
    }

    private static <P> void searchUntil(Tuning tuning, Problem<P> problem) {
        SolutionPool<P> pool = new SolutionPool<>(problem);
        Deadline until = tuning.watching(pool, Deadline.in(120));
        assertThat(until.passed()).isFalse();
        Searches.run(problem, pool, SearchBudget.of(until, SearchBudget.NO_STEP_LIMIT, 1, tuning));
        assertThat(until.calledOff()).isTrue();
        assertThat(pool.hasAnswer()).isTrue();
    }
}
