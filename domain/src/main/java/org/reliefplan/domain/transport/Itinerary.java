package org.reliefplan.domain.transport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.table.Numbers;

/**
 * What one vehicle does.
 *
 * @param number counted from 1 within its type
 * @param hops moves of one vehicle each, in order
 */
public record Itinerary(int type, int number, List<Move> hops) {

    /** Shares out the moves among single vehicles, leaving loads on board where it can. A type with too few vehicles for its moves gets none. */
    public static List<Itinerary> of(Transport data, List<Move> moves, Timing timing) {
        List<Itinerary> all = new ArrayList<>();
        for (int type = 0; type < data.types().size(); type++) {
            all.addAll(ofType(data, type, moves, timing));
        }
        return all;
    }

    private static List<Itinerary> ofType(Transport data, int type, List<Move> moves, Timing timing) {
        List<Itinerary> started = new ArrayList<>();
        Map<Integer, List<Itinerary>> boundFor = new HashMap<>();
        int[] unused = data.fleet(type).clone();
        double capacity = data.type(type).capacity();
        List<Move> ordered = moves.stream()
                .filter(move -> move.type() == type)
                .sorted(Comparator.comparingInt(timing::leaves)
                        .thenComparingDouble(move -> -move.load() / move.count()))
                .toList();
        for (Move move : ordered) {
            int site = move.arc().from();
            List<Itinerary> here = boundFor.computeIfAbsent(site, key -> new ArrayList<>());
            double left = move.load();
            for (int i = 0; i < move.count(); i++) {
                double load = i == move.count() - 1 ? left : Math.min(left, capacity);
                left -= load;
                Itinerary driver = here.stream()
                        .filter(vehicle -> timing.arrives(vehicle.last()) <= timing.leaves(move))
                        .min(Comparator.<Itinerary>comparingDouble(
                                        vehicle -> Math.abs(vehicle.last().load() - load))
                                .thenComparingInt(vehicle -> -timing.arrives(vehicle.last())))
                        .orElse(null);
                if (driver != null) {
                    int number = driver.number();
                    here.removeIf(vehicle -> vehicle.number() == number);
                } else if (unused[site]-- > 0) {
                    driver = new Itinerary(type, started.size() + 1, new ArrayList<>());
                    started.add(driver);
                } else {
                    return List.of();
                }
                driver.hops().add(move.with(1, Numbers.tidy(load)));
                boundFor.computeIfAbsent(move.arc().to(), key -> new ArrayList<>())
                        .add(driver);
            }
        }
        return started;
    }

    public int start() {
        return hops.get(0).arc().from();
    }

    private Move last() {
        return hops.get(hops.size() - 1);
    }
}
