package org.reliefplan.io;

import java.nio.file.Files;
import java.nio.file.Path;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.sheets.CsvFolder;
import org.reliefplan.io.sheets.Dialect;
import org.reliefplan.io.sheets.InstancePages;
import org.reliefplan.io.sheets.Pages;
import org.reliefplan.io.sheets.WorkbookWriter;

/** Reads and writes instances as JSON, as a workbook or as a folder of CSV files, without validating them. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static Dataset read(Path file, Faults faults) {
        return read(file, Dialect.UNKNOWN, faults);
    }

    public static Dataset read(Path file, Dialect dialect, Faults faults) {
        if (Files.isDirectory(file) || Pages.isWorkbook(file)) {
            return InstancePages.read(Pages.read(file, dialect, faults), file.toString(), dialect, faults);
        }
        if (Pages.isCsv(file) && Files.exists(file)) {
            throw new FaultyInput(
                    file, "one CSV file is one table; give the folder that holds them all, or use import sites");
        }
        return InstanceJson.read(Json.parse(TextFile.read(file), file.toString()), file.toString(), faults);
    }

    /** A folder must exist already to be taken as one. */
    public static void write(Path file, Dataset data) {
        if (Files.isDirectory(file)) {
            CsvFolder.write(file, InstancePages.write(data));
        } else if (Pages.isWorkbook(file)) {
            WorkbookWriter book = new WorkbookWriter();
            InstancePages.write(data).forEach(book::table);
            book.save(file);
        } else {
            OutputFile.write(file, Json.pretty(InstanceJson.write(data)));
        }
    }
}
