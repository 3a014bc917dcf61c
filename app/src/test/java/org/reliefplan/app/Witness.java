package org.reliefplan.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Another program, such as GDAL or LibreOffice, as a witness of what it reads and writes. Where it is not installed a test is skipped, except in CI. */
final class Witness {
    private Witness() {}

    /** Returns all that it prints. */
    static String run(Object... words) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            assumeTrue("required".equals(System.getProperty("witnesses")), words[0] + " is not installed");
            throw e;
        }
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
