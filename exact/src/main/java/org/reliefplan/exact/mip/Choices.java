package org.reliefplan.exact.mip;

import java.util.List;
import org.reliefplan.linear.Formulation;
import org.reliefplan.linear.Sum;

/** A program that says which of its variables pins speak of. */
public interface Choices<P> extends Formulation<P> {
    /**
     * Vehicles that may go together.
     *
     * @param link the row of its link, or 0 if no other joins the same sites
     * @param minute NaN where the time follows from the other moves
     */
    record Trip(String vehicle, int from, int to, int link, double minute, Sum count) {}

    /** A site that may be open in the window from a minute. */
    record Opening(int site, double minute, int variable) {}

    List<Trip> trips();

    default List<Opening> openings() {
        return List.of();
    }
}
