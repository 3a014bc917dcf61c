package org.reliefplan.planner.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.result.StoredResult;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.solve.Standing;

/** Who goes short and why, which limits bind, and what one more of each thing would buy. */
public record Why(List<ReportTable> tables, List<String> notes) {
    private record Trial(WhatIf whatIf, Outcome outcome, int level, double gain) {}

    /** Each trial is compared with the instance solved again from the plan, so that a plan's own slack is not credited to it. */
    public static Why of(
            Dataset data,
            Audit audit,
            Solvers solvers,
            Deadline cancellation,
            double seconds,
            Consumer<String> listener) {
        BiFunction<Dataset, List<Map<String, List<Map<String, Object>>>>, Outcome> solve =
                (each, starts) -> new Solve(each, solvers, cancellation, seconds, 0)
                        .startingFrom(starts)
                        .run(snapshot -> {});
        listener.accept("the instance as it is");
        Outcome first = solve.apply(data, List.of(audit.plan()));
        List<WhatIf> whatIfs = first.standings().isEmpty() ? List.of() : WhatIf.allOf(data);
        List<Outcome> outcomes = new ArrayList<>();
        for (WhatIf whatIf : whatIfs) {
            if (!cancellation.passed()) {
                listener.accept(whatIf.words());
                outcomes.add(solve.apply(whatIf.data(), List.of(first.plan())));
            }
        }
        // A trial may have found a better plan that needs nothing more.
        Outcome base = outcomes.isEmpty() || first.standings().stream().allMatch(Standing::proven)
                ? first
                : solve.apply(
                        data,
                        Stream.concat(Stream.of(first), outcomes.stream())
                                .filter(outcome -> !outcome.standings().isEmpty())
                                .map(Outcome::plan)
                                .toList());
        List<Trial> trials = new ArrayList<>();
        for (int place = 0; place < outcomes.size(); place++) {
            List<Standing> found = outcomes.get(place).standings();
            if (!found.isEmpty()) {
                int level = firstDifference(base.standings(), found);
                trials.add(new Trial(
                        whatIfs.get(place),
                        outcomes.get(place),
                        level,
                        level == found.size() ? 0 : gain(base.standings().get(level), found.get(level))));
            }
        }
        trials.sort(Comparator.comparing((Trial trial) -> trial.gain <= 0)
                .thenComparingInt(Trial::level)
                .thenComparingDouble(trial -> -trial.gain));
        List<String> notes =
                new ArrayList<>(List.of("An estimate compares two brief solves of which at least one is not proven."));
        if (!base.standings().isEmpty()
                && firstDifference(audit.standings(), base.standings())
                        < base.standings().size()) {
            notes.add("A better plan was found with no change at all; the gains are measured from that one.");
        }
        return new Why(
                List.of(
                        new ReportTable("unserved", "Who goes short", shortSites(data, audit.plan(), trials)),
                        new ReportTable("binding", "Limits that bind", Binding.limits(data, audit.plan())),
                        new ReportTable(
                                "gains",
                                "What more would buy, the best first",
                                trials.stream().map(trial -> row(base, trial)).toList())),
                notes);
    }

    private static int firstDifference(List<Standing> a, List<Standing> b) {
        return (int) IntStream.range(0, Math.min(a.size(), b.size()))
                .takeWhile(level -> Math.abs(a.get(level).value() - b.get(level).value())
                        <= 20 * Levels.slack(a.get(level).value()))
                .count();
    }

    private static double gain(Standing before, Standing after) {
        return (before.maximised() ? 1 : -1) * (after.value() - before.value());
    }

    private static Map<String, Object> row(Outcome base, Trial trial) {
        boolean proven = Stream.of(base, trial.outcome)
                .allMatch(outcome ->
                        outcome.standings().stream().limit(trial.level + 1L).allMatch(Standing::proven));
        return trial.gain <= 0
                ? Dataset.row(
                        "with",
                        trial.whatIf.words(),
                        "level",
                        "nothing",
                        "figure",
                        proven && trial.gain == 0 ? "proven" : "estimate")
                : Dataset.row(
                        "with",
                        trial.whatIf.words(),
                        "level",
                        base.standings().get(trial.level).name(),
                        "figure",
                        proven ? "proven" : "estimate",
                        "from",
                        base.standings().get(trial.level).value(),
                        "to",
                        trial.outcome.standings().get(trial.level).value());
    }

    /** Where the plan has deliveries, with the first trial that brings each site more. */
    private static List<Map<String, Object>> shortSites(
            Dataset data, Map<String, List<Map<String, Object>>> plan, List<Trial> trials) {
        List<Map<String, Object>> rows =
                Shortfalls.of(data, plan, StoredResult.report(Committed.of(data, Past.NONE), plan)).stream()
                        .map(row -> Dataset.withCell(
                                row,
                                "reason",
                                String.valueOf(row.get("reason")).replace(Cause.SEE_EXPLAIN, Cause.NOT_KNOWN)))
                        .toList();
        if (!plan.containsKey("deliveries")) {
            return rows;
        }
        Map<String, Double> served = Shortfalls.delivered(plan);
        Map<String, String> helps = new HashMap<>();
        trials.stream().filter(trial -> trial.gain > 0).forEach(trial -> Shortfalls.delivered(trial.outcome.plan())
                .forEach((site, amount) -> {
                    if (Levels.exceeds(amount, served.getOrDefault(site, 0.0))) {
                        helps.putIfAbsent(site, trial.whatIf.words());
                    }
                }));
        return rows.stream()
                .map(row -> Dataset.withCell(row, "gets_more_with", helps.getOrDefault(row.get("site"), "")))
                .toList();
    }

    public List<Report.Section> sections() {
        return Stream.concat(
                        tables.stream()
                                .map(table -> table.rows().isEmpty()
                                        ? Report.Section.of(
                                                List.of(table.title().replaceAll(",.*", "") + ": none."))
                                        : table.section(60)),
                        Stream.of(Report.Section.of(notes)))
                .toList();
    }
}
