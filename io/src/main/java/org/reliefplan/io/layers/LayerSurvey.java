package org.reliefplan.io.layers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.sheets.SiteList;

/**
 * What one layer of a map file holds, for a user who has to say what it is for.
 *
 * @param layer its name within the file; empty if the file has only one
 * @param shape {@code points}, {@code lines}, {@code outlines} or {@code raster}; empty if it could not be read
 * @param taken the column that would serve each purpose, in a list of points
 * @param content empty for a raster, and for an OpenStreetMap extract that is too large to read before it is cut
 */
public record LayerSurvey(
        String layer,
        String shape,
        List<String> columns,
        Map<String, String> taken,
        Optional<Layer> content,
        String problem) {
    private static final int MOST_LAYERS = 40;
    private static final int MOST_EXTRACT_BYTES = 20 << 20;

    /** Never throws for a faulty file: its fault is the problem of a layer. */
    public static List<LayerSurvey> of(Path file, List<String> systems, Map<String, String> named) {
        try {
            MapFormat format = MapFormat.of(file, file.toString());
            if (format == MapFormat.RASTER) {
                return List.of(unread("", "raster", ""));
            }
            if (format == MapFormat.OSM_PBF || format == MapFormat.OSM_XML) {
                return ofExtract(file);
            }
            List<String> layers = new ArrayList<>();
            LayerSurvey whole = of(new LayerSource(file, List.of(), named), systems, layers::addAll);
            return layers.isEmpty()
                    ? List.of(whole)
                    : layers.stream()
                            .limit(MOST_LAYERS)
                            .map(layer -> of(new LayerSource(file, List.of(layer), named), systems, any -> {}))
                            .toList();
        } catch (FaultyInput e) {
            return List.of(unread("", "", e.faults().get(0).message()));
        }
    }

    /** The roads, and the usual kinds of place of which it has any. */
    private static List<LayerSurvey> ofExtract(Path file) {
        if (file.toFile().length() > MOST_EXTRACT_BYTES) {
            return Stream.concat(
                            Stream.of(
                                    unread(
                                            "",
                                            "lines",
                                            "is too large to draw whole; cut it to a box or an outline, and look at the preview")),
                            OsmPick.usualWords().stream().map(word -> unread(word, "points", "")))
                    .toList();
        }
        MapFiles files = MapFiles.plain();
        files.expect(new LayerSource(file, List.copyOf(OsmPick.usualWords()), Map.of()));
        List<LayerSurvey> layers = new ArrayList<>(List.of(new LayerSurvey(
                "",
                "lines",
                List.of(),
                Map.of(),
                Optional.of(files.roads(new LayerSource(file, List.of(), Map.of()))),
                "")));
        for (String word : OsmPick.usualWords()) {
            try {
                Layer places = files.places(new LayerSource(file, List.of(word), Map.of()));
                layers.add(new LayerSurvey(word, "points", places.properties(), Map.of(), Optional.of(places), ""));
            } catch (FaultyInput noneOfThatKind) {
                // Only the kinds that it has are offered.
            }
        }
        return layers;
    }

    /** Whether it is one of the many kinds of place in an extract, of which none is used unless the user asks. */
    public boolean isPickOf(Path file) {
        return !layer.isEmpty()
                && Set.of(MapFormat.OSM_PBF, MapFormat.OSM_XML).contains(MapFormat.of(file, file.toString()));
    }

    private static LayerSurvey unread(String layer, String shape, String problem) {
        return new LayerSurvey(layer, shape, List.of(), Map.of(), Optional.empty(), problem);
    }

    private static LayerSurvey of(LayerSource source, List<String> systems, Consumer<List<String>> onSeveral) {
        MapFiles files = new MapFiles(systems, List.of(), Map.of());
        files.onSeveralLayers = onSeveral;
        String name = String.join(",", source.layers());
        try {
            Layer layer = files.places(source);
            int dimension = layer.parts().mapToInt(Geometry::getDimension).max().orElse(0);
            return new LayerSurvey(
                    name,
                    List.of("points", "lines", "outlines").get(dimension),
                    files.listed.map(list -> List.copyOf(list.columns())).orElseGet(layer::properties),
                    taken(files),
                    Optional.of(layer),
                    "");
        } catch (FaultyInput e) {
            Fault first = e.faults().get(0);
            return new LayerSurvey(
                    name,
                    files.listed.isPresent() ? "points" : "",
                    files.listed.map(list -> List.copyOf(list.columns())).orElse(List.of()),
                    taken(files),
                    Optional.empty(),
                    new Fault(
                                    "",
                                    first.table(),
                                    first.row(),
                                    first.column(),
                                    first.value(),
                                    first.message(),
                                    first.cell())
                            .describe());
        }
    }

    private static Map<String, String> taken(MapFiles files) {
        Map<String, String> taken =
                new LinkedHashMap<>(files.listed.map(SiteList.Listing::taken).orElse(Map.of()));
        taken.replaceAll((purpose, heading) -> Text.keyword(heading));
        return taken;
    }
}
