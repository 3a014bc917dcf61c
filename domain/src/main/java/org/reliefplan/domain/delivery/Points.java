package org.reliefplan.domain.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Sheets;

/** The sites at which a vehicle has any reason to stop, numbered from 0. The hubs, which are the bases, starts and supply sites, come first. */
public final class Points {
    private final int[] sites;
    private final int[] pointOfSite;
    private final int hubs;

    Points(Network network, Sheets sheets) {
        Function<Stream<String>, List<Integer>> named = tables -> tables.flatMap(table -> sheets.rows(table).stream())
                .map(row -> network.indexOf(row.text(Catalog.SITE)))
                .filter(site -> site >= 0)
                .distinct()
                .toList();
        List<Integer> first = named.apply(Stream.of(Catalog.FLEET, Catalog.SUPPLY, DeliveryTables.UNDERWAY));
        hubs = first.size();
        // A search asks for the ways to near points, and this order keeps those together in memory.
        int[] inNeed = network.lines()
                .inSpatialOrder(named.apply(Stream.of(Catalog.DEMAND)).stream()
                        .mapToInt(site -> site)
                        .toArray());
        sites = IntStream.concat(first.stream().mapToInt(site -> site), IntStream.of(inNeed))
                .distinct()
                .toArray();
        pointOfSite = new int[network.size()];
        Arrays.fill(pointOfSite, -1);
        for (int point = 0; point < sites.length; point++) {
            pointOfSite[sites[point]] = point;
        }
    }

    public int count() {
        return sites.length;
    }

    public int hubs() {
        return hubs;
    }

    public int site(int point) {
        return sites[point];
    }

    /** -1 for a site that is no point. */
    public int of(int site) {
        return pointOfSite[site];
    }

    int[] sites() {
        return sites;
    }
}
