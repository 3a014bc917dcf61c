package org.reliefplan.domain.risk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plan depends on. The amounts only decide which losses are worth trying one by one. */
public final class Stakes {
    private final Map<Asset, Double> amounts = new LinkedHashMap<>();
    private final Map<Asset, List<Integer>> routes = new HashMap<>();
    private final Map<Asset, String> labels = new HashMap<>();

    public void add(Asset asset, double amount) {
        amounts.merge(asset, amount, Double::sum);
    }

    /** Tells of the next site on a vehicle's route. */
    public void pass(Asset vehicle, int site) {
        List<Integer> route = routes.computeIfAbsent(vehicle, key -> new ArrayList<>());
        if (route.isEmpty() || route.get(route.size() - 1) != site) {
            route.add(site);
        }
    }

    public void name(Asset vehicle, String label) {
        labels.put(vehicle, label);
    }

    public List<Integer> routeOf(Asset vehicle) {
        return routes.getOrDefault(vehicle, List.of());
    }

    public String labelOf(Asset vehicle) {
        return labels.getOrDefault(vehicle, vehicle.name() + " #" + vehicle.number());
    }

    public Map<Asset, Double> amounts() {
        return amounts;
    }
}
