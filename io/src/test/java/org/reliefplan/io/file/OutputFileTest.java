package org.reliefplan.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        OutputFile.requireWritable(file);
        assertThat(file).hasContent("old");
        OutputFile.write(file, "new");
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void saysWhyAFileCannotBeWritten() {
        assertThatThrownBy(() -> OutputFile.requireWritable(folder.resolve("missing/plan.json")))
                .hasMessageEndingWith("no such file or folder");
        assertThatThrownBy(() -> OutputFile.requireWritable(folder)).hasMessageEndingWith("it is a folder");
    }

    @Test
    void ifOneOfSeveralFilesFailsNoneIsReplaced(@TempDir Path tables) throws IOException {
        Path first = Files.writeString(tables.resolve("moves.csv"), "old");
        Map<Path, byte[]> files = new LinkedHashMap<>(Map.of(first, new byte[1]));
        files.put(tables.resolve("gone/itineraries.csv"), new byte[1]);
        assertThatThrownBy(() -> OutputFile.writeAll(files)).hasMessageContaining("itineraries.csv");
        assertThat(first).hasContent("old");
        assertThat(tables.toFile().list()).containsExactly("moves.csv");
    }
}
