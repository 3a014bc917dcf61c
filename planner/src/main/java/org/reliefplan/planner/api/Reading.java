package org.reliefplan.planner.api;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.sheets.Dialect;

/** How to read files. Immutable: each {@code with} method returns a changed copy. */
public final class Reading {
    private static final Reading DEFAULTS = new Reading(Dialect.UNKNOWN, null);

    final Dialect dialect;
    private final @Nullable String model;

    private Reading(Dialect dialect, @Nullable String model) {
        this.dialect = dialect;
        this.model = model;
    }

    /** All is told from the files themselves. */
    public static Reading defaults() {
        return DEFAULTS;
    }

    /** The decimal mark of numbers that are written as text: a point or a comma. */
    public Reading withDecimal(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("The decimal mark (" + mark + ") must be a point or a comma.");
        }
        return new Reading(new Dialect(mark, dialect.codePage()), model);
    }

    /** The encoding of CSV files that are not Unicode. */
    public Reading withEncoding(Charset codePage) {
        return new Reading(new Dialect(dialect.decimal(), codePage), model);
    }

    /** The model to read an instance as, whichever it names itself. */
    public Reading withModel(String name) {
        return new Reading(dialect, Text.keyword(name).replace('_', '-'));
    }

    Dataset instance(Path file, Faults faults) {
        Dataset data = InstanceFiles.read(file, dialect, faults);
        return model == null ? data : data.withModel(model);
    }
}
