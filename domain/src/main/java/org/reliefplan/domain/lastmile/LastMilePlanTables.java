package org.reliefplan.domain.lastmile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.reliefplan.domain.location.OpeningRows;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** Last-mile plans as tables. Days and vehicles are counted from 1 there. */
final class LastMilePlanTables {
    private static final String DRIVES = "drives";
    private static final String DROPS = "drops";
    private static final Column NUMBER =
            Column.whole("number", "", "Which vehicle of its type.").between(1, 1e6);
    private static final Column ROUTE = Column.text("route", "The route.").in(LastMileModel.ROUTES);

    private static final Column REPEAT = Column.whole(
                    "repeat", "", "Which of the vehicle's drives of this route and day.")
            .between(1, 1e6);
    private static final List<TableUse> TABLES = List.of(
            TableUse.needs(DRIVES, Catalog.VEHICLE, NUMBER, LastMileModel.DAY, ROUTE)
                    .with(REPEAT),
            TableUse.needs(
                            DROPS,
                            Catalog.VEHICLE,
                            NUMBER,
                            LastMileModel.DAY,
                            ROUTE,
                            Catalog.SITE,
                            Catalog.ITEM,
                            OpeningRows.AMOUNT)
                    .with(REPEAT));

    private LastMilePlanTables() {}

    static Map<String, List<Map<String, Object>>> write(Rounds rounds, LastMilePlan plan) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        List<Map<String, Object>> drives = new ArrayList<>();
        List<Map<String, Object>> drops = new ArrayList<>();
        Map<Map<String, Object>, Integer> times = new HashMap<>();
        for (Drive drive : plan.drives()) {
            Map<String, Object> key = row(rounds, drive);
            if (rounds.maxRepeats() > 1) {
                key = Dataset.withCell(key, REPEAT.name(), times.merge(key, 1, Integer::sum));
            }
            drives.add(key);
            for (Drive.Drop drop : drive.drops()) {
                Map<String, Object> row = new LinkedHashMap<>(key);
                row.putAll(Dataset.row(
                        "site",
                        rounds.network().site(drop.site()).id(),
                        "item",
                        rounds.items().get(drop.item()),
                        "amount",
                        drop.amount()));
                drops.add(row);
            }
        }
        tables.put(DRIVES, drives);
        tables.put(DROPS, drops);
        return tables;
    }

    static Map<String, Object> row(Rounds rounds, Drive drive, Object... more) {
        Map<String, Object> row = Dataset.row(
                "vehicle",
                rounds.vans().get(drive.van()).id(),
                "number",
                drive.number() + 1,
                "day",
                drive.day() + 1,
                "route",
                rounds.tours().get(drive.tour()).id());
        row.putAll(Dataset.row(more));
        return row;
    }

    static LastMilePlan read(
            Rounds rounds, Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        List<String> vans = rounds.vans().stream().map(Rounds.Van::id).toList();
        List<String> tours = rounds.tours().stream().map(Tour::id).toList();
        List<String> items = rounds.items();
        Sheets sheets = TableReader.readAlone(
                tables,
                TABLES,
                Map.of(
                        Catalog.SITES,
                        rounds.network().siteIds(),
                        Catalog.VEHICLES,
                        Set.copyOf(vans),
                        LastMileModel.ROUTES,
                        Set.copyOf(tours),
                        Catalog.ITEMS,
                        Set.copyOf(items)),
                faults);
        faults.throwIfAny();
        Function<Row, List<Integer>> key = row -> List.of(
                vans.indexOf(row.text(Catalog.VEHICLE)),
                (int) row.number(NUMBER) - 1,
                (int) row.number(LastMileModel.DAY) - 1,
                tours.indexOf(row.text(ROUTE)),
                (int) row.number(REPEAT, 0));
        Map<List<Integer>, List<Row>> drops = sheets.rows(DROPS).stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        List<Drive> drives = new ArrayList<>();
        for (Row row : sheets.rows(DRIVES)) {
            List<Integer> drive = key.apply(row);
            List<Row> own = Objects.requireNonNullElse(drops.remove(drive), List.of());
            if (drive.get(2) >= rounds.days()) {
                violations.add(
                        Violation.overall("days", 1, "row " + row.position() + " of drives is after the last day"));
            } else {
                drives.add(new Drive(
                        drive.get(0),
                        drive.get(1),
                        drive.get(2),
                        drive.get(3),
                        own.stream()
                                .map(drop -> new Drive.Drop(
                                        rounds.network().indexOf(drop.text(Catalog.SITE)),
                                        items.indexOf(drop.text(Catalog.ITEM)),
                                        OpeningRows.amount(drop, drop.text(Catalog.SITE), violations)))
                                .toList()));
            }
        }
        drops.values()
                .forEach(rows -> violations.add(Violation.overall(
                        "no drive", 1, "row " + rows.get(0).position() + " of drops belongs to no drive")));
        return LastMilePlan.of(
                rounds.maxRepeats() > 1 && sheets.rows(DROPS).stream().noneMatch(row -> row.has(REPEAT))
                        ? sharedOut(rounds, drives)
                        : drives);
    }

    /** Where drops do not say which of a vehicle's like drives makes them, what one has no room for goes to the next. */
    private static List<Drive> sharedOut(Rounds rounds, List<Drive> drives) {
        List<Drive> shared = new ArrayList<>();
        Map<List<Integer>, List<Drive>> alike = drives.stream()
                .collect(Collectors.groupingBy(
                        drive -> List.of(drive.van(), drive.number(), drive.day(), drive.tour()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Drive> repeats : alike.values()) {
            Drive first = repeats.get(0);
            Deque<Drive.Drop> left = new ArrayDeque<>(first.drops());
            for (int repeat = 1; repeat <= repeats.size(); repeat++) {
                double room =
                        repeat < repeats.size() ? rounds.vans().get(first.van()).capacity() : Double.POSITIVE_INFINITY;
                List<Drive.Drop> own = new ArrayList<>();
                while (!left.isEmpty() && room > Tolerances.ROUNDING) {
                    Drive.Drop drop = left.remove();
                    double amount = Math.min(drop.amount(), room / rounds.size(drop.item()));
                    own.add(new Drive.Drop(drop.site(), drop.item(), amount));
                    room -= amount * rounds.size(drop.item());
                    if (drop.amount() - amount > Tolerances.ROUNDING) {
                        left.push(new Drive.Drop(drop.site(), drop.item(), drop.amount() - amount));
                    }
                }
                shared.add(new Drive(first.van(), first.number(), first.day(), first.tour(), own));
            }
        }
        return shared;
    }
}
