package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.RandomPins;
import org.reliefplan.domain.evacuation.RandomTowns;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.supplychain.RandomChains;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.planner.edit.Weights;
import org.reliefplan.planner.result.Summary;

/** Whole solves by the search and by the exact method, under random pins, weights and times of replanning. */
class PinnedAgreementTest {
    private static Solvers exact;
    private static Solvers search;

    @BeforeAll
    static void start() {
        exact = new Solvers(new Settings(false, true, 0, SearchBudget.NO_STEP_LIMIT, false, List.of()));
        search = new Solvers(new Settings(true, false, 0, 1500, false, List.of()));
    }

    @AfterAll
    static void stop() {
        exact.close();
    }

    static Stream<Arguments> instances() {
        return LongStream.range(0, Long.getLong("seeds", 8))
                .boxed()
                .flatMap(seed -> RandomInstances.ofEveryModel(300 + seed).stream()
                        .filter(data -> data.model().matches(System.getProperty("model", ".*")))
                        .map(data -> Arguments.of(data.name(), data, seed)));
    }

    private static Dataset weighed(Dataset data, Random random) {
        List<String> names = List.copyOf(Weights.current(data).keySet());
        try {
            return names.isEmpty()
                    ? data
                    : Weights.apply(
                            data,
                            Map.of(names.get(random.nextInt(names.size())), random.nextInt(5) / 2.0),
                            new Faults(""));
        } catch (FaultyInput countsAgainstABudget) {
            return data;
        }
    }

    private static Outcome solve(Dataset data, Solvers solvers, Earlier earlier) {
        Solve solve = new Solve(data, solvers.seeded(solvers.settings().seed()), Deadline.never(), 120, 0);
        Outcome outcome = (earlier == null ? solve : solve.replanning(earlier)).run(snapshot -> {});
        assertThat(outcome.warnings()).isEmpty();
        return outcome;
    }

    private static double[] badness(Outcome outcome) {
        return outcome.standings().stream()
                .mapToDouble(level -> level.maximised() ? -level.value() : level.value())
                .toArray();
    }

    /** Down to the first level on which they differ, no bound of the one may exclude the other's plan. */
    private static void assertBoundsAdmit(Outcome bounded, Outcome other) {
        for (int level = 0; level < bounded.standings().size(); level++) {
            Standing own = bounded.standings().get(level);
            double found = badness(other)[level];
            own.bound().ifPresent(bound -> assertThat(found)
                    .as(own.name())
                    .isGreaterThanOrEqualTo((own.maximised() ? -bound : bound) - 20 * Levels.slack(found)));
            if (Levels.exceeds(found, badness(bounded)[level])) {
                return;
            }
        }
    }

    /** It makes a forced move first of all, and cannot time a convoy. Its plans then keep the pins, but may serve fewer. */
    private static boolean isHardForTheSearch(Dataset data) {
        return data.model().matches("distribution|convoy|supply-chain")
                && data.rows("pins").stream()
                        .anyMatch(pin -> pin.get("decision").equals("move")
                                && (pin.get("pin").equals("force")
                                        || (data.model().equals("convoy")
                                                && (pin.containsKey("minute") || pin.containsKey("from_minute")))));
    }

    private static Outcome compare(Dataset data, Earlier earlier) {
        Outcome proven = solve(data, exact, earlier);
        Outcome found = solve(proven.prepared().data(), search, earlier);
        String pins = data.rows("pins").toString();
        if (proven.refutation().isPresent()) {
            assertThat(found.standings()).as(pins).isEmpty();
        }
        if (!proven.standings().isEmpty()) {
            if (!found.standings().isEmpty()) {
                assertBoundsAdmit(proven, found);
                assertBoundsAdmit(found, proven);
            }
            if (!isHardForTheSearch(data)) {
                assertThat(found.standings()).as(pins).isNotEmpty();
                double best = badness(proven)[0];
                assertThat(badness(found)[0]).as(pins).isLessThanOrEqualTo(best + 0.02 * Math.abs(best) + 1e-4);
            }
        }
        return proven;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("instances")
    void bothKeepThePinsAndServeAsMany(String name, Dataset plain, long seed) {
        Random random = new Random(seed * 31 + name.hashCode());
        Dataset data = RandomPins.addedTo(weighed(plain, random), seed);
        Outcome first = compare(data, null);
        if (!first.standings().isEmpty() && data.model().matches("distribution|supply-chain|last-mile")) {
            double period = data.rows("settings").get(0).get("period_minutes") instanceof Number minutes
                    ? minutes.doubleValue()
                    : 1;
            Outcome again =
                    compare(data, new Earlier(first.plan(), OptionalDouble.of(period * (1 + random.nextInt(2)))));
            assertBoundsAdmit(again, first);
            assertBoundsAdmit(first, again);
        }
    }

    @ParameterizedTest
    @CsvSource({"road-closes-distribution.json,0", "road-closes-chain.json,160"})
    void aRoadThatShutsLaterIsOpenUntilThen(String file, double firstLevel, @TempDir Path folder) {
        Outcome found = solve(InstanceFiles.read(Fixtures.hardInput(file, folder), new Faults(file)), search, null);
        assertThat(found.standings().get(0).value()).isEqualTo(firstLevel);
        assertThat(found.plan().get("deliveries").stream()
                        .mapToDouble(row -> (Double) row.get("amount"))
                        .sum())
                .isEqualTo(80);
        assertThat(Summary.verdict(found)).contains("1 pin: forbid move", "from_minute");
    }

    @Test
    void infiniteLevelsPassBetweenTheProcesses(@TempDir Path folder) {
        for (int run = 0; run < 4; run++) {
            Outcome proven = solve(
                    InstanceFiles.read(Fixtures.hardInput("crashes.json", folder), new Faults("crashes.json")),
                    exact,
                    null);
            assertThat(proven.standings().get(0).value()).isEqualTo(24);
            assertThat(proven.measures()).containsEntry("cost", 79.0);
        }
    }

    @Test
    void aPinLeavesWhatHasNoSiteToBePlacedOnce() {
        Dataset unplaced = RandomChains.of(316);
        assertThat(unplaced.rows("supply")).anyMatch(lot -> lot.get("site").equals(""));
        compare(
                unplaced.withTable(
                        "pins", List.of(Dataset.row("pin", "forbid", "decision", "move", "from", "s1", "to", "s3"))),
                null);
    }

    @Test
    void aForcedDepotWithNoKitsDoesNotCrashTheSearch() {
        bothKeepThePinsAndServeAsMany("evacuation-319", RandomTowns.of(319), 19);
    }
}
