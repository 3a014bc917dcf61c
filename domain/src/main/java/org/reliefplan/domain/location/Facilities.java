package org.reliefplan.domain.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** The sites of one role, with the limits on how many open. */
public record Facilities(List<Facility> list, double[] quotas, double leastOpen, double mostOpen, int[] placeOfSite) {
    public static final String SIZES = "sizes";

    public static final Column CAPACITY = Column.number(
                    "capacity", "size or people", "What the site holds, handles or serves.")
            .ifBlank("no limit");
    public static final Column MAX_OPEN =
            Column.whole("max_open", "sites", "The most that may open.").ifBlank("no limit");
    public static final Column ONLY_AT = Column.text("site", "The only site that comes in this size.")
            .in(Catalog.SITES)
            .ifBlank("all");

    public static final TableUse SITE_TABLE = Catalog.SITE_TABLE.with(Catalog.ROLE, CAPACITY, Catalog.OPEN_COST);
    public static final TableUse SIZE_TABLE =
            TableUse.accepts(SIZES, Catalog.ID).with(CAPACITY, Catalog.OPEN_COST, ONLY_AT);

    /** Only the pins for {@code scenario} count. */
    public static Facilities of(Sheets sheets, String role, Pins pins, String scenario) {
        List<Row> sites = sheets.rows(Catalog.SITES);
        List<Row> sizes = sheets.rows(SIZES);
        int[] placeOfSite = new int[sites.size()];
        Arrays.fill(placeOfSite, -1);
        List<Facility> list = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            Row row = sites.get(site);
            if (row.text(Catalog.ROLE).equals(role)) {
                List<Size> own = IntStream.range(0, sizes.size())
                        .filter(size -> !sizes.get(size).has(ONLY_AT)
                                || sizes.get(size).text(ONLY_AT).equals(row.text(Catalog.ID)))
                        .mapToObj(size -> size(sizes.get(size).text(Catalog.ID), sizes.get(size), size))
                        .toList();
                placeOfSite[site] = list.size();
                list.add(pinned(
                        site,
                        own.isEmpty() ? List.of(size("", row, -1)) : own,
                        pins.at(site).stream()
                                .filter(pin -> pin.decision() == Pin.Decision.OPENING
                                        && (scenario.isEmpty() || pin.covers(PinTable.SCENARIO, scenario)))
                                .toList()));
            }
        }
        return new Facilities(
                list,
                sizes.stream().mapToDouble(size -> size.limit(MAX_OPEN)).toArray(),
                0,
                sheets.settings().limit(MAX_OPEN),
                placeOfSite);
    }

    private static Size size(String id, Row row, int quota) {
        return new Size(id, row.limit(CAPACITY), row.number(Catalog.OPEN_COST), quota);
    }

    private static Facility pinned(int site, List<Size> sizes, List<Pin> pins) {
        return new Facility(
                site,
                sizes,
                IntStream.range(0, sizes.size())
                        .filter(size -> pins.stream()
                                .allMatch(pin -> pin.forces()
                                        == pin.covers(
                                                PinTable.SIZE, sizes.get(size).id())))
                        .boxed()
                        .toList(),
                pins.stream().anyMatch(Pin::forces));
    }

    public Facilities between(double least, double most) {
        return new Facilities(list, quotas, least, most, placeOfSite);
    }

    /** The same, with every opening at one price. */
    public Facilities priced(double openCost) {
        return new Facilities(
                list.stream()
                        .map(facility -> new Facility(
                                facility.site(),
                                facility.sizes().stream()
                                        .map(size -> new Size(size.id(), size.capacity(), openCost, size.quota()))
                                        .toList(),
                                facility.allowed(),
                                facility.forced()))
                        .toList(),
                quotas,
                leastOpen,
                mostOpen,
                placeOfSite);
    }

    public int count() {
        return list.size();
    }

    public Facility get(int place) {
        return list.get(place);
    }

    public boolean has(int site) {
        return placeOfSite[site] >= 0;
    }

    public Size sizeOf(Opening opening) {
        return get(placeOfSite[opening.site()]).sizes().get(opening.size());
    }

    /** Reports a missing role, sizes that repeat, and pins on sites or sizes that do not exist. */
    public void report(Sheets sheets, String role, Pins pins, IntPredicate opensOtherwise, Faults faults) {
        if (list.isEmpty() && faults.errorCount() == 0) {
            faults.error(Catalog.SITES, 0, Catalog.ROLE.name(), null, "no site has the role " + role);
        }
        list.stream()
                .flatMap(facility -> facility.sizes().stream().filter(size -> facility.sizes().stream()
                        .anyMatch(other ->
                                other.quota() < size.quota() && other.id().equals(size.id()))))
                .distinct()
                .forEach(size -> faults.error(
                        sheets.rows(SIZES).get(size.quota()), Catalog.ID, "repeats an earlier size of the same site"));
        for (Pin pin : pins.of(Pin.Decision.OPENING)) {
            if (!has(pin.site()) && !opensOtherwise.test(pin.site())) {
                pins.ignore(pin, PinTable.SITE, "is no " + role, faults);
            } else if (!has(pin.site()) && pin.forces()) {
                Pins.require(pin, faults, PinTable.SCENARIO);
            } else if (has(pin.site())
                    && get(placeOfSite[pin.site()]).sizes().stream()
                            .noneMatch(size -> pin.covers(PinTable.SIZE, size.id()))) {
                faults.error(pin.row(), PinTable.SIZE, "the site does not come in this size");
            }
        }
    }

    /** Checks the openings of these sites, and returns each one's size by site. */
    public Map<Integer, Size> check(List<Opening> openings, Network network, Tally tally) {
        Map<Integer, Size> open = new LinkedHashMap<>();
        for (Opening opening : openings) {
            if (has(opening.site())) {
                tally.require(
                        open.put(opening.site(), sizeOf(opening)) == null,
                        "one size",
                        network.site(opening.site()).id(),
                        () -> "the site opens more than once");
            }
        }
        open.values().stream()
                .filter(size -> size.quota() >= 0)
                .collect(Collectors.groupingBy(size -> size, LinkedHashMap::new, Collectors.counting()))
                .forEach((size, count) -> tally.atMost(
                        "max_open", (double) count, quotas[size.quota()], () -> "open in the size " + size.id()));
        tally.atMost("max_open", open.size(), mostOpen, () -> "open");
        tally.atLeast("min_open", "", open.size(), leastOpen, () -> "open");
        return open;
    }
}
