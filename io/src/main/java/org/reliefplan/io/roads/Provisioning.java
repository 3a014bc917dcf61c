package org.reliefplan.io.roads;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.reliefplan.io.file.Imported;

/**
 * What the user has asked of a table of rations.
 *
 * @param days for which the demand is worked out; empty to leave the demand as it is
 */
public record Provisioning(Supplier<Rations> table, OptionalDouble days, boolean limitsCentres) {
    public static final Provisioning NONE = new Provisioning(Rations::standard, OptionalDouble.empty(), false);

    public Imported applyTo(Imported instance) {
        if (days.isEmpty() && !limitsCentres) {
            return instance;
        }
        Rations rations = table.get();
        Imported limited = limitsCentres ? rations.limitCentres(instance) : instance;
        return days.isPresent() ? rations.feed(limited, days.getAsDouble()) : limited;
    }
}
