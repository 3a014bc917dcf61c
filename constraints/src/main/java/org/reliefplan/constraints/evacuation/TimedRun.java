package org.reliefplan.constraints.evacuation;

import java.util.function.IntToDoubleFunction;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Run;
import org.reliefplan.domain.evacuation.Town;

/** A run, with what the constraints ask of it. */
record TimedRun(Town town, Run run, double flowTime, double cost) {
    static TimedRun of(Town town, Run run) {
        IntToDoubleFunction minutes = type -> town.legs().minutes(type, run.from(), run.to());
        return new TimedRun(town, run, town.crowding() * run.overTrips(minutes), run.overTrips(type -> town.crafts()
                .get(type)
                .tripCost(minutes.applyAsDouble(type))));
    }

    double overload() {
        return Scores.excess(
                run.people() + run.overKits(town, Kit::kg),
                run.overTrips(type -> town.crafts().get(type).room(town.stageFrom(run.from()))));
    }
}
