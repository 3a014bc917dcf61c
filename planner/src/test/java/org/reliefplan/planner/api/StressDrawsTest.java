package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.planner.api.SmallCases.LINE;
import static org.reliefplan.planner.api.SmallCases.STEPS;
import static org.reliefplan.planner.api.SmallCases.TWO_PERIODS;
import static org.reliefplan.planner.api.SmallCases.draws;
import static org.reliefplan.planner.api.SmallCases.instance;
import static org.reliefplan.planner.api.SmallCases.links;
import static org.reliefplan.planner.api.SmallCases.shaky;
import static org.reliefplan.planner.api.SmallCases.stressOf;
import static org.reliefplan.planner.api.SmallCases.uncertain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;

/** What holds for the draws of any stress test, and what it refuses. */
@Execution(ExecutionMode.CONCURRENT)
class StressDrawsTest {
    private static final String SHAKY = links("'reliability': 0.9", "'reliability': 0.8");
    private static final String SOUND = links("'reliability': 1", "'reliability': 1");

    @TempDir
    Path folder;

    static Stream<String> models() {
        return Models.ALL.stream().map(Model::word);
    }

    private static double number(List<String> draw, int column) {
        return Double.parseDouble(draw.get(column));
    }

    /** A stress test also throws unless the plan comes to the checker's levels when nothing goes wrong. */
    @ParameterizedTest
    @MethodSource("models")
    void replanningIsNeverWorseThanGoingOnAndFailsInNoDraw(String model) throws IOException {
        Instance instance = shaky(model, 3);
        Result plan = Planner.solve(instance, STEPS.withStepLimit(10));
        Stress stress = Stress.of(instance, plan).withDraws(5);

        stress.start(folder.resolve("written"), done -> {}).await();
        StressResult again = stress.replanning(STEPS.withStepLimit(3))
                .start(folder.resolve("again"), done -> {})
                .await();

        assertThat(again.summary()).doesNotContain("failed:", "no new plan");
        assertThat(draws(folder.resolve("again")).get(0))
                .containsSubsequence(plan.levels().stream().map(Level::name).toList());
        int sign = model.endsWith("coverage") ? -1 : 1;
        for (int draw = 1; draw <= 5 && !again.summary().contains("robberies"); draw++) {
            assertThat(sign * number(draws(folder.resolve("again")).get(draw), 2))
                    .isLessThanOrEqualTo(
                            sign * number(draws(folder.resolve("written")).get(draw), 2) + 1e-6);
        }
        assertThat(draws(folder.resolve("again")))
                .as("some draw is met by a new plan")
                .anyMatch(draw -> draw.contains("replanned"));
    }

    @Test
    void twoPlansMeetTheSameLuck() throws IOException {
        Instance whole = instance("distribution", LINE, TWO_PERIODS, SHAKY);
        Instance toBOnly = instance("delivery", LINE.replace("'amount': 6", "'amount': 0"), SHAKY);

        stressOf(whole)
                .withDraws(300)
                .withSeed(5)
                .start(folder.resolve("whole"), done -> {})
                .await();
        stressOf(toBOnly)
                .withDraws(250)
                .withSeed(5)
                .start(folder.resolve("part"), done -> {})
                .await();
        stressOf(toBOnly)
                .withDraws(250)
                .withSeed(6)
                .start(folder.resolve("other"), done -> {})
                .await();

        Function<List<List<String>>, List<Boolean>> firstRoadFails = rows ->
                rows.subList(1, 251).stream().map(draw -> number(draw, 4) == 0).toList();
        assertThat(firstRoadFails.apply(draws(folder.resolve("part"))))
                .contains(true, false)
                .isEqualTo(firstRoadFails.apply(draws(folder.resolve("whole"))))
                .isNotEqualTo(firstRoadFails.apply(draws(folder.resolve("other"))));
    }

    /** Does the jobs last to first, each with a worker that knows only the parcel, and fails those that {@code fails} picks. */
    private static Runner remote(List<Integer> asked, IntPredicate fails) {
        return (jobs, cancelled, finished) -> {
            asked.add(jobs.size());
            for (int job = jobs.size() - 1; job >= 0 && !cancelled.getAsBoolean(); job--) {
                try (JobList.Worker worker = JobList.workerFor(jobs.parcel())) {
                    finished.accept(
                            fails.test(job)
                                    ? JobList.failure("=the disk is full")
                                    : worker.answer(jobs.job(job), () -> false).orElseThrow(),
                            job);
                }
            }
        };
    }

    @Test
    void theFiguresAreThoseOfTheRowsWhoeverMadeThem() throws IOException {
        Stress stress = stressOf(shaky("centres-coverage", 1)).withDraws(435);

        StressResult here = stress.start(folder.resolve("here"), done -> {}).await();
        StressResult there = stress.on(remote(new ArrayList<>(), job -> false))
                .start(folder.resolve("there"), done -> {})
                .await();

        assertThat(there.toJson()).isEqualTo(here.toJson());
        assertThat(draws(folder.resolve("there"))).hasSize(436).isEqualTo(draws(folder.resolve("here")));
        double[] served = draws(folder.resolve("here")).stream()
                .skip(1)
                .mapToDouble(draw -> number(draw, 2))
                .sorted()
                .toArray();
        double[] travel = draws(folder.resolve("here")).stream()
                .skip(1)
                .mapToDouble(draw -> number(draw, 3))
                .sorted()
                .toArray();
        double mean = DoubleStream.of(served).average().orElseThrow();
        StressResult.Figure figure = here.figures().get("served");
        assertThat(figure.mean()).isCloseTo(mean, within(1e-6));
        assertThat(figure.margin())
                .isCloseTo(
                        1.9654
                                * Math.sqrt(DoubleStream.of(served)
                                                .map(value -> (value - mean) * (value - mean))
                                                .sum()
                                        / 434
                                        / 435),
                        within(0.01));
        assertThat(figure.worstTenth())
                .isCloseTo(DoubleStream.of(served).limit(44).average().orElseThrow(), within(1e-6));
        assertThat(here.figures().get("travel").worstTenth())
                .isCloseTo(DoubleStream.of(travel).skip(435 - 44).average().orElseThrow(), within(1e-6));
        assertThat(folder.resolve("here/unfinished")).doesNotExist();
    }

