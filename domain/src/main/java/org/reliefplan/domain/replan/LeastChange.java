package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;

/** Takes back, one row at a time, the changes to an earlier plan that gain nothing. */
public final class LeastChange<P> {
    private final Problem<P> problem;
    private final Map<String, List<Map<String, Object>>> earlier;
    private final double[] levels;
    private P plan;
    private Map<String, List<Map<String, Object>>> tables = Map.of();
    private int changes;

    private LeastChange(Problem<P> problem, P plan, Map<String, List<Map<String, Object>>> earlier) {
        this.problem = problem;
        this.earlier = earlier;
        this.levels = problem.check(plan).levels();
        this.plan = plan;
        adopt(plan);
    }

    /** A plan that is as good on every level, and differs from the earlier one in no more rows. */
    public static <P> P of(
            Problem<P> problem, P plan, Map<String, List<Map<String, Object>>> earlier, Deadline deadline) {
        LeastChange<P> work = new LeastChange<>(problem, plan, Salvage.readable(problem, earlier));
        int before;
        do {
            before = work.changes;
            List.copyOf(work.tables.keySet()).forEach(table -> work.restoreRows(table, deadline));
        } while (work.changes < before);
        return work.plan;
    }

    private void adopt(P next) {
        plan = next;
        tables = ResidualInstance.joined(problem.writePlan(next), Map.of());
        changes = PlanChanges.between(earlier, tables).size();
    }

    private void restoreRows(String table, Deadline deadline) {
        List<Map<String, Object>> added = missing(tables, earlier, table);
        for (Map<String, Object> old : missing(earlier, tables, table)) {
            for (Map<String, Object> rival : added) {
                if (deadline.passed()) {
                    return;
                }
                if (differInOneCell(old, rival) && swap(table, rival, old)) {
                    break;
                }
            }
        }
    }

    private static List<Map<String, Object>> missing(
            Map<String, List<Map<String, Object>>> of, Map<String, List<Map<String, Object>>> in, String table) {
        Set<String> present =
                in.getOrDefault(table, List.of()).stream().map(PlanChanges::key).collect(Collectors.toSet());
        return of.getOrDefault(table, List.of()).stream()
                .filter(row -> !present.contains(PlanChanges.key(row)))
                .toList();
    }

    private static boolean differInOneCell(Map<String, Object> old, Map<String, Object> rival) {
        return old.keySet().stream()
                        .filter(PlanChanges::isKey)
                        .filter(column -> !PlanChanges.text(old.getOrDefault(column, ""))
                                .equals(PlanChanges.text(rival.getOrDefault(column, ""))))
                        .count()
                == 1;
    }

    /** The old row comes back with the quantities of its rival, which the rest of the plan counts on. */
    private boolean swap(String table, Map<String, Object> rival, Map<String, Object> old) {
        Map<String, Object> restored = new LinkedHashMap<>(rival);
        old.keySet().stream()
                .filter(PlanChanges::isKey)
                .forEach(column -> restored.put(column, old.getOrDefault(column, "")));
        Map<String, List<Map<String, Object>>> trial = new LinkedHashMap<>(tables);
        trial.computeIfPresent(table, (name, rows) -> rows.stream()
                .map(row -> row.equals(rival) ? restored : row)
                .toList());
        List<Violation> violations = new ArrayList<>();
        P next;
        try {
            next = problem.readPlan(trial, new Faults(""), violations);
        } catch (FaultyInput e) {
            return false;
        }
        Evaluation found = problem.check(next);
        boolean closer = violations.isEmpty()
                && found.valid()
                && IntStream.range(0, levels.length)
                        .allMatch(level -> found.levels()[level] <= levels[level] + Tolerances.ROUNDING)
                && PlanChanges.between(earlier, problem.writePlan(next)).size() < changes;
        if (closer) {
            adopt(next);
        }
        return closer;
    }
}
