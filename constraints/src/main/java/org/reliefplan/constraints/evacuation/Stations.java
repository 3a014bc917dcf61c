package org.reliefplan.constraints.evacuation;

import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Journal;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;

/** Which sites are open, what passes through them, and what that costs and breaks. */
final class Stations {
    static final int FOR_REACH = 1;
    static final int PINNED = 2;

    private static final int SPENT = 0;
    private static final int SIZE_OWED = 1;

    /** What the bend adds to the charges. It only steers, so the budget does not count it. */
    private static final int BENT = 2;

    private static final int LEFT = 0;
    private static final int DEPOTS = 1;
    private static final int OVERFULL = 2;
    private static final int UNDERFILLED = 3;
    private static final int UNCOVERED = 4;

    /** The people who leave an area, or arrive at any other site. */
    final int[] through;

    final double[] shipped;

    /** Why a site stays open with no leg in use; 0 if it does not. */
    final int[] kept;

    /** For an area, the open meeting points in reach. */
    final int[] cover;

    private final Grid grid;
    private final Journal journal;
    private final int[] legsInUse;
    private final double[] sums = new double[3];
    private final int[] counts = new int[5];
    private final double mostDepots;
    private final double budget;

    /** NaN for true costs. Otherwise shelters are charged by their fill, with this much of a discount for being full. */
    private double bend = Double.NaN;

    Stations(Grid grid, Journal journal) {
        this.grid = grid;
        this.journal = journal;
        int sites = grid.people.length;
        through = new int[sites];
        shipped = new double[sites];
        kept = new int[sites];
        cover = new int[sites];
        legsInUse = new int[sites];
        counts[LEFT] = grid.everyone;
        mostDepots = grid.town.setting(EvacuationTables.MAX_DEPOTS);
        budget = FlowTimes.lenient(grid.town.setting(Catalog.PREPARATION_BUDGET));
    }

    boolean isOpen(int site) {
        return legsInUse[site] > 0 || kept[site] > 0;
    }

    boolean isInUse(int site) {
        return legsInUse[site] > 0;
    }

    boolean isRelaxed() {
        return !Double.isNaN(bend);
    }

    /** Also clears what the running sums have drifted. */
    void charge(double newBend) {
        bend = newBend;
        sums[SPENT] = 0;
        sums[BENT] = IntStream.of(grid.nodes[2]).mapToDouble(this::bent).sum();
        for (int layer = 1; layer < grid.nodes.length; layer++) {
            for (int site : grid.nodes[layer]) {
                sums[SPENT] += spending(site, through[site], isOpen(site));
            }
        }
    }

    private double bent(int shelter) {
        double fill = through[shelter] / Math.max(1, grid.room[shelter]);
        return isRelaxed() ? grid.openCost[shelter] * bend * fill * (1 - fill) : 0;
    }

    private double spending(int site, int people, boolean open) {
        if (grid.layerOf[site] != 2) {
            return open ? grid.openCost[site] : 0;
        }
        double fill = people / Math.max(1, grid.room[site]);
        return grid.kitCost(people)
                + grid.openCost[site] * (isRelaxed() ? fill + bend * fill * (1 - fill) : open ? 1 : 0);
    }

    /** What so many more people would cost, with an opening spread over the {@code expected}. */
    double quote(int site, int more, int expected) {
        if (grid.layerOf[site] == 2 && isRelaxed()) {
            return spending(site, through[site] + more, true) - spending(site, through[site], true);
        }
        return isOpen(site)
                ? 0
                : grid.openCost[site]
                        * more
                        / Math.max(more, grid.layerOf[site] == 2 ? Math.min(expected, grid.room[site]) : expected);
    }

    void change(int site, int people, double size, int legs) {
        boolean wasOpen = isOpen(site);
        count(site, -1);
        journal.add(through, site, people);
        journal.add(shipped, site, size);
        journal.add(legsInUse, site, legs);
        count(site, 1);
        follow(site, wasOpen);
    }

    void keep(int site, int reason) {
        boolean wasOpen = isOpen(site);
        count(site, -1);
        journal.set(kept, site, reason);
        count(site, 1);
        follow(site, wasOpen);
    }

    private void count(int site, int sign) {
        int layer = grid.layerOf[site];
        if (layer == 0) {
            journal.add(counts, LEFT, -sign * through[site]);
            journal.add(counts, UNCOVERED, isUncovered(site) ? sign : 0);
            return;
        }
        journal.add(sums, SPENT, sign * spending(site, through[site], isOpen(site)));
        if (layer == 2) {
            journal.add(counts, OVERFULL, through[site] > grid.room[site] ? sign : 0);
            journal.add(sums, BENT, sign * bent(site));
            journal.add(counts, UNDERFILLED, isUnderfilled(site) ? sign : 0);
            journal.add(sums, SIZE_OWED, -sign * grid.size(through[site]));
        } else if (layer == 3 && isOpen(site)) {
            journal.add(counts, DEPOTS, sign);
            journal.add(counts, OVERFULL, shipped[site] > grid.room[site] + Tolerances.DUST ? sign : 0);
            journal.add(sums, SIZE_OWED, sign * grid.leastFill[site]);
        }
    }

    private void follow(int site, boolean wasOpen) {
        if (wasOpen != isOpen(site)) {
            for (int area : grid.covered[site]) {
                journal.add(counts, UNCOVERED, isUncovered(area) ? -1 : 0);
                journal.add(cover, area, wasOpen ? -1 : 1);
                journal.add(counts, UNCOVERED, isUncovered(area) ? 1 : 0);
            }
        }
    }

    boolean isUncovered(int area) {
        return through[area] > 0 && cover[area] == 0;
    }

    boolean isUnderfilled(int shelter) {
        return isOpen(shelter) && through[shelter] < grid.leastFill[shelter];
    }

    int left() {
        return counts[LEFT];
    }

    /** On openings and on the kits that people need. */
    double spent() {
        return sums[SPENT] - sums[BENT];
    }

    double bent() {
        return sums[BENT];
    }

    /** By how much the needed kits fall short of what the open depots must ship. */
    double sizeOwed() {
        return sums[SIZE_OWED];
    }

    boolean mayOpenDepot() {
        return counts[DEPOTS] < mostDepots;
    }

    boolean anyUnderfilled() {
        return counts[UNDERFILLED] > 0 && !isRelaxed();
    }

    boolean anyUncovered() {
        return counts[UNCOVERED] > 0;
    }

    boolean fit(double surplusCost) {
        return counts[OVERFULL] == 0 && counts[DEPOTS] <= mostDepots && spent() + surplusCost <= budget;
    }
}
