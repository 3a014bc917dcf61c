package org.reliefplan.app;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Reading;
import picocli.CommandLine.Option;

/** The options of every command that reads spreadsheets. */
final class ReadingOptions {
    enum Decimal {
        POINT,
        COMMA
    }

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where a file does not show which.")
    private @Nullable Decimal decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of CSV files that are not Unicode (default: windows-1252).")
    private @Nullable Charset encoding;

    Reading reading() {
        Reading reading = decimal == null
                ? Reading.defaults()
                : Reading.defaults().withDecimal(decimal == Decimal.POINT ? '.' : ',');
        return encoding == null ? reading : reading.withEncoding(encoding);
    }
}
