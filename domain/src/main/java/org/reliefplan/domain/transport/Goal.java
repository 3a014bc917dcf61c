package org.reliefplan.domain.transport;

import java.util.Locale;

/** The measures that can be given a target. */
public enum Goal {
    COST(false, false),
    TIME(false, false),
    LATENESS(false, false),
    EQUITY(false, false),
    PRIORITY(true, false),
    WORST_RELIABILITY(true, false),
    RELIABILITY(true, true),
    WORST_RANSACK(false, true),
    SECURITY(true, true);

    private final boolean wantedHigh;
    private final boolean inLogs;

    Goal(boolean wantedHigh, boolean inLogs) {
        this.wantedHigh = wantedHigh;
        this.inLogs = inLogs;
    }

    public boolean wantedHigh() {
        return wantedHigh;
    }

    public boolean inLogs() {
        return inLogs;
    }

    /** Whether the measure is a share or a chance. */
    public boolean isShare() {
        return this != COST && this != TIME && this != LATENESS;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
