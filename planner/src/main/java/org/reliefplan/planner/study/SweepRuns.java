package org.reliefplan.planner.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/** The runs of a {@link SweepPlan} that have ended, and each point's mean and spread. It keeps their figures, and only a few plans. */
public final class SweepRuns {
    /** With more points, the page shows no plans. */
    private static final int MOST_PLANS = 50;

    private static final String FAILED = "failed";

    /** The figures are the levels and then the measures, and none without a plan. */
    private record Ended(
            String status, String note, long seed, double seconds, Map<String, Double> figures, boolean hasOwnScales) {}

    private final SweepPlan plan;
    private final long firstSeed;
    private final NavigableMap<Integer, Ended> runs = new TreeMap<>();
    private final NavigableMap<Integer, Outcome> plans = new TreeMap<>();
    private List<Standing> levels = List.of();

    public SweepRuns(SweepPlan plan, long firstSeed) {
        this.plan = plan;
        this.firstSeed = firstSeed;
    }

    public void solved(int run, Outcome outcome) {
        Map<String, Double> figures = new LinkedHashMap<>();
        outcome.standings().forEach(level -> figures.put(level.name(), level.value()));
        outcome.measures().forEach(figures::putIfAbsent);
        levels = outcome.standings().isEmpty() ? levels : outcome.standings();
        runs.put(
                run,
                new Ended(
                        outcome.status(),
                        Summary.gapInBrief(outcome),
                        outcome.seed(),
                        outcome.seconds(),
                        figures,
                        outcome.prepared().recorded().containsKey("scales")
                                && !outcome.prepared().notes().isEmpty()));
        if (run % plan.repeats() == 0 && plan.points() <= MOST_PLANS) {
            plans.put(run / plan.repeats(), outcome);
        }
    }

    public void failed(int run, String why) {
        runs.put(run, new Ended(FAILED, why, firstSeed + run % plan.seeds(), 0, Map.of(), false));
    }

    public SweepPlan plan() {
        return plan;
    }

    /** By point, the outcome of its first run. */
    public NavigableMap<Integer, Outcome> plans() {
        return plans;
    }

    public int ended() {
        return runs.size();
    }

    public int failures() {
        return (int)
                runs.values().stream().filter(run -> run.status.equals(FAILED)).count();
    }

    public boolean hasPlan() {
        return !levels.isEmpty();
    }

    public List<String> figureNames() {
        return runs.values().stream()
                .flatMap(run -> run.figures.keySet().stream())
                .distinct()
                .toList();
    }

    private Collection<Ended> runsAt(int point) {
        return runs.subMap(point * plan.repeats(), (point + 1) * plan.repeats()).values();
    }

    /** Empty unless each of the point's runs has the figure, since a mean of the others would hide the ones that have not. */
    public Optional<StatisticalSummary> sample(int point, String figure) {
        SummaryStatistics sample = new SummaryStatistics();
        runsAt(point)
                .forEach(run -> Optional.ofNullable(run.figures.get(figure)).ifPresent(sample::addValue));
        return sample.getN() == plan.repeats() ? Optional.of(sample) : Optional.empty();
    }

    /** The worst of its runs' own, or what keeps the point from having figures. */
    public String status(int point) {
        Collection<Ended> own = runsAt(point);
        return Stream.of(FAILED, "no-plan", "infeasible")
                .flatMap(status -> {
                    long count = own.stream()
                            .filter(run -> run.status.equals(status))
                            .count();
                    return count == 0
                            ? Stream.empty()
                            : Stream.of(count == plan.repeats() ? status : status + " " + count + "/" + plan.repeats());
                })
                .findFirst()
                .orElse(
                        own.size() < plan.repeats()
                                ? "unfinished"
                                : own.stream().allMatch(run -> run.status.equals("optimal")) ? "optimal" : "feasible");
    }

