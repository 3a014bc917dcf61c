package org.reliefplan.domain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.transport.TransportPlan;

class BoardTest {
    private final DistributionProblem problem = Fixtures.valley();
    private final Board<TransportPlan> board = new Board<>(problem);

    private TransportPlan plan(String... edits) {
        return Fixtures.plan(problem, Fixtures.edit(Fixtures.VALLEY_PLAN, edits), new ArrayList<>());
    }

    @Test
    void takesOnlyValidAndBetterPlans() {
        assertThat(board.offer(plan("'load': 6", "'load': 5"))).isFalse();
        assertThat(board.hasAnswer()).isFalse();
        assertThat(board.offer(plan())).isTrue();
        assertThat(board.offer(plan("'depart': 20", "'depart': 30"))).isFalse();
        assertThat(board.refusals()).hasSize(1);
    }

    @Test
    void aBoundCountsOnlyWithinItsCaps() {
        board.prove(new Bound(new double[] {0, 1}, 90));
        assertThat(board.bound(new double[] {0, 1, 100}, 2)).hasValue(90);
        assertThat(board.bound(new double[] {0, 0.5, 100}, 2)).hasValue(90);
        assertThat(board.bound(new double[] {0, 1.1, 100}, 2)).isEmpty();
    }

    @Test
    void aBoundThatThePlanBeatsIsPassedOver() {
        board.prove(new Bound(new double[] {0}, 2));
        board.prove(new Bound(new double[] {3}, 1));
        assertThat(board.bound(new double[] {0, 1.5, 0}, 1)).hasValue(1);
    }

    @Test
    void aBoundCarriesOverOnlyToOrdersThatCapWhatItDependsOn() {
        Bound bound = new Bound(new double[] {0, 5}, 7);
        List<String> order = List.of("a", "b", "c", "d");
        assertThat(bound.reordered(order, List.of("a", "d", "b", "c"))
                        .orElseThrow()
                        .caps())
                .containsExactly(0, Bound.NO_CAP, 5);
        assertThat(bound.reordered(order, List.of("a", "c", "b", "d"))).isEmpty();
        assertThat(bound.reordered(order, List.of("a"))).isEmpty();
    }

    @Test
    void isProvenOnlyWhenEveryLevelIs() {
        board.offer(plan());
        double[] levels = board.best().levels();
        board.prove(new Bound(new double[] {0, levels[1]}, levels[2]));
        assertThat(board.openLevel()).isEqualTo(1);
        assertThat(board.proven()).isFalse();
        board.prove(new Bound(new double[] {0}, levels[1] - 1e-7));
        assertThat(board.proven()).isTrue();
    }

    @Test
    void aBoundThatAPlanDisprovesIsRecordedAndFailsTheTest() {
        board.prove(new Bound(new double[] {0}, 50));
        assertThatThrownBy(() -> board.offer(plan()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("deviation is at least 50");
        assertThat(board.bounds()).isEmpty();
        board.offer(plan());
        assertThatThrownBy(() -> board.prove(new Bound(new double[0], 1))).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> board.refute(new Refutation(List.of(), true))).isInstanceOf(AssertionError.class);
        assertThat(board.disproofs()).hasSize(3);
        assertThat(board.refutation()).isEmpty();
    }

    @Test
    void doingNothingIsAnAnswerOnlyAfterAConstructionOrAProof() {
        board.offer(problem.idlePlan());
        assertThat(board.hasAnswer()).isFalse();
        board.noteConstructed();
        assertThat(board.hasAnswer()).isTrue();
    }
}
