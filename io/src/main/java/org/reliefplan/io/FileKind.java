package org.reliefplan.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.Sidecars;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.sheets.Dialect;
import org.reliefplan.io.sheets.InstancePages;
import org.reliefplan.io.sheets.Pages;

/** What a file that a user hands in is. */
public enum FileKind {
    INSTANCE,
    RESULT,
    /** One CSV file of an instance's folder. */
    TABLE,
    /** An agency's list of places. */
    LIST,
    MAP,
    /** A file that belongs to a shapefile or a raster beside it. */
    COMPANION;

    /** A file that cannot be read counts as what its name suggests, so that its reader reports the fault. */
    public static FileKind of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.(dbf|shx|prj|cpg|qpj|sbn|sbx|qix|qmd|aux\\.xml|shp\\.xml|tfw)")) {
            return name.endsWith(".dbf") && Sidecars.beside(file, "shp").isEmpty() ? MAP : COMPANION;
        }
        if (Pages.isCsv(file) || name.endsWith(".txt")) {
            return Models.knownNames().containsKey(Text.keyword(InstanceJson.nameOf(name))) ? TABLE : LIST;
        }
        try {
            return Pages.isWorkbook(file) ? ofWorkbook(file) : name.endsWith(".json") ? ofJson(file) : MAP;
        } catch (FaultyInput unreadable) {
            return INSTANCE;
        }
    }

    private static FileKind ofWorkbook(Path file) {
        Set<String> sheets = Pages.read(file, Dialect.UNKNOWN, new Faults("")).stream()
                .map(InstancePages::tableOf)
                .collect(Collectors.toSet());
        if (sheets.contains("result")) {
            return RESULT;
        }
        return sheets.contains(TableUse.SETTINGS)
                        || sheets.stream()
                                        .filter(Models.knownNames()::containsKey)
                                        .count()
                                > 1
                ? INSTANCE
                : LIST;
    }

    private static FileKind ofJson(Path file) {
        Set<String> fields = Json.parse(TextFile.read(file), file.toString()).keySet();
        return fields.contains("plan") || fields.containsAll(Set.of("status", "method"))
                ? RESULT
                : fields.contains("features") || fields.contains("type") ? MAP : INSTANCE;
    }
}
