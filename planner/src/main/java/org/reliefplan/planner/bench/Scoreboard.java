package org.reliefplan.planner.bench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Standing;

/** The figures of a benchmark's runs. */
public final class Scoreboard {
    static final String KEY =
            "Levels are those of the median seed, and other figures are medians over the seeds. A gap is on the first level that differs."
                    + " The spread is the range of the gaps to the best known. Times are in seconds from the start of the process; a blank one was not reached.";

    private static final String NEAR = "seconds_to_1pct";

    private final String name;
    private final Map<String, List<TrialRun>> byInstance;
    private final Map<String, BestKnownValues> bestKnownValues = new HashMap<>();
    private final Map<String, Object> method;
    private final boolean complete;

    Scoreboard(String name, List<TrialRun> runs, Map<String, Object> method, boolean complete) {
        this.name = name;
        this.method = method;
        this.complete = complete;
        byInstance = runs.stream()
                .collect(Collectors.groupingBy(TrialRun::instance, LinkedHashMap::new, Collectors.toList()));
        byInstance.forEach((instance, own) -> bestKnownValues.put(instance, BestKnownValues.of(own)));
    }

    public boolean complete() {
        return complete;
    }

    String name() {
        return name;
    }

    Map<String, Object> method() {
        return method;
    }

    Map<String, List<TrialRun>> byInstance() {
        return byInstance;
    }

    BestKnownValues bestKnown(String instance) {
        return requireNonNull(bestKnownValues.get(instance));
    }

    private static Object cell(OptionalDouble figure) {
        return figure.isPresent() && Double.isFinite(figure.getAsDouble())
                ? (Object) (Math.round(figure.getAsDouble() * 1e6) / 1e6)
                : "";
    }

    /** A run without the figure counts as the worst. */
    private static Object median(List<TrialRun> runs, Function<TrialRun, OptionalDouble> figure) {
        return cell(runs.stream()
                .mapToDouble(run -> figure.apply(run).orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .skip(runs.size() / 2)
                .findFirst());
    }

    /** Of the runs of one contestant on one instance. */
    private Map<String, Object> row(List<TrialRun> runs) {
        BestKnownValues bestKnown = bestKnown(runs.get(0).instance());
        Function<TrialRun, OptionalDouble> toBest =
                run -> run.hasPlan() ? OptionalDouble.of(bestKnown.gapToBest(run.standings())) : OptionalDouble.empty();
        List<TrialRun> planned = runs.stream()
                .filter(TrialRun::hasPlan)
                .sorted((a, b) -> Arrays.compare(TrialRun.ranking(a.standings()), TrialRun.ranking(b.standings())))
                .toList();
        List<Standing> levels =
                planned.isEmpty() ? List.of() : planned.get(planned.size() / 2).standings();
        DoubleSummaryStatistics gaps = planned.stream()
                .flatMapToDouble(run -> toBest.apply(run).stream())
                .summaryStatistics();
        Map<String, Object> row = Dataset.row(
                "instance",
                runs.get(0).instance(),
                "contestant",
                runs.get(0).contestant().name(),
                "status",
                runs.stream().map(TrialRun::status).distinct().collect(Collectors.joining(", ")),
                "levels",
                levels.stream()
                        .map(level -> level.name() + " " + Numbers.plain(Math.round(level.value() * 1e6) / 1e6))
                        .collect(Collectors.joining("; ")),
                "best_known_gap",
                median(runs, toBest),
                "best_bound_gap",
                median(runs, run -> run.hasPlan() ? bestKnown.gapToBound(run.standings()) : OptionalDouble.empty()),
                "seconds_to_first_plan",
                median(runs, run -> run.moments().stream()
                        .mapToDouble(History.Moment::seconds)
                        .findFirst()),
                NEAR,
                median(runs, bestKnown::secondsToNear),
                "primal_integral",
                median(runs, run -> OptionalDouble.of(bestKnown.primalIntegral(run))),
                "peak_mb",
                median(
                        runs,
                        run -> run.megabytes() > 0
                                ? OptionalDouble.of(Math.rint(run.megabytes()))
                                : OptionalDouble.empty()),
                "seconds",
                median(runs, run -> OptionalDouble.of(run.seconds())),
                "time_limit",
                runs.get(0).contestant().seconds());
        row.putAll(Dataset.row(
                "seeds",
                runs.size(),
                "spread",
                planned.size() < 2 ? "" : cell(OptionalDouble.of(gaps.getMax() - gaps.getMin()))));
        return row;
    }

    /** One row for each instance and contestant. */
    public List<Map<String, Object>> summary() {
        return byInstance.values().stream()
                .flatMap(runs -> runs.stream()
                        .collect(Collectors.groupingBy(TrialRun::contestant, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream())
                .map(this::row)
                .toList();
    }

    List<Map<String, Object>> runs() {
        return byInstance.values().stream()
                .flatMap(List::stream)
                .map(run -> {
                    Map<String, Object> row = row(List.of(run));
                    row.keySet().removeAll(Set.of("seeds", "spread"));
                    row.putAll(Dataset.row("seed", run.seed(), "note", run.note()));
                    return row;
                })
                .toList();
    }

    public List<Report.Section> sections() {
        List<Map<String, Object>> brief = summary().stream()
                .map(row -> {
                    Map<String, Object> kept = new LinkedHashMap<>(row);
                    kept.keySet().retainAll(Set.of("instance", "contestant", "status", NEAR, "primal_integral"));
                    kept.put("from_best", row.get("best_known_gap") instanceof Double gap ? Numbers.percent(gap) : "");
                    return kept;
                })
                .toList();
        return List.of(
                new ReportTable("", name, brief).section(),
                Report.Section.of(complete ? List.of() : List.of("Interrupted. The same command goes on from here.")));
    }
}
