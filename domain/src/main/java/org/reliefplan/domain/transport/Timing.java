package org.reliefplan.domain.transport;

/** The order of a plan's moves in whole steps, and their times on the clock. */
public interface Timing {

    int leaves(Move move);

    /** Always later than {@link #leaves}. */
    int arrives(Move move);

    double departMinute(Move move);

    double arriveMinute(Move move);
}
