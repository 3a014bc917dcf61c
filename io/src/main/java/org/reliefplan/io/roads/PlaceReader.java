package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.geo.Placing;
import org.reliefplan.io.layers.Feature;
import org.reliefplan.io.layers.Layer;
import org.reliefplan.io.rasters.Gathering;

/** Makes sites from layers of points or outlines, and from grids of people. */
final class PlaceReader {
    /** By purpose, the properties that are tried in turn. */
    static final Map<String, List<String>> USUAL = Map.of(
            "id",
            List.of("id"),
            "name",
            List.of("name"),
            "cost",
            List.of("open_cost", "cost"),
            "people",
            List.of("people", "population", "pop"),
            "capacity",
            List.of("capacity", "beds"));

    private final RoadNetwork network;

    private final List<String> notes;

    /** The rows of the base that have no coordinates. A point with the same id gives them theirs. */
    private final Map<String, Map<String, Object>> unplaced;

    /** The sites that the map gave no name, with what they are. */
    final Map<String, String> unnamed = new LinkedHashMap<>();

    PlaceReader(RoadNetwork network, Map<String, Map<String, Object>> unplaced, List<String> notes) {
        this.network = network;

        this.unplaced = unplaced;
        this.notes = notes;
    }

    /** Each point, or each outline's middle, becomes a site. */
    void add(Layer layer, String role, Map<String, String> named) {
        Faults faults = new Faults(layer.file());
        boolean area = role.equals("area");
        String id = optional(layer, "id", named);
        String name = optional(layer, "name", named);
        String cost = area ? "" : optional(layer, "cost", named);
        String amount = area
                ? layer.property(named.get("people"), usual("people"))
                : role.equals("meeting") ? "" : optional(layer, "capacity", named);
        if (area && amount.isEmpty()) {
            throw new FaultyInput(
                    layer.file(),
                    "has no property people or population; name it with --people-property, from "
                            + Text.some(layer.properties(), 30));
        }
        List<Map<String, Object>> added = new ArrayList<>();
        for (Feature point : layer.features()) {
            if (point.parts().isEmpty()) {
                faults.error(
                        Feature.TABLE,
                        point.position(),
                        "geometry",
                        null,
                        "is missing, so the place cannot be joined to a road");
                continue;
            }
            Map<String, Object> site = addSite(
                    point.text(id).isEmpty() ? role + point.position() : point.text(id),
                    role,
                    Layer.GEOMETRY.buildGeometry(point.parts()).getCentroid().getCoordinate());
            if (!point.text(name).isEmpty()) {
                site.putIfAbsent("name", point.text(name));
            } else if (point.text(id).matches("\\d*")) {
                unnamed.put(
                        RoadNetwork.idOf(site),
                        (point.text("kind").isEmpty() ? role : point.text("kind")) + " "
                                + (point.text(id).isEmpty() ? point.position() : point.text(id)));
            }
            putNumber(site, area ? "people" : "capacity", point, amount, faults);
            putNumber(site, "open_cost", point, cost, faults);
            added.add(site);
        }
        faults.throwIfAny();
        roundPeople(added.stream()
                .filter(site -> site.get("people") instanceof Double)
                .toList());
        long blank = layer.features().stream()
                .filter(point -> point.text(amount).isEmpty())
                .count();
        notes.add(Placing.nameOf(layer.file()) + " gives "
                + Numbers.counted(layer.features().size(), "site") + " of role " + role
                + (amount.isEmpty()
                        ? role.equals("meeting") ? "." : ", with no limit on their capacity."
                        : ", with " + (area ? "people" : "capacity") + " from " + amount
                                + (blank == 0 ? "." : "; " + blank + " of them have no such figure.")));
    }

    /** To whole people with the same total: those with the largest parts of a person are rounded up. */
    private static void roundPeople(List<Map<String, Object>> sites) {
        double[] people = sites.stream()
                .mapToDouble(site -> (Double) requireNonNull(site.get("people")))
                .toArray();
        long spare = Math.round(DoubleStream.of(people).map(count -> count % 1).sum());
        for (int site : Sorting.exactly(
                DoubleStream.of(people).map(count -> -(count % 1)).toArray())) {
            sites.get(site).put("people", Math.floor(people[site]) + (spare-- > 0 ? 1 : 0));
        }
    }

    void add(List<Gathering.Settlement> settlements, String file) {
        for (int at = 1; at <= settlements.size(); at++) {
            Map<String, Object> site =
                    addSite("area" + at, "area", settlements.get(at - 1).place());
            site.put("people", (double) settlements.get(at - 1).people());
            unnamed.put(RoadNetwork.idOf(site), "area " + at);
        }
        notes.add("The "
                + Numbers.brief((double) settlements.stream()
                        .mapToLong(Gathering.Settlement::people)
                        .sum()) + " people of " + Placing.nameOf(file) + " are gathered into "
                + Numbers.counted(settlements.size(), "site") + " of role area.");
    }

    /** An option names a property for all point layers, and not each of them need have it. */
    private static String optional(Layer layer, String purpose, Map<String, String> named) {
        return Objects.equals(named.get(purpose), "")
                ? ""
                : layer.property(
                        null,
                        Stream.concat(
                                        Stream.ofNullable(named.get(purpose)).map(Text::keyword),
                                        Stream.of(usual(purpose)))
                                .toArray(String[]::new));
    }

    static String[] usual(String purpose) {
        return requireNonNull(USUAL.get(purpose)).toArray(String[]::new);
    }

    private static void putNumber(
            Map<String, Object> site, String column, Feature point, String property, Faults faults) {
        double number = point.number(property, faults);
        if (number < 0) {
            faults.error(Feature.TABLE, point.position(), property, number, "must be 0 or more");
        } else if (!Double.isNaN(number)) {
            site.putIfAbsent(column, number);
        }
    }

    private Map<String, Object> addSite(String wanted, String role, Coordinate place) {
        String id = wanted;
        for (int copy = 1; network.has(id); copy++) {
            id = role + "-" + wanted + (copy > 1 ? "-" + copy : "");
        }
        Map<String, Object> site = RoadNetwork.siteAt(id, place);
        site.put("role", role);
        Optional.ofNullable(unplaced.remove(id)).ifPresent(site::putAll);
        network.places.put(id, site);
        return site;
    }
}
