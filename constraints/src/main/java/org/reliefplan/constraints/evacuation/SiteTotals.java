package org.reliefplan.constraints.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Run;

/** What the entities say of one site, added up. Trips and spending count at the site that they leave. */
final class SiteTotals {
    static final String OPEN = "open";

    final Grid grid;
    final int site;
    final Role role;
    final boolean open;
    final int[] trips;
    int arriving;
    int leaving;
    double size;
    double preparation;
    double response;
    double longestIn;
    double longestOut;

    /** The flow-times of the runs that come and go. */
    final List<Double> timesIn = new ArrayList<>();

    final List<Double> timesOut = new ArrayList<>();

    private final int[] kits;

    SiteTotals(Grid grid, int site, List<Object> mentions) {
        this.grid = grid;
        this.site = site;
        role = grid.town.role(site);
        open = mentions.contains(OPEN);
        trips = new int[grid.types];
        kits = new int[grid.town.kits().size()];
        preparation = open ? grid.openCost[site] : 0;
        // In a fixed order, so that the sums do not depend on the order of the moves.
        mentions.stream()
                .filter(TimedRun.class::isInstance)
                .map(TimedRun.class::cast)
                .sorted(Comparator.comparingInt((TimedRun drive) -> drive.run().to())
                        .thenComparingInt(drive -> drive.run().from()))
                .forEach(this::add);
    }

    private void add(TimedRun drive) {
        Run run = drive.run();
        if (run.to() == site) {
            arriving += run.people();
            timesIn.add(drive.flowTime());
            longestIn = Math.max(longestIn, drive.flowTime());
            Arrays.setAll(kits, item -> kits[item] + run.kits()[item]);
        } else {
            leaving += run.people();
            timesOut.add(drive.flowTime());
            longestOut = Math.max(longestOut, drive.flowTime());
            size += run.overKits(grid.town, Kit::size);
            preparation += run.overKits(grid.town, Kit::unitCost);
            response += drive.cost();
            Arrays.setAll(trips, type -> trips[type] + run.trips()[type]);
        }
    }

    boolean isOpenDepot() {
        return open && role == Role.DEPOT;
    }

    double missingKits() {
        return role != Role.SHELTER
                ? 0
                : IntStream.range(0, kits.length)
                        .map(item -> Math.max(0, grid.town.kits().get(item).unitsFor(arriving) - kits[item]))
                        .sum();
    }

    @Override
    public String toString() {
        return grid.town.id(site);
    }
}
