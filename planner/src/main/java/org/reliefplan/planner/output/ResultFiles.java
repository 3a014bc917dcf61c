package org.reliefplan.planner.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.layers.GeoPackageWriter;
import org.reliefplan.io.sheets.CsvFolder;
import org.reliefplan.io.sheets.Dialect;
import org.reliefplan.io.sheets.InstancePages;
import org.reliefplan.io.sheets.Page;
import org.reliefplan.io.sheets.PageTable;
import org.reliefplan.io.sheets.Pages;
import org.reliefplan.io.sheets.Pairs;
import org.reliefplan.io.sheets.Typing;
import org.reliefplan.io.sheets.WorkbookWriter;
import org.reliefplan.planner.page.HtmlPage;
import org.reliefplan.planner.result.Breakdown;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Outcome;

/** Results as JSON, as a workbook, as a folder of CSV files, as GeoJSON, as a GeoPackage, as GPX or as a page. The first three can be read back. */
public final class ResultFiles {
    private static final String RESULT = "result";
    private static final String SUMMARY = "summary";
    private static final String HANDOUTS = "handouts";
    private static final String REPORT = "report_";
    private static final String NAME = "_name";
    private static final Set<String> SITE_COLUMNS = Set.of("site", "from", "to", "centre");
    private static final Map<String, Column> PLAN_COLUMNS = Stream.concat(
                    Stream.of(
                                    "amount", "count", "load", "depart", "arrive", "minute", "number", "day", "link",
                                    "stop", "start", "row")
                            .map(name -> Column.number(name, "any", "")),
                    Stream.of("site", "from", "to", "centre", "vehicle", "item", "scenario", "route", "size")
                            .map(name -> Column.text(name, "")))
            .collect(Collectors.toMap(Column::name, column -> column));

    private ResultFiles() {}

    public static void write(Path file, Outcome outcome, String method) {
        Map<String, Object> json = ResultJson.of(outcome, method);
        if (Files.isDirectory(file)) {
            boolean heldResult = Files.exists(file.resolve(RESULT + ".csv"));
            CsvFolder.write(
                    file,
                    pages(outcome, json),
                    Map.of(
                            SUMMARY + ".txt",
                            PlainText.of(Summary.of(outcome)) + "\n"
                                    + PlainText.of(outcome.report().details())),
                    name -> heldResult && name.startsWith(REPORT));
        } else if (HtmlPage.isPage(file)) {
            OutputFile.write(file, HtmlPage.ofPlan(outcome));
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gpx")) {
            OutputFile.write(file, Gpx.of(outcome, file));
        } else if (GeoPackageWriter.isGeoPackage(file)) {
            GeoPackageWriter.write(file, new PlanMap(outcome).withRoads());
        } else if (Pages.isWorkbook(file)) {
            WorkbookWriter book = new WorkbookWriter();
            book.sections(SUMMARY, Summary.of(outcome));
            book.sections(HANDOUTS, outcome.report().details());
            pages(outcome, json).forEach(book::table);
            book.save(file);
        } else {
            OutputFile.write(
                    file,
                    Json.pretty(
                            file.toString().toLowerCase(Locale.ROOT).endsWith(".geojson")
                                    ? new PlanMap(outcome).features()
                                    : json));
        }
    }

    /** The levels are left to the summary, so that the plan can be edited without misstating them. */
    private static Map<String, List<Map<String, Object>>> pages(Outcome outcome, Map<String, Object> json) {
        Map<String, String> names = new HashMap<>();
        outcome.prepared().data().rows(Catalog.SITES).forEach(site -> Cells.textOf(site, Catalog.NAME)
                .ifPresent(name -> names.put(Cells.textOf(site, Catalog.ID).orElse(""), name)));
        Map<String, List<Map<String, Object>>> pages = new LinkedHashMap<>();
        outcome.plan()
                .forEach((table, rows) -> pages.put(
                        table, rows.stream().map(row -> named(row, names)).toList()));
        outcome.report().tables().forEach((table, rows) -> pages.put(REPORT + table, rows));
        Map<String, Object> header = new LinkedHashMap<>(json);
        header.keySet()
                .removeAll(Set.of("levels", "measures", "reports", "plan", "payoff", History.FIELD, Breakdown.FIELD));
        header.replaceAll(
                (field, value) -> value instanceof Map || value instanceof List ? Json.oneLine(value) : value);
        pages.put(RESULT, Pairs.rows(header));
        return pages;
    }

    private static Map<String, Object> named(Map<String, Object> row, Map<String, String> names) {
        Map<String, Object> named = new LinkedHashMap<>();
        row.forEach((column, value) -> {
            named.put(column, value);
            if (SITE_COLUMNS.contains(column) && !names.isEmpty()) {
                named.put(column + NAME, names.getOrDefault(value.toString(), ""));
            }
        });
        return named;
    }

    /** In the form of a result's JSON. */
    public static Map<String, Object> read(Path file, Dialect dialect, Faults faults) {
        if (!Files.isDirectory(file) && !Pages.isWorkbook(file)) {
            return Json.parse(TextFile.read(file), file.toString());
        }
        Map<String, Object> result = new LinkedHashMap<>();
        Map<String, PageTable> tables = new LinkedHashMap<>();
        List<Typing.Part> parts = new ArrayList<>();
        for (Page page : Pages.read(file, dialect, faults)) {
            String name = InstancePages.tableOf(page);
            if (name.equals(RESULT)) {
                new Pairs(page, Set.of(), faults)
                        .values.forEach((field, value) -> result.put(field, field(field, value, file)));
            } else if (!name.equals(SUMMARY) && !name.equals(HANDOUTS) && !name.startsWith(REPORT)) {
                PageTable table = new PageTable(page, PLAN_COLUMNS, faults);
                table.rows.forEach(row -> row.keySet().removeIf(column -> column.endsWith(NAME)));
                tables.put(name, table);
                parts.add(new Typing.Part(name, table.rows, PLAN_COLUMNS, page.separator()));
            }
        }
        faults.locate(tables, name -> "");
        Typing.apply(parts, dialect, faults);
        result.put(
                "plan",
                parts.stream()
                        .collect(Collectors.toMap(Typing.Part::table, Typing.Part::rows, (first, second) -> first)));
        return result;
    }

    private static Object field(String name, Object value, Path file) {
        String text = Csv.text(value);
        return text.startsWith("{") && !name.equals("instance")
                ? Json.parse(text, file.toString())
                : name.equals("periods") && text.matches("\\d{1,9}") ? (Object) Integer.valueOf(text) : text;
    }
}
