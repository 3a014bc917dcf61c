package org.reliefplan.io.layers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A map file, and the layer or layers of it that are meant.
 *
 * @param layers from {@code FILE#LAYER,LAYER}; none if the user has not said
 * @param named its own properties by their purpose; an empty name means that it has none for that
 */
public record LayerSource(Path path, List<String> layers, Map<String, String> named) {
    public LayerSource(Path path, List<String> layers) {
        this(path, layers, Map.of());
    }

    public LayerSource naming(Map<String, String> properties) {
        return new LayerSource(path, layers, properties);
    }

    /** Its own names before the general ones. */
    public Map<String, String> namedOr(Map<String, String> general) {
        Map<String, String> all = new HashMap<>(general);
        all.putAll(named);
        return all;
    }

    /** A file whose own name holds a {@code #} is taken as it is. */
    public static LayerSource of(Path typed) {
        String text = typed.toString();
        for (int mark = text.indexOf('#'); mark > 0 && !Files.exists(typed); mark = text.indexOf('#', mark + 1)) {
            if (Files.exists(Path.of(text.substring(0, mark)))) {
                return new LayerSource(Path.of(text.substring(0, mark)), split(text.substring(mark + 1)));
            }
        }
        return new LayerSource(typed, List.of());
    }

    /** A word such as {@code schools}, which is no file, picks from the roads' own OpenStreetMap file. */
    public static LayerSource of(Path typed, LayerSource roads) {
        List<String> words = split(typed.toString());
        return !Files.exists(typed) && !words.isEmpty() && words.stream().allMatch(OsmPick::isKnown)
                ? new LayerSource(roads.path, words)
                : of(typed);
    }

    private static List<String> split(String names) {
        return Stream.of(names.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
