package org.reliefplan.programs.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Stage;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.model.Levels;

/**
 * A leg that some type may take.
 *
 * @param minutes by type; infinite for those that may not
 */
public record CandidateLeg(Stage stage, int from, int to, double[] minutes) {
    public static List<CandidateLeg> allOf(Town town) {
        List<CandidateLeg> legs = new ArrayList<>();
        for (Stage stage : Stage.values()) {
            for (int from : town.sites(stage.from())) {
                for (int to : town.sites(stage.to())) {
                    double[] minutes = new double[town.crafts().size()];
                    Arrays.setAll(minutes, type -> town.allowedMinutes(type, from, to));
                    CandidateLeg leg = new CandidateLeg(stage, from, to, minutes);
                    if (leg.quickest() < Double.POSITIVE_INFINITY) {
                        legs.add(leg);
                    }
                }
            }
        }
        return legs;
    }

    public double quickest() {
        double least = Double.POSITIVE_INFINITY;
        for (double each : minutes) {
            least = Math.min(least, each);
        }
        return least;
    }

    /** The most trips of a type within the fleet, the limit for a leg, and a flow-time. */
    double mostTrips(Town town, int type, double flowTime) {
        if (Double.isInfinite(minutes[type]) || flowTime < 0) {
            return 0;
        }
        double byTime = minutes[type] == 0
                ? Double.POSITIVE_INFINITY
                : Math.floor((flowTime + 2 * Levels.slack(flowTime)) / town.crowding() / minutes[type]);
        return Math.min(
                byTime, Math.min(town.crafts().get(type).count(), town.setting(EvacuationTables.MAX_VEHICLES_PER_LEG)));
    }

    public long key() {
        return key(from, to);
    }

    public static long key(int from, int to) {
        return ((long) from << 32) + to;
    }
}
