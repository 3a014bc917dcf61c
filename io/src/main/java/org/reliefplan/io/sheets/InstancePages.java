package org.reliefplan.io.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;

/** Instances as pages: one for each table, and one of names and values for the header and the settings. */
public final class InstancePages {
    /** A page for people only. */
    public static final String ABOUT = "about";

    /** A page with no rows means no table, unless this setting lists it. */
    private static final String EMPTY_TABLES = "empty_tables";

    private static final List<String> HEADER = List.of("format", "model", "name", "source");

    private InstancePages() {}

    public static String tableOf(Page page) {
        return Text.keyword(page.separator() == '\0' ? page.name() : InstanceJson.nameOf(page.name()));
    }

    public static Dataset read(List<Page> pages, String file, Dialect dialect, Faults faults) {
        Map<String, Map<String, Column>> declared = Models.columns();
        Map<String, Faults.Places> places = new HashMap<>();
        Map<String, List<Map<String, Object>>> found = new LinkedHashMap<>();
        List<Typing.Part> parts = new ArrayList<>();
        Pairs settings = new Pairs(new Page(TableUse.SETTINGS, '\0', List.of()), Set.of(), faults);
        for (Page page : withoutHiddenTwins(pages, declared.keySet(), faults)) {
            String table = tableOf(page);
            Map<String, Column> columns = declared.getOrDefault(table, Map.of());
            if (table.equals(TableUse.SETTINGS)) {
                settings = new Pairs(
                        page,
                        Stream.concat(HEADER.stream(), columns.keySet().stream())
                                .collect(Collectors.toSet()),
                        faults);
                parts.add(new Typing.Part(table, List.of(settings.values), columns, page.separator()));
            } else if (!table.equals(ABOUT)) {
                Optional<DistanceTable> square =
                        table.equals(Catalog.LINKS) ? DistanceTable.of(page, faults) : Optional.empty();
                PageTable listed = square.isPresent() ? null : new PageTable(page, columns, faults);
                List<Map<String, Object>> rows = listed == null ? square.orElseThrow().rows : listed.rows;
                places.put(table, listed == null ? square.orElseThrow() : listed);
                if (found.put(table, rows) != null) {
                    faults.error(table, 0, "", null, "this table is given twice");
                }
                parts.add(new Typing.Part(table, rows, columns, page.separator()));
            }
        }
        Pairs pairs = settings;
        faults.locate(places, pairs::place);
        Typing.apply(withOwnTimes(parts, String.valueOf(pairs.values.get("model"))), dialect, faults);
        Typing.mendReferences(parts, faults);
        Map<String, Object> json = new LinkedHashMap<>();
        HEADER.forEach(field -> Optional.ofNullable(pairs.values.remove(field))
                .ifPresent(value -> json.put(field, value instanceof Double ? Json.oneLine(value) : value)));
        List<String> empty =
                List.of(String.valueOf(pairs.values.remove(EMPTY_TABLES)).split(",\\s*"));
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        if (!pairs.values.isEmpty()) {
            tables.put(TableUse.SETTINGS, List.of(pairs.values));
        }
        found.keySet().stream()
                .sorted(Comparator.comparingInt(
                        table -> Math.floorMod(List.copyOf(declared.keySet()).indexOf(table), 1000)))
                .forEach(table -> {
                    if (!requireNonNull(found.get(table)).isEmpty() || empty.contains(table)) {
                        tables.put(table, requireNonNull(found.get(table)));
                    }
                });
        Dataset header = InstanceJson.read(json, file, faults);
        return new Dataset(file, header.model(), header.name(), header.source(), tables);
    }

    /** The same column may take clock times and dates in one model, and only minutes in another. */
    private static List<Typing.Part> withOwnTimes(List<Typing.Part> parts, String model) {
        List<TableUse> tables = Models.ALL.stream()
                .filter(each -> Text.keyword(each.word()).equals(Text.keyword(model)))
                .flatMap(each -> each.tables().stream())
                .toList();
        return parts.stream()
                .map(part -> {
                    Map<String, Column> columns = new LinkedHashMap<>(part.columns());
                    tables.stream()
                            .filter(table -> table.name().equals(part.table()))
                            .flatMap(table -> table.columns().stream())
                            .filter(Moments::isMoment)
                            .forEach(column -> columns.put(column.name(), column));
                    return new Typing.Part(part.table(), part.rows(), columns, part.separator());
                })
                .toList();
    }

    /** A hidden sheet with a table's name is read, since leaving it out would change the plan unseen. */
    private static List<Page> withoutHiddenTwins(List<Page> pages, Set<String> tables, Faults faults) {
        Set<String> shown = pages.stream()
                .filter(page -> !page.hidden())
                .map(InstancePages::tableOf)
                .collect(Collectors.toSet());
        List<Page> read = pages.stream()
                .filter(page -> !page.hidden() || !shown.contains(tableOf(page)))
                .toList();
        read.stream()
                .filter(page -> page.hidden() && tables.contains(tableOf(page)))
                .forEach(page -> faults.add(
                        new Fault(
                                faults.file(),
                                "",
                                0,
                                "",
                                "",
                                "is hidden, but was read; rename it to leave it out",
                                page.title()),
                        false));
        return read;
    }

    /** By the name of its page. */
    public static Map<String, List<Map<String, Object>>> write(Dataset data) {
        Map<String, Object> settings = Dataset.row(
                "format", Dataset.FORMAT, "model", data.model(), "name", data.name(), "source", data.source());
        data.rows(TableUse.SETTINGS).forEach(settings::putAll);
        List<String> empty = data.tables().keySet().stream()
                .filter(table -> !table.equals(TableUse.SETTINGS)
                        && data.rows(table).stream().allMatch(Map::isEmpty))
                .toList();
        if (!empty.isEmpty()) {
            settings.put(EMPTY_TABLES, String.join(", ", empty));
        }
        Map<String, List<Map<String, Object>>> pages = new LinkedHashMap<>();
        pages.put(TableUse.SETTINGS, Pairs.rows(settings));
        data.tables().forEach((table, rows) -> {
            if (!table.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.()+&#%]{0,30}") || table.equals(ABOUT)) {
                throw new FaultyInput(
                        data.file(), "the table \"" + table + "\" cannot be a sheet or a file of that name; rename it");
            }
            pages.putIfAbsent(table, rows);
        });
        return pages;
    }
}
