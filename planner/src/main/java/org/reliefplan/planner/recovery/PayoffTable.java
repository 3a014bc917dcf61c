package org.reliefplan.planner.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Ranking;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Span;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.planner.solve.Findings;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.solve.SharedPools;
import org.reliefplan.planner.solve.Solvers;

/**
 * Finds the ideals and worsts of a {@code recovery} instance that gives none. Each row is a lexicographic solve, and
 * every plan found for one row is tried in all the others.
 */
final class PayoffTable implements Preparation {
    private static final String SCALES = "scales";
    private static final String IDEAL = RecoveryModel.IDEAL.name();
    private static final String WORST = RecoveryModel.WORST.name();

    @Override
    public Prepared prepare(Dataset data, Solvers solvers, Deadline deadline, Findings findings) {
        RecoveryProblem problem = (RecoveryProblem) Models.read(data);
        if (problem.ranking() instanceof Ranking.Compromise) {
            return new Prepared(data, Map.of(SCALES, scales(problem.spans(), criterion -> true)), List.of(), true);
        }
        Deadline until = deadline.share(0.8);
        @SuppressWarnings("unchecked") // Pins do not change the plans' type.
        Problem<RecoveryPlan> pinned = (Problem<RecoveryPlan>) Limited.of(data, Past.NONE);
        if (!pinned.evidentConflicts().isEmpty()) {
            return Prepared.asGiven(data);
        }
        SolutionPool<RecoveryPlan> reach = new SolutionPool<>(pinned.variant(RecoveryProblem.UNSERVED_ONLY));
        findings.stage("finding who can be reached");
        solvers.run(
                data,
                RecoveryProblem.UNSERVED_ONLY,
                reach,
                until.share(solvers.settings().exact() ? 0.4 : 0.15));

        Map<Criterion, SolutionPool<RecoveryPlan>> rows = new EnumMap<>(Criterion.class);
        problem.roads()
                .counted()
                .forEach(criterion -> rows.put(criterion, new SolutionPool<>(pinned.variant(criterion.word()))));
        List<SolutionPool<RecoveryPlan>> pools =
                Stream.concat(Stream.of(reach), rows.values().stream()).toList();
        pools.forEach(findings::postPlansOn);
        SharedPools.share(pools);
        // A second pass gives the time that proven rows left over to the others.
        for (int pass = 0; pass < (solvers.settings().exact() ? 2 : 1); pass++) {
            List<Criterion> open = rows.keySet().stream()
                    .filter(criterion -> !requireNonNull(rows.get(criterion)).proven())
                    .toList();
            for (int i = 0; i < open.size(); i++) {
                findings.stage("working out the payoff table: " + open.get(i).word());
                solvers.run(
                        data,
                        open.get(i).word(),
                        requireNonNull(rows.get(open.get(i))),
                        until.share(1.0 / (open.size() - i)));
                SharedPools.share(pools);
            }
        }
        rows.values().stream()
                .filter(SolutionPool::hasAnswer)
                .forEach(row -> findings.plan(problem.writePlan(row.best().plan())));
        SharedPools.complete(data, rows, Criterion::word, solvers, deadline);
        reach.bound(reach.best().levels(), 0).ifPresent(bound -> findings.bound(new Bound(new double[0], bound)));
        return prepared(data, problem, rows);
    }

