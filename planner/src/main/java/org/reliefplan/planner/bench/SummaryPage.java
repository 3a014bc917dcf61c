package org.reliefplan.planner.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.page.HtmlPage;
import org.reliefplan.planner.page.PlanView;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Standing;

/** A benchmark's summary as a page. */
final class SummaryPage {
    private SummaryPage() {}

    static String of(Scoreboard board) {
        List<String> contestants = board.byInstance().values().stream()
                .flatMap(List::stream)
                .map(run -> run.contestant().name())
                .distinct()
                .toList();
        return HtmlPage.of(
                board.name(),
                board.sections(),
                "bench",
                Dataset.row(
                        "name", board.name(),
                        "key", Scoreboard.KEY + (board.complete() ? "" : " The benchmark was interrupted."),
                        "contestants", contestants,
                        "summary", PlanView.table("summary", board.summary()),
                        "runs", PlanView.table("runs", board.runs()),
                        "instances",
                                board.byInstance().keySet().stream()
                                        .filter(instance -> !board.bestKnown(instance)
                                                .best()
                                                .isEmpty())
                                        .map(instance -> curves(instance, board))
                                        .toList(),
                        "profile", profile(board, contestants),
                        "method", board.method(),
                        "report", board.complete() ? Benchmark.TIMEFOLD + "/index.html" : ""));
    }

    /** A plan that is worse than the best on an earlier level is not drawn. */
    private static Map<String, Object> curves(String instance, Scoreboard board) {
        BestKnownValues bestKnown = board.bestKnown(instance);
        int level = bestKnown.headline();
        Map<String, List<List<Double>>> plans = new LinkedHashMap<>();
        Map<String, List<List<Double>>> bounds = new LinkedHashMap<>();
        for (TrialRun run : board.byInstance().getOrDefault(instance, List.of())) {
            for (History.Moment moment :
                    run.seed() == run.contestant().firstSeed() ? run.moments() : List.<History.Moment>of()) {
                Standing standing = moment.standings().get(level);
                if (bestKnown.decidingLevel(moment.standings()) >= level) {
                    plans.computeIfAbsent(run.contestant().name(), key -> new ArrayList<>())
                            .add(List.of(moment.seconds(), standing.value()));
                    standing.bound().ifPresent(bound -> bounds.computeIfAbsent(
                                    run.contestant().name(), key -> new ArrayList<>())
                            .add(List.of(moment.seconds(), bound)));
                }
            }
        }
        return Dataset.row(
                "name", instance, "level", bestKnown.best().get(level).name(), "curves", plans, "bounds", bounds);
    }

    /** Dolan and Moré's (2002), on the time to within 1%: by contestant, the share of its runs within each multiple of the quickest. */
    static Map<String, List<List<Double>>> profile(Scoreboard board, List<String> contestants) {
        Map<String, List<Double>> ratios = new HashMap<>();
        board.byInstance().forEach((instance, runs) -> {
            ToDoubleFunction<TrialRun> time =
                    run -> board.bestKnown(instance).secondsToNear(run).orElse(Double.POSITIVE_INFINITY);
            double quickest =
                    Math.max(1e-3, runs.stream().mapToDouble(time).min().orElse(1));
            runs.forEach(run -> ratios.computeIfAbsent(run.contestant().name(), key -> new ArrayList<>())
                    .add(Math.max(1, time.applyAsDouble(run) / quickest)));
        });
        List<Double> steps = Stream.concat(
                        Stream.of(1.0, 2.0),
                        ratios.values().stream().flatMap(List::stream).filter(Double::isFinite))
                .distinct()
                .sorted()
                .toList();
        Map<String, List<List<Double>>> profile = new LinkedHashMap<>();
        for (String contestant : contestants) {
            List<Double> own = ratios.getOrDefault(contestant, List.of());
            profile.put(
                    contestant,
                    steps.stream()
                            .map(step -> List.of(
                                    step,
                                    (double) own.stream()
                                                    .filter(ratio -> ratio <= step)
                                                    .count()
                                            / own.size()))
                            .toList());
        }
        return profile;
    }
}
