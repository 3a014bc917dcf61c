package org.reliefplan.planner.edit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.AttachedRules;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.TextFile;

/**
 * Other weights for goals, and factors on parts of the cost. They are written into the data, so both solvers and the
 * checker see the same instance, and are noted in a table of their own.
 */
public final class Weights {
    /** The result's field. */
    public static final String FIELD = "weights";

    private static final Column VALUE = Column.number("value", "", "The weight.");

    /** The prices, as {@code table.column}, and the settings that cap what they add up to. */
    private record Part(String name, String prices, String budgets) {}

    private static final List<Part> PARTS = List.of(
            new Part("opening_cost", "sites.open_cost sizes.open_cost site_impacts.open_cost", "preparation_budget"),
            new Part(
                    "transport_cost",
                    "vehicles.cost_per_km vehicles.cost_per_hour vehicles.cost_per_trip routes.cost links.cost link_impacts.cost items.cost_per_unit_km",
                    "budget response_budget"),
            new Part("fixed_cost", "vehicles.fixed_cost", ""),
            new Part("load_cost", "vehicles.cost_per_unit_km", "budget"),
            new Part("stock_cost", "items.unit_cost", "preparation_budget"),
            new Part("shortage_cost", "items.shortage_cost penalties.cost", ""),
            new Part("holding_cost", "items.holding_cost", ""),
            new Part("collect_cost", "settings.collect_cost_per_unit_km", ""),
            new Part("supply_cost", "settings.supply_cost_per_unit_km", ""));

    private Weights() {}

    private static Model model(Dataset data) {
        return Models.of(data);
    }

    private static Map<String, Column> columns(Dataset data) {
        Map<String, Column> columns = new HashMap<>();
        model(data).tables().forEach(table -> table.columns()
                .forEach(column -> columns.put(table.name() + "." + column.name(), column)));
        return columns;
    }

    /** A model that does not rank by cost has none. */
    private static List<Part> parts(Dataset data) {
        Set<String> columns = columns(data).keySet();
        return !model(data).ranksByCost()
                ? List.of()
                : PARTS.stream()
                        .filter(part -> Stream.of(part.prices().split(" ")).anyMatch(columns::contains))
                        .toList();
    }

