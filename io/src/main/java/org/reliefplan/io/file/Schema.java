package org.reliefplan.io.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;

/** The JSON Schema of instances, from the column declarations. It describes the clean form; the reader takes more. */
public final class Schema {
    private Schema() {}

    public static Map<String, Object> of(List<Model> models) {
        return Dataset.row(
                "$schema",
                "https://json-schema.org/draft/2020-12/schema",
                "title",
                "reliefplan instance",
                "type",
                "object",
                "required",
                List.of("model"),
                "properties",
                Dataset.row(
                        "format",
                        Map.of("const", Dataset.FORMAT),
                        "model",
                        Map.of("enum", models.stream().map(Model::word).toList()),
                        "name",
                        Map.of("type", "string"),
                        "source",
                        Map.of("type", "string")),
                "allOf",
                models.stream()
                        .map(model -> Dataset.row(
                                "if",
                                Map.of("properties", Map.of("model", Map.of("const", model.word()))),
                                "then",
                                tables(model)))
                        .toList());
    }

    private static Map<String, Object> tables(Model model) {
        Map<String, Object> tables = new LinkedHashMap<>();
        for (TableUse table : model.allTables()) {
            Map<String, Object> columns = new LinkedHashMap<>();
            table.columns().forEach(column -> columns.put(column.name(), column(column)));
            Map<String, Object> row = Dataset.row(
                    "type",
                    "object",
                    "required",
                    table.required().stream().map(Column::name).toList(),
                    "properties",
                    columns);
            tables.put(
                    table.name(),
                    table.name().equals(TableUse.SETTINGS)
                            ? row
                            : Dataset.row("type", "array", "maxItems", InstanceJson.MOST_ROWS, "items", row));
        }
        return Dataset.row(
                "required",
                model.allTables().stream()
                        .filter(TableUse::needed)
                        .map(TableUse::name)
                        .toList(),
                "properties",
                tables);
    }

    private static Map<String, Object> column(Column column) {
        Map<String, Object> schema = Dataset.row(
                "description", column.meaning() + (column.unit().isEmpty() ? "" : " Unit: " + column.unit() + "."));
        schema.putAll(
                switch (column.type()) {
                    case TEXT ->
                        column.choices().isEmpty() ? Map.of("type", "string") : Map.of("enum", column.choices());
                    case FLAG -> Map.of("type", "boolean");
                    case LIST -> Dataset.row("type", "array", "items", Map.of("type", "string"));
                    case NUMBER, WHOLE ->
                        Dataset.row(
                                "type",
                                column.type() == Column.Type.WHOLE ? "integer" : "number",
                                column.range().exclusive() ? "exclusiveMinimum" : "minimum",
                                column.range().min(),
                                "maximum",
                                column.range().max());
                });
        Optional.ofNullable(column.fallback()).ifPresent(value -> schema.put("default", value));
        return schema;
    }
}
