package org.reliefplan.domain.evacuation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/**
 * The goals table.
 *
 * @param weights of the goals that count; they add up to 1
 */
public record Priorities(Map<Objective, Double> weights, Map<Objective, Double> ideals, Map<Objective, Double> limits) {
    /** With no table, all goals count equally. */
    static Priorities of(Sheets sheets) {
        Priorities read = new Priorities(
                new EnumMap<>(Objective.class), new EnumMap<>(Objective.class), new EnumMap<>(Objective.class));
        if (!sheets.has(Catalog.GOALS)) {
            Stream.of(Objective.values()).forEach(goal -> read.weights.put(goal, 1.0));
        }
        for (Row row : sheets.rows(Catalog.GOALS)) {
            Objective goal = Objective.named(row.text(Catalog.GOAL));
            if (row.number(Catalog.WEIGHT) > 0) {
                read.weights.put(goal, row.number(Catalog.WEIGHT));
            }
            if (row.has(EvacuationTables.IDEAL)) {
                read.ideals.put(goal, row.number(EvacuationTables.IDEAL));
            }
            read.limits.put(goal, row.limit(EvacuationTables.LIMIT));
        }
        double sum =
                read.weights.values().stream().mapToDouble(weight -> weight).sum();
        read.weights.replaceAll((goal, weight) -> weight / sum);
        return read;
    }

    /** One goal in its own unit, with no limits. */
    static Priorities only(Objective goal) {
        return new Priorities(Map.of(goal, 1.0), Map.of(goal, 1.0), Map.of());
    }

    /** What one minute or one unit of money adds to {@code weighted}. */
    public double rate(Objective goal) {
        double ideal = ideals.getOrDefault(goal, 0.0);
        return weights.getOrDefault(goal, 0.0) / (ideal == 0 ? 1 : ideal);
    }

    public double limit(Objective goal) {
        return limits.getOrDefault(goal, Double.POSITIVE_INFINITY);
    }

    /** The goals that count and have no ideal. */
    public List<Objective> unscaled() {
        return weights.keySet().stream()
                .filter(goal -> !ideals.containsKey(goal))
                .toList();
    }
}
