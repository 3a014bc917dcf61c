package org.reliefplan.planner.evacuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Priorities;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.solve.Findings;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.solve.SharedPools;
import org.reliefplan.planner.solve.Solvers;

/** Finds the ideals that an {@code evacuation} instance leaves blank: one solve for each, with the plans shared. */
final class Ideals implements Preparation {
    private static final String SCALES = "scales";
    private static final String IDEAL = EvacuationTables.IDEAL.name();

    @Override
    public Prepared prepare(Dataset data, Solvers solvers, Deadline deadline, Findings findings) {
        EvacuationProblem problem = (EvacuationProblem) Models.read(data);
        @SuppressWarnings("unchecked") // Limits do not change the plans' type.
        Problem<EvacuationPlan> limited =
                data.rows(LimitTable.NAME).isEmpty() ? problem : (Problem<EvacuationPlan>) Limited.of(data, Past.NONE);
        if (!limited.evidentConflicts().isEmpty()) {
            return Prepared.asGiven(data);
        }
        Map<Objective, SolutionPool<EvacuationPlan>> pools = new EnumMap<>(Objective.class);
        problem.goals().unscaled().forEach(goal -> pools.put(goal, new SolutionPool<>(limited.variant(goal.word()))));
        pools.values().forEach(findings::postPlansOn);
        Deadline until = deadline.share(pools.size() / (pools.size() + 1.3));
        // A second pass gives the time that proven goals left over to the others.
        for (int pass = 0; pass < (solvers.settings().exact() ? 2 : 1); pass++) {
            List<Objective> open = pools.keySet().stream()
                    .filter(goal -> !requireNonNull(pools.get(goal)).proven())
                    .toList();
            for (int i = 0; i < open.size(); i++) {
                findings.stage("finding the ideal " + open.get(i).word());
                solvers.run(
                        data,
                        open.get(i).word(),
                        requireNonNull(pools.get(open.get(i))),
                        until.share(1.0 / (open.size() - i)));
                SharedPools.share(List.copyOf(pools.values()));
            }
        }
        pools.values().stream()
                .filter(SolutionPool::hasAnswer)
                .forEach(pool -> findings.plan(problem.writePlan(pool.best().plan())));
        SharedPools.complete(data, pools, Objective::word, solvers, deadline);
        Map<String, Object> scales = new LinkedHashMap<>();
        List<String> found = new ArrayList<>();
        for (Objective goal : problem.goals().weights().keySet()) {
            SolutionPool<EvacuationPlan> pool = pools.get(goal);
            double ideal = pool == null
                    ? requireNonNull(problem.goals().ideals().get(goal))
                    : pool.hasPlan() ? pool.best().levels()[1] : 0;
            scales.put(goal.word(), Dataset.row(IDEAL, ideal, "proven", pool == null || pool.proven()));
            if (pool != null && pool.hasAnswer()) {
                found.add(goal.word() + " " + Numbers.brief(ideal) + (pool.proven() ? " (proven)" : " (best found)"));
                pool.bounds().stream().filter(bound -> bound.level() == 0).forEach(findings::bound);
            }
        }
        return new Prepared(
                withScales(data, problem, scales),
                Map.of(SCALES, scales),
                found.isEmpty()
                        ? List.of()
                        : List.of(Report.Section.of(List.of(
                                "The goals are measured against these ideals: " + String.join(", ", found) + "."))),
                pools.values().stream().allMatch(SolutionPool::proven));
    }

    private static Dataset withScales(Dataset data, EvacuationProblem problem, Map<?, ?> scales) {
        Priorities goals = problem.goals();
        if (goals.unscaled().isEmpty()) {
            return data;
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Objective goal : Objective.values()) {
            Map<String, Object> row = Dataset.row(
                    Catalog.GOAL.name(),
                    goal.word(),
                    Catalog.WEIGHT.name(),
                    goals.weights().getOrDefault(goal, 0.0));
            Object ideal = goals.ideals().containsKey(goal)
                    ? goals.ideals().get(goal)
                    : scales.get(goal.word()) instanceof Map<?, ?> scale ? scale.get(IDEAL) : null;
            if (ideal != null) {
                row.put(IDEAL, ideal);
            }
            if (Double.isFinite(goals.limit(goal))) {
                row.put(EvacuationTables.LIMIT.name(), goals.limit(goal));
            }
            rows.add(row);
        }
        return data.withTable(Catalog.GOALS, rows);
    }

    @Override
    public Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
        EvacuationProblem problem = (EvacuationProblem) Models.read(data);
        Map<?, ?> scales = result.get(SCALES) instanceof Map<?, ?> given ? given : Map.of();
        for (Objective goal : problem.goals().unscaled()) {
            Object ideal = scales.get(goal.word()) instanceof Map<?, ?> scale ? scale.get(IDEAL) : null;
            if (ideal == null) {
                faults.warning(
                        "",
                        0,
                        SCALES,
                        null,
                        "neither the instance nor the result gives an ideal for " + goal.word()
                                + ", so weighted divides it by 1");
            } else if (Cells.numberOf(Map.of(IDEAL, ideal), EvacuationTables.IDEAL)
                    .isEmpty()) {
                faults.error("", 0, SCALES + ", " + goal.word() + ", " + IDEAL, ideal, "must be a number, 0 or more");
            }
        }
        return withScales(data, problem, scales);
    }
}