    /** Every name that takes a weight, with the weight that it has now. */
    public static Map<String, Double> current(Dataset data) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Map<String, Object> row : Knob.goalRows(data)) {
            Cells.textOf(row, Catalog.GOAL)
                    .map(Text::keyword)
                    .filter(model(data).goals()::contains)
                    .ifPresent(goal -> weights.put(
                            goal, Cells.numberOf(row, Catalog.WEIGHT).orElse(1)));
        }
        parts(data)
                .forEach(part ->
                        weights.put(part.name(), Models.appliedWeights(data).getOrDefault(part.name(), 1.0)));
        penalties(data)
                .forEach(name -> weights.put(name, Models.appliedWeights(data).getOrDefault(name, 1.0)));
        return weights;
    }

    public static Map<String, Object> read(Path file) {
        String text = TextFile.read(file);
        if (text.strip().startsWith("{")) {
            return Json.parse(text, file.toString());
        }
        Faults faults = new Faults(file.toString());
        if (text.isBlank()) {
            faults.error("", 0, "", null, "is empty; write one weight to a line, as NAME=VALUE");
        }
        Map<String, Object> weights = new LinkedHashMap<>();
        List<String> lines = text.lines()
                .map(line -> Text.trimmed(line.replaceAll("#.*", "")))
                .toList();
        for (int line = 0; line < lines.size(); line++) {
            String[] parts = lines.get(line).split("\\s*[=:;,\\t]\\s*", 2);
            if (parts.length == 2 && weights.put(Text.keyword(parts[0]), parts[1]) != null) {
                faults.error("", line + 1, "", parts[0], "is given twice");
            } else if (parts.length < 2 && !parts[0].isEmpty()) {
                faults.error("", line + 1, "", parts[0], "write it as NAME=VALUE");
            }
        }
        faults.throwIfAny();
        return weights;
    }

    /** Throws with every fault in the names and values. */
    public static Dataset apply(Dataset data, Map<?, ?> weights, Faults faults) {
        Dataset weighed = data;
        Map<String, Double> noted = Models.appliedWeights(data);
        // Of two spellings of one name the later counts.
        Map<String, Object> byName = new LinkedHashMap<>();
        weights.forEach((name, value) -> byName.put(
                Text.keyword(name.toString()).replaceAll("\\.weight$|_goal$|^weighted_", ""),
                Objects.requireNonNullElse(value, "")));
        for (Map.Entry<String, Object> weight : byName.entrySet()) {
            String name = weight.getKey();
            Object typed = weight.getValue();
            Consumer<String> complain = message -> faults.error("", 0, "weight " + name, typed, message);
            OptionalDouble value = Cells.numberOf(Map.of(VALUE.name(), typed), VALUE);
            Optional<Part> part = parts(data).stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst();
            if (part.isEmpty()
                    && !model(data).goals().contains(name)
                    && !penalties(data).contains(name)) {
                Set<String> known = current(data).keySet();
                complain.accept(
                        "only goals, parts of the cost and the penalties of --rules take a weight, and never a hard rule; this instance has "
                                + (known.isEmpty() ? "none" : String.join(", ", known)) + Text.hint(name, known));
            } else if (value.isEmpty()) {
                complain.accept("must be a number from 0 to 1e12, written like 2.5");
            } else if (penalties(data).contains(name)) {
                noted.put(name, value.getAsDouble());
            } else if (part.isEmpty()) {
                weighed = Knob.withGoal(weighed, name, Catalog.WEIGHT, value.getAsDouble(), complain);
            } else if (!noted.containsKey(name)) {
                weighed = scaled(weighed, part.get(), value.getAsDouble(), complain);
            } else if (noted.get(name) != value.getAsDouble()) {
                complain.accept("the prices are already weighed by " + Numbers.plain(noted.get(name)));
            }
            value.ifPresent(number -> noted.put(name, number));
        }
        faults.throwIfAny();
        return weights.isEmpty()
                ? data
                : weighed.withTable(
                        Models.APPLIED_WEIGHTS,
                        noted.entrySet().stream()
                                .map(each ->
                                        Dataset.row(Catalog.NAME.name(), each.getKey(), VALUE.name(), each.getValue()))
                                .toList());
    }

    private static Dataset scaled(Dataset data, Part part, double factor, Consumer<String> complain) {
        Editing.adjustable(data).stream()
                .filter(cap -> factor != 1 && cap.containsKey("value"))
                .map(cap -> String.valueOf(cap.get("name")))
                .filter(cap -> cap.equals("cost.limit")
                        || List.of(part.budgets().split(" ")).contains(cap))
                .forEach(cap -> complain.accept(
                        "this cost counts against " + cap + ", a hard rule that a weight would change; leave " + cap
                                + " blank, or change the prices themselves"));
        Map<String, Column> columns = columns(data);
        Dataset scaled =
                data.rows(TableUse.SETTINGS).isEmpty() ? data.withTable(TableUse.SETTINGS, List.of(Map.of())) : data;
        for (String price : part.prices().split(" ", -1)) {
            Column column = columns.get(price);
            scaled = column == null
                    ? scaled
                    : Knob.scaled(scaled, price.substring(0, price.indexOf('.')), column, factor);
        }
        return scaled;
    }

    /** The weight names of the user's rules that are not hard. */
    private static List<String> penalties(Dataset data) {
        return data.rules().levels().entrySet().stream()
                .filter(rule -> !rule.getValue().equals(AttachedRules.HARD))
                .map(rule -> Text.keyword(rule.getKey()))
                .toList();
    }
}
