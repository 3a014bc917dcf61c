package org.reliefplan.constraints.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Run;

/**
 * The loads at one moment.
 *
 * @param records for each leg in use: its number, load and surplus, then its trips by type
 * @param ranking the levels, as far as the search can tell them
 */
record LoadDraft(int[] records, int[] openings, double[] ranking, double estimate) implements Draft {
    /** With each person left behind at the given price. */
    static LoadDraft of(Loads loads, double personPrice) {
        Grid grid = loads.grid;
        int[] legs = loads.legsInUse();
        int width = 3 + grid.types;
        int[] records = new int[legs.length * width];
        for (int i = 0; i < legs.length; i++) {
            records[i * width] = legs[i];
            records[i * width + 1] = loads.load[legs[i]];
            records[i * width + 2] = loads.surplus[legs[i]];
            System.arraycopy(loads.trips, legs[i] * grid.types, records, i * width + 3, grid.types);
        }
        return new LoadDraft(
                records,
                IntStream.range(1, 4)
                        .flatMap(layer -> IntStream.of(grid.nodes[layer]))
                        .filter(loads.sites::isOpen)
                        .toArray(),
                new double[] {loads.sites.left(), loads.weighted(), loads.measure(Objective.COST)},
                Math.min(1e100, loads.price()) + personPrice * loads.sites.left());
    }

    void restore(Loads loads) {
        loads.clear();
        for (int at = 0; at < records.length; at += 3 + loads.grid.types) {
            int firstTrips = at + 3;
            loads.put(records[at], records[at + 1], records[at + 2], type -> records[firstTrips + type]);
        }
        IntStream.of(openings)
                .filter(site -> !loads.sites.isOpen(site))
                .forEach(site -> loads.sites.keep(site, Stations.FOR_REACH));
        loads.journal.commit();
    }

    /** A shelter's kits are rounded up once, so no leg gets more than its share rounded up. */
    List<Run> runs(Grid grid) {
        List<Kit> kits = grid.town.kits();
        int[] supplied = new int[grid.people.length];
        int[] none = new int[kits.size()];
        List<Run> runs = new ArrayList<>();
        for (int at = 0; at < records.length; at += 3 + grid.types) {
            int leg = records[at];
            int load = records[at + 1];
            int[] trips = Arrays.copyOfRange(records, at + 3, at + 3 + grid.types);
            if (grid.layerOfLeg(leg) != Grid.SUPPLY) {
                runs.add(new Run(grid.tail[leg], grid.head[leg], trips, load, none));
                continue;
            }
            int before = supplied[grid.tail[leg]];
            int[] units = kits.stream()
                    .mapToInt(kit -> kit.unitsFor(before + load) - kit.unitsFor(before))
                    .toArray();
            if (records[at + 2] > 0) {
                units[grid.filler] += records[at + 2];
            }
            supplied[grid.tail[leg]] += load;
            runs.add(new Run(grid.head[leg], grid.tail[leg], trips, 0, units));
        }
        return runs;
    }

    EvacuationPlan plan(Grid grid) {
        return EvacuationPlan.of(IntStream.of(openings).boxed().toList(), runs(grid));
    }
}
