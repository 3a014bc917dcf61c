package org.reliefplan.constraints.supplychain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.SupplyChainProblem;

class DistrictsTest {
    private final SupplyChainProblem problem =
            (SupplyChainProblem) Models.read(Models.generate("supply-chain", "420", 1));

    @Test
    void eachSiteInNeedIsInOneOfManyDistricts() {
        ChainFacts facts = new ChainFacts(problem);
        int[] needy =
                Stream.of(facts.needs).mapToInt(need -> need.site()).distinct().toArray();
        Districts districts = Districts.forConstruction(facts, Permits.throughout(facts, site -> true));
        List<int[]> visited = new ArrayList<>();

        do {
            visited.add(IntStream.of(needy).filter(districts::covers).toArray());
        } while (districts.moveOn());

        assertThat(visited).hasSizeGreaterThan(10);
        assertThat(visited.stream().flatMapToInt(IntStream::of).toArray()).containsExactlyInAnyOrder(needy);
    }

    @Test
    void aConstructionByDistrictsSavesMostOfTheWaiting() {
        SolutionPool<ChainPlan> pool = new SolutionPool<>(problem);
        double idle = pool.best().levels()[0];

        new ChainSearch(problem, Closures.NONE, pool, SearchBudget.of(Deadline.never(), 1, 0)).run();

        assertThat(pool.refusals()).isEmpty();
        assertThat(pool.best().levels()[0]).isLessThan(idle / 2);
    }
}
