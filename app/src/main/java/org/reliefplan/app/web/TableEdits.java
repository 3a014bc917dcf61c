package org.reliefplan.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A batch of edits to a draft, made on one of its revisions. They are applied in their order. */
record TableEdits(int revision, @Nullable List<@Nullable Edit> edits) {
    private static final Set<String> HEADER = Set.of("format", "model", "name", "source");
    private static final int MOST_ROWS = 1_000_000;

    /**
     * One row's new cells, of which a null is a blank; or its removal. With no table the cells are the name, model or source.
     *
     * @param row counted from 0; the one after the last adds a row
     */
    record Edit(@Nullable String table, int row, @Nullable ObjectNode cells, boolean remove) {}

    void applyTo(ObjectNode data) {
        for (Edit edit : Objects.requireNonNullElse(edits, List.<@Nullable Edit>of())) {
            String table = edit == null ? null : edit.table;
            if (edit == null || (table != null && HEADER.contains(table))) {
                throw new Refusal(400, "An edit must name a table, a row and its cells.");
            } else if (table == null) {
                setHeader(data, Objects.requireNonNullElse(edit.cells, data.objectNode()));
            } else if (table.equals("settings")) {
                set(data.get(table) instanceof ObjectNode settings ? settings : data.putObject(table), edit.cells);
            } else {
                change(data.get(table) instanceof ArrayNode rows ? rows : data.putArray(table), edit);
                // An empty table is not the same as none: with no links, models go by straight lines.
                if (data.path(table).isEmpty()) {
                    data.remove(table);
                }
            }
        }
    }

    private static void setHeader(ObjectNode data, ObjectNode cells) {
        if (!cells.properties().stream()
                .allMatch(cell ->
                        HEADER.contains(cell.getKey()) && cell.getValue().isTextual())) {
            throw new Refusal(400, "An edit with no table can set only the name, the model and the source, as text.");
        }
        data.setAll(cells);
    }

    private static void change(ArrayNode rows, Edit edit) {
        if (edit.row < 0 || edit.row > rows.size() || edit.row >= MOST_ROWS) {
            throw new Refusal(
                    400,
                    "There is no row " + edit.row + "; the table has " + rows.size() + ", and may have " + MOST_ROWS
                            + ".");
        }
        if (edit.remove) {
            rows.remove(edit.row);
        } else {
            set(rows.get(edit.row) instanceof ObjectNode row ? row : rows.addObject(), edit.cells);
        }
    }

    private static void set(ObjectNode row, @Nullable ObjectNode cells) {
        if (cells != null) {
            cells.properties().forEach(cell -> {
                if (cell.getValue().isObject()
                        || (cell.getValue().isArray()
                                && cell.getValue().valueStream().anyMatch(JsonNode::isContainerNode))) {
                    throw new Refusal(400, "A cell must be text, a number, true, false, a list of these, or null.");
                } else if (cell.getValue().isNull()) {
                    row.remove(cell.getKey());
                } else {
                    row.set(cell.getKey(), cell.getValue());
                }
            });
        }
    }
}
