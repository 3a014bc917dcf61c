package org.reliefplan.domain.transport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Deliveries;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** Transport plans as tables. Times are in minutes. */
public final class TransportPlanTables {
    public static final Column DEPART =
            Column.number("depart", "minutes", "When the vehicles leave.").signed();

    private static final Column COUNT = Column.number("count", "vehicles", "How many go.")
            .between(-Transport.MOST_VEHICLES, Transport.MOST_VEHICLES);
    private static final Column LOAD =
            Column.number("load", "units", "What they carry together.").signed().orElse(0.0);
    private static final Column NUMBER = Column.whole("number", "", "Which vehicle of its type.");
    private static final Column ARRIVE =
            Column.number("arrive", "minutes", "When the vehicle arrives.").signed();
    private static final String MOVES = "moves";
    private static final String ITINERARIES = "itineraries";

    private TransportPlanTables() {}

    /** A move as read, at time point 0, with the row that gives its time. */
    public record ReadMove(Move move, Row row) {}

    public record Reading(List<ReadMove> moves, double[] delivered) {}

    /** Without the itineraries. */
    public static Map<String, List<Map<String, Object>>> decisions(Transport data, TransportPlan plan, Timing timing) {
        List<Map<String, Object>> moves = new ArrayList<>();
        for (Move move : plan.moves().stream()
                .sorted(Comparator.comparingDouble(timing::departMinute))
                .toList()) {
            Map<String, Object> row =
                    Dataset.row("vehicle", data.type(move.type()).id());
            row.putAll(ArcRows.write(data.network(), move.arc()));
            row.putAll(Dataset.row(
                    "depart",
                    Numbers.tidy(timing.departMinute(move)),
                    "count",
                    move.count(),
                    "load",
                    Numbers.tidy(move.load())));
            moves.add(row);
        }
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(MOVES, moves);
        tables.put(Deliveries.TABLE.name(), Deliveries.write(data.network(), plan.delivered()));
        return tables;
    }

    public static Map<String, List<Map<String, Object>>> write(Transport data, TransportPlan plan, Timing timing) {
        List<Map<String, Object>> hops = new ArrayList<>();
        for (Rota.Driver driver : TransportRota.of(data, plan, timing).drivers()) {
            driver.hops()
                    .forEach(hop ->
                            hops.add(Dataset.withCell(hop.row(driver.name(), data.network()), "load", hop.load()[0])));
        }
        Map<String, List<Map<String, Object>>> tables = decisions(data, plan, timing);
        tables.put(ITINERARIES, hops);
        return tables;
    }

    public static Reading read(
            Transport data,
            Map<String, List<Map<String, Object>>> tables,
            boolean needsDepart,
            Faults faults,
            List<Violation> violations) {
        TableUse moveTable = needsDepart
                ? TableUse.needs(MOVES, Catalog.VEHICLE, Catalog.FROM, Catalog.TO, COUNT, DEPART)
                : TableUse.needs(MOVES, Catalog.VEHICLE, Catalog.FROM, Catalog.TO, COUNT)
                        .with(DEPART);
        Sheets sheets = TableReader.readAlone(
                tables,
                List.of(
                        moveTable.with(LOAD, ArcRows.LINK),
                        Deliveries.TABLE,
                        TableUse.accepts(ITINERARIES)
                                .with(
                                        Catalog.VEHICLE,
                                        NUMBER,
                                        VehicleName.NAMES,
                                        Catalog.FROM,
                                        Catalog.TO,
                                        ArcRows.LINK,
                                        DEPART,
                                        ARRIVE,
                                        LOAD)),
                Map.of(
                        Catalog.SITES,
                        data.network().siteIds(),
                        Catalog.VEHICLES,
                        data.types().stream().map(VehicleType::id).collect(Collectors.toSet())),
                faults);
        faults.throwIfAny();
        warnOfStaleItineraries(sheets, faults);
        List<ReadMove> moves = new ArrayList<>();
        for (Row row : sheets.rows(MOVES)) {
            int type = data.indexOfType(row.text(Catalog.VEHICLE));
            double count = row.number(COUNT);
            double load = row.number(LOAD);
            Optional<Arc> arc = ArcRows.read(data.network(), row, each -> data.allows(type, each));
            Violation broken = null;
            if (arc.isEmpty()) {
                broken = ArcRows.noLink(row, count);
            } else if (count < 0 || count != Math.rint(count) || (count == 0 && load > 0)) {
                broken = Violation.onLink(
                        "whole vehicles",
                        ArcRows.label(row),
                        count,
                        "a move needs a whole number of vehicles, not " + Numbers.plain(count));
            } else if (Levels.exceeds(0, load)) {
                broken = Violation.onLink(
                        "negative amount", ArcRows.label(row), -load, "a load of " + Numbers.plain(load));
            } else if (count > 0) {
                moves.add(new ReadMove(new Move(type, arc.get(), 0, (int) count, load), row));
            }
            if (broken != null) {
                violations.add(row.has(DEPART) ? broken.atMinute(row.number(DEPART)) : broken);
            }
        }
        return new Reading(moves, Deliveries.read(data.network(), sheets));
    }

    /** Itineraries follow from the moves, so an edit to them alone would otherwise pass unnoticed. */
    private static void warnOfStaleItineraries(Sheets sheets, Faults faults) {
        Map<List<Object>, double[]> balance = new HashMap<>();
        for (String table : List.of(MOVES, ITINERARIES)) {
            for (Row row : sheets.rows(table)) {
                double[] sums = balance.computeIfAbsent(
                        List.of(row.text(Catalog.VEHICLE), ArcRows.label(row), row.number(DEPART, 0)),
                        key -> new double[2]);
                sums[0] += table.equals(MOVES) ? row.number(COUNT) : -1;
                sums[1] += table.equals(MOVES) ? row.number(LOAD) : -row.number(LOAD);
            }
        }
        if (sheets.has(ITINERARIES)
                && balance.values().stream()
                        .anyMatch(sums -> sums[0] != 0 || Math.abs(sums[1]) > Tolerances.UNREPORTED)) {
            faults.warning(ITINERARIES, 0, "", null, "differs from the moves; only the moves were checked");
        }
    }
}
