package org.reliefplan.domain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.transport.TransportPlan;

class SolutionPoolTest {
    private final DistributionProblem problem = Fixtures.valley();
    private final SolutionPool<TransportPlan> pool = new SolutionPool<>(problem);

    private TransportPlan plan(String... edits) {
        return Fixtures.plan(problem, Fixtures.edit(Fixtures.VALLEY_PLAN, edits), new ArrayList<>());
    }

    @Test
    void takesOnlyValidAndBetterPlans() {
        assertThat(pool.offer(plan("'load': 6", "'load': 5"))).isFalse();
        assertThat(pool.hasAnswer()).isFalse();
        assertThat(pool.offer(plan())).isTrue();
        assertThat(pool.offer(plan("'depart': 20", "'depart': 30"))).isFalse();
        assertThat(pool.refusals()).hasSize(1);
    }

    @Test
    void aBoundCountsOnlyWithinItsCaps() {
        pool.prove(new Bound(new double[] {0, 1}, 90));
        assertThat(pool.bound(new double[] {0, 1, 100}, 2)).hasValue(90);
        assertThat(pool.bound(new double[] {0, 0.5, 100}, 2)).hasValue(90);
        assertThat(pool.bound(new double[] {0, 1.1, 100}, 2)).isEmpty();
    }

    @Test
    void aBoundThatThePlanBeatsIsPassedOver() {
        pool.prove(new Bound(new double[] {0}, 2));
        pool.prove(new Bound(new double[] {3}, 1));
        assertThat(pool.bound(new double[] {0, 1.5, 0}, 1)).hasValue(1);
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
        pool.offer(plan());
        double[] levels = pool.best().levels();
        pool.prove(new Bound(new double[] {0, levels[1]}, levels[2]));
        assertThat(pool.openLevel()).isEqualTo(1);
        assertThat(pool.proven()).isFalse();
        pool.prove(new Bound(new double[] {0}, levels[1] - 1e-7));
        assertThat(pool.proven()).isTrue();
    }

    @Test
    void aBoundThatAPlanDisprovesIsRecordedAndFailsTheTest() {
        pool.prove(new Bound(new double[] {0}, 50));
        assertThatThrownBy(() -> pool.offer(plan()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("deviation is at least 50");
        assertThat(pool.bounds()).isEmpty();
        pool.offer(plan());
        assertThatThrownBy(() -> pool.prove(new Bound(new double[0], 1))).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> pool.refute(new Refutation(List.of(), true))).isInstanceOf(AssertionError.class);
        assertThat(pool.disproofs()).hasSize(3);
        assertThat(pool.refutation()).isEmpty();
    }

    @Test
    void doingNothingIsAnAnswerOnlyAfterAConstructionOrAProof() {
        pool.offer(problem.idlePlan());
        assertThat(pool.hasAnswer()).isFalse();
        pool.noteConstructed();
        assertThat(pool.hasAnswer()).isTrue();
    }
}
