package org.reliefplan.exact.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.centres.CentreProgram;
import org.reliefplan.programs.location.Lagrange;
import org.reliefplan.programs.location.OpeningTree;

/** The bounds and the shortlists of the centre models, held to optima that the whole program proves. */
class CentreBoundsTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 30));
    }

    /** Tight capacities, so that whole customers and whole openings matter. */
    private static CentreProblem region(String model, long seed) {
        Random random = new Random(seed);
        List<Map<String, Object>> sites = new ArrayList<>();
        List<Map<String, Object>> links = new ArrayList<>();
        List<Map<String, Object>> demand = new ArrayList<>();
        for (int site = 0; site < 22; site++) {
            Map<String, Object> row =
                    Dataset.row("id", "s" + site, "lat", random.nextInt(90) / 1e3, "lon", random.nextInt(90) / 1e3);
            if (site < 9) {
                row.putAll(Dataset.row(
                        "role", "centre", "capacity", 12 + random.nextInt(25), "open_cost", 10 * random.nextInt(9)));
            } else if (site == 9 && seed % 2 == 0) {
                row.put("role", "source");
            } else {
                demand.add(Dataset.row("site", "s" + site, "amount", 1 + random.nextInt(9)));
            }
            sites.add(row);
            links.add(Dataset.row(
                    "from",
                    "s" + site,
                    "to",
                    "s" + (site + 1) % 22,
                    "km",
                    1 + random.nextInt(4),
                    "one_way",
                    random.nextInt(4) == 0));
            links.add(Dataset.row(
                    "from", "s" + site, "to", "s" + (site + 5 + random.nextInt(9)) % 22, "km", 1 + random.nextInt(6)));
        }
        Dataset data = new Dataset("", model, "region", "", Map.of())
                .withTable("sites", sites)
                .withTable("demand", demand)
                .withTable(
                        "settings",
                        List.of(Dataset.row(
                                "max_open",
                                seed % 5 == 0 ? 3 : 9,
                                "max_km",
                                7,
                                "supply_cost_per_unit_km",
                                0.4 * (seed % 4),
                                "direction",
                                List.of("from_centre", "to_centre", "both").get(random.nextInt(3)))))
                .withTable(
                        "bands",
                        List.of(
                                Dataset.row("up_to_km", 2, "share", 0.9),
                                Dataset.row("up_to_km", 4, "share", 0.6),
                                Dataset.row("up_to_km", 6, "share", 0.3)));
        if (seed % 4 == 1) {
            // With nine sizes, the quotas are too many for a table.
            data = data.withTable(
                    "sizes",
                    IntStream.range(0, seed % 8 == 1 ? 2 : 9)
                            .mapToObj(size -> Dataset.row(
                                    "id",
                                    "z" + size,
                                    "capacity",
                                    14 + 3 * size,
                                    "open_cost",
                                    20 + random.nextInt(30),
                                    "max_open",
                                    2))
                            .toList());
        }
        return (CentreProblem) Models.read(seed % 3 == 0 ? data : data.withTable("links", links));
    }

    private static Incumbent<SitingPlan> optimum(CentreProblem problem, CentreProgram program) {
        Driver<SitingPlan> driver = new Driver<>(new SolutionPool<>(problem), Deadline.never(), Brief.ALONE);
        new ProgramProver<>(program, driver).prove(Deadline.never());
        assertThat(driver.pool().proven()).isTrue();
        return driver.pool().best();
    }

    private static Incumbent<SitingPlan> optimum(CentreProblem problem) {
        return optimum(problem, new CentreProgram(problem.data(), problem.data().wholeMarket()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noTreeOnAnyShortlistPassesTheOptimum(long seed) {
        CentreProblem problem = region("centres-cost", seed);
        double[] optimum = optimum(problem).levels();
        for (int nearest : new int[] {2, 4, 9}) {
            Market market = problem.data().market(nearest);
            Lagrange lagrange = new Lagrange(market, true, optimum[0] - market.beyondReach());
            IntStream.range(0, 700).forEach(step -> lagrange.step(1.05 * optimum[1]));
            OpeningTree tree = new OpeningTree(lagrange, () -> 1.05 * optimum[1], sizes -> {});
            for (int node = 0; node < 200 && tree.isOpen(); node++) {
                tree.step();
            }
            assertThat(tree.bound())
                    .isBetween(nearest == 9 && optimum[0] == 0 ? 0.9 * optimum[1] : 0, optimum[1] + 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundOnTheFewestCentresNeverPassesTheOptimum(long seed) {
        CentreProblem problem = region("centres-fewest", seed);
        double[] optimum = optimum(problem).levels();
        Market market = problem.data().market(seed % 2 == 0 ? 9 : 3);
        Lagrange lagrange = new Lagrange(
                market.free().with(market.facilities().priced(1)), true, optimum[0] - market.beyondReach());
        IntStream.range(0, 700).forEach(step -> lagrange.step(optimum[1] + 1));
        assertThat(lagrange.bound()).isBetween(1.0, optimum[1]);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aShortlistHasTheTrueCostsAndAFloorUnderAllOthers(long seed) {
        Catchment data = region("centres-cost", seed).data();
        Market few = data.market(2);
        for (int customer = 0; customer < few.sites().length; customer++) {
            for (int place = 0; place < 9; place++) {
                int centre = data.centres().get(place).site();
                double cost = few.demand()[customer] * data.unitCost(centre, data.km(centre, few.sites()[customer]));
                if (Double.isFinite(few.cost(customer, place))) {
                    assertThat(few.cost(customer, place)).isCloseTo(cost, within(1e-9));
                } else {
                    assertThat(cost).isGreaterThanOrEqualTo(few.offers(customer).floor());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRowsThatTightenCoverageKeepItsOptimum(long seed) {
        CentreProblem problem = region("centres-coverage", seed);
        CentreProgram plain = new CentreProgram(problem.data(), problem.data().wholeMarket());
        assertThat(plain.mip().rows().removeIf(row -> row.rule() == Rule.IMPLIED))
                .isTrue();
        assertThat(optimum(problem).levels())
                .containsExactly(optimum(problem, plain).levels(), within(1e-3));
    }

    @Test
    void centresOfOneSizeAreCountedWhole() {
        Random random = new Random(1);
        Dataset data = new Dataset("", "centres-cost", "region", "", Map.of())
                .withTable(
                        "sites",
                        IntStream.range(0, 100)
                                .mapToObj(site -> Dataset.row(
                                        "id",
                                        "s" + site,
                                        "lat",
                                        0,
                                        "lon",
                                        0,
                                        "role",
                                        "centre",
                                        "capacity",
                                        16,
                                        "open_cost",
                                        1000 + random.nextDouble()))
                                .toList())
                .withTable(
                        "demand",
                        IntStream.range(0, 100)
                                .mapToObj(site -> Dataset.row("site", "s" + site, "amount", 1))
                                .toList());
        Lagrange lagrange =
                new Lagrange(((CentreProblem) Models.read(data)).data().wholeMarket(), false, 0);
        IntStream.range(0, 100).forEach(step -> lagrange.step(7100));
        assertThat(lagrange.bound()).as("6.25 centres would hold everyone").isBetween(7000.0, 7007.0);
    }
}
