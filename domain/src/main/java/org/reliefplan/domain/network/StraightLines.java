package org.reliefplan.domain.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The straight line between two sites: on the globe, or on the plane where they have {@code x} and {@code y}. */
public final class StraightLines {
    public static final Column X = Column.number("x", "km", "How far east it lies on a flat map, in place of `lon`.")
            .signed();
    public static final Column Y = Column.number("y", "km", "How far north it lies on a flat map, in place of `lat`.")
            .signed();
    public static final Column ROUND_KM = Column.text(
                    "round_km", "Rounds each straight distance to a multiple of `km_step`.")
            .oneOf("nearest", "down")
            .ifBlank("not rounded");
    public static final Column KM_STEP =
            Column.number("km_step", "km", "The step of `round_km`.").positive().orElse(1.0);

    private final boolean flat;
    private final String rounding;
    private final double step;
    private final double detour;

    /** Three numbers for each site: its place on the plane, or on a sphere of radius 1. */
    private final double[] places;

    public StraightLines(Sheets sheets) {
        List<Row> sites = sheets.rows(Catalog.SITES);
        flat = sites.stream().anyMatch(site -> site.has(X)) && sites.stream().noneMatch(site -> site.has(Catalog.LAT));
        rounding = sheets.settings().text(ROUND_KM);
        step = sheets.settings().number(KM_STEP);
        detour = sheets.settings().number(Catalog.DETOUR);
        places = new double[3 * sites.size()];
        for (int site = 0; site < sites.size(); site++) {
            Row row = sites.get(site);
            double lat = Math.toRadians(row.number(Catalog.LAT, Double.NaN));
            double lon = Math.toRadians(row.number(Catalog.LON, Double.NaN));
            places[3 * site] = flat ? row.number(X, Double.NaN) : Math.cos(lat) * Math.cos(lon);
            places[3 * site + 1] = flat ? row.number(Y, Double.NaN) : Math.cos(lat) * Math.sin(lon);
            places[3 * site + 2] = flat ? 0 : Math.sin(lat);
        }
    }

    public boolean isFlat() {
        return flat;
    }

    /** Rounded lines may be longer than a way by a third site. */
    public boolean isRounded() {
        return !rounding.isEmpty();
    }

    public boolean isPlaced(int site) {
        return !Double.isNaN(remoteness(site, site));
    }

    /** Grows with the distance, and is much quicker to work out. */
    public double remoteness(int from, int to) {
        double east = places[3 * from] - places[3 * to];
        double north = places[3 * from + 1] - places[3 * to + 1];
        double up = places[3 * from + 2] - places[3 * to + 2];
        return east * east + north * north + up * up;
    }

    /** These sites in an order in which those that lie near each other mostly stand near each other. */
    public int[] inSpatialOrder(int[] sites) {
        Integer[] order = IntStream.of(sites).boxed().toArray(Integer[]::new);
        halve(order, 0, order.length);
        return Stream.of(order).mapToInt(site -> site).toArray();
    }

    private void halve(Integer[] order, int from, int to) {
        if (to - from > 4) {
            int widest = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(axis -> width(order, from, to, axis)))
                    .orElseThrow();
            Arrays.sort(
                    order,
                    from,
                    to,
                    (one, other) -> Double.compare(places[3 * one + widest], places[3 * other + widest]));
            halve(order, from, (from + to) / 2);
            halve(order, (from + to) / 2, to);
        }
    }

    private double width(Integer[] order, int from, int to, int axis) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int at = from; at < to; at++) {
            least = Math.min(least, places[3 * order[at] + axis]);
            most = Math.max(most, places[3 * order[at] + axis]);
        }
        return most - least;
    }

    /** NaN if either site has no place. */
    public double km(int from, int to, boolean withDetour) {
        double chord = Math.sqrt(remoteness(from, to));
        double km = (withDetour ? detour : 1)
                * (flat ? chord : 2 * Site.EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2)));
        return rounding.isEmpty()
                ? km
                : step * Math.floor(km / step + (rounding.equals("down") ? 0 : 0.5) + Tolerances.ROUNDING);
    }
}
