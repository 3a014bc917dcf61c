package org.reliefplan.programs.stock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reliefplan.domain.location.Ways;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.stock.Routes;
import org.reliefplan.domain.table.Row;

/** A few good paths between two sites in one scenario: the cheapest, and others that go round its narrowest link. */
final class Detours {
    private static final int MOST_PATHS = 3;

    private final Routes routes;
    private final Row item;
    private final Set<Routes.Step> allowed;
    private final double roomyKg;
    private final Map<Set<Routes.Step>, Ways> waysWithout = new HashMap<>();

    /** A link that carries {@code roomyKg} is no reason for a detour. */
    Detours(Routes routes, Row item, List<Routes.Step> allowed, double roomyKg) {
        this.routes = routes;
        this.item = item;
        this.allowed = Set.copyOf(allowed);
        this.roomyKg = roomyKg;
    }

    List<List<Routes.Step>> between(int from, int to) {
        List<List<Routes.Step>> paths = new ArrayList<>();
        Set<Routes.Step> avoided = new HashSet<>();
        while (paths.size() < MOST_PATHS) {
            Optional<List<Routes.Step>> path = cheapest(from, to, Set.copyOf(avoided));
            path.ifPresent(paths::add);
            Optional<Routes.Step> narrowest = path.flatMap(
                            steps -> steps.stream().min(Comparator.comparingDouble(Routes.Step::capacity)))
                    .filter(step -> step.capacity() < roomyKg);
            if (narrowest.isEmpty()) {
                break;
            }
            avoided.add(narrowest.get());
        }
        return paths;
    }

    /** No length is 0, so tracing a path back cannot go in circles. */
    private double length(Arc arc, Set<Routes.Step> avoided) {
        Routes.Step step = routes.step(arc);
        return allowed.contains(step) && !avoided.contains(step)
                ? step.unitCost(item) + 1e-4
                : Double.POSITIVE_INFINITY;
    }

    private Optional<List<Routes.Step>> cheapest(int from, int to, Set<Routes.Step> avoided) {
        double[] least = waysWithout
                .computeIfAbsent(avoided, key -> Ways.over(routes.network(), arc -> length(arc, key)))
                .from(from);
        if (Double.isInfinite(least[to])) {
            return Optional.empty();
        }
        List<Routes.Step> steps = new ArrayList<>();
        for (int at = to; at != from; at = steps.get(steps.size() - 1).from()) {
            steps.add(routes.step(Collections.min(
                    routes.network().entering(at),
                    Comparator.comparingDouble(arc -> least[arc.from()] + length(arc, avoided)))));
        }
        return Optional.of(steps);
    }
}
