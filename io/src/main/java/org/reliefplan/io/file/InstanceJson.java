package org.reliefplan.io.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** Instances as JSON. */
public final class InstanceJson {
    public static final int MOST_ROWS = 1_000_000;

    private static final Set<String> HEADER = Set.of("format", "model", "name", "source", "$schema");

    private InstanceJson() {}

    /** Faults that leave the rest readable go to {@code faults}; broken JSON is thrown. */
    public static Dataset read(Map<String, Object> json, String file, Faults faults) {
        requireKnownFormat(json, file);
        Map<String, Object> rest = new LinkedHashMap<>(json);
        rest.keySet().removeAll(HEADER);
        return new Dataset(
                file,
                Text.keyword(json.getOrDefault("model", "").toString()).replace('_', '-'),
                json.getOrDefault("name", nameOf(file)).toString(),
                json.getOrDefault("source", "").toString(),
                tables(rest, faults));
    }

    /** The file's name without its folder and ending. */
    public static String nameOf(String file) {
        return file.replaceAll(".*[/\\\\]|\\.[^.]*$", "");
    }

    public static void requireKnownFormat(Map<String, Object> json, String file) {
        Object format = json.getOrDefault("format", Dataset.FORMAT);
        if (!format.toString().strip().matches(Dataset.FORMAT + "(\\.0*)?")) {
            throw new FaultyInput(List.of(new Fault(
                    file,
                    "",
                    0,
                    "format",
                    Json.oneLine(format),
                    "this release reads format " + Dataset.FORMAT + "; a later format needs a later release")));
        }
    }

    public static Map<String, List<Map<String, Object>>> tables(Map<String, Object> json, Faults faults) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        json.forEach((name, value) -> {
            if (name.equals(TableUse.SETTINGS)) {
                if (value instanceof Map<?, ?> settings) {
                    tables.put(name, List.of(Json.fields(settings, name, 0, faults)));
                } else {
                    faults.error(name, 0, "", value, "must be an object, such as {\"budget\": 1000}");
                }
            } else if (value instanceof List<?> rows) {
                tables.put(name, rows(name, rows, faults));
            } else if (value instanceof Map) {
                faults.error(
                        name,
                        0,
                        "",
                        null,
                        "must be a list of rows, in [ ]" + Text.hint(name, List.of(TableUse.SETTINGS)));
            } else {
                faults.warning("", 0, name, value, "is not a list of rows, ignored");
            }
        });
        return tables;
    }

    private static List<Map<String, Object>> rows(String table, List<?> raw, Faults faults) {
        if (raw.size() > MOST_ROWS) {
            faults.error(table, 0, "", null, "has " + raw.size() + " rows; the limit is " + MOST_ROWS);
            faults.throwIfAny();
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Object row : raw) {
            if (row instanceof Map<?, ?> cells) {
                rows.add(Json.fields(cells, table, rows.size() + 1, faults));
            } else {
                if (row != null) {
                    faults.error(table, rows.size() + 1, "", row, "a row must be an object, in { }");
                }
                rows.add(Map.of());
            }
        }
        return rows;
    }

    public static Map<String, Object> write(Dataset data) {
        Map<String, Object> json = Dataset.row(
                "format", Dataset.FORMAT, "model", data.model(), "name", data.name(), "source", data.source());
        data.tables().forEach((name, rows) -> json.put(name, name.equals(TableUse.SETTINGS) ? rows.get(0) : rows));
        return json;
    }
}
