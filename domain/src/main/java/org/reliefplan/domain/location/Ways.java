package org.reliefplan.domain.location;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The least total of one measure between sites: over the links, or by great circle where there is no such table. */
public final class Ways {
    private final IntFunction<double[]> fromSite;
    private final Map<Integer, double[]> known = new ConcurrentHashMap<>();

    private Ways(IntFunction<double[]> fromSite) {
        this.fromSite = fromSite;
    }

    /** {@code perKm} is the measure of one km where there are no links. */
    public static Ways of(Sheets sheets, Network network, ToDoubleFunction<Arc> ofArc, double perKm) {
        if (sheets.has(Catalog.LINKS)) {
            return over(network, ofArc);
        }
        double factor = perKm * sheets.settings().number(Catalog.DETOUR);
        return new Ways(from -> IntStream.range(0, network.size())
                .mapToDouble(to -> to == from || factor == 0
                        ? 0
                        : factor * network.site(from).greatCircleKm(network.site(to)))
                .toArray());
    }

    public static Ways over(Network network, ToDoubleFunction<Arc> ofArc) {
        return new Ways(new ShortestPaths(network, ofArc, false)::from);
    }

    public static Ways km(Sheets sheets, Network network) {
        return of(sheets, network, Arc::km, 1);
    }

    public static Ways minutes(Sheets sheets, Network network) {
        double kmh = sheets.settings().limit(Catalog.DEFAULT_KMH);
        return of(sheets, network, arc -> network.minutes(arc, Double.POSITIVE_INFINITY), 60 / kmh);
    }

    /** Infinite where there is no way. */
    public double between(int from, int to) {
        return from(from)[to];
    }

    public double[] from(int site) {
        return known.computeIfAbsent(site, fromSite::apply);
    }

    /** Reports what keeps lengths, and if {@code timed} travel times, from being known. */
    public static void report(
            Sheets sheets, Network network, IntPredicate used, Predicate<Arc> needsKm, boolean timed, Faults faults) {
        if (!sheets.has(Catalog.LINKS)) {
            List<Row> sites = sheets.rows(Catalog.SITES);
            IntStream.range(0, sites.size())
                    .filter(used)
                    .mapToObj(sites::get)
                    .filter(row -> !row.faulty() && !(row.has(Catalog.LAT) && row.has(Catalog.LON)))
                    .forEach(row -> faults.error(row, Catalog.LAT, "with no links table, a site needs lat and lon"));
            if (timed && !sheets.settings().has(Catalog.DEFAULT_KMH)) {
                faults.error(sheets.settings(), Catalog.DEFAULT_KMH, "with no links table, travel times need a speed");
            }
        }
        network.links().stream()
                .filter(link -> (Double.isNaN(link.km()) && needsKm.test(link))
                        || (timed && Double.isNaN(network.minutes(link, Double.POSITIVE_INFINITY))))
                .forEach(link -> Network.reportUntimed(link, faults));
    }
}
