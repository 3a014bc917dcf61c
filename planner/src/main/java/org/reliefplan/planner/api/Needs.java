package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.roads.Provisioning;
import org.reliefplan.io.roads.Rations;

/** Works out demand from people and days, by a table of rations. Each setter changes this object and returns it. */
public final class Needs {
    private @Nullable Path table;
    private OptionalDouble days = OptionalDouble.empty();
    private boolean standardCentres;

    /** The table that is used unless another is given, as CSV with the source of each figure. */
    public static String standardRations() {
        return Rations.standardText();
    }

    /**
     * Writes that table, to be edited.
     *
     * @throws BadInputException if the file cannot be written
     */
    public static void writeStandardRations(Path csv) {
        BadInputException.run(() -> OutputFile.write(csv, standardRations()));
    }

    /** A CSV file or a workbook like {@link #standardRations}. */
    public Needs rations(Path file) {
        table = file;
        return this;
    }

    /** Replaces the demand with that of each site's {@code people} for so many days. */
    public Needs days(double count) {
        days = OptionalDouble.of(count);
        return this;
    }

    /** Whether the table's limits on the distance to a centre and on its people are set, where the instance has none. */
    public Needs standardCentres(boolean value) {
        standardCentres = value;
        return this;
    }

    Provisioning provisioning() {
        Path own = table;
        if (own != null && days.isEmpty() && !standardCentres) {
            throw new FaultyInput("--rations", "needs --days, or --standard-centres");
        }
        return new Provisioning(own == null ? Rations::standard : () -> Rations.read(own), days, standardCentres);
    }

    /**
     * For an instance in a file, which need not be valid yet.
     *
     * @throws BadInputException if a file cannot be used
     */
    public Conversion applyTo(Path instance) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(instance.toString());
            Dataset data = InstanceFiles.read(instance, faults);
            faults.throwIfAny();
            return new Conversion(provisioning().applyTo(new Imported(data, List.of())));
        });
    }
}
