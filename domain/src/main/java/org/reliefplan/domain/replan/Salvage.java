package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;

/** Keeps of a plan what still holds, by cutting back the rows that broken rules point at until none is left. */
public final class Salvage {
    private static final int MOST_ROUNDS = 80;
    private static final Set<String> ON_AMOUNTS = Set.of("delivery", "demand");

    private Salvage() {}

    /** Without the rows that name what the instance no longer has. */
    public static <P> Map<String, List<Map<String, Object>>> readable(
            Problem<P> problem, Map<String, List<Map<String, Object>>> plan) {
        try {
            problem.readPlan(plan, new Faults(""), new ArrayList<>());
            return plan;
        } catch (FaultyInput e) {
            Map<String, List<Map<String, Object>>> kept = new LinkedHashMap<>(plan);
            e.faults().stream()
                    .filter(fault -> fault.row() > 0)
                    .collect(Collectors.groupingBy(Fault::table, Collectors.mapping(Fault::row, Collectors.toSet())))
                    .forEach((table, rows) -> kept.computeIfPresent(table, (name, all) -> IntStream.range(0, all.size())
                            .filter(row -> !rows.contains(row + 1))
                            .mapToObj(all::get)
                            .toList()));
            if (kept.equals(plan)) {
                throw e;
            }
            return readable(problem, kept);
        }
    }

    /** Rows from before {@code now} stay. Empty if no valid plan comes of it. */
    public static <P> Optional<P> of(
            Problem<P> problem, Map<String, List<Map<String, Object>>> tables, double now, Deadline deadline) {
        P plan = problem.readPlan(readable(problem, tables), new Faults(""), new ArrayList<>());
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Violation> violations = problem.check(plan).violations();
            if (violations.isEmpty()) {
                return Optional.of(plan);
            }
            Map<String, List<Map<String, Object>>> all = ResidualInstance.joined(problem.writePlan(plan), Map.of());
            all.remove("reliable");
            Map<String, List<Map<String, Object>>> cut = new LinkedHashMap<>();
            all.forEach((table, rows) -> cut.put(table, new ArrayList<>(rows)));
            violations.forEach(violation -> cutBack(cut, violation, now));
            if (cut.equals(all) || deadline.passed()) {
                break;
            }
            plan = problem.readPlan(cut, new Faults(""), new ArrayList<>());
        }
        return Optional.empty();
    }

    private static void cutBack(Map<String, List<Map<String, Object>>> plan, Violation violation, double now) {
        Predicate<Map<String, Object>> free = row -> Past.timeOf(row) >= now;
        if (!violation.link().isEmpty()) {
            plan.values()
                    .forEach(rows -> rows.removeIf(
                            free.and(row -> String.join(" -> ", Past.ends(row)).equals(violation.link())
                                    && (violation.minute() == null
                                            || Double.isInfinite(Past.timeOf(row))
                                            || Levels.same(Past.timeOf(row), violation.minute())))));
            return;
        }
        boolean onAmount = ON_AMOUNTS.contains(violation.rule());
        boolean onArrival = violation.rule().matches("unloading|arrivals|parking|storage|beds|kits|onward");
        for (String column : onAmount
                ? List.of("site", "to")
                : onArrival ? List.of("to", "from") : List.of("centre", "from", "site", "to")) {
            for (Map.Entry<String, List<Map<String, Object>>> table : plan.entrySet()) {
                List<Map<String, Object>> rows = table.getValue();
                for (int place = rows.size() - 1; place >= 0 && !table.getKey().equals("openings"); place--) {
                    Map<String, Object> row = rows.get(place);
                    if (violation.site().equals(row.get(column))
                            && free.test(row)
                            && (violation.minute() == null || Past.timeOf(row) <= violation.minute())) {
                        double left = onAmount && !row.containsKey("centre")
                                ? Cells.numberOf(row, Catalog.AMOUNT).orElse(0) - violation.amount()
                                : 0;
                        rows.set(place, Dataset.withCell(row, Catalog.AMOUNT.name(), left));
                        if (left <= 0) {
                            rows.remove(place);
                        }
                        return;
                    }
                }
            }
        }
    }
}
