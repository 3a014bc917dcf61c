package org.reliefplan.domain.pins;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Column;

/** Finds the decisions that pins speak of in a plan's tables. */
final class PinCheck {
    /** For each table of assignments: the column of the site that is served, and of the one that serves it. */
    private static final Map<String, List<String>> SERVED_AND_SERVER = Map.of(
            "assignments", List.of("site", "centre"),
            "people", List.of("from", "to"),
            "kits", List.of("to", "from"),
            "shipments", List.of("to", "from"));

    private static final List<String> MOVES = List.of("moves", "trips", "drives", "flows", "shipments");

    private final Map<String, List<Map<String, Object>>> tables;
    private final Map<List<String>, Map<String, List<Map<String, Object>>>> indexes = new HashMap<>();

    private final List<Pin> forcedMoves;

    PinCheck(Map<String, List<Map<String, Object>>> tables, List<Pin> forcedMoves) {
        this.forcedMoves = forcedMoves;
        this.tables = tables;
    }

    boolean keeps(Pin pin) {
        return switch (pin.decision()) {
            case OPENING ->
                pin.forces() == rows("openings", "site", pin, PinTable.SITE).anyMatch(row -> fits(pin, row, "minute"));
            case REPAIR ->
                pin.forces()
                        == (repaired(pin, PinTable.FROM, PinTable.TO) || repaired(pin, PinTable.TO, PinTable.FROM));
            case ASSIGNMENT ->
                SERVED_AND_SERVER.entrySet().stream()
                        .allMatch(table -> rows(table.getKey(), table.getValue().get(0), pin, PinTable.SITE)
                                .filter(row -> fits(pin, row, "minute"))
                                .allMatch(row -> pin.forces()
                                        == pin.row()
                                                .text(PinTable.TO)
                                                .equals(row.get(table.getValue().get(1)))));
            case MOVE -> pin.forces() ? vehicles(pin) >= pin.count() : vehicles(pin) == 0;
            case OTHER_MOVES -> onlyForcedMoves();
        };
    }

    private boolean repaired(Pin pin, Column one, Column other) {
        return rows("repairs", "from", pin, one)
                .anyMatch(row -> pin.row().text(other).equals(row.get("to")));
    }

    private boolean onlyForcedMoves() {
        Set<Map<String, Object>> forced =
                forcedMoves.stream().flatMap(this::moves).collect(Collectors.toSet());
        return forced.containsAll(tables.getOrDefault("moves", List.of()))
                && forcedMoves.stream().allMatch(pin -> vehicles(pin) <= pin.count());
    }

    private Stream<Map<String, Object>> moves(Pin pin) {
        Column key = pin.row().has(PinTable.ROUTE) ? PinTable.ROUTE : PinTable.FROM;
        return MOVES.stream()
                .flatMap(table -> rows(table, key.name(), pin, key))
                .filter(row -> pin.covers(PinTable.TO, String.valueOf(row.get("to"))) && fits(pin, row, "depart"));
    }

    private double vehicles(Pin pin) {
        return moves(pin)
                .mapToDouble(row -> row.get("count") instanceof Number count ? count.doubleValue() : 1)
                .sum();
    }

    private Stream<Map<String, Object>> rows(String table, String column, Pin pin, Column value) {
        return indexes
                .computeIfAbsent(List.of(table, column), key -> tables.getOrDefault(table, List.of()).stream()
                        .collect(Collectors.groupingBy(row -> String.valueOf(row.get(column)))))
                .getOrDefault(pin.row().text(value), List.of())
                .stream();
    }

    /** A column that the plan's table lacks does not count. */
    private static boolean fits(Pin pin, Map<String, Object> row, String minuteColumn) {
        return Stream.of(PinTable.VEHICLE, PinTable.SIZE, PinTable.SCENARIO)
                        .allMatch(
                                column -> !(row.get(column.name()) instanceof String text) || pin.covers(column, text))
                && (!(row.get(minuteColumn) instanceof Number minute) || pin.holdsAt(minute.doubleValue()))
                && (!(row.get("link") instanceof Number link) || pin.covers(PinTable.LINK, link.doubleValue()))
                && (!(row.get("day") instanceof Number day) || pin.covers(PinTable.DAY, day.doubleValue()));
    }
}
