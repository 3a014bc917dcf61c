package org.reliefplan.io.roads;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.layers.Feature;
import org.reliefplan.io.layers.Layer;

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
            "footway",
            "path",
            "steps",
            "cycleway",
            "pedestrian",
            "bridleway",
            "corridor",
            "platform",
            "elevator",
            "ladder",
            "via_ferrata",
            "bus_stop");
    private static final Set<String> NO_ROAD = Set.of(
            "proposed",
            "planned",
            "construction",
            "abandoned",
            "disused",
            "razed",
            "dismantled",
            "demolished",
            "removed",
            "no",
            "raceway",
            "bus_guideway",
            "escape",
            "rest_area",
            "services");

    /** A line with no class of road and one of these is something else. */
    private static final List<String> OTHER_THINGS = List.of(
            "waterway",
            "railway",
            "aerialway",
            "aeroway",
            "barrier",
            "boundary",
            "building",
            "landuse",
            "leisure",
            "man_made",
            "natural",
            "power",
            "route");

    /** The first that is given counts. */
    private static final List<String> ACCESS = List.of("motorcar", "motor_vehicle", "vehicle", "access");

    private static final Set<String> BARRED = Set.of("no", "agricultural", "forestry");
    private static final Set<String> NEGATIVE = Set.of("", "no", "false", "0", "f", "n");
    private static final Map<String, Double> KMH_OF_UNIT = Map.of("mph", 1.609344, "kn", 1.852);
    private static final double WALKING_KMH = 6;
    private static final double FERRY_KMH = 10;
    private static final Pattern DURATION = Pattern.compile("(\\d{1,5}(?:\\.\\d+)?)(?::([0-5]?\\d))?(?::([0-5]?\\d))?");
    private static final Pattern SPEED = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*(mph|kn)?|walk");
    private static final Pattern FIRST_OF_LIST = Pattern.compile("\\[(['\"]?)(.+?)\\1[,\\]]");
    private static final Pattern WORD = Pattern.compile("[a-z_]+");

    final String speed;
    final String roadClass;
    final String oneWay;
    final String street;

    /** How many roads so far had a value for one-way that is neither yes nor no. */
    int unclearDirections;

    RoadTags(Layer roads, Map<String, String> named) {
        speed = roads.property(named.get("speed"), "kmh", "speed", "speed_kph", "avgspeed", "maxspeed");
        roadClass = roads.property(named.get("class"), "highway", "fclass", "class", "road_class", "type");
        oneWay = roads.property(named.get("one-way"), "oneway", "one_way");
        street = roads.property(named.get("street"), "name", "street", "road_name");
    }

    /** Its name, or else its number. Of the list that a merged road may have, the first. */
    String street(Feature road) {
        String text = road.text(street).isEmpty() ? road.text("ref") : road.text(street);
        Matcher list = FIRST_OF_LIST.matcher(text);
        return list.lookingAt() ? list.group(2) : text;
    }

    static boolean isTunnel(Feature road) {
        return !NEGATIVE.contains(word(road, "tunnel"));
    }

    /** A merged road may list several. */
    private List<String> classes(Feature road) {
        return WORD.matcher(Text.keyword(road.text(roadClass)))
                .results()
                .map(word -> word.group().replaceAll("^_|_link$|_grade$", ""))
                .toList();
    }

    private static String word(Feature road, String tag) {
        return road.text(tag).toLowerCase(Locale.ROOT);
    }

    static boolean isFerry(Feature road) {
        return word(road, "route").equals("ferry") || word(road, "highway").equals("ferry");
    }

    static boolean isPrivate(Feature road) {
        return access(road, ACCESS).equals("private");
    }

    private static String access(Feature road, List<String> tags) {
        return tags.stream()
                .map(tag -> word(road, tag))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** What the line is, in the singular; empty if a vehicle may drive it. */
    Optional<String> whyNoRoad(Feature road) {
        List<String> classes = classes(road);
        if (classes.isEmpty()
                && !isFerry(road)
                && (OTHER_THINGS.stream().anyMatch(tag -> !NEGATIVE.contains(word(road, tag)))
                        || (roadClass.equals("highway") && !road.text("osm_id").isEmpty()))) {
            return Optional.of("other line");
        }
        if ((!classes.isEmpty() && NO_ROAD.containsAll(classes))
                || Stream.of("abandoned", "disused", "impassable")
                        .anyMatch(tag -> word(road, tag).equals("yes"))
                || word(road, "smoothness").equals("impassable")) {
            return Optional.of("unusable way");
        }
        if (!classes.isEmpty()
                && classes.stream().allMatch(each -> NOT_FOR_VEHICLES.contains(each) || NO_ROAD.contains(each))
                && !access(road, ACCESS.subList(0, 2)).matches("yes|designated|permissive|destination|delivery")) {
            return Optional.of("footpath");
        }
        return BARRED.containsAll(List.of(access(road, ACCESS).split("\\s*;\\s*", -1)))
                ? Optional.of("barred road")
                : Optional.empty();
    }

    /** The lowest that the speed property gives, else that of the class. A ferry's comes from its duration first. */
    OptionalDouble kmh(Feature road) {
        if (isFerry(road) && minutes(road) > 0) {
            return OptionalDouble.of(Math.max(
                    1e-3,
                    60
                            * road.parts().stream()
                                    .mapToDouble(part -> Degrees.km(part.getCoordinates()))
                                    .sum()
                            / minutes(road)));
        }
        String typed = word(road, speed).isEmpty()
                ? word(road, "maxspeed:forward") + ";" + word(road, "maxspeed:backward")
                : word(road, speed);
        OptionalDouble given = SPEED.matcher(typed)
                .results()
                .mapToDouble(found -> found.group(1) == null
                        ? WALKING_KMH
                        : KMH_OF_UNIT.getOrDefault(String.valueOf(found.group(2)), 1.0)
                                * Double.parseDouble(found.group(1).replace(',', '.')))
                .filter(kmh -> kmh > 0)
                .min();
        return given.isPresent() && !typed.startsWith("-")
                ? given
                : isFerry(road)
                        ? OptionalDouble.of(FERRY_KMH)
                        : classes(road).stream()
                                .map(KMH_OF_CLASS::get)
                                .filter(Objects::nonNull)
                                .mapToDouble(kmh -> kmh)
                                .min();
    }

    /** From mm, hh:mm, hh:mm:ss or ISO 8601; 0 if it is none of those. */
    static double minutes(Feature road) {
        Matcher parts = DURATION.matcher(road.text("duration"));
        if (parts.matches()) {
            double first = Double.parseDouble(parts.group(1));
            return parts.group(2) == null
                    ? first
                    : 60 * first
                            + Integer.parseInt(parts.group(2))
                            + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)) / 60.0);
        }
        try {
            return (double) Duration.parse(road.text("duration")).toSeconds() / 60;
        } catch (java.time.format.DateTimeParseException e) {
            return 0;
        }
    }

    /** 1 if it runs only forwards, -1 if only backwards, and 0 if both ways. */
    int direction(Feature road, Faults faults) {
        return switch (road.text(oneWay).toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1", "y", "f", "ft" -> 1;
            case "-1", "reverse", "t", "tf" -> -1;
            case "" ->
                word(road, "junction").matches("roundabout|circular")
                                || (roadClass.equals("highway")
                                        && word(road, roadClass).equals("motorway"))
                        ? 1
                        : 0;
            case "no", "false", "0", "n", "b", "both", "reversible", "alternating" -> 0;
            default -> {
                // OpenStreetMap holds whatever was typed, and its users cannot mend a download.
                if (roadClass.equals("highway")) {
                    unclearDirections++;
                    yield word(road, oneWay).matches(".*(yes|true).*") ? 1 : 0;
                }
                faults.error(Feature.TABLE, road.position(), oneWay, road.text(oneWay), "must be yes, no or -1");
                yield 0;
            }
        };
    }

    /** Whether it stays above the water between its ends. A ferry does; a ford or a low-water crossing does not. */
    static boolean isBridge(Feature road) {
        return isFerry(road)
                || (!NEGATIVE.contains(word(road, "bridge"))
                        && !word(road, "bridge").contains("low_water_crossing")
                        && NEGATIVE.contains(word(road, "ford"))
                        && !word(road, "flood_prone").equals("yes"));
    }
}
