package org.reliefplan.app.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Frontier;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.ModelChain;
import org.reliefplan.planner.api.Reading;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Stress;
import org.reliefplan.planner.api.Sweep;
import org.reliefplan.planner.api.SweepGrid;

/**
 * What a run does other than one solve. The fields that its kind has no use for are null.
 *
 * @param kind one of {@link #KINDS}
 * @param across a second thing that a sweep varies
 * @param steps the drafts that follow the instance in a chain
 */
record Study(
        String kind,
        @Nullable String vary,
        @Nullable Integer points,
        @Nullable List<String> goals,
        @Nullable List<String> steps,
        @Nullable String scenario,
        @Nullable String across,
        @Nullable Integer seeds,
        @Nullable Integer draws,
        @Nullable Boolean replan) {
    static final List<String> KINDS =
            List.of("sweep", "frontier", "stress", "explain", "chain", "restock", "sequential");

    /** No study makes more solves than this. */
    static final int MOST_SOLVES = 1000;

    static final int MOST_STEPS = 5;
    private static final int USUAL_POINTS = 6;
    private static final int MOST_DRAWS = 100_000;

    Sweep sweepOf(Instance instance) {
        return Sweep.of(instance, Objects.requireNonNullElse(vary, ""));
    }

    boolean isGrid() {
        return across != null || (seeds != null && seeds != 1);
    }

    SweepGrid gridOf(Instance instance) {
        SweepGrid grid = SweepGrid.of(
                instance,
                Stream.concat(Stream.of(Objects.requireNonNullElse(vary, "")), Stream.ofNullable(across))
                        .toArray(String[]::new));
        require(
                (long) grid.solves() * Objects.requireNonNullElse(seeds, 1) <= MOST_SOLVES,
                "A sweep here makes at most " + MOST_SOLVES + " solves.");
        return seeds == null ? grid : grid.withSeeds(seeds);
    }

    private boolean replans() {
        return Objects.equals(replan, true);
    }

    int wantedDraws() {
        return Objects.requireNonNullElse(draws, replans() ? Stress.USUAL_DRAWS_WITH_REPLANNING : Stress.USUAL_DRAWS);
    }

    Stress stressOf(Instance instance, Path result, SolveOptions options) {
        Stress stress = Stress.of(instance, result, Reading.defaults())
                .withDraws(wantedDraws())
                .withSeed(options.seed());
        return replans() ? stress.replanning(options) : stress;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Refusal(400, otherwise);
        }
    }

    int wantedPoints() {
        return Objects.requireNonNullElse(points, USUAL_POINTS);
    }

    Frontier frontierOf(Instance instance) {
        return Frontier.of(instance).withPoints(wantedPoints()).withGoals(Objects.requireNonNullElse(goals, List.of()));
    }

    List<String> drafts() {
        return Objects.requireNonNullElse(steps, List.of());
    }

    ModelChain chainOf(Path first, IntFunction<Path> step) {
        return ModelChain.of(
                Stream.concat(
                                Stream.of(first),
                                IntStream.range(0, drafts().size()).mapToObj(step))
                        .toList(),
                scenario == null || scenario.isBlank() ? null : scenario);
    }

    /** Refuses what can be told to fail before any work is done. */
    void validate(Instance instance, Path file, boolean hasEarlier, Drafts all) {
        if (kind == null
                || !KINDS.contains(kind)
                || Stream.of(goals, steps)
                        .anyMatch(list -> list != null && list.stream().anyMatch(Objects::isNull))) {
            throw new Refusal(400, "A study needs a kind: " + String.join(", ", KINDS) + ".");
        }
        switch (kind) {
            case "sweep" -> {
                if (isGrid()) {
                    gridOf(instance);
                } else {
                    sweepOf(instance);
                }
            }
            case "stress" -> {
                int most = replans() ? MOST_SOLVES : MOST_DRAWS;
                require(hasEarlier, "Only the plan of an earlier run can be tested.");
                require(
                        wantedDraws() >= 1 && wantedDraws() <= most,
                        "This stress test takes from 1 to " + most + " draws.");
                Stress.requirePossible(instance);
            }
            case "frontier" -> frontierOf(instance).requirePossible();
            case "chain" -> {
                if (drafts().isEmpty() || drafts().size() > MOST_STEPS) {
                    throw new Refusal(400, "A chain needs from 1 to " + MOST_STEPS + " further steps.");
                }
                chainOf(file, step -> all.dataFile(drafts().get(step)));
            }
            default -> {
                if (!possibleFor(instance).contains(kind) || (kind.equals("explain") && !hasEarlier)) {
                    throw new Refusal(
                            400,
                            kind.equals("explain")
                                    ? "Only an earlier run can be explained."
                                    : "This study does not fit the model " + instance.model() + ".");
                }
            }
        }
    }

    static List<String> possibleFor(Instance instance) {
        return KINDS.stream()
                .filter(kind -> switch (kind) {
                    case "frontier" -> Frontier.goalsOf(instance).size() > 1;
                    case "chain" -> !ModelChain.successorsOf(instance.model()).isEmpty();
                    case "restock" -> instance.model().startsWith("stock-");
                    case "sequential" -> instance.model().equals("recovery");
                    default -> true;
                })
                .toList();
    }
}
