package org.reliefplan.domain.evacuation;

import java.util.Locale;
import org.reliefplan.domain.table.Text;

/** The three measures that an evacuation weighs. */
public enum Objective {
    EVACUATION_TIME,
    SUPPLY_TIME,
    COST;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Objective named(String word) {
        return valueOf(Text.keyword(word).toUpperCase(Locale.ROOT));
    }
}
