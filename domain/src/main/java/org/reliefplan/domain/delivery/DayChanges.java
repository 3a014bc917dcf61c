package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Moments;
import org.reliefplan.domain.table.Text;

/** The drivers' days whose drops differ between two plans. */
public final class DayChanges {
    private static final int MOST_NAMED = 6;

    /** A drop that moves by fewer minutes is not worth a new sheet. */
    private static final double LEAST_SHIFT = 10;

    private DayChanges() {}

    public static List<Map<String, Object>> between(Operation operation, DeliveryPlan earlier, DeliveryPlan next) {
        Map<List<Integer>, List<Stopover>> before = byDay(earlier);
        Map<List<Integer>, List<Stopover>> after = byDay(next);
        List<Map<String, Object>> rows = new ArrayList<>();
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted(Comparator.<List<Integer>, Integer>comparing(key -> key.get(0))
                        .thenComparing(key -> key.get(1)))
                .forEach(key -> {
                    List<Stopover> was = before.getOrDefault(key, List.of());
                    List<Stopover> is = after.getOrDefault(key, List.of());
                    String change = changeOf(was, is);
                    if (!change.isEmpty()) {
                        rows.add(Dataset.row(
                                "vehicle",
                                operation.trucks().get(key.get(0)).label(),
                                "day",
                                key.get(1) + 1,
                                "change",
                                change,
                                "before",
                                listed(operation, was),
                                "after",
                                listed(operation, is)));
                    }
                });
        return rows;
    }

    private static Map<List<Integer>, List<Stopover>> byDay(DeliveryPlan plan) {
        Map<List<Integer>, List<Stopover>> days = new HashMap<>();
        plan.journeys().forEach(journey -> journey.stops().stream()
                .filter(stop -> !stop.drops().isEmpty())
                .forEach(stop -> days.computeIfAbsent(
                                List.of(journey.truck(), Moments.dayOf(stop.start())), key -> new ArrayList<>())
                        .add(stop)));
        return days;
    }

    private static String changeOf(List<Stopover> was, List<Stopover> is) {
        if (was.isEmpty() || is.isEmpty()) {
            return was.isEmpty() ? "new" : "cancelled";
        }
        if (!was.stream()
                .map(Stopover::site)
                .toList()
                .equals(is.stream().map(Stopover::site).toList())) {
            return "other stops";
        }
        if (IntStream.range(0, is.size()).anyMatch(at -> !Set.copyOf(was.get(at).drops())
                .equals(Set.copyOf(is.get(at).drops())))) {
            return "other amounts";
        }
        return IntStream.range(0, is.size())
                        .anyMatch(
                                at -> Math.abs(was.get(at).start() - is.get(at).start()) >= LEAST_SHIFT)
                ? "other times"
                : "";
    }

    private static String listed(Operation operation, List<Stopover> stops) {
        return Text.some(
                stops.stream()
                        .map(stop -> Logbook.nameOf(operation, stop.site()))
                        .toList(),
                MOST_NAMED);
    }
}