    @Test
    void aFailedJobIsShownAndIsTheOnlyOneToRunAgain() throws IOException {
        Stress stress =
                stressOf(instance("distribution", LINE, TWO_PERIODS, SHAKY)).withDraws(350);
        List<Integer> asked = new ArrayList<>();

        StressResult flawed = stress.on(remote(asked, job -> job == 1))
                .start(folder, done -> {})
                .await();

        assertThat(List.of(flawed.finished(), flawed.failed())).containsExactly(250, 100);
        assertThat(flawed.summary()).contains("FAILED: 100 of 350 draws", "the disk is full");
        assertThat(draws(folder).get(101)).containsExactly("101", "failed", "", "", "", "", "", "'=the disk is full");

        assertThat(stress.on(remote(asked, job -> false))
                        .start(folder, done -> {})
                        .await()
                        .toJson())
                .isEqualTo(stress.start(folder.resolve("fresh"), done -> {})
                        .await()
                        .toJson());
        assertThat(asked).containsExactly(4, 1);
    }

    @Test
    void aStoppedTestGoesOnWhereItWasButNotWithAnotherSeed() {
        Stress stress =
                stressOf(instance("distribution", LINE, TWO_PERIODS, SHAKY)).withDraws(500);
        List<Integer> asked = new ArrayList<>();
        CompletableFuture<Solving<StressResult>> running = new CompletableFuture<>();

        running.complete(stress.on(remote(asked, job -> false)).start(folder, done -> {
            if (done == 200) {
                running.join().cancel();
            }
        }));

        assertThat(running.join().await().summary()).contains("Interrupted: 200 of 500 draws");
        stress.withSeed(1)
                .on(remote(asked, job -> true))
                .start(folder, done -> {})
                .await();
        assertThat(stress.on(remote(asked, job -> false))
                        .start(folder, done -> {})
                        .await()
                        .complete())
                .isTrue();
        assertThat(asked).containsExactly(5, 5, 3);
    }

    @Test
    void everyFaultOfTheTableIsListedAtOnce() {
        assertThatThrownBy(() -> instance(
                        "distribution",
                        LINE,
                        SOUND,
                        uncertain(
                                "'what': 'site_loss', 'chance': 1.5",
                                "'what': 'demand', 'low': 2, 'high': 1",
                                "'what': 'demand', 'low': 80, 'high': 120",
                                "'what': 'link_loss', 'from': 'a', 'to': 'c', 'chance': 0.1",
                                "'what': 'group_loss', 'group': 'valley', 'chance': 0.1",
                                "'what': 'vehicle_loss', 'site': 'a'",
                                "'what': 'demnad', 'low': 1, 'high': 2",
                                "'what': 'travel_time', 'low': 0, 'high': 2")))
                .isInstanceOfSatisfying(BadInputException.class, bad -> assertThat(bad.faults())
                        .allMatch(fault -> fault.table().equals("uncertainty"))
                        .extracting(fault -> fault.row() + " " + fault.column())
                        .containsExactlyInAnyOrder(
                                "1 chance",
                                "2 high",
                                "3 low",
                                "3 high",
                                "4 to",
                                "5 group",
                                "6 site",
                                "6 chance",
                                "7 what",
                                "8 low"))
                .hasMessageContainingAll("must be from 0 to 1", "ends before it starts", "did you mean \"demand\"");
    }

    @Test
    void whatOnlyAStressTestReadsKeepsNoStoredInstanceFromOpening() {
        Instance notes = instance(
                "distribution",
                LINE,
                TWO_PERIODS,
                links("'reliability': 95", "'ransack': 0"),
                "'uncertainty': [{'note': 'ask the mayor'}]");
        Result plan = Planner.solve(notes, STEPS);

        assertThatThrownBy(() -> Stress.of(notes, plan))
                .hasMessageContainingAll("column reliability", "must be from 0 to 1", "column what");
    }

    @Test
    void withNothingUncertainItSaysWhatToAdd() {
        assertThatThrownBy(() -> stressOf(instance("distribution", LINE, TWO_PERIODS, SOUND)))
                .hasMessageContainingAll("nothing in it is uncertain", "reliability", "table uncertainty");
        assertThatThrownBy(() ->
                        stressOf(instance("recovery", LINE, SOUND, uncertain("'what': 'vehicle_loss', 'chance': 0.5"))))
                .hasMessageContaining("nothing in it is uncertain");
        assertThat(stressOf(instance("recovery", LINE, SHAKY, uncertain("'what': 'vehicle_loss', 'chance': 0.5")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("ignored");
    }

    @Test
    void aPlanOfAnotherInstanceIsRefused() {
        Result other = Planner.solve(shaky("distribution", 1), STEPS.withStepLimit(1));

        assertThatThrownBy(() -> Stress.of(shaky("distribution", 2), other))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a plan for the instance \"distribution-10-1\"");
    }
}
