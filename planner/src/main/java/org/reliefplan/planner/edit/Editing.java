package org.reliefplan.planner.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** The changes that a planner makes between two solves. */
public final class Editing {
    private Editing() {}

    /** The numeric settings and the goals' numbers: each with its {@code name}, {@code meaning}, {@code unit}, and {@code value} if it has one. */
    public static List<Map<String, Object>> adjustable(Dataset data) {
        Model model = Models.of(data);
        List<Map<String, Object>> found = new ArrayList<>();
        for (TableUse table : model.tables()) {
            List<Column> numeric = table.columns().stream()
                    .filter(column -> column.type() == Column.Type.NUMBER || column.type() == Column.Type.WHOLE)
                    .toList();
            if (table.name().equals(TableUse.SETTINGS)) {
                Map<String, Object> settings =
                        data.rows(table.name()).stream().findFirst().orElse(Map.of());
                numeric.forEach(column -> found.add(described(column.name(), column, settings)));
            } else if (table.name().equals(Catalog.GOALS)) {
                for (Map<String, Object> row : Knob.goalRows(data)) {
                    String goal = Text.keyword(Cells.textOf(row, Catalog.GOAL).orElse(""));
                    numeric.stream()
                            .filter(column -> model.goals().contains(goal))
                            .forEach(column -> found.add(described(goal + "." + column.name(), column, row)));
                }
            }
        }
        return found;
    }

    private static Map<String, Object> described(String name, Column column, Map<String, Object> row) {
        Map<String, Object> described =
                Dataset.row("name", name, "meaning", column.meaning(), "unit", column.unit(), "blank", column.blank());
        Cells.numberOf(row, column).ifPresent(value -> described.put("value", value));
        return described;
    }

    public static Dataset set(Dataset data, Map<String, String> values, Faults faults) {
        Map<String, Knob> knobs = Knob.allOf(data);
        Dataset changed = data;
        for (Map.Entry<String, String> value : values.entrySet()) {
            Consumer<String> complain = message -> faults.error("", 0, value.getKey(), value.getValue(), message);
            Knob knob = knobs.get(value.getKey());
            if (knob == null) {
                complain.accept(data.model() + " has nothing of this name" + Text.hint(value.getKey(), knobs.keySet()));
            } else {
                changed = knob.turned(changed, value.getValue(), complain);
            }
        }
        return changed;
    }

    public static Dataset close(Dataset data, Map<Integer, Boolean> closed, Faults faults) {
        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        closed.forEach((row, shut) -> {
            if (row < 1 || row > links.size()) {
                faults.error(Catalog.LINKS, 0, "", row, "there is no such row");
            } else {
                links.set(row - 1, Dataset.withCell(links.get(row - 1), Catalog.CLOSED.name(), shut));
            }
        });
        return closed.isEmpty() ? data : data.withTable(Catalog.LINKS, links);
    }

    /** A new pin takes the place of those on the same decision. One with a blank {@code pin} only removes them. */
    public static Dataset pin(Dataset data, List<Map<String, Object>> pins) {
        Function<Map<String, Object>, List<String>> subject =
                row -> Stream.of(PinTable.DECISION, PinTable.SITE, PinTable.FROM, PinTable.TO, PinTable.ROUTE)
                        .map(column -> Cells.textOf(row, column).orElse(""))
                        .toList();
        Set<List<String>> replaced = pins.stream().map(subject).collect(Collectors.toSet());
        return pins.isEmpty()
                ? data
                : data.withTable(
                        PinTable.NAME,
                        Stream.concat(
                                        data.rows(PinTable.NAME).stream()
                                                .filter(row -> !replaced.contains(subject.apply(row))),
                                        pins.stream().filter(row -> !Cells.isBlank(row.get(PinTable.PIN.name()))))
                                .toList());
    }
}
