package org.reliefplan.domain.evacuation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** What is under water, and which areas that cuts off. */
public final class Water {
    private final double level;
    private final BitSet flooded = new BitSet();
    private final BitSet cutOff = new BitSet();

    public Water(Sheets sheets, Network network) {
        level = sheets.settings().number(EvacuationTables.WATER_LEVEL, Double.NEGATIVE_INFINITY);
        List<Row> sites = sheets.rows(Catalog.SITES);
        IntStream.range(0, sites.size())
                .filter(site -> isUnder(sites.get(site)))
                .forEach(flooded::set);
        double[] toShelter = new ShortestPaths(network, arc -> floods(arc) ? Double.NaN : 1, true)
                .from(IntStream.range(0, sites.size())
                        .filter(site -> Role.of(sites.get(site)) == Role.SHELTER && !floods(site))
                        .toArray());
        IntStream.range(0, sites.size())
                .filter(site -> Role.of(sites.get(site)) == Role.AREA && Double.isInfinite(toShelter[site]))
                .forEach(cutOff::set);
    }

    private boolean isUnder(Row row) {
        return row.flag(EvacuationTables.FLOODED) || row.limit(EvacuationTables.ELEVATION) < level;
    }

    public boolean floods(int site) {
        return flooded.get(site);
    }

    public boolean floods(Arc arc) {
        return floods(arc.from()) || floods(arc.to()) || isUnder(arc.row());
    }

    public boolean cutsOff(int area) {
        return cutOff.get(area);
    }

    /** A level with no heights to compare it with floods nothing, which would pass for a dry town. */
    public static void warnIfNoHeights(Sheets sheets, Faults faults) {
        if (sheets.settings().has(EvacuationTables.WATER_LEVEL)
                && Stream.of(Catalog.SITES, Catalog.LINKS)
                        .flatMap(table -> sheets.rows(table).stream())
                        .noneMatch(row -> row.has(EvacuationTables.ELEVATION))) {
            faults.warning(
                    sheets.settings(),
                    EvacuationTables.WATER_LEVEL,
                    "floods nothing, since no site or link has an elevation; flood adds them from a raster");
        }
    }
}
