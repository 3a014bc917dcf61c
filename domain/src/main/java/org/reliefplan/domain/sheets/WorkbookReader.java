package org.reliefplan.domain.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.io.TextFile;
import org.reliefplan.domain.table.FaultyInput;

/** The sheets of an XLSX workbook. A formula gives the value that it last showed. */
final class WorkbookReader {
    private static final long MOST_UNPACKED_MEGABYTES = 600;
    private static final long MOST_TEXT_MEGABYTES = 100;
    private static final int MOST_PARTS = 2000;

    private WorkbookReader() {}

    static List<Page> read(Path path) {
        String file = path.toString();
        try {
            if (!file.toLowerCase(Locale.ROOT).matches(".*\\.xls[xm]") && Files.exists(path)) {
                throw new FaultyInput(file, "save it as an .xlsx workbook first");
            }
            if (Files.size(path) > (long) TextFile.MOST_MEGABYTES << 20) {
                throw new FaultyInput(file, "is larger than the limit of " + TextFile.MOST_MEGABYTES + " MB");
            }
            requireModest(path);
            try (ReadableWorkbook book = new ReadableWorkbook(path.toFile())) {
                List<Page> pages = new ArrayList<>();
                long[] cells = {0};
                for (Sheet sheet : book.getSheets().toList()) {
                    pages.add(page(sheet, file, cells));
                }
                return pages;
            }
        } catch (FaultyInput e) {
            throw e;
        } catch (java.nio.file.FileSystemException e) {
            throw new FaultyInput(file, "cannot be read: " + TextFile.reason(e));
        } catch (IOException | RuntimeException e) {
            throw new FaultyInput(file, "is no XLSX workbook, or is damaged or has a password");
        }
    }

    /** Counts what comes out, since a zip may misstate its sizes. */
    private static void requireModest(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            long all = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                long most = Math.min(
                        (MOST_UNPACKED_MEGABYTES << 20) - all,
                        entry.getName().contains("worksheets/") ? Long.MAX_VALUE : MOST_TEXT_MEGABYTES << 20);
                long size = entry.getSize() > most ? entry.getSize() : 0;
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && size <= most; read = in.read(buffer)) {
                        size += read;
                    }
                }
                all += size;
                if (size > most || zip.size() > MOST_PARTS) {
                    throw new FaultyInput(
                            path,
                            "unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB, "
                                    + MOST_TEXT_MEGABYTES + " MB of text, or " + MOST_PARTS + " parts");
                }
            }
        }
    }

    private static Page page(Sheet sheet, String file, long[] cells) throws IOException {
        List<@Nullable Object[]> rows = new ArrayList<>();
        Object[] empty = new Object[0];
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                int width = row.getCellCount();
                while (width > 0 && valueOf(row.getCell(width - 1)) == null) {
                    width--;
                }
                if (width > 0) {
                    cells[0] += width;
                    Page.requireWithinLimits(file, "sheet " + sheet.getName(), row.getRowNum(), width, cells[0]);
                    rows.addAll(Collections.nCopies(Math.max(0, row.getRowNum() - 1 - rows.size()), empty));
                    rows.add(IntStream.range(0, width)
                            .mapToObj(column -> valueOf(row.getCell(column)))
                            .toArray());
                }
            });
        }
        return new Page(sheet.getName(), '\0', rows);
    }

    private static @Nullable Object valueOf(@Nullable Cell cell) {
        if (cell == null) {
            return null;
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null && value instanceof String text && text.matches("#[A-Z/0]+[!?]?"))) {
            return new Page.Unreadable(String.valueOf(cell.getRawValue()), "the formula failed");
        }
        if (value == null && cell.getFormula() != null) {
            return new Page.Unreadable(
                    "=" + cell.getFormula(), "the formula has no stored value; open the workbook and save it");
        }
        return value instanceof BigDecimal number
                ? number.scale() <= 0 && number.precision() > 15
                        ? number.toPlainString()
                        : (Object) number.doubleValue()
                : value;
    }
}
