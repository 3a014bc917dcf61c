package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;

/** Names junctions and places after their streets, so that plans need not speak of numbers. */
final class StreetNames {
    private static final String NAME = Catalog.NAME.name();

    private final RoadNetwork network;
    private final Map<String, List<RoadLink>> roadsAt = new HashMap<>();

    /** For each site, the street or the named place that is the fewest links away. */
    private final Map<String, String> landmark = new HashMap<>();

    private StreetNames(RoadNetwork network) {
        this.network = network;
        Stream.concat(network.roads.stream(), network.approaches.stream()).forEach(road -> {
            roadsAt.computeIfAbsent(road.from(), any -> new ArrayList<>(4)).add(road);
            roadsAt.computeIfAbsent(road.to(), any -> new ArrayList<>(4)).add(road);
        });
    }

    /** {@code unnamed} has the places that need a name, with what they are. Names that are there stay. */
    static void give(RoadNetwork network, Map<String, String> unnamed) {
        StreetNames names = new StreetNames(network);
        names.spreadLandmarks(unnamed.keySet());
        unnamed.forEach((id, kind) -> requireNonNull(network.places.get(id))
                .putIfAbsent(
                        NAME,
                        Character.toUpperCase(kind.charAt(0))
                                + kind.substring(1)
                                + (names.landmark.containsKey(id) ? ", near " + names.landmark.get(id) : "")));
        if (names.landmark.isEmpty()) {
            names.spreadLandmarks(Set.of());
        }
        network.junctions.forEach((id, row) -> names.ofJunction(id).ifPresent(name -> row.putIfAbsent(NAME, name)));
    }

    private List<String> streetsAt(String junction) {
        List<String> streets = new ArrayList<>(2);
        for (RoadLink road : roadsAt.getOrDefault(junction, List.of())) {
            if (!road.street().isEmpty() && !streets.contains(road.street())) {
                streets.add(road.street());
            }
        }
        return streets;
    }

    private String nameOfPlace(String id) {
        return Cells.textOf(requireNonNull(network.places.get(id)), Catalog.NAME)
                .orElse(id);
    }

    private void spreadLandmarks(Set<String> unnamed) {
        Deque<String> open = new ArrayDeque<>();
        BiConsumer<String, String> reach = (site, name) -> {
            if (landmark.putIfAbsent(site, name) == null) {
                open.add(site);
            }
        };
        network.roads.stream().filter(road -> !road.street().isEmpty()).forEach(road -> {
            reach.accept(road.from(), road.street());
            reach.accept(road.to(), road.street());
        });
        network.places.keySet().stream()
                .filter(id -> !unnamed.contains(id))
                .forEach(id -> reach.accept(id, nameOfPlace(id)));
        while (!open.isEmpty()) {
            String site = open.remove();
            roadsAt.getOrDefault(site, List.of())
                    .forEach(road -> reach.accept(road.other(site), requireNonNull(landmark.get(site))));
        }
    }

    private Optional<String> ofJunction(String id) {
        List<String> streets = streetsAt(id);
        if (streets.size() > 1) {
            return Optional.of(streets.get(0) + " / " + streets.get(1));
        }
        List<RoadLink> roads = roadsAt.getOrDefault(id, List.of());
        Optional<String> place = roads.stream()
                .map(road -> road.other(id))
                .filter(network.places::containsKey)
                .findFirst()
                .map(site -> nameOfPlace(site).replaceAll(", near .*", ""));
        if (place.isPresent()) {
            return Optional.of((streets.isEmpty() ? "Road" : streets.get(0)) + " at " + place.get());
        }
        return streets.isEmpty()
                ? Optional.ofNullable(landmark.get(id)).map(near -> "Junction near " + near)
                : Optional.of((roads.size() == 1 ? "End of " : "") + streets.get(0));
    }
}
