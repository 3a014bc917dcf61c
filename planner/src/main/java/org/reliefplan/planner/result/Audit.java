package org.reliefplan.planner.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.planner.edit.Weights;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Standing;
import org.reliefplan.planner.solve.StoredPlan;

/** The check of a result, or of a plan that a person wrote, against its instance. */
public record Audit(
        List<Violation> violations,
        List<Standing> standings,
        List<Fault> warnings,
        List<Report.Section> sections,
        Map<String, Double> measures,
        Map<String, List<Map<String, Object>>> plan) {
    private static final String LEVELS = "levels";
    private static final Column VALUE =
            Column.number("value", "", "The level's value.").between(-Double.MAX_VALUE, Double.MAX_VALUE);
    private static final Column BOUND =
            Column.number("bound", "", "The level's bound.").between(-Double.MAX_VALUE, Double.MAX_VALUE);

    public static Audit of(Dataset data, Map<String, Object> result, Faults faults) {
        InstanceJson.requireKnownFormat(result, faults.file());
        Object model = result.getOrDefault("model", data.model());
        if (!Text.keyword(model.toString()).equals(Text.keyword(data.model()))) {
            faults.error("", 0, "model", model, "the instance is of the model " + data.model());
        }
        Object name = result.getOrDefault("instance", data.name());
        if (!name.equals(data.name())) {
            faults.warning("", 0, "instance", name, "the instance is named \"" + data.name() + "\"");
        }
        Map<String, List<Map<String, Object>>> tables = StoredPlan.tablesOf(result, faults);
        faults.throwIfAny();
        Dataset solved = solved(data, result, faults);
        faults.throwIfAny();
        return of(Ruled.of(solved, Past.NONE), tables, result, RecordedRules.absent(data, result), faults);
    }

    /** The instance as it was solved: with the result's weights and what it worked out, and with the roads that were open before its now. */
    public static Dataset solved(Dataset data, Map<String, Object> result, Faults faults) {
        // Weights that were given with the instance count for more than the result's.
        Map<Object, Object> weights =
                new LinkedHashMap<>(result.get(Weights.FIELD) instanceof Map<?, ?> recorded ? recorded : Map.of());
        weights.keySet().removeAll(Models.appliedWeights(data).keySet());
        RecordedRules.absent(data, result).forEach(rule -> weights.remove(Text.keyword(RecordedRules.name(rule))));
        Dataset weighed = Weights.apply(data, weights, faults);
        Dataset restored = ModelDefinition.of(data).preparation().restore(weighed, result, faults);
        OptionalDouble now = Cells.numberOf(result, Column.number(Past.FIELD, "minutes", ""));
        return now.isEmpty()
                ? restored
                : Past.of(restored, StoredPlan.tablesOf(result, faults), now.getAsDouble())
                        .allowedIn(restored);
    }

    private static <P> Audit of(
            Problem<P> problem,
            Map<String, List<Map<String, Object>>> tables,
            Map<String, Object> result,
            List<Map<String, Object>> absentRules,
            Faults faults) {
        if (!absentRules.isEmpty()) {
            faults.warning(
                    "",
                    0,
                    RecordedRules.FIELD,
                    null,
                    "the result was made under rules that are not checked here, and their penalties are taken as it states them ("
                            + Text.some(
                                    absentRules.stream()
                                            .map(RecordedRules::name)
                                            .toList(),
                                    10) + "); give their jar with --rules");
        }
        List<Row> stated = statedLevels(result, problem.levelNames(), faults);
        List<Violation> violations = new ArrayList<>();
        P plan = problem.readPlan(tables, faults, violations);
        Evaluation found = problem.check(plan);
        violations.addAll(found.violations());
        boolean valid = violations.isEmpty();
        List<Standing> standings = IntStream.range(0, found.levels().length)
                .mapToObj(level -> Standing.of(
                        problem,
                        level,
                        found.levels()[level]
                                + RecordedRules.penalty(
                                        absentRules, problem.levelNames().get(level)),
                        OptionalDouble.empty()))
                .toList();
        stated.forEach(
                row -> compare(row, standings.get(problem.levelNames().indexOf(row.text(Catalog.NAME))), violations));

        List<Report.Section> sections =
                new ArrayList<>(valid ? problem.report(plan).summary() : List.of());
        sections.add(Report.Section.of(List.of("Levels: "
                + standings.stream()
                        .map(level -> level.name() + " " + Numbers.plain(level.value()))
                        .collect(Collectors.joining(", "))
                + ".")));
        if (!violations.isEmpty()) {
            sections.add(Report.Section.table(
                    "",
                    violations.stream()
                            .map(violation -> List.of(violation.describe()))
                            .toList()));
        }
        sections.add(Report.Section.of(List.of(
                violations.isEmpty()
                        ? "The plan keeps every rule."
                        : valid
                                ? "The plan keeps every rule, but the result misstates its levels. After an edit, correct or remove \"levels\"."
                                : "The plan does not hold: " + Numbers.counted(violations.size(), "fault") + ".")));
        return new Audit(violations, standings, faults.warnings(), sections, found.measures(), problem.writePlan(plan));
    }

    private static List<Row> statedLevels(Map<String, Object> result, List<String> names, Faults faults) {
        Object levels = result.get(LEVELS);
        Column name = Catalog.NAME.oneOf(names.toArray(String[]::new));
        TableUse table =
                TableUse.accepts(LEVELS, name, VALUE).with(BOUND, Column.text("sense", ""), Column.text("gap", ""));
        return levels == null
                ? List.of()
                : TableReader.readAlone(
                                InstanceJson.tables(Map.of(LEVELS, levels), faults), List.of(table), Map.of(), faults)
                        .rows(LEVELS);
    }

    private static void compare(Row stated, Standing level, List<Violation> violations) {
        double value = level.value();
        String name = stated.text(Catalog.NAME);
        if (!Levels.same(stated.number(VALUE), value)) {
            violations.add(Violation.overall(
                    "misstated level",
                    Math.abs(stated.number(VALUE) - value),
                    name + " is " + Numbers.plain(value) + ", not " + Numbers.plain(stated.number(VALUE))));
        } else if (level.maximised()
                ? Levels.exceeds(value, stated.number(BOUND, value))
                : Levels.exceeds(stated.number(BOUND, value), value)) {
            violations.add(Violation.overall(
                    "misstated level",
                    Math.abs(stated.number(BOUND) - value),
                    name + " is " + Numbers.plain(value) + ", which beats its stated bound of "
                            + Numbers.plain(stated.number(BOUND))));
        }
    }
}
