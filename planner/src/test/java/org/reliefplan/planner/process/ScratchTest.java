package org.reliefplan.planner.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;

class ScratchTest {
    @Test
    void theFolderOfAKilledRunIsRemovedByTheNextAndOneInUseIsNot() throws IOException {
        Scratch inUse = new Scratch();
        Path abandoned = Files.createTempDirectory("reliefplan-exact-");
        Files.createFile(abandoned.resolve("in-use"));
        Files.setLastModifiedTime(abandoned.resolve("in-use"), FileTime.fromMillis(0));
        Files.setLastModifiedTime(inUse.folder.resolve("in-use"), FileTime.fromMillis(0));
        new Scratch().remove();
        assertThat(abandoned).doesNotExist();
        assertThat(inUse.folder).exists();
        inUse.remove();
        assertThat(inUse.folder).doesNotExist();
    }
}
