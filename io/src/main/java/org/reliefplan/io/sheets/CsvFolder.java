package org.reliefplan.io.sheets;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.OutputFile;

/** Writes tables as a folder of CSV files, all or none. */
public final class CsvFolder {
    private CsvFolder() {}

    public static void write(Path folder, Map<String, List<Map<String, Object>>> tables) {
        write(folder, tables, Map.of(), name -> false);
    }

    /**
     * Refuses a folder with other CSV files in it, since those would be read as tables too.
     *
     * @param texts further files, by name
     * @param outdated the names of the other CSV files that go with what is replaced
     */
    public static void write(
            Path folder,
            Map<String, List<Map<String, Object>>> tables,
            Map<String, String> texts,
            Predicate<String> outdated) {
        OutputFile.createFolder(folder);
        List<String> others = Pages.csvFilesIn(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> !tables.containsKey(name.replaceAll("\\.csv$", "")))
                .toList();
        if (!others.stream().allMatch(outdated)) {
            throw new FaultyInput(
                    folder,
                    "already holds "
                            + Text.some(
                                    others.stream().filter(outdated.negate()).toList(), 5)
                            + ", which would be read with these tables; choose an empty folder");
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        // The mark tells Excel that the file is UTF-8.
        tables.forEach((name, rows) -> files.put(
                folder.resolve(name + ".csv"), ("\uFEFF" + Csv.write(rows)).getBytes(StandardCharsets.UTF_8)));
        texts.forEach((name, text) -> files.put(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8)));
        OutputFile.writeAll(files);
        others.forEach(name -> folder.resolve(name).toFile().delete());
    }
}
