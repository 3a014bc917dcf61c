package org.reliefplan.io.sheets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Worksheet;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;

/** A workbook to fill in: every table and column of a model, with its meaning, its lists and a few example rows. */
public final class Template {
    private static final int ROWS_WITH_LISTS = 2000;
    private static final int HEADER_ROW = 1;

    private Template() {}

    public static void write(Model model, Path file) {
        Dataset example = example(model);
        WorkbookWriter book = new WorkbookWriter();
        book.sections(
                InstancePages.ABOUT,
                List.of(
                        new Report.Section(
                                "A workbook for " + model.word(),
                                List.of(
                                        "Replace the example rows, which are made up, with your own. The grey row above each header says what a column means.",
                                        "Leave blank what you do not need. A sheet with no rows is ignored, and so is this one.",
                                        "Then save the workbook, and drop it on the first page of reliefplan in your browser. From a terminal, reliefplan solve FILE does the same."),
                                List.of()),
                        new ReportTable(
                                        "",
                                        "Sheets",
                                        model.allTables().stream()
                                                .map(table -> Dataset.row(
                                                        "sheet",
                                                        table.name(),
                                                        "needed",
                                                        table.needed(),
                                                        "columns_to_fill",
                                                        table.required().stream()
                                                                .map(Column::name)
                                                                .collect(Collectors.joining(", "))))
                                                .toList())
                                .section()));
        List<TableUse> tables = model.allTables().stream()
                .sorted(Comparator.comparing(table -> !table.name().equals(TableUse.SETTINGS)))
                .toList();
        Map<String, Worksheet> sheets = new HashMap<>();
        tables.forEach(table -> sheets.put(table.name(), book.sheet(table.name())));
        for (TableUse table : tables) {
            Worksheet sheet = requireNonNull(sheets.get(table.name()));
            if (table.name().equals(TableUse.SETTINGS)) {
                settings(book, sheet, table, example);
                continue;
            }
            book.table(
                    sheet,
                    HEADER_ROW,
                    table.columns().stream().map(Column::name).toList(),
                    example.rows(table.name()));
            sheet.rowHeight(0, 96);
            for (int place = 0; place < table.columns().size(); place++) {
                Column column = table.columns().get(place);
                sheet.value(0, place, meaning(column, table.required().contains(column)));
                sheet.style(0, place)
                        .wrapText(true)
                        .fontColor("666666")
                        .fontSize(9)
                        .verticalAlignment("top")
                        .set();
                sheet.width(place, 20);
                Range cells = sheet.range(HEADER_ROW + 1, place, ROWS_WITH_LISTS, place);
                Worksheet ids = column.type() == Column.Type.TEXT ? sheets.get(column.refersTo()) : null;
                if (ids != null) {
                    cells.validateWithList(ids.range(HEADER_ROW + 1, 0, ROWS_WITH_LISTS, 0))
                            .allowBlank(true);
                } else {
                    offerChoices(cells, column.equals(Catalog.GOAL) ? model.goals() : choicesOf(column));
                }
            }
        }
        book.save(file);
    }

    private static List<String> choicesOf(Column column) {
        return column.type() == Column.Type.FLAG ? List.of("yes", "no") : column.choices();
    }

    private static void offerChoices(Range cells, List<String> choices) {
        if (!choices.isEmpty()) {
            cells.validateWithListByFormula("\"" + String.join(",", choices) + "\"")
                    .allowBlank(true);
        }
    }

    private static void settings(WorkbookWriter book, Worksheet sheet, TableUse table, Dataset example) {
        Map<String, Object> given =
                example.rows(TableUse.SETTINGS).stream().findFirst().orElse(Map.of());
        List<Map<String, Object>> rows = new ArrayList<>(List.of(
                Dataset.row(
                        "setting",
                        "model",
                        "value",
                        example.model(),
                        "meaning",
                        "The model that this workbook is for."),
                Dataset.row("setting", "name", "value", example.name(), "meaning", "The name shown in reports."),
                Dataset.row("setting", "source", "value", example.source(), "meaning", "Where the data comes from.")));
        for (Column column : table.columns()) {
            offerChoices(sheet.range(rows.size() + 1, 1, rows.size() + 1, 1), choicesOf(column));
            Map<String, Object> row = Dataset.row(
                    "setting",
                    column.name(),
                    "meaning",
                    meaning(column, table.required().contains(column)));
            rows.add(given.containsKey(column.name()) ? Dataset.withCell(row, "value", given.get(column.name())) : row);
        }
        book.table(sheet, 0, List.of("setting", "value", "meaning"), rows);
        sheet.width(2, 110);
    }

    public static String meaning(Column column, boolean required) {
        Object fallback = column.fallback();
        String blank = fallback == null
                ? column.blank()
                : fallback instanceof Boolean yes ? yes ? "yes" : "no" : Csv.text(fallback);
        return (column.meaning()
                        + (column.unit().isEmpty() ? "" : " Unit: " + column.unit() + ".")
                        + (required ? " Needed." : blank.isEmpty() ? "" : " If blank: " + blank + "."))
                .replace("`", "");
    }

    /** The examples are listed under patterns of model names, and a model takes the tables of all that it fits. */
    public static Dataset example(Model model) {
        Map<String, Object> json = Dataset.row("model", model.word(), "name", "example", "source", "Made up.");
        try (InputStream in = requireNonNull(Template.class.getResourceAsStream("examples.json"))) {
            Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), "")
                    .forEach((models, tables) -> {
                        if (Text.keyword(model.word()).matches(models)) {
                            json.putAll(Json.fields((Map<?, ?>) tables, "", 0, new Faults("")));
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return InstanceJson.read(json, "", new Faults(""));
    }
}
