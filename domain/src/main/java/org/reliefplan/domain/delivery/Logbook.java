package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;

/** Cuts a valid journey into its driver's days, and puts each stop and night into words. */
final class Logbook {
    /** A shorter wait is not worth a word. */
    private static final double LEAST_WAIT = 5;

    private static final int MOST_STREETS = 4;

    private final Operation operation;
    private final Truck truck;
    private final Shift shift;
    private final List<Stopover> stops;
    private final NavigableMap<Integer, DriverDay> days = new TreeMap<>();
    private final Map<Integer, Double> cargo;
    /** The km on each street since the last line of the sheet. */
    private final Map<String, Double> streets = new LinkedHashMap<>();

    private Shift.Reading reading;

    /** The day on which the vehicle came to where it stands, and the km of that day's last drive. */
    private int today;

    private double km;

    Logbook(Operation operation, Journey journey) {
        this.operation = operation;
        truck = operation.trucks().get(journey.truck());
        shift = truck.type().shift();
        stops = journey.stops();
        cargo = new TreeMap<>(truck.outset().cargo());
        reading = truck.firstReading();
    }

    static String nameOf(Operation operation, int site) {
        return operation.network().site(site).title();
    }

    List<DriverDay> days() {
        for (int at = 0; at < stops.size(); at++) {
            List<Shift.Spell> spells = at + 1 < stops.size() ? spells(stops.get(at), stops.get(at + 1)) : List.of();
            write(at, spells);
            if (!spells.isEmpty()) {
                drive(stops.get(at).site(), stops.get(at + 1).site(), spells);
            }
        }
        return List.copyOf(days.values());
    }

    private DriverDay day(int day) {
        return days.computeIfAbsent(day, key -> new DriverDay(operation, truck, day));
    }

    /** A vehicle with no nights still gets a sheet for each date. */
    private List<Shift.Spell> spells(Stopover from, Stopover to) {
        double minutes = truck.type().travel().between(from.site(), to.site()).minutes();
        if (from.site() == to.site()) {
            return List.of();
        }
        double depart = truck.type().sleepsAtBase() && from.site() == truck.base()
                ? Math.max(from.depart(), shift.startOf(shift.dayOfRound(to.arrive(), minutes)))
                : from.depart();
        List<Shift.Spell> spells = new ArrayList<>();
        reading = new Shift(true, shift.starts(), shift.ends(), shift.maxDriving(), false)
                .afterDriving(
                        new Shift.Reading(depart, reading.day(), reading.driven()),
                        Math.max(0, minutes - Tolerances.SOLVER_SLACK),
                        spells::add);
        return spells.isEmpty() ? List.of(new Shift.Spell(dayOf(depart), depart, depart)) : spells;
    }

    private int dayOf(double minute) {
        return Math.max(today, Moments.dayOf(minute));
    }

    /** A stop takes a line on each day on which the vehicle comes, works or leaves. */
    private void write(int at, List<Shift.Spell> onward) {
        Stopover stop = stops.get(at);
        boolean last = at + 1 == stops.size();
        double leave = onward.isEmpty() ? stop.depart() : onward.get(0).from();
        int leaves = onward.isEmpty()
                ? stop.isServed() ? dayOf(stop.start()) : at == 0 ? dayOf(leave) : today
                : onward.get(0).day();
        int works = stop.isServed() ? Math.min(leaves, dayOf(stop.start())) : leaves;
        boolean drivesHere = at > 0 && stops.get(at - 1).site() != stop.site();
        boolean stays = !last && onward.isEmpty();
        int comes = drivesHere ? today : works;
        for (int day : IntStream.of(comes, works, leaves).distinct().toArray()) {
            List<String> tasks = new ArrayList<>();
            if (day == works && stop.isServed()) {
                if (!drivesHere || day > comes || stop.start() > stop.arrive() + LEAST_WAIT) {
                    tasks.add("Start at " + Moments.clock(stop.start(), day) + ".");
                }
                tasks.addAll(handle(stop));
            }
            if (day < leaves || (stays && Moments.dayOf(stops.get(at + 1).start()) > day)) {
                tasks.add(stop.site() == truck.base() ? "Night at base." : "Night halt.");
            } else if (last) {
                tasks.add(stop.site() == truck.base() ? "Home. The work is done." : "The work is done.");
            } else if (tasks.isEmpty()) {
                tasks.add(
                        at == 0 || day > comes
                                ? "Set out."
                                : Double.isFinite(truck.type().rangeKm()) && operation.canRefuelAt(truck, stop.site())
                                        ? "Take fuel."
                                        : "Go on.");
            }
            day(day).lines
                    .add(new DriverDay.Line(
                            stop.site(),
                            nameOf(operation, stop.site()),
                            day == comes && drivesHere ? stop.arrive() : Double.NaN,
                            day == leaves && !last && !stays ? leave : Double.NaN,
                            day == comes ? km : 0,
                            String.join(" ", tasks),
                            onBoard(),
                            day == comes ? mainStreets() : ""));
        }
        today = leaves;
        km = 0;
    }

