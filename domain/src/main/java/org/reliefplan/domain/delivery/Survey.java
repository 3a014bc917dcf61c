package org.reliefplan.domain.delivery;

import java.util.List;
import org.reliefplan.domain.network.Arc;

/** Measures the ways between sites for one kind of travel. */
sealed interface Survey permits RoadSurvey, LineSurvey {
    /** Takes a site that has been reached, and returns whether to go on. */
    interface Findings {
        boolean take(int site, double km, double minutes);
    }

    /** Which end of a way is one that many ways share, so that one search can serve them all. */
    enum Hub {
        AT_START,
        AT_END,
        NONE
    }

    /** Reports the sites that can be reached, the nearest first. With {@code backwards} the ways lead to the start. */
    void explore(int site, boolean backwards, Findings findings);

    /** Whether every way is as long in both directions. */
    boolean isSymmetric();

    /** The roads of the quickest way; none for a straight line. */
    List<Arc> way(int from, int to, Hub hub);

    double minutesOn(Arc arc);
}
