package org.reliefplan.io.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.OutputFile;

/** Writes an XLSX workbook. Text is always stored as text, so a name that begins with = is no formula. */
public final class WorkbookWriter {
    private static final int WIDEST = 60;
    private static final int LONGEST_TEXT = 32_767;
    private static final String HEADER_FILL = "DDE6F0";

    /** What XML cannot hold, and an underscore that would be taken for the start of an escape. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4})");

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Workbook book = new Workbook(bytes, "reliefplan", "1.0");

    public Worksheet sheet(String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        return sheet;
    }

    public void table(String name, List<Map<String, Object>> rows) {
        table(sheet(name), 0, Csv.columnsOf(rows), rows);
    }

    /** With its header in row {@code top}, counted from 0. */
    public void table(Worksheet sheet, int top, List<String> columns, List<Map<String, Object>> rows) {
        for (int column = 0; column < columns.size(); column++) {
            String name = columns.get(column);
            put(sheet, top, column, name);
            sheet.style(top, column).bold().fillColor(HEADER_FILL).set();
            sheet.width(
                    column,
                    Math.min(
                            WIDEST,
                            3
                                    + Math.max(
                                            name.length(),
                                            rows.stream()
                                                    .limit(200)
                                                    .mapToInt(row ->
                                                            row.get(name) instanceof String text ? text.length() : 9)
                                                    .max()
                                                    .orElse(9))));
            for (int row = 0; row < rows.size(); row++) {
                put(sheet, top + 1 + row, column, rows.get(row).get(name));
            }
        }
        sheet.freezePane(0, top + 1);
    }

    public static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof Number number && (number instanceof Double || Math.abs(number.doubleValue()) < 1e15)) {
            sheet.value(row, column, number);
        } else if (value instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (value != null) {
            String text = Csv.text(value);
            if (text.length() > LONGEST_TEXT) {
                throw new FaultyInput(
                        "sheet " + sheet.getName(),
                        "cell " + Page.address(row, column) + " is longer than a workbook allows; write JSON or CSV");
            }
            sheet.value(row, column, escaped(text));
        }
    }

    /** Sections one below the other, as they are printed. */
    public void sections(String name, List<Report.Section> sections) {
        Worksheet sheet = sheet(name);
        Map<Integer, Integer> widths = new HashMap<>();
        int row = 0;
        for (Report.Section section : sections) {
            int first = row;
            if (!section.title().isEmpty()) {
                sheet.value(row, 0, section.title());
                sheet.style(row++, 0).bold().fontSize(12).set();
            }
            for (String sentence : section.sentences()) {
                sheet.value(row++, 0, sentence.substring(0, Math.min(LONGEST_TEXT, sentence.length())));
            }
            for (int line = 0; line < section.table().size() && row < Worksheet.MAX_ROWS - 100; line++, row++) {
                List<String> cells = section.table().get(line);
                for (int column = 0; column < cells.size(); column++) {
                    sheet.value(
                            row,
                            column,
                            cells.get(column)
                                    .substring(
                                            0,
                                            Math.min(
                                                    LONGEST_TEXT,
                                                    cells.get(column).length())));
                    widths.merge(column, cells.size() > 1 ? cells.get(column).length() : 0, Math::max);
                    if (line == 0 && cells.size() > 1 && cells.stream().noneMatch(cell -> cell.matches(".*\\d.*"))) {
                        sheet.style(row, column).bold().fillColor(HEADER_FILL).set();
                    }
                }
            }
            row += row > first ? 1 : 0;
        }
        widths.forEach((column, width) -> sheet.width(column, Math.min(WIDEST, 3 + Math.max(9, width))));
    }

    public void save(Path file) {
        try {
            book.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        OutputFile.write(file, bytes.toByteArray());
    }

    private static String escaped(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