    private List<String> handle(Stopover stop) {
        Map<Integer, Double> dropped = new TreeMap<>();
        Map<Integer, Double> loaded = new TreeMap<>();
        stop.drops()
                .forEach(drop ->
                        dropped.merge(operation.orders().get(drop.order()).item(), drop.amount(), Double::sum));
        stop.loads().forEach(load -> loaded.merge(load.item(), load.amount(), Double::sum));
        dropped.forEach((item, amount) -> cargo.merge(item, -amount, Double::sum));
        loaded.forEach((item, amount) -> cargo.merge(item, amount, Double::sum));
        cargo.values().removeIf(amount -> amount <= Tolerances.EQUALITY);
        List<String> tasks = new ArrayList<>();
        if (!dropped.isEmpty()) {
            tasks.add("Drop " + listed(dropped) + ".");
        }
        if (!loaded.isEmpty()) {
            tasks.add("Load " + listed(loaded) + ".");
        }
        return tasks;
    }

    private String listed(Map<Integer, Double> amounts) {
        return amounts.entrySet().stream()
                .map(each -> operation.items().get(each.getKey()).inWords(each.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** The longest few, in the order in which they are driven. They are then forgotten. */
    private String mainStreets() {
        streets.remove("");
        Set<String> longest = streets.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_STREETS)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        String words = streets.keySet().stream().filter(longest::contains).collect(Collectors.joining(", "));
        streets.clear();
        return words;
    }

    private String onBoard() {
        double kg = cargo.entrySet().stream()
                .mapToDouble(each ->
                        each.getValue() * operation.items().get(each.getKey()).kg())
                .sum();
        return cargo.isEmpty()
                ? "empty"
                : Double.isFinite(truck.type().maxKg()) ? Numbers.brief(kg) + " kg" : listed(cargo);
    }

    /** One link of a way, or the whole of a straight one. */
    private record Piece(int from, int to, int link, double km, double minutes, String street) {}

    private List<Piece> pieces(int from, int to) {
        Travel travel = truck.type().travel();
        List<Piece> pieces = travel.way(from, to).stream()
                .map(arc -> new Piece(
                        arc.from(),
                        arc.to(),
                        arc.row().position(),
                        Double.isNaN(arc.km()) ? 0 : arc.km(),
                        travel.minutesOn(arc),
                        arc.row().text(Catalog.STREET)))
                .toList();
        Travel.Stretch whole = travel.between(from, to);
        return pieces.isEmpty() ? List.of(new Piece(from, to, 0, whole.km(), whole.minutes(), "")) : pieces;
    }

    private void drive(int from, int to, List<Shift.Spell> spells) {
        List<Piece> pieces = pieces(from, to);
        double load = cargo.values().stream().mapToDouble(amount -> amount).sum();
        int at = 0;
        double share = 0;
        for (int index = 0; index < spells.size(); index++) {
            Shift.Spell spell = spells.get(index);
            boolean last = index + 1 == spells.size();
            DriverDay day = day(spell.day());
            day.driving += spell.to() - spell.from();
            double now = spell.from();
            while (at < pieces.size() && (last || now < spell.to() - Tolerances.UNREPORTED)) {
                Piece piece = pieces.get(at);
                double reached =
                        last || piece.minutes == 0 ? 1 : Math.min(1, share + (spell.to() - now) / piece.minutes);
                double then = now + (reached - share) * piece.minutes;
                day.sections.add(new Track.Section(
                        piece.from,
                        piece.to,
                        piece.link,
                        share,
                        reached,
                        (reached - share) * piece.km,
                        now,
                        then,
                        load));
                km += (reached - share) * piece.km;
                streets.merge(piece.street, (reached - share) * piece.km, Double::sum);
                now = then;
                share = reached < 1 ? reached : 0;
                at += reached < 1 ? 0 : 1;
            }
            today = spell.day();
            if (!last) {
                halt(
                        pieces.get(Math.min(at, pieces.size() - 1)),
                        at < pieces.size() ? share : 1,
                        spell,
                        spells.get(index + 1));
            }
        }
    }

    private void halt(Piece piece, double share, Shift.Spell before, Shift.Spell after) {
        String near = nameOf(operation, piece.from);
        String place = share * piece.km < Tolerances.UNREPORTED
                ? near
                : DriverDay.inKm(share * piece.km) + " km past " + near + ", towards " + nameOf(operation, piece.to);
        day(before.day())
                .lines
                .add(new DriverDay.Line(
                        -1,
                        place,
                        before.to(),
                        Double.NaN,
                        km,
                        shift.hasNights() ? "Night halt." : "Midnight. Go on with the next sheet.",
                        onBoard(),
                        mainStreets()));
        day(after.day()).lines.add(new DriverDay.Line(-1, place, Double.NaN, after.from(), 0, "Go on.", onBoard(), ""));
        km = 0;
    }
}
