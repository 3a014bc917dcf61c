package org.reliefplan.io.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.TextFile;

/** Reads a workbook, a CSV file or a folder of them. */
public final class Pages {
    private Pages() {}

    public static boolean isWorkbook(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx|xlsm|xls|ods)");
    }

    public static boolean isCsv(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv)");
    }

    public static List<Page> read(Path path, Dialect dialect, Faults faults) {
        CellCount count = new CellCount(path.toString());
        if (!Files.isDirectory(path)) {
            return isWorkbook(path) ? WorkbookReader.read(path) : List.of(CsvPage.read(path, dialect, count, faults));
        }
        List<Path> files = csvFilesIn(path);
        if (files.isEmpty()) {
            throw new FaultyInput(path, "is a folder with no CSV files");
        }
        return files.stream()
                .map(file -> CsvPage.read(file, dialect, count, faults))
                .toList();
    }

    /** Without the lock files and hidden ones that editors leave. */
    public static List<Path> csvFilesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> (isCsv(file) || isTableAsText(file))
                            && !String.valueOf(file.getFileName()).matches("[.~].*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new FaultyInput(folder, "cannot be read: " + TextFile.reason(e));
        }
    }

    /** Spreadsheets save tab-separated tables as {@code .txt}. A folder may hold other notes too, so only a table's name counts. */
    private static boolean isTableAsText(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".txt")
                && Models.knownNames().containsKey(Text.keyword(InstanceJson.nameOf(file.toString())));
    }
}
