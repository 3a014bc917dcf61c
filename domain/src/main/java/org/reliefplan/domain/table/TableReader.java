package org.reliefplan.domain.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Validates raw tables against their declarations, and reports every fault. */
public final class TableReader {
    /** No plan depends on these columns of links and vehicles, so a name like theirs may well be the user's own. */
    private static final Set<String> DESCRIPTIVE =
            Set.of(Catalog.STREET.name(), Catalog.DEPTH.name(), Catalog.WADING.name());

    private final Map<String, Set<String>> knownColumns;
    private final Faults faults;
    private final Map<String, Set<String>> ids;
    private @Nullable LocalDate startDate;

    /**
     * @param knownColumns for each table, the columns that some model reads; those are ignored without a warning
     * @param ids ids that other files declare, by table
     */
    public TableReader(Map<String, Set<String>> knownColumns, Map<String, Set<String>> ids, Faults faults) {
        this.knownColumns = knownColumns;
        this.ids = new HashMap<>(ids);
        this.faults = faults;
    }

    /** Reads the tables of a file that only {@code uses} describe, such as a plan. */
    public static Sheets readAlone(
            Map<String, List<Map<String, Object>>> raw,
            List<TableUse> uses,
            Map<String, Set<String>> ids,
            Faults faults) {
        return new TableReader(namesOf(uses), ids, faults).read(raw, uses);
    }

    public static Map<String, Set<String>> namesOf(List<TableUse> uses) {
        Map<String, Set<String>> names = new LinkedHashMap<>();
        for (TableUse use : uses) {
            use.columns().forEach(column -> names.computeIfAbsent(use.name(), table -> new LinkedHashSet<>())
                    .add(column.name()));
        }
        return names;
    }

    public Sheets read(Map<String, List<Map<String, Object>>> raw, List<TableUse> uses) {
        startDate = raw.getOrDefault(TableUse.SETTINGS, List.of()).stream()
                .flatMap(settings -> Cells.textOf(settings, Moments.START_DATE).stream())
                .flatMap(date -> Moments.startOf(date).stream())
                .findFirst()
                .orElse(null);
        for (String table : raw.keySet()) {
            if (!knownColumns.containsKey(table)) {
                unknown(table, 0, "", table, "table", namesOf(uses).keySet(), knownColumns.keySet());
            }
        }
        Map<String, List<Row>> tables = new LinkedHashMap<>();
        // Tables with ids come first, so that references to them can be checked.
        for (TableUse use : uses.stream()
                .sorted(Comparator.comparing(table -> table.key().isEmpty()))
                .toList()) {
            List<Map<String, Object>> rows = raw.get(use.name());
            if (rows != null) {
                tables.put(use.name(), readTable(use, rows));
            } else if (use.needed()) {
                faults.error(
                        use.name(),
                        0,
                        "",
                        null,
                        "this table is missing; it needs the columns "
                                + use.required().stream().map(Column::name).collect(Collectors.joining(", ")));
            }
        }
        return new Sheets(tables);
    }

    private List<Row> readTable(TableUse use, List<Map<String, Object>> raw) {
        Set<String> seenColumns = new HashSet<>(knownColumns.getOrDefault(use.name(), Set.of()));
        Set<String> misspelt = new HashSet<>();
        Map<String, Integer> firstRowOfKey = new LinkedHashMap<>();
        List<Column> columns = use.columns();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < raw.size(); i++) {
            Map<String, Object> cells = raw.get(i);
            int position = use.name().equals(TableUse.SETTINGS) ? 0 : i + 1;
            if (cells.values().stream().allMatch(Cells::isBlank)) {
                continue;
            }
            for (String name : cells.keySet()) {
                if (seenColumns.add(name)) {
                    unknown(
                                    use.name(),
                                    position,
                                    name,
                                    name,
                                    position == 0 ? "setting" : "column",
                                    columns.stream().map(Column::name).collect(Collectors.toSet()),
                                    knownColumns.getOrDefault(use.name(), Set.of()))
                            .ifPresent(misspelt::add);
                }
            }
            Row row = readRow(use.name(), position, cells, columns);
            boolean usable = true;
            for (Column column : use.required()) {
                usable &= row.has(column);
                if (Cells.isBlank(cells.get(column.name())) && !misspelt.contains(column.name())) {
                    faults.error(row, column, "a value is needed here");
                }
            }
            if (row.cells().get(use.key()) instanceof String key) {
                Integer first = firstRowOfKey.putIfAbsent(key, position);
                if (first != null) {
                    faults.error(use.name(), position, use.key(), key, "repeats row " + first);
                    usable = false;
                }
            }
            if (usable) {
                rows.add(row);
            }
        }
        if (!use.key().isEmpty() && !misspelt.contains(use.key())) {
            ids.put(use.name(), firstRowOfKey.keySet());
        }
        return rows;
    }

    private Row readRow(String table, int position, Map<String, Object> raw, List<Column> columns) {
        int errorsBefore = faults.errorCount();
        Map<String, Object> cells = new HashMap<>();
        for (Column column : columns) {
            Object cell = raw.get(column.name());
            if (cell == null || Cells.isBlank(cell)) {
                continue;
            }
            try {
                Object value = Cells.parse(cell, column, startDate);
                if (referencesHold(table, position, column, value)) {
                    cells.put(column.name(), value);
                }
            } catch (Cells.Refusal refusal) {
                faults.error(table, position, column.name(), cell, refusal.reason);
            }
        }
        return new Row(table, position, cells, faults.errorCount() > errorsBefore);
    }

    private boolean referencesHold(String table, int position, Column column, Object value) {
        Set<String> known = ids.get(column.refersTo());
        boolean hold = true;
        if (known != null) {
            for (Object id : value instanceof List<?> items ? items : List.of(value)) {
                if (!known.contains(id.toString())) {
                    // Hints scan all ids, so a flood of faults goes without them.
                    String hint = faults.errorCount() < 100 ? Text.hint(id.toString(), known) : "";
                    faults.error(table, position, column.name(), id, "is not an id in " + column.refersTo() + hint);
                    hold = false;
                }
            }
        }
        return hold;
    }

    /**
     * Reports an unknown name, and returns the one in use that it is probably a slip for. Likeness to a name that only other
     * models read is no error, since a new model would else make stored files faulty.
     */
    private Optional<String> unknown(
            String table, int row, String column, String name, String kind, Set<String> used, Set<String> known) {
        Optional<String> meant = Text.likelyMeant(name, used)
                .filter(right -> !(table.matches("links|vehicles") && DESCRIPTIVE.contains(right)));
        if (meant.isPresent()) {
            faults.error(table, row, column, null, "unknown " + kind + "; did you mean \"" + meant.get() + "\"?");
        } else {
            faults.warning(table, row, column, null, "unknown " + kind + ", ignored" + Text.hint(name, known));
        }
        return meant;
    }
}
