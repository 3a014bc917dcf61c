package org.reliefplan.domain.pins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** The pins of one instance. They are checked on a plan's tables, so they mean the same in every model. */
public final class Pins {
    private final List<Pin> all = new ArrayList<>();
    private final Map<Integer, List<Pin>> bySite = new HashMap<>();

    /** Pins of a kind that the model does not decide draw a warning, since the data may feed other models too. */
    public Pins(Sheets sheets, Network network, Faults faults, Pin.Decision... decided) {
        for (Row row : sheets.rows(PinTable.NAME)) {
            Pin pin = Pin.of(row, network);
            if (!List.of(decided).contains(pin.decision())) {
                faults.warning(row, PinTable.DECISION, "this model makes no such decision, ignored");
            } else if (pin.decision() == Pin.Decision.OTHER_MOVES && pin.forces()) {
                faults.error(row, PinTable.PIN, "other moves can only be forbidden");
            } else if (row.has(PinTable.LINK) && !List.of(decided).contains(Pin.Decision.OTHER_MOVES)) {
                faults.error(
                        row, PinTable.LINK, "only distribution, convoy and supply-chain can pin one of several links");
            } else if (!row.faulty() && isComplete(pin, faults)) {
                List<Pin> related = bySite.computeIfAbsent(Math.max(pin.site(), pin.from()), site -> new ArrayList<>());
                Stream.concat(
                                related.stream(),
                                pin.decision() == Pin.Decision.REPAIR ? at(pin.to()).stream() : Stream.empty())
                        .filter(earlier -> contradict(earlier, pin))
                        .findFirst()
                        .ifPresent(earlier -> faults.error(
                                row,
                                PinTable.PIN,
                                "contradicts row " + earlier.row().position() + " (" + earlier.describe() + ")"));
                related.add(pin);
                all.add(pin);
            }
        }
    }

    private static boolean isComplete(Pin pin, Faults faults) {
        List<Column> needed =
                switch (pin.decision()) {
                    case OTHER_MOVES -> List.of();
                    case OPENING -> List.of(PinTable.SITE);
                    case ASSIGNMENT -> List.of(PinTable.SITE, PinTable.TO);
                    case REPAIR -> List.of(PinTable.FROM, PinTable.TO);
                    case MOVE -> pin.row().has(PinTable.ROUTE) ? List.of() : List.of(PinTable.FROM, PinTable.TO);
                };
        return require(pin, faults, needed.toArray(Column[]::new));
    }

    /** Reports those of the columns that the pin leaves blank, and returns whether it fills them all. */
    public static boolean require(Pin pin, Faults faults, Column... columns) {
        List<Column> blank =
                Stream.of(columns).filter(column -> !pin.row().has(column)).toList();
        blank.forEach(column -> faults.error(
                pin.row(),
                column,
                "a value is needed here to " + pin.row().text(PinTable.PIN) + " this " + Text.dashed(pin.decision())));
        return blank.isEmpty();
    }

    private static boolean contradict(Pin a, Pin b) {
        if (a.decision() != b.decision() || (!a.forces() && !b.forces())) {
            return false;
        }
        if (a.forces() && b.forces()) {
            Column choice = a.decision() == Pin.Decision.OPENING ? PinTable.SIZE : PinTable.TO;
            return a.site() >= 0 && a.site() == b.site() && !differ(a, b, PinTable.SCENARIO) && differ(a, b, choice);
        }
        Pin forced = a.forces() ? a : b;
        Pin forbidden = a.forces() ? b : a;
        if (a.decision() == Pin.Decision.REPAIR) {
            return Set.copyOf(List.of(a.from(), a.to())).equals(Set.copyOf(List.of(b.from(), b.to())));
        }
        // A blank scenario or window forces all of them, where a blank size or vehicle leaves the choice open.
        return forced.row().number(PinTable.MINUTE, 0) >= forbidden.row().number(PinTable.FROM_MINUTE)
                && (a.decision() != Pin.Decision.MOVE
                        || !forbidden.row().has(PinTable.MINUTE)
                        || forced.row().has(PinTable.MINUTE))
                && PinTable.DETAILS.stream()
                        .filter(column -> !column.equals(PinTable.COUNT))
                        .noneMatch(column -> differ(a, b, column))
                && Stream.of(PinTable.SIZE, PinTable.VEHICLE, PinTable.DAY, PinTable.LINK)
                        .noneMatch(column ->
                                forbidden.row().has(column) && !forced.row().has(column));
    }

