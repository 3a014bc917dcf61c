package org.reliefplan.planner.guide;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.sheets.Template;

/** A model's tables and columns, for a page that edits them. */
public final class Declarations {
    private Declarations() {}

    public static List<Map<String, Object>> of(Model model) {
        return model.allTables().stream()
                .map(table -> Dataset.row(
                        "name",
                        table.name(),
                        "needed",
                        table.needed(),
                        "columns",
                        table.columns().stream()
                                .map(column -> of(column, table, model))
                                .toList()))
                .toList();
    }

    private static Map<String, Object> of(Column column, TableUse table, Model model) {
        return Dataset.row(
                "name",
                column.name(),
                "type",
                Text.dashed(column.type()),
                "unit",
                column.unit().replace("`", ""),
                "meaning",
                Template.meaning(column, table.required().contains(column)),
                "needed",
                table.required().contains(column),
                "most",
                column.range().max(),
                "refers_to",
                column.refersTo(),
                "choices",
                column.equals(Catalog.GOAL) ? model.goals() : column.choices());
    }
}
