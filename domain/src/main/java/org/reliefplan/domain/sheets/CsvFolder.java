package org.reliefplan.domain.sheets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.io.Csv;
import org.reliefplan.domain.io.OutputFile;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;

/** Writes tables as a folder of CSV files. */
public final class CsvFolder {
    private CsvFolder() {}

    /** Refuses a folder with other CSV files in it, since those would be read as tables too. */
    public static void write(Path folder, Map<String, List<Map<String, Object>>> tables) {
        OutputFile.createFolder(folder);
        List<String> others = Pages.csvFilesIn(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> !tables.containsKey(name.replaceAll("\\.csv$", "")))
                .toList();
        if (!others.isEmpty()) {
            throw new FaultyInput(
                    folder,
                    "already holds " + Text.some(others, 5)
                            + ", which would be read with these tables; choose an empty folder");
        }
        // The mark tells Excel that the file is UTF-8.
        tables.forEach((name, rows) -> OutputFile.write(folder.resolve(name + ".csv"), "\uFEFF" + Csv.write(rows)));
    }
}
