package org.reliefplan.domain.network;

import java.util.Map;
import org.reliefplan.domain.table.Dataset;

/** A place. Its coordinates are NaN where the file gives none. */
public record Site(String id, String name, double lat, double lon) {
    public static final double EARTH_RADIUS_KM = 6371.0088;

    /** The name, or else the id. */
    public String title() {
        return name.isEmpty() ? id : name;
    }

    /** The name with the id, since names need not be unique. The number that an import gave a junction tells a reader nothing. */
    public String label() {
        return name.isEmpty() || name.equals(id) ? id : id.matches("j\\d+") ? name : name + " (" + id + ")";
    }

    /** NaN if either site has no coordinates. */
    public double greatCircleKm(Site other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double chord =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(chord)));
    }

    /** A row of a report about this site. */
    public Map<String, Object> row(Object... namesAndValues) {
        Map<String, Object> row =
                name.isEmpty() || name.equals(id) ? Dataset.row("site", id) : Dataset.row("site", id, "name", name);
        row.putAll(Dataset.row(namesAndValues));
        return row;
    }
}
