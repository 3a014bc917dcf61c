package org.reliefplan.planner.api;

import java.util.Locale;

/** Which solvers run. */
public enum Method {
    /** Both at once, exchanging plans. */
    AUTO,
    /** Timefold alone, with no native library. */
    SEARCH,
    /** OR-Tools alone, one level after another. */
    EXACT;

    /** As on the command line and in results. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
