package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;

/**
 * The part of an earlier plan that can no longer change.
 *
 * @param now a minute, or in {@code last-mile} a day; what leaves then or later is still free
 */
public record Past(double now, Map<String, List<Map<String, Object>>> tables) {
    public static final String FIELD = "now";
    public static final Past NONE = new Past(0, Map.of());

    public static Past of(Dataset data, Map<String, List<Map<String, Object>>> plan, double now) {
        if (!Models.of(data).hasClock()) {
            throw new FaultyInput("--now", data.model() + " has no time; pin what is already decided");
        }
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        plan.forEach((table, rows) -> {
            if (!table.equals("itineraries")) {
                tables.put(
                        table,
                        rows.stream()
                                .filter(row -> table.equals("placements") ? now > 0 : timeOf(row) < now)
                                .toList());
            }
        });
        return new Past(now, tables);
    }

    /** Infinite for a row with no time. */
    public static double timeOf(Map<String, Object> row) {
        return Stream.of("depart", "minute", "day")
                .flatMapToDouble(column -> Cells.numberOf(row, Column.number(column, "any", "")).stream())
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    public boolean isEmpty() {
        return tables.isEmpty();
    }

    /** A closed link that was crossed before now is open, with a pin against any later use. */
    public Dataset allowedIn(Dataset data) {

        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        List<Map<String, Object>> pins = new ArrayList<>(data.rows(PinTable.NAME));
        for (int row = 0; row < links.size(); row++) {
            Map<String, Object> link = links.get(row);
            List<List<String>> ways = ways(link);
            if (isSet(link, Catalog.CLOSED) && crossed(ways, row + 1)) {
                int position = row + 1;
                links.set(row, Dataset.withCell(link, Catalog.CLOSED.name(), false));
                ways.forEach(way -> pins.add(Dataset.row(
                        "pin",
                        "forbid",
                        "decision",
                        "move",
                        "from",
                        way.get(0),
                        "to",
                        way.get(1),
                        PinTable.LINK.name(),
                        position,
                        PinTable.FROM_MINUTE.name(),
                        now)));
            }
        }
        return links.equals(data.rows(Catalog.LINKS))
                ? data
                : data.withTable(Catalog.LINKS, links).withTable(PinTable.NAME, pins);
    }

    private boolean crossed(List<List<String>> ways, int link) {
        return tables.getOrDefault("moves", List.of()).stream()
                .anyMatch(move -> ways.contains(ends(move))
                        && Cells.numberOf(move, Column.whole("link", "", "")).orElse(link) == link);
    }

    private static boolean isSet(Map<String, Object> link, Column flag) {
        return Cells.parsed(link.getOrDefault(flag.name(), false), flag).equals(Optional.of(true));
    }

    private static List<List<String>> ways(Map<String, Object> link) {
        List<String> ends = ends(link);
        return isSet(link, Catalog.ONE_WAY) ? List.of(ends) : List.of(ends, List.of(ends.get(1), ends.get(0)));
    }

    public static List<String> ends(Map<String, Object> row) {
        return List.of(
                Cells.textOf(row, Catalog.FROM).orElse(""),
                Cells.textOf(row, Catalog.TO).orElse(""));
    }
}
