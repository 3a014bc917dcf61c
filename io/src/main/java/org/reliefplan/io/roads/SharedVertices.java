package org.reliefplan.io.roads;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Finds the vertices of lines that are one place, and counts how often each place is used. */
final class SharedVertices {
    /** Vertices this near, in degrees, are one place: about half a metre. */
    static final double SAME_PLACE = 5e-6;

    /** So much wider that few vertices have to look into a second cell. */
    private static final double CELL = 40 * SAME_PLACE;

    /** Mixes a cell's column into all bits, since a hash map would else crowd the cells of a diagonal. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    static final class Vertex {
        final Coordinate place;
        private final @Nullable Vertex nextInCell;
        int uses;

        @Nullable
        String id;

        private Vertex(Coordinate place, @Nullable Vertex nextInCell) {
            this.place = place;
            this.nextInCell = nextInCell;
        }
    }

    private final Map<Long, Vertex> cells = new HashMap<>();

    Vertex at(Coordinate place) {
        for (long column = cellOf(place.x - SAME_PLACE); column <= cellOf(place.x + SAME_PLACE); column++) {
            for (long row = cellOf(place.y - SAME_PLACE); row <= cellOf(place.y + SAME_PLACE); row++) {
                for (Vertex known = cells.get(column * SCATTER + row); known != null; known = known.nextInCell) {
                    if (known.place.distance(place) <= SAME_PLACE) {
                        return known;
                    }
                }
            }
        }
        return cells.compute(cellOf(place.x) * SCATTER + cellOf(place.y), (cell, first) -> new Vertex(place, first));
    }

    private static long cellOf(double degrees) {
        return (long) Math.floor(degrees / CELL);
    }
}
