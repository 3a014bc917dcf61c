package org.reliefplan.planner.result;

/** What each constraint adds to a plan's levels. */
public final class Breakdown {
    public static final String FIELD = "constraints";
}