    private static Prepared prepared(
            Dataset data, RecoveryProblem problem, Map<Criterion, SolutionPool<RecoveryPlan>> rows) {
        Map<Criterion, Map<Criterion, Double>> table = new EnumMap<>(Criterion.class);
        rows.forEach((criterion, row) ->
                table.put(criterion, problem.badness(row.best().plan())));
        Map<Criterion, Span> spans = new EnumMap<>(Criterion.class);
        table.forEach((criterion, own) -> {
            double ideal = requireNonNull(own.get(criterion));
            double worst = table.values().stream()
                    .mapToDouble(row -> requireNonNull(row.get(criterion)))
                    .max()
                    .orElse(ideal);
            spans.put(criterion, new Span(Levels.same(ideal, worst) ? worst : ideal, worst));
        });
        Predicate<Criterion> proven = criterion -> rows.values().stream()
                .allMatch(row -> row.openLevel() > row.problem().levelNames().indexOf(criterion.word()));
        Map<String, Object> scales = scales(spans, proven);

        List<List<String>> shown = new ArrayList<>();
        List<Map<String, Object>> recorded = new ArrayList<>();
        shown.add(Stream.concat(
                        Stream.of("Best for"),
                        Stream.concat(rows.keySet().stream().map(Criterion::word), Stream.of("")))
                .toList());
        table.forEach((criterion, values) -> {
            boolean rowProven = requireNonNull(rows.get(criterion)).proven();
            List<String> line = new ArrayList<>(List.of(criterion.word()));
            Map<String, Object> row = Dataset.row("best_for", criterion.word());
            values.forEach((each, badness) -> {
                line.add(each.shown(each.typed(badness)));
                row.put(each.word(), each.typed(badness));
            });
            line.add(rowProven ? "proven" : "not proven");
            shown.add(line);
            recorded.add(Dataset.withCell(row, "proven", rowProven));
        });
        List<String> unproven = spans.keySet().stream()
                .filter(proven.negate())
                .map(Criterion::word)
                .toList();
        List<Report.Section> notes = List.of(
                Report.Section.table("Payoff table", shown),
                Report.Section.of(List.of(
                        unproven.isEmpty()
                                ? "Every ideal and worst is proven."
                                : "The ideal and worst of " + String.join(", ", unproven)
                                        + " are the best found, not proven. Levels and bounds refer to them.")));
        return new Prepared(
                withScales(data, problem, scales),
                Dataset.row(SCALES, scales, "payoff", recorded),
                notes,
                unproven.isEmpty());
    }

    private static Map<String, Object> scales(Map<Criterion, Span> spans, Predicate<Criterion> proven) {
        Map<String, Object> scales = new LinkedHashMap<>();
        spans.forEach((criterion, span) -> scales.put(
                criterion.word(),
                Dataset.row(
                        IDEAL,
                        criterion.typed(span.ideal()),
                        WORST,
                        criterion.typed(span.worst()),
                        "proven",
                        proven.test(criterion))));
        return scales;
    }

    private static Dataset withScales(Dataset data, RecoveryProblem problem, Map<?, ?> scales) {
        List<Map<String, Object>> goals = RecoveryModel.goalRows(problem.roads());
        for (Map<String, Object> goal : goals) {
            if (scales.get(goal.get(Catalog.GOAL.name())) instanceof Map<?, ?> scale) {
                Stream.of(IDEAL, WORST)
                        .filter(end -> scale.get(end) != null)
                        .forEach(end -> goal.put(end, requireNonNull(scale.get(end))));
            }
        }
        return data.withTable(Catalog.GOALS, goals);
    }

    @Override
    public Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
        RecoveryProblem problem = (RecoveryProblem) Models.read(data);
        if (problem.ranking() instanceof Ranking.Compromise) {
            return data;
        }
        if (!(result.get(SCALES) instanceof Map<?, ?> scales)) {
            faults.warning(
                    "",
                    0,
                    SCALES,
                    null,
                    "neither the instance nor the result gives ideals and worsts, so chebyshev and l1 cannot be worked out");
            return data;
        }
        Dataset scaled = withScales(data, problem, scales);
        try {
            if (!(((RecoveryProblem) Models.read(scaled)).ranking() instanceof Ranking.Compromise)) {
                faults.error(
                        "",
                        0,
                        SCALES,
                        null,
                        "needs an ideal and a worst for each of "
                                + problem.roads().counted().stream()
                                        .map(Criterion::word)
                                        .toList());
            }
        } catch (FaultyInput e) {
            e.faults()
                    .forEach(fault -> faults.error(
                            "",
                            0,
                            SCALES + ", "
                                    + problem.roads()
                                            .counted()
                                            .get(fault.row() - 1)
                                            .word() + ", " + fault.column(),
                            null,
                            fault.value() + " " + fault.message()));
        }
        return scaled;
    }
}
