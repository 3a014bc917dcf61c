package org.reliefplan.domain.lastmile;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Dataset;

/** A route from the depot and back. */
public record Tour(String id, List<Integer> stops, double minutes, double km, double cost) {
    /** As a row of {@code routes}. */
    Map<String, Object> row(Network network) {
        return Dataset.row(
                "id",
                id,
                "stops",
                stops.stream().map(site -> network.site(site).id()).toList(),
                "minutes",
                minutes,
                "km",
                km,
                "cost",
                cost);
    }
}
