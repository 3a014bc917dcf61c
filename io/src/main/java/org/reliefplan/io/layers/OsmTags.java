package org.reliefplan.io.layers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reliefplan.domain.table.Text;

/** Exports of OpenStreetMap that keep many tags in one property: GDAL's as text, and others as an object. */
final class OsmTags {
    private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern PAIR = Pattern.compile(QUOTED + "\\s*=>\\s*" + QUOTED);

    private OsmTags() {}

    /** Makes each tag a property of its own, unless there is one already. */
    static void unpack(Map<String, Object> properties) {
        // A shapefile cuts names to ten letters.
        Optional.ofNullable(properties.get("motor_vehi"))
                .ifPresent(value -> properties.putIfAbsent("motor_vehicle", value));
        for (String bundle : List.of("other_tags", "all_tags", "tags")) {
            Object packed = properties.get(bundle);
            if (packed instanceof String text) {
                PAIR.matcher(text)
                        .results()
                        .forEach(pair -> properties.putIfAbsent(
                                Text.keyword(pair.group(1)), pair.group(2).replaceAll("\\\\(.)", "$1")));
            } else if (packed instanceof Map<?, ?> tags) {
                tags.forEach((key, value) -> {
                    if (value != null) {
                        properties.putIfAbsent(Text.keyword(key.toString()), value);
                    }
                });
            }
        }
    }
}
