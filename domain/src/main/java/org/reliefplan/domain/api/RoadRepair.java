package org.reliefplan.domain.api;

import java.util.List;

/**
 * A link that is repaired, with the groups of its row.
 */
public record RoadRepair(Place from, Place to, List<String> groups) {
    @Override
    public String toString() {
        return from + " - " + to;
    }
}
