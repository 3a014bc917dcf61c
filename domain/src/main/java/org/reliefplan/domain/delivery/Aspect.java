package org.reliefplan.domain.delivery;

import java.util.Locale;

/** What a goal of {@code delivery} can be about. Each is wanted low. */
public enum Aspect {
    COST,
    TIME,
    WAITING,
    EQUITY;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
