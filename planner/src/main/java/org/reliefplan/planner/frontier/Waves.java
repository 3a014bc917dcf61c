package org.reliefplan.planner.frontier;

import java.util.List;
import org.reliefplan.domain.table.Dataset;

/** Chooses a frontier's solves, in waves. The solves of one wave do not depend on each other, so they can run side by side. */
interface Waves {
    /** One solve, with its time as a share of the limit. */
    record Step(String words, Dataset data, double timeShare) {}

    /** None once there is nothing left to try. */
    List<Step> next(int wanted);
}
