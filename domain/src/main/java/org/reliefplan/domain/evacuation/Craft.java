package org.reliefplan.domain.evacuation;

import java.util.Locale;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Row;

/** A vehicle type. Its count is infinite where the file gives none. */
public record Craft(
        String id,
        Travel travels,
        int seats,
        double payload,
        double kmh,
        double count,
        double costPerTrip,
        double costPerHour) {
    public enum Travel {
        ROAD,
        WATER,
        AIR
    }

    static Craft of(Row row) {
        return new Craft(
                row.text(Catalog.ID),
                Travel.valueOf(row.text(EvacuationTables.TRAVELS).toUpperCase(Locale.ROOT)),
                (int) row.number(EvacuationTables.SEATS),
                row.number(EvacuationTables.PAYLOAD),
                row.limit(Catalog.KMH),
                row.limit(EvacuationTables.COUNT),
                row.number(EvacuationTables.COST_PER_TRIP),
                row.number(Catalog.COST_PER_HOUR));
    }

    /** Seats, or kg on a leg of supply. */
    public double room(Stage stage) {
        return stage == Stage.SUPPLY ? payload : seats;
    }

    public double tripCost(double minutes) {
        return costPerTrip + costPerHour * minutes / 60;
    }
}
