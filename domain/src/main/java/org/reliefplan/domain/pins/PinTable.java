package org.reliefplan.domain.pins;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** The columns of {@code pins}. */
public final class PinTable {
    public static final String NAME = "pins";

    public static final Column PIN = Column.text("pin", "Whether the plan must hold the decision, or must not.")
            .oneOf("force", "forbid");
    public static final Column DECISION = Column.text("decision", "The kind of decision.")
            .oneOf("opening", "repair", "assignment", "move", "other_moves");
    public static final Column SITE =
            Column.text("site", "The site that opens, or that is served.").in(Catalog.SITES);
    public static final Column FROM =
            Column.text("from", "Where the link or the move starts.").in(Catalog.SITES);
    public static final Column TO =
            Column.text("to", "Where it ends, or the site that serves.").in(Catalog.SITES);
    public static final Column LINK = ArcRows.LINK.ifBlank("any");
    public static final Column VEHICLE = Catalog.VEHICLE.ifBlank("any");
    public static final Column NUMBER = Column.whole("number", "", "Which vehicle of that type, in `delivery`.")
            .between(1, 1e6)
            .ifBlank("any");
    public static final Column MINUTE = Column.number(
                    "minute", "minutes", "When the move leaves, or the window of an opening starts.")
            .ifBlank("any");
    public static final Column FROM_MINUTE = Column.number(
                    "from_minute", "minutes", "When a move starts to be forbidden.")
            .orElse(0.0);
    public static final Column COUNT = Column.whole(
                    "count", "vehicles", "The least number of vehicles on a forced move.")
            .between(1, 1e6)
            .orElse(1.0);
    public static final Column SIZE =
            Column.text("size", "The size in which the site opens.").ifBlank("any");
    public static final Column SCENARIO = Column.text("scenario", "The scenario that the pin is for.")
            .in("scenarios")
            .ifBlank("all");
    public static final Column ROUTE = Column.text("route", "The route that is driven.");
    public static final Column DAY =
            Column.whole("day", "", "The day on which it is driven.").positive().ifBlank("any");

    static final List<Column> DETAILS =
            List.of(SITE, FROM, TO, LINK, VEHICLE, NUMBER, MINUTE, FROM_MINUTE, COUNT, SIZE, SCENARIO, ROUTE, DAY);

    public static final TableUse USE = TableUse.accepts(NAME, PIN, DECISION).with(DETAILS.toArray(Column[]::new));

    private PinTable() {}

    /** A row of the table in words, such as "forbid move, from A, to B". */
    public static String describe(Map<String, Object> pin) {
        Function<Column, String> word =
                column -> Text.keyword(Cells.textOf(pin, column).orElse("")).replace('_', '-');
        return word.apply(PIN) + " " + word.apply(DECISION)
                + DETAILS.stream()
                        .filter(column -> !Cells.isBlank(pin.get(column.name())))
                        .map(column -> ", " + column.name() + " "
                                + (pin.get(column.name()) instanceof Number number
                                        ? Numbers.plain(number.doubleValue())
                                        : pin.get(column.name())))
                        .collect(Collectors.joining());
    }
}
