package org.reliefplan.planner.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.frontier.FrontierTable;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.study.SweepTable;

/** A sweep or a frontier as a page, with the plan of every point. */
public final class StudyPage {
    private final List<Object> maps = new ArrayList<>();

    private StudyPage() {}

    public static String ofSweep(Dataset base, SweepTable table) {
        StudyPage page = new StudyPage();
        String name = table.variation().name();
        List<Map<String, Object>> points = table.outcomes().entrySet().stream()
                .map(point -> page.point(table.variation().values().get(point.getKey()), point.getValue()))
                .toList();
        return page.html(
                base.name() + ": sweep of " + name, table.sections(), Dataset.row("vary", name, "points", points));
    }

    public static String ofFrontier(FrontierTable table) {
        StudyPage page = new StudyPage();
        Map<String, Object> view = Dataset.row(
                "goals",
                table.goals(),
                "points",
                IntStream.range(0, table.points().size())
                        .mapToObj(point -> page.point(
                                String.valueOf(point + 1),
                                table.points().get(point).outcome()))
                        .toList());
        table.given().ifPresent(audit -> view.put("given", audit.measures()));
        return page.html(table.name() + ": trade-offs", table.sections(), view);
    }

    /** Points mostly share their map, which is then stored once. */
    private Map<String, Object> point(String label, Outcome outcome) {
        Map<String, Object> plan = PlanView.of(outcome);
        Object map = requireNonNull(plan.get("map"));
        if (!maps.contains(map)) {
            maps.add(map);
        }
        plan.put("map", maps.indexOf(map));
        return Dataset.row("label", label, "plan", plan);
    }

    private String html(String title, List<Report.Section> sections, Map<String, Object> view) {
        view.putAll(Dataset.row("name", title, "summary", PlanView.sections(sections), "maps", maps));
        return HtmlPage.of(title, sections, "study", view);
    }
}
