package org.reliefplan.domain.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** A recovery plan in the planner's words. */
final class RecoveryReport {
    /** Longer lists go before the summary, to keep that to one screen. */
    private static final int MOST_ROWS_IN_SUMMARY = 6;

    private final RecoveryProblem problem;
    private final Roads roads;
    private final Network network;
    private final RecoveryPlan plan;
    private final Reasons reasons;
    private final List<Report.Section> summary = new ArrayList<>();
    private final List<Report.Section> details = new ArrayList<>();
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    RecoveryReport(RecoveryProblem problem, RecoveryPlan plan, List<Pin> pins) {
        this.problem = problem;
        this.roads = problem.roads();
        this.network = roads.network();
        this.plan = plan;
        this.reasons = new Reasons(problem, plan, pins);
    }

    Report report() {
        addHeadline();
        addFlows();
        addRepairs();
        addUnserved();
        addCriteria();
        return new Report(summary, details, tables);
    }

    private void addHeadline() {
        double served = Arrays.stream(plan.delivered()).sum();
        double needed = roads.totalDemand();
        long damaged = IntStream.range(0, network.links().size())
                .filter(roads::isDamaged)
                .count();
        List<String> sentences = new ArrayList<>();
        sentences.add("Served " + Numbers.brief(served) + " of " + Numbers.brief(needed) + " needed"
                + (needed > 0 ? " (" + Numbers.percent(served / needed) + ")" : "") + ", over "
                + Numbers.counted(plan.flows().size(), "road") + ".");
        sentences.add("Repair " + plan.repairs().size() + " of " + Numbers.counted(damaged, "damaged road") + ", for "
                + Numbers.brief(
                        plan.repairs().stream().mapToDouble(roads::repairCost).sum())
                + (Double.isFinite(roads.budget()) ? " of a budget of " + Numbers.brief(roads.budget()) : "") + ".");
        List<String> cutOff = served == 0 && needed > 0 ? reasons.cutOffSupplies() : List.of();
        if (!cutOff.isEmpty()) {
            sentences.add(
                    "Nothing is served because every supply site must provide its share, and no usable road leads to any site in need from: "
                            + Text.some(cutOff, 20)
                            + ". Raise repair_budget, take that supply out, or set proportional_supply to false.");
        }
        summary.add(Report.Section.of(sentences));
    }

    private void addFlows() {
        double[] steps = network.longestWays(plan.used(), arc -> 1);
        Set<Integer> repaired = new HashSet<>(plan.repairs());
        List<List<String>> rows = plan.flows().stream()
                .sorted(Comparator.comparingDouble(flow -> steps[flow.arc().from()]))
                .map(flow -> List.of(
                        network.site(flow.arc().from()).label(),
                        network.site(flow.arc().to()).label(),
                        Numbers.brief(flow.amount()),
                        repaired.contains(flow.arc().link()) ? "repaired" : ""))
                .toList();
        if (!rows.isEmpty()) {
            details.add(section("Roads to use", List.of("From", "To", "Amount", ""), rows));
        }
    }

    private void addRepairs() {
        List<List<String>> rows = new ArrayList<>();
        List<Map<String, Object>> data = new ArrayList<>();
        for (int link : plan.repairs()) {
            String buys = reasons.ofRepair(link);
            rows.add(List.of(reasons.road(link), Numbers.brief(roads.repairCost(link)), buys));
            Map<String, Object> row = ArcRows.write(network, network.links().get(link));
            row.putAll(Dataset.row("cost", roads.repairCost(link), "buys", buys));
            data.add(row);
        }
        tables.put("repairs", data);
        addList("Repairs", List.of("Road", "Cost", "What it buys"), rows);
    }

    private void addUnserved() {
        List<List<String>> rows = new ArrayList<>();
        List<Map<String, Object>> data = new ArrayList<>();
        IntToDoubleFunction missing = site -> roads.demand()[site] - plan.delivered()[site];
        IntStream.range(0, network.size())
                .filter(site -> Levels.exceeds(roads.demand()[site], plan.delivered()[site]))
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -missing.applyAsDouble(site)))
                .forEach(site -> {
                    rows.add(List.of(
                            network.site(site).label(),
                            Numbers.brief(missing.applyAsDouble(site)),
                            reasons.ofUnserved(site)));
                    Map<String, Object> row = Dataset.row(
                            "site",
                            network.site(site).id(),
                            "amount",
                            Numbers.tidy(missing.applyAsDouble(site)),
                            "why",
                            reasons.ofUnserved(site));
                    reasons.repairsToReach(site)
                            .ifPresent(links -> row.putAll(Dataset.row(
                                    "cost",
                                            Numbers.tidy(links.stream()
                                                    .mapToDouble(roads::repairCost)
                                                    .sum()),
                                    "repairs",
                                            links.stream()
                                                    .map(link -> ArcRows.write(
                                                            network,
                                                            network.links().get(link)))
                                                    .toList())));
                    data.add(row);
                });
        tables.put("unserved", data);
        addList("Left unserved", List.of("Site", "Lacks", "Why"), rows);
    }

    private void addList(String title, List<String> header, List<List<String>> rows) {
        if (rows.size() > MOST_ROWS_IN_SUMMARY) {
            details.add(section(title, header, rows));
            summary.add(Report.Section.of(List.of(title + ": " + rows.size()
                    + ", listed with their reasons in the full output and the result file.")));
        } else if (!rows.isEmpty()) {
            summary.add(section(title, header, rows));
        }
    }

    private void addCriteria() {
        List<List<String>> rows = new ArrayList<>();
        problem.badness(plan).forEach((criterion, value) -> {
            Span span = problem.spans().get(criterion);
            List<String> row = new ArrayList<>(List.of(criterion.word(), criterion.shown(criterion.typed(value))));
            row.addAll(
                    span == null
                            ? List.of("unknown", "unknown", "")
                            : List.of(
                                    criterion.shown(criterion.typed(span.ideal())),
                                    criterion.shown(criterion.typed(span.worst())),
                                    span.isFixed()
                                            ? "fixed"
                                            : Numbers.brief(Numbers.tidy(problem.distance(criterion, value)))));
            rows.add(row);
        });
        if (!rows.isEmpty()) {
            summary.add(section("", List.of("Criterion", "Plan", "Ideal", "Worst", "Distance"), rows));
        }
    }

    private static Report.Section section(String title, List<String> header, List<List<String>> rows) {
        return Report.Section.table(
                title, Stream.concat(Stream.of(header), rows.stream()).toList());
    }
}
