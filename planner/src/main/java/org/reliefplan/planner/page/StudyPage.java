package org.reliefplan.planner.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.frontier.FrontierTable;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.study.SweepPlan;
import org.reliefplan.planner.study.SweepRuns;
import org.reliefplan.planner.study.SweepTable;
import org.reliefplan.planner.study.Variation;

/** A study as a page: its findings, and the plan of every point. */
public final class StudyPage implements StudySheet {
    private final String title;
    private final List<Report.Section> sections;
    private final Map<String, Object> view;
    private final List<Object> maps = new ArrayList<>();

    private StudyPage(
            String title, List<Report.Section> sections, List<Map.Entry<String, Outcome>> plans, Object... more) {
        this.title = title;
        this.sections = sections;
        view = Dataset.row(
                "name",
                title,
                "summary",
                PlanView.sections(sections),
                "points",
                plans.stream().map(this::point).toList(),
                "maps",
                maps);
        view.putAll(Dataset.row(more));
    }

    /** Plans with their labels, and no charts. */
    public static StudyPage of(String title, List<Report.Section> sections, List<Map.Entry<String, Outcome>> plans) {
        return new StudyPage(title, sections, plans);
    }

    public static StudyPage ofSweep(Dataset base, SweepTable table) {
        String name = table.variation().name();
        return new StudyPage(
                base.name() + ": sweep of " + name,
                table.sections(),
                table.outcomes().entrySet().stream()
                        .map(point -> Map.entry(table.variation().values().get(point.getKey()), point.getValue()))
                        .toList(),
                "vary",
                name);
    }

    /** A point's figure is its mean, standard deviation, least and most, or nothing. */
    public static StudyPage ofGrid(SweepRuns runs) {
        SweepPlan plan = runs.plan();
        List<Integer> points = IntStream.range(0, plan.points()).boxed().toList();
        return new StudyPage(
                plan.base().name() + ": sweep of " + String.join(" and ", plan.names()),
                runs.sections(),
                runs.plans().entrySet().stream()
                        .map(point -> Map.entry(String.join(" · ", plan.valuesAt(point.getKey())), point.getValue()))
                        .toList(),
                "grid",
                Dataset.row(
                        "names",
                        plan.names(),
                        "values",
                        plan.variations().stream().map(Variation::values).toList(),
                        "repeats",
                        plan.repeats(),
                        "statuses",
                        points.stream().map(runs::status).toList(),
                        "plans",
                        runs.plans().keySet(),
                        "figures",
                        runs.figureNames().stream()
                                .map(name -> Dataset.row(
                                        "name",
                                        name,
                                        "points",
                                        points.stream()
                                                .map(point -> runs.sample(point, name)
                                                        .map(sample -> List.of(
                                                                sample.getMean(),
                                                                sample.getStandardDeviation(),
                                                                sample.getMin(),
                                                                sample.getMax()))
                                                        .orElse(List.of()))
                                                .toList()))
                                .toList()));
    }

    public static StudyPage ofFrontier(FrontierTable table) {
        StudyPage page = new StudyPage(
                table.name() + ": trade-offs",
                table.sections(),
                IntStream.range(0, table.points().size())
                        .mapToObj(point -> Map.entry(
                                String.valueOf(point + 1),
                                table.points().get(point).outcome()))
                        .toList(),
                "goals",
                table.goals());
        table.given().ifPresent(audit -> page.view.put("given", audit.measures()));
        return page;
    }

    /** Points mostly share their map, which is then stored once. */
    private Map<String, Object> point(Map.Entry<String, Outcome> labelled) {
        Map<String, Object> plan = PlanView.of(labelled.getValue());
        Object map = requireNonNull(plan.get("map"));
        if (!maps.contains(map)) {
            maps.add(map);
        }
        plan.put("map", maps.indexOf(map));
        return Dataset.row("label", labelled.getKey(), "plan", plan);
    }

    @Override
    public String json() {
        return Json.compact(view);
    }

    @Override
    public String html() {
        return HtmlPage.of(title, sections, "study", view);
    }
}
