package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Polygon;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.FileKind;
import org.reliefplan.io.layers.Feature;
import org.reliefplan.io.layers.Layer;
import org.reliefplan.io.layers.LayerSurvey;
import org.reliefplan.io.layers.MapFiles;
import org.reliefplan.io.rasters.RasterFiles;
import org.reliefplan.io.roads.MapImport;
import org.reliefplan.planner.page.Polylines;

/** Finds out what a file is and what it could be used for, before anything is made of it. */
public final class FileSurvey {
    private static final int SAMPLE_ROWS = 3;
    private static final int MOST_DRAWN = 50_000;

    /** By a pattern of its name, what a layer of some shape is likely for. The last of each shape fits any name. */
    private static final List<List<String>> USES = List.of(
            List.of("lines", ".*(rail|water|river|boundar).*", ""),
            List.of("lines", ".*", "roads"),
            List.of("raster", ".*(pop|ppp|people|ghs).*", "area"),
            List.of("raster", ".*(damage|destr).*", "damage"),
            List.of("raster", ".*(depth|flood).*", "depths"),
            List.of("raster", ".*", "elevation"),
            List.of("points|outlines", ".*(damage|destr).*", "damage"),
            List.of("outlines", ".*(flood|water|event|inond|inund).*", "flood"),
            List.of("outlines", ".*(adm|boundar|district|outline).*", "within"),
            List.of("points|outlines", ".*(depot|store|warehouse|port\\b).*", "depot"),
            List.of("points|outlines", ".*(shelter|evac).*", "shelter"),
            List.of("points|outlines", ".*(meeting|square).*", "meeting"),
            List.of("points|outlines", ".*(people|popul|origin|settlement|village|camp).*", "area"),
            List.of("outlines", ".*", "flood"),
            List.of("points", ".*", "centre"));

    private FileSurvey() {}

    /** One of {@code instance}, {@code result}, {@code table} (of an instance's CSV files), {@code list}, {@code map} and {@code companion}. */
    public static String kindOf(Path file) {
        return Text.dashed(FileKind.of(file));
    }

    /**
     * The layers of a map file or a list. Each has its {@code layer}, {@code shape}, {@code count}, {@code columns}, the
     * columns {@code taken} for each purpose, a {@code sample}, a likely {@code use}, any {@code problem}, and a {@code drawing} for {@link Views#script}.
     *
     * @param crs as {@link RoadImport#crs} takes it, or empty
     * @param columns those that the user has chosen, by their purpose
     */
    public static List<Map<String, Object>> layersOf(Path file, String crs, Map<String, String> columns) {
        List<String> systems = crs.isBlank() ? List.of() : List.of(crs);
        return LayerSurvey.of(file, systems, columns).stream()
                .map(layer -> layer.shape().equals("raster") ? ofRaster(file, layer, systems) : described(file, layer))
                .toList();
    }

    /** It is drawn by its outline. */
    private static Map<String, Object> ofRaster(Path file, LayerSurvey survey, List<String> systems) {
        Map<String, Object> layer = described(file, survey);
        try {
            layer.put(
                    "drawing",
                    Polylines.encoded(new RasterFiles(new MapFiles(systems, List.of(), Map.of()).placing(), false)
                            .read(file).stream()
                                    .map(raster -> Layer.GEOMETRY
                                            .toGeometry(raster.extent())
                                            .getCoordinates())
                                    .toList()));
        } catch (FaultyInput e) {
            layer.put("problem", e.faults().get(0).message());
        }
        return layer;
    }

    private static Map<String, Object> described(Path file, LayerSurvey survey) {
        List<Feature> features = survey.content().map(Layer::features).orElse(List.of());
        Map<String, String> taken = new LinkedHashMap<>(survey.taken());
        survey.content().ifPresent(layer -> MapImport.usualProperties(
                        layer, survey.shape().equals("lines"))
                .forEach(taken::putIfAbsent));
        String name = (survey.layer().isEmpty() ? String.valueOf(file.getFileName()) : survey.layer())
                .toLowerCase(Locale.ROOT);
        boolean picked = survey.isPickOf(file)
                || (survey.content().isEmpty() && !survey.layer().isEmpty());
        return Dataset.row(
                "layer",
                survey.layer(),
                "shape",
                survey.shape(),
                "count",
                features.size(),
                "columns",
                survey.columns(),
                "taken",
                taken,
                "sample",
                features.stream()
                        .limit(SAMPLE_ROWS)
                        .map(feature ->
                                survey.columns().stream().map(feature::text).toList())
                        .toList(),
                "use",
                picked
                        ? ""
                        : taken.containsKey("people")
                                ? "area"
                                : USES.stream()
                                        .filter(use ->
                                                survey.shape().matches(use.get(0)) && name.matches("(?s)" + use.get(1)))
                                        .findFirst()
                                        .map(use -> use.get(2))
                                        .orElse(""),
                "problem",
                survey.problem(),
                "drawing",
                Polylines.encoded(survey.content().stream()
                        .flatMap(Layer::parts)
                        .limit(MOST_DRAWN)
                        .map(part -> part instanceof Polygon outline
                                ? outline.getExteriorRing().getCoordinates()
                                : part.getCoordinates())
                        .toList()));
    }
}
