package org.reliefplan.io.roads;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Shapes;

/**
 * A road between two sites. A one-way road runs from {@code from}.
 *
 * @param line with both ends; empty if they have no coordinates
 * @param cells those of its row, without the ends and the shape
 * @param endsOnly whether it cannot be left on the way, as a ferry or a tunnel cannot
 */
record RoadLink(String from, String to, Coordinate[] line, Map<String, Object> cells, boolean endsOnly) {
    /** The columns that grow with the length. */
    static final List<Column> ADDED_UP = List.of(Catalog.KM, Catalog.MINUTES, Column.number("cost", "", ""));

    boolean isOneWay() {
        Object cell = cells.get(Catalog.ONE_WAY.name());
        return cell != null
                && (cell.equals(true) || Cells.parsed(cell, Catalog.ONE_WAY).equals(Optional.of(true)));
    }

    String street() {
        return String.valueOf(cells.getOrDefault(Catalog.STREET.name(), ""));
    }

    double km() {
        return cells.get(Catalog.KM.name()) instanceof Number km ? km.doubleValue() : Degrees.km(line);
    }

    String other(String end) {
        return end.equals(from) ? to : from;
    }

    /** To a centimetre, or to a thousandth of a second. */
    static double rounded(double figure) {
        return Math.round(figure * 1e5) / 1e5;
    }

    RoadLink reversed() {
        Coordinate[] back = line.clone();
        Collections.reverse(Arrays.asList(back));
        return new RoadLink(to, from, back, cells, endsOnly);
    }

    /** A part of it, with its share of the length and the time. */
    RoadLink piece(String start, String end, Coordinate[] course) {
        double share = Degrees.km(course) / Degrees.km(line);
        Map<String, Object> own = new LinkedHashMap<>(cells);
        ADDED_UP.forEach(column ->
                Cells.numberOf(cells, column).ifPresent(whole -> own.put(column.name(), rounded(share * whole))));
        return new RoadLink(start, end, course, own, endsOnly);
    }

    Map<String, Object> row() {
        Map<String, Object> row = Dataset.row("from", from, "to", to);
        row.putAll(cells);
        if (line.length > 2) {
            row.put(Catalog.SHAPE.name(), Shapes.write(line));
        }
        return row;
    }
}
