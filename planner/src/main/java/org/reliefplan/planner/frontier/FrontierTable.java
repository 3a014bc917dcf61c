package org.reliefplan.planner.frontier;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/** A frontier as tables and in words. */
public final class FrontierTable {
    private final Dataset data;
    private final List<Axis> axes;
    private final List<Point> points;
    private final Optional<Audit> given;
    private final boolean complete;
    private final List<String> failures;
    private final String caveat;

    FrontierTable(
            Dataset data,
            List<Axis> axes,
            List<Point> points,
            Optional<Audit> given,
            boolean complete,
            List<String> failures,
            String caveat) {
        this.failures = failures;
        this.caveat = caveat;
        this.data = data;
        this.axes = axes;
        this.points = points.stream()
                .sorted((a, b) -> Arrays.compare(a.badness(), b.badness()))
                .toList();
        this.given = given;
        this.complete = complete;
    }

    static double[] badness(List<Axis> axes, Map<String, Double> measures) {
        return axes.stream()
                .mapToDouble(axis -> axis.badness().applyAsDouble(requireNonNull(measures.get(axis.name()))))
                .toArray();
    }

    /** Where the first level is itself traded, no plan ranks above another by it. */
    static double rankOf(List<Standing> levels, Dataset data) {
        return ModelDefinition.of(data) instanceof Dials ? 0 : levels.get(0).value();
    }

    public List<String> failures() {
        return failures;
    }

    public List<Point> points() {
        return points;
    }

    public List<String> goals() {
        return axes.stream().map(Axis::name).toList();
    }

    public String name() {
        return data.name();
    }

    public Optional<Audit> given() {
        return given;
    }

    public boolean complete() {
        return complete;
    }

    public static String fileName(int point) {
        return String.format(Locale.ROOT, "point-%02d.result.json", point + 1);
    }

    private Map<String, Object> withMeasures(Map<String, Object> row, Standing first, Map<String, Double> measures) {
        row.put(first.name(), first.value());
        goals().forEach(goal -> row.put(goal, requireNonNull(measures.get(goal))));
        return row;
    }

    private Map<String, Object> row(int point, Object... first) {
        Outcome outcome = points.get(point).outcome();
        Map<String, Object> row = Dataset.row(first);
        row.put("point", point + 1);
        return withMeasures(row, outcome.standings().get(0), outcome.measures());
    }

    /** A gap that is not proven is left out. */
    public List<Map<String, Object>> rows() {
        return IntStream.range(0, points.size())
                .mapToObj(point -> {
                    Map<String, Object> row = row(point);
                    points.get(point).gap().ifPresent(gap -> row.put("gap", Numbers.tidy(gap)));
                    row.putAll(Dataset.row("found_by", points.get(point).foundBy(), "result", fileName(point)));
                    return row;
                })
                .toList();
    }

    private List<Map<String, Object>> payoff() {
        return IntStream.range(0, axes.size())
                .boxed()
                .flatMap(axis -> IntStream.range(0, points.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                point -> points.get(point).badness()[axis]))
                        .map(point -> row(point, "best_for", axes.get(axis).name()))
                        .stream())
                .toList();
    }

    /** For each point that dominates the given plan, by how much it is better on each goal, in the goal's unit. */
    private List<Map<String, Object>> dominating(Audit audit) {
        double[] theirs = badness(axes, audit.measures());
        Standing first = audit.standings().get(0);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            double rank = rankOf(audit.standings(), data);
            double more = rank - point.firstLevel();
            if (point.covers(theirs)
                    && !Levels.exceeds(point.firstLevel(), rank)
                    && (Levels.exceeds(rank, point.firstLevel()) || Levels.compare(point.badness(), theirs) != 0)) {
                Map<String, Object> row = Dataset.row("point", i + 1, first.name(), Numbers.tidy(Math.max(0, more)));
                goals().forEach(goal -> row.put(
                        goal,
                        Numbers.tidy(Math.abs(requireNonNull(audit.measures().get(goal))
                                - requireNonNull(point.outcome().measures().get(goal))))));
                rows.add(row);
            }
        }
        return rows;
    }

    public Map<String, Object> json(String method) {
        Map<String, Object> json = ResultJson.headed(
                data, method, "complete", complete, "goals", goals(), "payoff", payoff(), "points", rows());
        if (!failures.isEmpty()) {
            json.put("failures", failures);
        }
        given.ifPresent(audit -> json.put(
                "against",
                Dataset.row(
                        "measures",
                                withMeasures(
                                        new LinkedHashMap<>(), audit.standings().get(0), audit.measures()),
                        "broken_rules",
                                audit.violations().stream()
                                        .map(Violation::describe)
                                        .toList(),
                        "dominated_by", dominating(audit))));
        return json;
    }

    public List<Report.Section> sections() {
        if (points.isEmpty()) {
            return List.of(Report.Section.of(
                    failures.isEmpty()
                            ? List.of(
                                    complete
                                            ? "There is no plan to start from; solve says why."
                                            : "The run was interrupted before its first plan.")
                            : failures));
        }
        List<Report.Section> sections = new ArrayList<>();
        sections.add(new ReportTable("", "Payoff table", payoff()).section());
        sections.add(new ReportTable(
                        "",
                        "Efficient plans: none is as good as another on every goal",
                        IntStream.range(0, points.size())
                                .mapToObj(point -> {
                                    Map<String, Object> row = row(point);
                                    OptionalDouble gap = points.get(point).gap();
                                    row.putAll(Dataset.row(
                                            "gap",
                                            gap.isEmpty()
                                                    ? "unknown"
                                                    : gap.getAsDouble() == 0
                                                            ? "proven"
                                                            : Summary.atMost(gap.getAsDouble()),
                                            "found_by",
                                            points.get(point).foundBy()));
                                    return row;
                                })
                                .toList())
                .section());
        sections.add(Report.Section.of(
                List.of("A gap is that of the solve which found the plan, in its own weights and caps."
                        + (complete || !failures.isEmpty() ? "" : " The run was interrupted."))));
        sections.add(Report.Section.of(
                Stream.concat(failures.stream(), Stream.of(caveat).filter(text -> !text.isEmpty()))
                        .toList()));
        given.ifPresent(audit -> sections.addAll(against(audit)));
        return sections;
    }

    private List<Report.Section> against(Audit audit) {
        List<Map<String, Object>> better = dominating(audit);
        Standing first = audit.standings().get(0);
        boolean servesFewer =
                Levels.exceeds(rankOf(audit.standings(), data), points.get(0).firstLevel());
        return List.of(
                new ReportTable(
                                "",
                                "The given plan",
                                List.of(withMeasures(new LinkedHashMap<>(), first, audit.measures())))
                        .section(),
                Report.Section.table(
                        audit.violations().isEmpty()
                                ? "It keeps every rule."
                                : "It breaks "
                                        + Numbers.counted(audit.violations().size(), "rule") + ":",
                        audit.violations().stream()
                                .limit(30)
                                .map(rule -> List.of(rule.describe()))
                                .toList()),
                better.isEmpty()
                        ? Report.Section.of(List.of("No point is as good on every goal and better on one"
                                + (servesFewer
                                        ? ", but all are better on " + first.name() + ", which comes first."
                                        : ".")))
                        : new ReportTable("", "These points dominate it, and are better by", better).section());
    }
}
