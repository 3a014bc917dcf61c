package org.reliefplan.domain.evacuation;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** The faults of an evacuation instance that no single cell shows. */
final class TownFaults {
    /** Legs times vehicle types; the search keeps a few numbers for each. */
    private static final long MOST_LEGS = 30_000_000;

    private TownFaults() {}

    static void report(Town town, Sheets sheets, Faults faults) {
        reportSites(town, sheets, faults);
        reportVehicles(town, sheets, faults);
        for (Pin pin : town.pins().all()) {
            if (pin.decision() == Pin.Decision.OPENING && !town.role(pin.site()).opens()) {
                faults.error(pin.row(), PinTable.SITE, "only a meeting point, a shelter or a depot opens");
            } else if (pin.decision() == Pin.Decision.MOVE && pin.forces()) {
                Pins.require(pin, faults, PinTable.VEHICLE, PinTable.FROM, PinTable.TO);
            }
        }
        long legs = Stream.of(Stage.values())
                .mapToLong(stage -> (long) town.sites(stage.from()).length * town.sites(stage.to()).length)
                .sum();
        if (legs * town.crafts().size() > MOST_LEGS) {
            faults.error(
                    Catalog.SITES,
                    0,
                    "",
                    null,
                    Numbers.brief((double) legs) + " legs for "
                            + Numbers.counted(town.crafts().size(), "vehicle type") + " pass the limit of "
                            + Numbers.brief(MOST_LEGS) + " in all; merge areas, or list fewer meeting points");
        }
        if (town.everyone() > EvacuationTables.MOST_PEOPLE) {
            faults.error(
                    Catalog.SITES,
                    0,
                    EvacuationTables.PEOPLE.name(),
                    town.everyone(),
                    "in all is above the limit of " + Numbers.brief(EvacuationTables.MOST_PEOPLE));
        }
        for (Row item : sheets.rows(Catalog.ITEMS)) {
            if ((double) town.everyone() / item.number(EvacuationTables.PEOPLE_PER_UNIT) > 1e9) {
                faults.error(
                        item,
                        EvacuationTables.PEOPLE_PER_UNIT,
                        "makes more than a billion units; count the item in larger ones");
            }
        }
    }

    private static void reportSites(Town town, Sheets sheets, Faults faults) {
        boolean needsCoordinates = town.crafts().stream().anyMatch(craft -> craft.travels() != Craft.Travel.ROAD);
        List<Row> sites = sheets.rows(Catalog.SITES);
        for (Row row : sites) {
            Role role = Role.of(row);
            if (needsCoordinates
                    && role != Role.JUNCTION
                    && !row.faulty()
                    && !(row.has(Catalog.LAT) && row.has(Catalog.LON))) {
                faults.error(row, Catalog.LAT, "boats and aircraft go by great circle, so the site needs lat and lon");
            }
            if (role != Role.AREA && row.number(EvacuationTables.PEOPLE) > 0) {
                faults.warning(
                        row, EvacuationTables.PEOPLE, "only the people of sites with the role area are moved, ignored");
            }
            if (role == Role.MEETING && row.has(EvacuationTables.ROOM)) {
                faults.warning(row, EvacuationTables.ROOM, "a meeting point has no capacity, ignored");
            }
        }
        for (Role role : town.kits().isEmpty()
                ? List.of(Role.AREA, Role.MEETING, Role.SHELTER)
                : List.of(Role.AREA, Role.MEETING, Role.SHELTER, Role.DEPOT)) {
            if (faults.errorCount() == 0 && sites.stream().noneMatch(row -> Role.of(row) == role)) {
                faults.error(
                        Catalog.SITES,
                        0,
                        Catalog.ROLE.name(),
                        null,
                        "no site has the role " + Text.dashed(role) + ", so nobody can be moved");
            }
        }
    }

    private static void reportVehicles(Town town, Sheets sheets, Faults faults) {
        for (Row row : sheets.rows(Catalog.VEHICLES)) {
            Craft craft = Craft.of(row);
            if (row.faulty()) {
                continue;
            }
            if (craft.seats() == 0 && craft.payload() == 0) {
                faults.warning(row, EvacuationTables.SEATS, "with no seats and no capacity it carries nothing");
            } else if (craft.travels() != Craft.Travel.ROAD
                    && Double.isInfinite(craft.kmh())
                    && !sheets.settings().has(Catalog.DEFAULT_KMH)) {
                faults.error(row, Catalog.KMH, "a boat or an aircraft needs a speed");
            }
        }
        town.network().links().stream()
                .filter(link -> town.crafts().stream()
                        .anyMatch(craft -> craft.travels() == Craft.Travel.ROAD
                                && Double.isNaN(town.network().minutes(link, craft.kmh()))))
                .forEach(link -> Network.reportUntimed(link, faults));
    }
}
