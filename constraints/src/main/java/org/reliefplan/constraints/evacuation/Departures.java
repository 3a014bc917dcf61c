package org.reliefplan.constraints.evacuation;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import org.reliefplan.domain.evacuation.Run;

/** All that leaves one area, meeting point or depot. */
@PlanningEntity
public class Departures {
    private final int site;

    @PlanningVariable(valueRangeProviderRefs = "runs")
    private Runs runs;

    /** A variable may not be a bare list. */
    public record Runs(List<Run> list) {}

    public Departures(int site, List<Run> runs) {
        this.site = site;
        this.runs = new Runs(runs);
    }

    public int site() {
        return site;
    }

    public Runs getRuns() {
        return runs;
    }

    public void setRuns(Runs runs) {
        this.runs = runs;
    }

    public List<Run> list() {
        return runs.list();
    }
}
