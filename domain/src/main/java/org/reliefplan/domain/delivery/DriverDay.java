package org.reliefplan.domain.delivery;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Numbers;

/** One vehicle's work on one day: the lines of its sheet, and its track. */
final class DriverDay {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);

    /**
     * One line of a sheet. A time that does not apply is NaN.
     *
     * @param site -1 on the open road
     * @param km driven since the line before
     * @param by the main streets of that drive
     */
    record Line(
            int site, String place, double arrive, double leave, double km, String task, String onBoard, String by) {}

    final Truck truck;

    /** Counted from 0. */
    final int day;

    final List<Line> lines = new ArrayList<>();
    final List<Track.Section> sections = new ArrayList<>();
    private final Operation operation;
    double driving;

    DriverDay(Operation operation, Truck truck, int day) {
        this.operation = operation;
        this.truck = truck;
        this.day = day;
    }

    /** By vehicle and then by day. A vehicle that has only to drive home has its days too. */
    static List<DriverDay> allOf(DeliveryProblem problem, DeliveryPlan plan) {
        return Stream.concat(
                        plan.journeys().stream(),
                        problem.idleTrucks(plan).filter(Truck::isAway).map(DriverDay::wayHome))
                .sorted(Comparator.comparingInt(Journey::truck))
                .flatMap(journey -> new Logbook(problem.operation(), journey).days().stream())
                .toList();
    }

    static Journey wayHome(Truck truck) {
        double start = truck.outset().minute();
        double home = truck.type()
                .shift()
                .afterDriving(truck.firstReading(), truck.wayHome().minutes(), null)
                .minute();
        return new Journey(
                truck.index(),
                List.of(
                        new Stopover(truck.outset().site(), start, start, start, List.of(), List.of()),
                        new Stopover(truck.base(), home, home, home, List.of(), List.of())));
    }

    /** Empty with no start date. */
    String date() {
        return operation
                .startDate()
                .map(start -> DATE.format(start.plusDays(day)))
                .orElse("");
    }

    String title() {
        return truck.label() + ", day " + (day + 1) + (date().isEmpty() ? "" : ", " + date());
    }

    double km() {
        return lines.stream().mapToDouble(Line::km).sum();
    }

    String clock(double minute) {
        return Double.isNaN(minute) ? "" : Moments.clock(minute, day);
    }

    Report.Section sheet() {
        int columns = lines.stream().allMatch(line -> line.by.isEmpty()) ? 6 : 7;
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("Arrive", "Leave", "Place", "km", "To do", "Then on board", "Way there")
                        .subList(0, columns)));
        lines.forEach(line -> table.add(List.of(
                        clock(line.arrive),
                        clock(line.leave),
                        line.place,
                        line.km > 0 ? inKm(line.km) : "",
                        line.task,
                        line.onBoard,
                        line.by)
                .subList(0, columns)));
        long minutes = Math.round(driving);
        return new Report.Section(
                title(),
                List.of("Base: " + Logbook.nameOf(operation, truck.base()) + ". Today " + inKm(km()) + " km, with "
                        + minutes / 60 + " h " + minutes % 60 + " min under way."),
                table);
    }

    static String inKm(double km) {
        return Numbers.plain(km < 100 ? Math.round(10 * km) / 10.0 : (double) Math.round(km));
    }

    Stream<Map<String, Object>> rows() {
        return lines.stream().map(line -> {
            Map<String, Object> row = Dataset.row(
                    "vehicle",
                    truck.label(),
                    "day",
                    day + 1,
                    "date",
                    date(),
                    "arrive",
                    clock(line.arrive),
                    "leave",
                    clock(line.leave),
                    "place",
                    line.place,
                    "km",
                    Math.round(10 * line.km) / 10.0,
                    "to_do",
                    line.task,
                    "then_on_board",
                    line.onBoard);
            row.put("way_there", line.by);
            row.remove("way_there", "");
            row.remove("date", "");
            return row;
        });
    }

    Track track() {
        return new Track(
                truck.label(),
                day + 1,
                title(),
                Numbers.tidy(km()),
                lines.stream()
                        .filter(line -> line.site >= 0)
                        .map(line -> new Track.Waypoint(
                                line.site,
                                line.place,
                                clock(Double.isNaN(line.arrive) ? line.leave : line.arrive),
                                line.task))
                        .toList(),
                sections);
    }
}
