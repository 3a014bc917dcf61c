package org.reliefplan.planner.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.table.Numbers;

/** What a plan's flows add up to on each road. Hundreds of journeys over the same streets then make one line for each street. */
final class RoadLoads {
    private final PlanWays ways;
    private final Map<List<Object>, Double> sums = new LinkedHashMap<>();

    RoadLoads(PlanWays ways) {
        this.ways = ways;
    }

    /** Returns whether the journey follows roads. */
    boolean add(int from, int to, Map<String, Object> row, String kind, double amount) {
        List<Arc> way = ways.of(from, to, row);
        way.forEach(arc -> sums.merge(List.of(arc.row().position(), kind), amount, Double::sum));
        return !way.isEmpty();
    }

    /** Each is a row of {@code links}, a kind and an amount. */
    List<List<Object>> json() {
        return sums.entrySet().stream()
                .map(sum -> List.of(sum.getKey().get(0), sum.getKey().get(1), Numbers.tidy(sum.getValue())))
                .toList();
    }
}