    private static boolean differ(Pin a, Pin b, Column column) {
        return a.row().has(column)
                && b.row().has(column)
                && !Objects.equals(a.row().cell(column), b.row().cell(column));
    }

    /** Drops a pin that this model has no use for, with a warning. */
    public void ignore(Pin pin, Column column, String why, Faults faults) {
        faults.warning(pin.row(), column, why + ", ignored");
        all.remove(pin);
        bySite.values().forEach(pins -> pins.remove(pin));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public List<Pin> all() {
        return all;
    }

    public List<Pin> of(Pin.Decision decision) {
        return all.stream().filter(pin -> pin.decision() == decision).toList();
    }

    public List<Pin> forced(Pin.Decision decision) {
        return of(decision).stream().filter(Pin::forces).toList();
    }

    /** Whether the forced moves are the only ones. */
    public boolean fixesAllMoves() {
        return !of(Pin.Decision.OTHER_MOVES).isEmpty();
    }

    /** The pins whose {@code site} or {@code from} is this one. */
    public List<Pin> at(int site) {
        return bySite.getOrDefault(site, List.of());
    }

    /** Whether {@code server} may serve {@code site}, in a scenario if the model has them. */
    public boolean allowsAssignment(int site, int server, String scenario) {
        for (Pin pin : at(site)) {
            if (pin.decision() == Pin.Decision.ASSIGNMENT
                    && pin.covers(PinTable.SCENARIO, scenario)
                    && pin.forces() != (pin.to() == server)) {
                return false;
            }
        }
        return true;
    }

    /** Whether no pin forbids the move, in a model that has no clock. */
    public boolean allowsMove(int from, int to, String vehicle) {
        return at(from).stream().noneMatch(pin -> pin.forbidsMove(to, 0, vehicle));
    }

    /** For a model that has no clock, where a pin holds for the whole plan. */
    public void warnOfMinutes(Faults faults) {
        all.forEach(pin -> Stream.of(PinTable.MINUTE, PinTable.FROM_MINUTE)
                .filter(pin.row()::has)
                .forEach(column -> faults.warning(
                        pin.row(), column, "this model's plans have no times, so the pin holds throughout")));
    }

    public boolean forcesOpen(int site) {
        return at(site).stream().anyMatch(pin -> pin.decision() == Pin.Decision.OPENING && pin.forces());
    }

    public boolean forbidsOpen(int site) {
        return at(site).stream().anyMatch(pin -> pin.decision() == Pin.Decision.OPENING && !pin.forces());
    }

    /** For a proof that there is no plan: the forced pins, since doing nothing keeps all others. */
    public List<Conflict> conflicts() {
        return all.stream()
                .filter(pin -> pin.forces() && pin.decision() != Pin.Decision.ASSIGNMENT)
                .map(pin -> pin.conflict("the forced decisions cannot all be kept within the rules"))
                .toList();
    }

    /** Adds a violation for each pin that the plan's tables do not keep. */
    public void check(Supplier<Map<String, List<Map<String, Object>>>> plan, List<Violation> violations) {
        if (!all.isEmpty()) {
            PinCheck check = new PinCheck(plan.get(), forced(Pin.Decision.MOVE));
            all.stream()
                    .filter(pin -> !check.keeps(pin))
                    .forEach(pin -> violations.add(Violation.overall(
                            "pin",
                            1,
                            "row " + pin.row().position() + " of pins is not kept (" + pin.describe() + ")")));
        }
    }

    /** The pins that keep {@code server} from opening at all, or from serving {@code site}. */
    public Stream<Pin> against(int site, int server, String scenario) {
        return Stream.concat(
                        at(server).stream().filter(pin -> pin.decision() == Pin.Decision.OPENING && !pin.forces()),
                        at(site).stream()
                                .filter(pin -> pin.decision() == Pin.Decision.ASSIGNMENT
                                        && pin.forces() != (pin.to() == server)))
                .filter(pin -> pin.covers(PinTable.SCENARIO, scenario));
    }

    public static Pins none() {
        Sheets empty = new Sheets(Map.of());
        return new Pins(empty, new Network(empty, new Faults("")), new Faults(""));
    }
}
