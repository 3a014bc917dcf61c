package org.reliefplan.domain.geo;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;

/** Reads a road's speed and direction from properties as OpenStreetMap and its exports write them. */
final class RoadTags {
    static final double USUAL_KMH = 30;

    private static final Map<String, Double> KMH_OF_CLASS = Map.of(
            "motorway",
            90.0,
            "trunk",
            70.0,
            "primary",
            60.0,
            "secondary",
            50.0,
            "tertiary",
            40.0,
            "unclassified",
            30.0,
            "residential",
            25.0,
            "service",
            15.0,
            "track",
            15.0,
            "living_street",
            10.0);
    private static final Set<String> NOT_FOR_VEHICLES = Set.of(
            "footway", "path", "steps", "cycleway", "pedestrian", "bridleway", "corridor", "proposed", "construction");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");
    private static final Pattern WORD = Pattern.compile("[a-z_]+");

    final String speed;
    final String roadClass;
    final String oneWay;

    RoadTags(Layer roads, Map<String, String> named) {
        speed = roads.property(named.get("speed"), "kmh", "speed", "speed_kph", "avgspeed", "maxspeed");
        roadClass = roads.property(named.get("class"), "highway", "fclass", "class", "road_class", "type");
        oneWay = roads.property(named.get("one-way"), "oneway", "one_way");
    }

    /** A merged road may list several. */
    private List<String> classes(Feature road) {
        return WORD.matcher(Text.keyword(road.text(roadClass)))
                .results()
                .map(word -> word.group().replaceAll("^_|_link$|_grade$", ""))
                .toList();
    }

    boolean isForVehicles(Feature road) {
        return classes(road).isEmpty() || !NOT_FOR_VEHICLES.containsAll(classes(road));
    }

    /** The lowest that the speed property gives, else that of the class. */
    OptionalDouble kmh(Feature road) {
        double factor = road.text(speed).toLowerCase(Locale.ROOT).contains("mph") ? 1.609344 : 1;
        OptionalDouble given = NUMBER.matcher(road.text(speed))
                .results()
                .mapToDouble(
                        number -> factor * Double.parseDouble(number.group().replace(',', '.')))
                .filter(kmh -> kmh > 0)
                .min();
        return given.isPresent() && !road.text(speed).startsWith("-")
                ? given
                : classes(road).stream()
                        .map(KMH_OF_CLASS::get)
                        .filter(Objects::nonNull)
                        .mapToDouble(kmh -> kmh)
                        .min();
    }

    /** 1 if it runs only forwards, -1 if only backwards, and 0 if both ways. */
    int direction(Feature road, Faults faults) {
        return switch (road.text(oneWay).toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1", "y", "f", "ft" -> 1;
            case "-1", "reverse", "t", "tf" -> -1;
            case "" -> road.text("junction").equalsIgnoreCase("roundabout") ? 1 : 0;
            case "no", "false", "0", "n", "b", "both", "reversible", "alternating" -> 0;
            default -> {
                faults.error(Feature.TABLE, road.position(), oneWay, road.text(oneWay), "must be yes, no or -1");
                yield 0;
            }
        };
    }

    static boolean isBridge(Feature road) {
        return !Set.of("", "no", "false", "0", "f", "n")
                .contains(road.text("bridge").toLowerCase(Locale.ROOT));
    }
}
