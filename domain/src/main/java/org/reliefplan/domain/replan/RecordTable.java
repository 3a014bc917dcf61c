package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** The columns of {@code records}: what really happened, where it differs from the plan. */
public final class RecordTable {
    public static final String NAME = "records";
    public static final String DROP = "drop";
    public static final String BREAKDOWN = "breakdown";
    public static final String POSITION = "position";
    public static final String ROAD_LOST = "road_lost";
    public static final String NEED = "need";

    public static final Column EVENT =
            Column.text("event", "What happened.").oneOf(DROP, BREAKDOWN, POSITION, ROAD_LOST, NEED);
    public static final Column MINUTE = Column.number("minute", Moments.OF_PLAN, "When it happened.");
    public static final Column VEHICLE = Column.text("vehicle", "The vehicle's name, or its type.");
    public static final Column NUMBER =
            Column.whole("number", "", "Which vehicle of that type.").between(1, 1e6);
    public static final Column SITE = Column.text("site", "Where the drop was, the vehicle is, or the need changed.")
            .in(Catalog.SITES);
    public static final Column AMOUNT = Column.number(
                    "amount", "units", "What was really dropped, or by how much the need rose. A fall is negative.")
            .signed();

    public static final TableUse USE = TableUse.accepts(NAME, EVENT, MINUTE)
            .with(VEHICLE, NUMBER, SITE, Catalog.ITEM, AMOUNT, Catalog.FROM, Catalog.TO);

    private RecordTable() {}

    /** Reports the cells that an event needs and its row leaves blank. */
    public static void report(Sheets sheets, Faults faults) {
        for (Row row : sheets.rows(NAME)) {
            List<Column> needed =
                    switch (row.text(EVENT)) {
                        case DROP -> List.of(VEHICLE, SITE, AMOUNT);
                        case BREAKDOWN -> List.of(VEHICLE);
                        case POSITION -> List.of(VEHICLE, SITE);
                        case ROAD_LOST -> List.of(Catalog.FROM, Catalog.TO);
                        default -> List.of(SITE, AMOUNT);
                    };
            needed.stream()
                    .filter(column -> !row.has(column) && !row.faulty())
                    .forEach(column -> faults.error(row, column, "a value is needed here for a " + row.text(EVENT)));
            if (row.text(EVENT).equals(DROP) && row.number(AMOUNT, 0) < 0) {
                faults.error(row, AMOUNT, "must be 0 or more for a drop; 0 means that it was missed");
            }
        }
    }

    /** The rows of one event that lie before a time, or at it, in the order of their times. */
    public static List<Row> until(Sheets sheets, String event, double now) {
        return sheets.rows(NAME).stream()
                .filter(row -> row.text(EVENT).equals(event) && row.number(MINUTE) <= now)
                .sorted(Comparator.comparingDouble(row -> row.number(MINUTE)))
                .toList();
    }

    /** The data with every link closed that joins the ends of a lost road. */
    public static Dataset withRoadsLost(Dataset data, Sheets sheets, double now, Faults faults) {
        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        for (Row lost : until(sheets, ROAD_LOST, now)) {
            Set<String> ends = Set.copyOf(List.of(lost.text(Catalog.FROM), lost.text(Catalog.TO)));
            int[] rows = IntStream.range(0, links.size())
                    .filter(row -> Set.copyOf(Past.ends(links.get(row))).equals(ends))
                    .toArray();
            if (rows.length == 0) {
                faults.error(lost, Catalog.TO, "no link joins this site and " + lost.text(Catalog.FROM));
            }
            for (int row : rows) {
                links.set(row, Dataset.withCell(links.get(row), Catalog.CLOSED.name(), true));
            }
        }
        return links.isEmpty() ? data : data.withTable(Catalog.LINKS, links);
    }

    /** The one vehicle that a record means. If there is none, or several, that is reported. */
    public static <V> Optional<V> vehicleOf(Row record, List<V> fleet, Function<V, VehicleName> nameOf, Faults faults) {
        List<V> meant = fleet.stream()
                .filter(each -> nameOf.apply(each).answersTo(record.text(VEHICLE), (int) record.number(NUMBER, 0)))
                .toList();
        if (meant.size() != 1) {
            faults.error(
                    record,
                    VEHICLE,
                    (meant.isEmpty() ? "the fleet has no such vehicle; it has " : "could be any of ")
                            + Text.some(
                                    (meant.isEmpty() ? fleet : meant)
                                            .stream()
                                                    .map(each ->
                                                            nameOf.apply(each).label())
                                                    .toList(),
                                    6)
                            + (meant.isEmpty() ? "" : "; give its number too"));
        }
        return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
    }

    /** The data with a row of demand for each need that rose. One that fell is taken off the site's last rows. */
    public static Dataset withNeeds(Dataset data, Sheets sheets, double now, Faults faults) {
        List<Map<String, Object>> demand = new ArrayList<>(data.rows(Catalog.DEMAND));
        boolean hasItems = sheets.rows(Catalog.DEMAND).stream()
                        .map(row -> row.text(Catalog.ITEM))
                        .distinct()
                        .count()
                > 1;
        for (Row need : until(sheets, NEED, now)) {
            if (hasItems && !need.has(Catalog.ITEM)) {
                faults.error(need, Catalog.ITEM, "a value is needed here, as there are several items");
                continue;
            }
            int[] own = IntStream.range(0, demand.size())
                    .filter(row -> Cells.textOf(demand.get(row), Catalog.SITE)
                                    .orElse("")
                                    .equals(need.text(SITE))
                            && (!hasItems
                                    || Cells.textOf(demand.get(row), Catalog.ITEM)
                                            .orElse("")
                                            .equals(need.text(Catalog.ITEM))))
                    .toArray();
            double change = need.number(AMOUNT);
            if (change > 0) {
                // The last row has the urgency that holds.
                Map<String, Object> row =
                        new LinkedHashMap<>(own.length > 0 ? demand.get(own[own.length - 1]) : Map.of());
                row.putAll(Dataset.row("site", need.text(SITE), "amount", change, "minute", need.number(MINUTE)));
                demand.add(need.has(Catalog.ITEM) ? Dataset.withCell(row, "item", need.text(Catalog.ITEM)) : row);
            }
            for (int last = own.length - 1; last >= 0 && change < 0; last--) {
                double amount =
                        Cells.numberOf(demand.get(own[last]), Catalog.AMOUNT).orElse(0);
                demand.set(own[last], Dataset.withCell(demand.get(own[last]), "amount", Math.max(0, amount + change)));
                change = Math.min(0, change + amount);
            }
            if (Levels.exceeds(0, change)) {
                faults.error(need, AMOUNT, "takes away " + Numbers.plain(-change) + " more than the site needs");
            }
        }
        return data.withTable(Catalog.DEMAND, demand);
    }
}