    public List<Map<String, Object>> pointRows() {
        List<String> names = figureNames();
        return IntStream.range(0, plan.points())
                .mapToObj(point -> {
                    Map<String, Object> row = plan.row(point);
                    row.putAll(Dataset.row(
                            "status", status(point), "runs", runsAt(point).size()));
                    names.forEach(name -> sample(point, name).ifPresent(sample -> {
                        row.putIfAbsent(name, Numbers.tidy(sample.getMean()));
                        if (plan.repeats() > 1) {
                            row.putAll(Dataset.row(
                                    name + "_sd",
                                    Numbers.tidy(sample.getStandardDeviation()),
                                    name + "_min",
                                    sample.getMin(),
                                    name + "_max",
                                    sample.getMax()));
                        }
                    }));
                    return row;
                })
                .toList();
    }

    public List<Map<String, Object>> runRows() {
        return runs.entrySet().stream()
                .map(entry -> {
                    Ended run = entry.getValue();
                    Map<String, Object> row = plan.row(entry.getKey() / plan.repeats());
                    if (!plan.size().isEmpty()) {
                        row.put("instance", plan.job(entry.getKey(), 0).variant());
                    }
                    boolean failed = run.status.equals(FAILED);
                    row.putAll(Dataset.row(
                            "seed", run.seed, "status", run.status, "seconds", Math.round(run.seconds * 100) / 100.0));
                    run.figures.forEach(row::putIfAbsent);
                    row.putAll(
                            failed
                                    ? Dataset.row("failure", run.note)
                                    : Dataset.row(
                                            "gap",
                                            run.note,
                                            "result",
                                            "plans/" + SweepPlan.fileStem(entry.getKey()) + ".result.json"));
                    return row;
                })
                .toList();
    }

    private String cell(int point, String figure) {
        return sample(point, figure)
                .map(sample -> Numbers.brief(sample.getMean())
                        + (plan.repeats() > 1
                                ? " ± " + Numbers.brief(Numbers.tidy(sample.getStandardDeviation()))
                                : ""))
                .orElse(status(point));
    }

    private static List<String> line(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    public List<Report.Section> sections() {
        List<String> down = plan.variations().get(0).values();
        List<String> names = levels.stream().map(Standing::name).toList();
        List<Report.Section> sections = new ArrayList<>();
        if (plan.variations().size() == 1) {
            sections.add(Report.Section.table(
                    "",
                    Stream.concat(
                                    Stream.of(line(plan.names().get(0), names.stream())),
                                    IntStream.range(0, down.size())
                                            .mapToObj(point -> line(
                                                    down.get(point),
                                                    names.stream().map(name -> cell(point, name)))))
                            .toList()));
        } else {
            List<String> across = plan.variations().get(1).values();
            names.forEach(name -> sections.add(Report.Section.table(
                    name + ", by " + plan.names().get(0) + " (down) and "
                            + plan.names().get(1) + " (across)",
                    Stream.concat(
                                    Stream.of(line("", across.stream())),
                                    IntStream.range(0, down.size())
                                            .mapToObj(row -> line(
                                                    down.get(row),
                                                    IntStream.range(0, across.size())
                                                            .mapToObj(column ->
                                                                    cell(row * across.size() + column, name)))))
                            .toList())));
        }
        sections.add(Report.Section.of(sentences()));
        return sections;
    }

    private List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (plan.repeats() > 1) {
            sentences.add("Each figure is the mean and the standard deviation of " + plan.repeats() + " runs.");
        }
        sentences.add(runs.values().stream()
                        .filter(run -> run.status.equals("optimal"))
                        .count() + " of " + Numbers.counted(plan.runs(), "run") + " are proven best.");
        if (runs.values().stream().anyMatch(Ended::hasOwnScales)) {
            sentences.add(
                    "Each run has its own scales, so the levels that rest on them do not compare between points; the measures do.");
        }
        runs.values().stream()
                .filter(run -> run.status.equals(FAILED))
                .findFirst()
                .ifPresent(first -> sentences.add("FAILED: " + Numbers.counted(failures(), "run")
                        + ", whose points have no figures. The first cause: " + first.note));
        if (runs.size() < plan.runs()) {
            sentences.add("Interrupted: " + runs.size() + " of " + plan.runs()
                    + " runs are finished. Run it again to go on.");
        }
        return sentences;
    }
}
