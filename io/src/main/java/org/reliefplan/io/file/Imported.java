package org.reliefplan.io.file;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;

/** An instance made from other files, and what the user should know of it. */
public record Imported(Dataset data, List<Report.Section> sections, MapSketch sketch) {
    public Imported(Dataset data, List<Report.Section> sections) {
        this(data, sections, MapSketch.NONE);
    }

    /** With the first warnings at the end of its account. */
    public Imported withWarnings(List<Fault> warnings) {
        return warnings.isEmpty()
                ? this
                : new Imported(
                        data,
                        Stream.concat(
                                        sections.stream(),
                                        Stream.of(Report.Section.of(warnings.stream()
                                                .limit(30)
                                                .map(warning -> "warning: " + warning.describe())
                                                .toList())))
                                .toList(),
                        sketch);
    }
}
