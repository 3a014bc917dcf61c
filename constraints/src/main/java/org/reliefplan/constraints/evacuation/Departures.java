package org.reliefplan.constraints.evacuation;

import java.util.List;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.evacuation.Run;

/** All that leaves one area, meeting point or depot. */
final class Departures extends Decision<List<Run>> {
    private final int site;

    Departures(int site, List<Run> runs) {
        super(runs);
        this.site = site;
    }

    int site() {
        return site;
    }
}
