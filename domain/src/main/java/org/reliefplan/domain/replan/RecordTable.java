package org.reliefplan.domain.replan;

import java.util.ArrayList;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import java.util.Comparator;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.table.Moments;
import java.util.Optional;
import org.reliefplan.domain.table.Row;
import java.util.Set;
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
    public static final Column NUMBER = Column.whole("number", "", "Which vehicle of that type.").between(1, 1e6);
    public static final Column SITE = Column.text("site", "Where the drop was, the vehicle is, or the need changed.").in(Catalog.SITES);
    public static final Column AMOUNT = Column.number("amount", "units", "What was really dropped, or by how much the need rose. A fall is negative.").signed();

    public static final TableUse USE = TableUse.accepts(NAME, EVENT, MINUTE)
            .with(VEHICLE, NUMBER, SITE, Catalog.ITEM, AMOUNT, Catalog.FROM, Catalog.TO);

    private RecordTable() {}

    /** Reports the cells that an event needs and its row leaves blank. */
    public static void report(Sheets sheets, Faults faults) {
        for (Row row : sheets.rows(NAME)) {
            List<Column> needed = switch (row.text(EVENT)) {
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
List<V> meant = fleet.stream().filter(each -> nameOf.apply(each).answersTo(record.text(VEHICLE), (int) record.number(NUMBER, 0))).toList();
if (meant.size() != 1) {
faults.error(record, VEHICLE, (meant.isEmpty() ? "the fleet has no such vehicle; it has " : "could be any of ")
 + Text.some((meant.isEmpty() ? fleet : meant).stream().map(each -> nameOf.apply(each).label()).toList(), 6)
 + (meant.isEmpty() ? "" : "; give its number too")); }
return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty(); }
}
