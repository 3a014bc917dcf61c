package org.reliefplan.domain.risk;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.reliefplan.domain.model.UncertaintyTable;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Row;

/** A kind of bad luck. All but the last two are words of the table {@code uncertainty}. */
public enum Peril {
    DEMAND(UncertaintyTable.SITE, UncertaintyTable.ITEM, UncertaintyTable.GROUP),
    SUPPLY(UncertaintyTable.SITE, UncertaintyTable.ITEM, UncertaintyTable.GROUP),
    TRAVEL_TIME(UncertaintyTable.FROM, UncertaintyTable.TO, UncertaintyTable.GROUP),
    SITE_LOSS(UncertaintyTable.SITE, UncertaintyTable.GROUP),
    LINK_LOSS(UncertaintyTable.FROM, UncertaintyTable.TO, UncertaintyTable.GROUP),
    VEHICLE_LOSS(UncertaintyTable.VEHICLE),
    GROUP_LOSS(UncertaintyTable.GROUP),
    ROBBERY,
    /** Which of a stock model's scenarios strikes. */
    SCENARIO;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Column> subjects;

    Peril(Column... subjects) {
        this.subjects = List.of(subjects);
    }

    static Peril of(Row row) {
        return valueOf(row.text(UncertaintyTable.WHAT).toUpperCase(Locale.ROOT));
    }

    public static Set<Peril> allBut(Peril... harmless) {
        Set<Peril> perils = EnumSet.allOf(Peril.class);
        perils.removeAll(List.of(harmless));
        return perils;
    }

    /** The columns that can say what a row of this kind is about. */
    List<Column> subjects() {
        return subjects;
    }

    public boolean isRange() {
        return this == DEMAND || this == SUPPLY || this == TRAVEL_TIME;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
