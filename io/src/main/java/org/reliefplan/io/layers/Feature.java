package org.reliefplan.io.layers;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;

/**
 * One feature of a map layer.
 *
 * @param position counted from 1
 * @param properties under their keywords
 * @param parts points, lines and polygons
 */
public record Feature(int position, Map<String, Object> properties, List<Geometry> parts) {
    public static final String TABLE = "features";

    /** Empty for a blank, and for the words that GIS exports write for one. */
    public String text(String property) {
        Object value = properties.get(property);
        String text = value == null
                ? ""
                : value instanceof Double number ? Json.oneLine(number) : Text.trimmed(value.toString());
        return text.equalsIgnoreCase("nan") || text.equalsIgnoreCase("null") || text.equalsIgnoreCase("none")
                ? ""
                : text;
    }

    /** NaN if blank or faulty. */
    public double number(String property, Faults faults) {
        if (text(property).isEmpty()) {
            return Double.NaN;
        }
        OptionalDouble number =
                Cells.numberOf(properties, Column.number(property, "any", "").signed());
        if (number.isEmpty()) {
            faults.error(TABLE, position, property, properties.get(property), "must be a number, written like 1234.5");
        }
        return number.orElse(Double.NaN);
    }
}
