package org.reliefplan.io.layers;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A kind of place in OpenStreetMap, known by any of its tags.
 *
 * @param noun names a place that has no name of its own
 * @param tags each {@code key=value} or {@code key=*}; none for everything that is drawn
 */
record OsmPick(String word, String noun, List<String> tags) {
    private static final List<OsmPick> KINDS = List.of(
            new OsmPick(
                    "hospitals",
                    "Health post",
                    List.of(
                            "amenity=hospital",
                            "amenity=clinic",
                            "healthcare=hospital",
                            "healthcare=clinic",
                            "building=hospital")),
            new OsmPick(
                    "schools",
                    "School",
                    List.of("amenity=school", "amenity=college", "amenity=university", "building=school")),
            new OsmPick(
                    "airfields",
                    "Airfield",
                    List.of("aeroway=aerodrome", "aeroway=airstrip", "aeroway=heliport", "aeroway=helipad")),
            new OsmPick(
                    "warehouses",
                    "Warehouse",
                    List.of("building=warehouse", "industrial=warehouse", "industrial=depot")),
            new OsmPick(
                    "settlements", "Settlement", List.of("place=city", "place=town", "place=village", "place=hamlet")),
            new OsmPick("all", "Place", List.of()));

    static final String KINDS_IN_WORDS = KINDS.stream().map(OsmPick::word).collect(Collectors.joining(", "))
            + ", or a tag such as amenity=place_of_worship";

    static List<String> usualWords() {
        return KINDS.stream()
                .filter(kind -> !kind.tags.isEmpty())
                .map(OsmPick::word)
                .toList();
    }

    static boolean isKnown(String word) {
        return word.matches("[\\w:]+=.+") || KINDS.stream().anyMatch(kind -> kind.isCalled(word));
    }

    private boolean isCalled(String typed) {
        return word.equalsIgnoreCase(typed) || word.equalsIgnoreCase(typed + "s");
    }

    static OsmPick named(String word) {
        return KINDS.stream()
                .filter(kind -> kind.isCalled(word))
                .findFirst()
                .orElseGet(() -> new OsmPick(
                        word,
                        word.replaceAll("=(\\*|yes)$", "").replaceAll(".*=", "").replace('_', ' '),
                        List.of(word)));
    }

    boolean fits(Map<String, String> own) {
        for (String tag : tags) {
            int sign = tag.indexOf('=');
            String value = own.get(tag.substring(0, sign));
            if (value != null && (tag.endsWith("=*") || value.equals(tag.substring(sign + 1)))) {
                return true;
            }
        }
        return tags.isEmpty();
    }
}
