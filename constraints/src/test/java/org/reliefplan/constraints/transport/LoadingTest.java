package org.reliefplan.constraints.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.transport.TransportPlan;

class LoadingTest {
    private final DistributionProblem problem = Fixtures.valley("'capacity': 2", "'capacity': 4");

    private Loading loading(String... edits) {
        TransportPlan plan = Fixtures.plan(problem, Fixtures.edit(Fixtures.VALLEY_PLAN, edits), new ArrayList<>());
        return new Loading(problem.data(), plan.moves(), problem::leaves, problem::arrives);
    }

    @Test
    void withNoFloorTheCheapestSiteIsFilledFirst() {
        assertThat(loading().withFloor(0).delivered()).containsExactly(0, 0, 2, 4);
    }

    @Test
    void levellingFindsTheHighestEqualShare() {
        Loading loading = loading();
        assertThat(loading.levelled(loading.shares(0), 1).delivered())
                .containsExactly(new double[] {0, 0, 3, 3}, within(1e-9));
    }

    @Test
    void aVehicleThatLeavesTooEarlyCarriesNothing() {
        assertThat(loading("'village', 'depart': 20", "'village', 'depart': 10")
                        .withFloor(0.5)
                        .delivered())
                .containsExactly(0, 0, 4, 0);
    }
}
