package org.reliefplan.domain.io;

import java.nio.file.Path;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** Reads and writes instances, without validating them. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static Dataset read(Path file, Faults faults) {
        return InstanceJson.read(Json.parse(TextFile.read(file), file.toString()), file.toString(), faults);
    }

    public static void write(Path file, Dataset data) {
        OutputFile.write(file, Json.pretty(InstanceJson.write(data)));
    }
}
