package org.reliefplan.planner.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Numbers;

/** A stress test in the planner's words. */
public final class StressSummary {
    private static final int MOST_SITES = 10;
    private static final int MOST_CAUSES = 5;

    private StressSummary() {}

    public static List<Report.Section> of(StressFindings found) {
        List<Report.Section> sections = new ArrayList<>(overview(found));
        sections.addAll(details(found));
        return sections;
    }

    public static List<Report.Section> overview(StressFindings found) {
        StressStudy test = found.test();
        List<String> sentences = new ArrayList<>(List.of(
                Numbers.counted(found.finished(), "draw") + " with seed " + test.seed() + ".",
                test.replanning().isPresent()
                        ? "What is committed stays, and the rest is solved again. A new plan did better in "
                                + Numbers.counted(found.answers.getOrDefault(TestedPlan.Answer.REPLANNED, 0), "draw")
                                + "."
                        : "The plan is carried out as written, and what cannot happen is lost.",
                "Uncertain: " + uncertain(found.exposure()) + "."));
        if (found.answers.containsKey(TestedPlan.Answer.NO_NEW_PLAN)) {
            sentences.add("In " + Numbers.counted(found.answers.getOrDefault(TestedPlan.Answer.NO_NEW_PLAN, 0), "draw")
                    + " no new plan was found, and the old one was carried out.");
        }
        if (!found.exposure().problem().countsShortage()) {
            sentences.add(
                    "No item has a shortage_cost, so goods that are lost only lower the cost. Go by what is unmet.");
        }
        if (test.plan().prepared().recorded().containsKey(Past.FIELD)) {
            sentences.add("The luck strikes the whole plan, also the part of it that has already happened.");
        }
        if (found.failed() > 0) {
            sentences.add(
                    "FAILED: " + found.failed() + " of " + test.draws()
                            + " draws have no figures. They may be the worst ones, so do not rely on the figures below. Run it again to retry them.");
            found.failures.entrySet().stream()
                    .limit(MOST_CAUSES)
                    .forEach(cause ->
                            sentences.add(Numbers.counted(cause.getValue(), "draw") + " failed: " + cause.getKey()));
        }
        sentences.addAll(found.lossFailures);
        if (found.finished() + found.failed() < test.draws()) {
            sentences.add("Interrupted: " + found.finished() + " of " + test.draws()
                    + " draws are finished. Run it again to go on.");
        }
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("Level", "Planned", "Mean", "95% interval", "Worst tenth", "Worst")));
        for (Map<String, Object> row : found.figureRows()) {
            UnaryOperator<String> cell =
                    column -> row.get(column) instanceof Number number ? Numbers.brief(number.doubleValue()) : "";
            table.add(List.of(
                    String.valueOf(row.get("name")),
                    cell.apply("planned"),
                    cell.apply("mean"),
                    row.containsKey("low") ? cell.apply("low") + " to " + cell.apply("high") : "",
                    cell.apply("worst_tenth"),
                    cell.apply("worst")));
        }
        return found.finished() == 0
                ? List.of(Report.Section.of(sentences))
                : List.of(
                        Report.Section.of(sentences),
                        Report.Section.table("", table),
                        Report.Section.of(
                                List.of(
                                        "The interval says how well these draws fix the mean. The worst tenth is the mean of the worst 10% of the draws.")));
    }

    public static String uncertain(Exposure exposure) {
        return exposure.perils().keySet().stream()
                .map(peril -> switch (peril) {
                    case DEMAND, SUPPLY -> peril.word();
                    case TRAVEL_TIME -> "travel times";
                    case SITE_LOSS -> "lost sites";
                    case LINK_LOSS -> "failed roads";
                    case VEHICLE_LOSS -> "lost vehicles";
                    case GROUP_LOSS -> "lost groups";
                    case ROBBERY -> "robberies";
                    case SCENARIO -> "which scenario strikes";
                })
                .collect(Collectors.joining(", "));
    }

    public static List<Report.Section> details(StressFindings found) {
        if (found.finished() == 0) {
            return List.of();
        }
        List<Map<String, Object>> goingShort = found.siteRows().stream()
                .filter(row -> !Objects.equals(row.get("short_chance"), 0.0))
                .toList();
        return List.of(
                goingShort.isEmpty()
                        ? Report.Section.of(List.of("No site goes short."))
                        : new ReportTable("", "Chance of going short", goingShort).section(MOST_SITES),
                new ReportTable("", "The losses that hurt most", found.lossRows(Loss.shown(found.losses()))).section(),
                Report.Section.of(
                        found.losses().isEmpty()
                                ? List.of()
                                : List.of("The harm is how much worse "
                                        + found.names().get(0)
                                        + " gets if that alone is lost. Each kind is ranked by chance times harm.")));
    }
}
