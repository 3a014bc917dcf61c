package org.reliefplan.constraints.supplychain;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Lot;

/**
 * A plan as hops and parcels, by slot.
 *
 * @param breach above 0 if it breaks a rule
 * @param contents the same plan with a trip for each hop, in the order of their slots
 */
record Schedule(
        List<@Nullable Hop> hops,
        List<@Nullable Parcel> parcels,
        Permits permits,
        double waiting,
        double cost,
        double breach,
        double estimate,
        Contents contents)
        implements Draft {
    /** The values of Timefold's entities. */
    record Contents(
            List<ChainPlan.@Nullable Trip> trips,
            List<List<Lot>> deliveries,
            List<Lot> goods,
            List<Lot> vehicles,
            Set<ChainPlan.Opening> openings) {
        ChainPlan plan() {
            return new ChainPlan(
                    List.copyOf(openings),
                    goods,
                    vehicles,
                    trips.stream().filter(Objects::nonNull).toList(),
                    deliveries.stream().flatMap(List::stream).toList());
        }
    }

    double[] ranking() {
        return new double[] {breach > 0 ? 1 + breach : 0, waiting, cost};
    }

    boolean beats(Schedule other) {
        return Levels.compare(ranking(), other.ranking()) < 0;
    }
}
