package org.reliefplan.domain.evacuation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** All that an evacuation instance gives but its goals. */
public final class Town {
    private final Network network;
    private final Row settings;
    private final List<Row> rows;
    private final Role[] roles;
    private final Map<Role, int[]> usable = new EnumMap<>(Role.class);
    private final List<Craft> crafts;
    private final List<Kit> kits;
    private final Water water;
    private final Pins pins;
    private final LegTimes legs;

    Town(Sheets sheets, Faults faults) {
        network = new Network(sheets, faults);
        settings = sheets.settings();
        rows = sheets.rows(Catalog.SITES);
        roles = rows.stream().map(Role::of).toArray(Role[]::new);
        crafts = sheets.rows(Catalog.VEHICLES).stream().map(Craft::of).toList();
        kits = sheets.rows(Catalog.ITEMS).stream().map(Kit::of).toList();
        water = new Water(sheets, network);
        pins = new Pins(sheets, network, faults, Pin.Decision.OPENING, Pin.Decision.ASSIGNMENT, Pin.Decision.MOVE);
        pins.warnOfMinutes(faults);
        for (Role role : Role.values()) {
            usable.put(
                    role,
                    IntStream.range(0, roles.length)
                            .filter(site -> roles[site] == role && (role == Role.AREA || !water.floods(site)))
                            .toArray());
        }
        TownFaults.report(this, sheets, faults);
        faults.throwIfAny();
        legs = new LegTimes(this);
    }

    public Network network() {
        return network;
    }

    public Water water() {
        return water;
    }

    public Pins pins() {
        return pins;
    }

    public LegTimes legs() {
        return legs;
    }

    public List<Craft> crafts() {
        return crafts;
    }

    public List<Kit> kits() {
        return kits;
    }

    public Role role(int site) {
        return roles[site];
    }

    /** All areas, or the dry sites of another role. */
    public int[] sites(Role role) {
        return requireNonNull(usable.get(role));
    }

    public String id(int site) {
        return network.site(site).id();
    }

    public int people(int site) {
        return roles[site] == Role.AREA ? (int) rows.get(site).number(EvacuationTables.PEOPLE) : 0;
    }

    public long everyone() {
        return IntStream.of(sites(Role.AREA)).mapToLong(this::people).sum();
    }

    public double capacity(int site) {
        return rows.get(site).limit(EvacuationTables.ROOM);
    }

    public double openCost(int site) {
        return rows.get(site).number(Catalog.OPEN_COST);
    }

    /** What an open shelter holds at least, or an open depot adds to what all must ship. Nothing without a capacity. */
    public double leastFill(int site) {
        return Double.isInfinite(capacity(site))
                ? 0
                : capacity(site)
                        * setting(
                                roles[site] == Role.DEPOT
                                        ? EvacuationTables.MIN_DEPOT_FILL
                                        : EvacuationTables.MIN_SHELTER_FILL);
    }

    /** A blank limit is infinite. */
    public double setting(Column column) {
        return settings.limit(column);
    }

    /** Flow-time for each minute of a trip. */
    public double crowding() {
        return 1 + setting(EvacuationTables.CONGESTION);
    }

    /** Whether some type with seats gets from the area to the meeting point in time. */
    public boolean isInReach(int area, int meeting) {
        for (int type = 0; type < crafts.size(); type++) {
            double minutes = legs.minutes(type, area, meeting);
            if (Double.isFinite(minutes) && !Levels.exceeds(minutes, setting(EvacuationTables.REACH_MINUTES))) {
                return true;
            }
        }
        return false;
    }

    /** The minutes of a trip that the pins allow; infinite for any other. */
    public double allowedMinutes(int type, int from, int to) {
        boolean allowed = pins.isEmpty()
                || (pins.allowsMove(from, to, crafts.get(type).id())
                        && !pins.forbidsOpen(from)
                        && !pins.forbidsOpen(to));
        return allowed ? legs.minutes(type, from, to) : Double.POSITIVE_INFINITY;
    }

    /** Whether the pins let people or kits take the leg. */
    public boolean allowsLoad(int from, int to) {
        return roles[from] == Role.DEPOT ? pins.allowsAssignment(to, from, "") : pins.allowsAssignment(from, to, "");
    }

    /** The trips that pins force. */
    public int leastTrips(int type, int from, int to) {
        int least = 0;
        for (Pin pin : pins.at(from)) {
            if (pin.decision() == Pin.Decision.MOVE
                    && pin.forces()
                    && pin.to() == to
                    && pin.covers(PinTable.VEHICLE, crafts.get(type).id())) {
                least = Math.max(least, pin.count());
            }
        }
        return least;
    }

    public Stage stageFrom(int site) {
        return roles[site] == Role.AREA ? Stage.GATHER : roles[site] == Role.MEETING ? Stage.TRANSFER : Stage.SUPPLY;
    }
}
