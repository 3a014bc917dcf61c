package org.reliefplan.io.layers;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.geo.Placing;
import org.reliefplan.io.sheets.SiteList;

/** Reads the layers of one import, in any format, and keeps what the user should be told of them. */
public final class MapFiles {
    private final Placing placing;
    private final List<String> layerNames;
    private final Set<String> usedNames = new HashSet<>();
    private final Map<String, String> properties;
    private final Map<String, OsmExtract> extracts = new HashMap<>();
    private final Set<String> expectedPicks = new LinkedHashSet<>();
    private Crop crop = Crop.NONE;
    private Map<String, String> ownProperties = Map.of();

    /** Hears the layers of a file among which none was chosen. */
    Consumer<List<String>> onSeveralLayers = layers -> {};

    /** The last list of points that was read. */
    Optional<SiteList.Listing> listed = Optional.empty();

    /**
     * @param systems as {@link Placing} takes them
     * @param properties the user's names for the columns of a list of points, by their purpose
     */
    public MapFiles(List<String> systems, List<String> layerNames, Map<String, String> properties) {
        placing = new Placing(systems);
        this.layerNames = layerNames;
        this.properties = properties;
    }

    public static MapFiles plain() {
        return new MapFiles(List.of(), List.of(), Map.of());
    }

    public Placing placing() {
        return placing;
    }

    public Crop crop() {
        return crop;
    }

    public void cropTo(Crop area) {
        crop = area;
        extracts.clear();
    }

    /** Lets one reading of an OpenStreetMap file serve all that will be picked from it. */
    public void expect(LayerSource source) {
        Stream.concat(source.layers().stream(), layerNames.stream())
                .filter(OsmPick::isKnown)
                .forEach(expectedPicks::add);
    }

    public Layer roads(LayerSource source) {
        return crop.apply(read(source, true));
    }

    /** Points or outlines. */
    public Layer places(LayerSource source) {
        Layer all = read(source, false);
        Layer inside = crop.apply(all);
        if (inside.features().size() < all.features().size()
                && !extracts.containsKey(source.path().toString())) {
            placing.note(
                    all.file(),
                    "has "
                            + Numbers.counted(
                                    all.features().size() - inside.features().size(), "feature")
                            + " outside the area, left out");
        }
        return inside;
    }

    private Layer read(LayerSource source, boolean roads) {
        ownProperties = source.namedOr(properties);
        return read(
                        source.path(),
                        source.path().toString(),
                        new LayerChoice(source.layers(), layerNames, usedNames, onSeveralLayers),
                        roads,
                        true)
                .placed(placing);
    }

    private LayerDraft read(Path path, String file, LayerChoice choice, boolean roads, boolean mayBePacked) {
        MapFormat format = MapFormat.of(path, file);
        try {
            return switch (format) {
                case GEOJSON -> GeoJsonLayer.read(path, named(file, choice));
                case SHAPEFILE -> ShapeFile.read(path, named(file, choice));
                case GEOPACKAGE -> GeoPackageLayer.read(path, file, choice);
                case KML -> KmlLayer.read(path, file, choice);
                case SHEET ->
                    SheetLayer.read(path, file, choice, ownProperties, placing, list -> listed = Optional.of(list));
                case OSM_PBF, OSM_XML -> fromExtract(path, file, format, roads ? List.of() : picks(file, choice));
                case RASTER ->
                    throw new FaultyInput(
                            file, "is a raster, but " + (roads ? "lines" : "points or outlines") + " are needed here");
                case ZIP, GZIP -> {
                    if (!mayBePacked) {
                        throw new FaultyInput(file, "is packed twice; unpack it first");
                    }
                    try (PackedFiles packed = new PackedFiles(path, file)) {
                        PackedFiles.Member member =
                                format == MapFormat.ZIP ? packed.fromZip(choice) : packed.fromGzip();
                        yield read(
                                member.path(),
                                member.file(),
                                member.chosen() ? choice.withoutOwn() : choice,
                                roads,
                                false);
                    }
                }
            };
        } catch (EOFException | ZipException e) {
            throw MapFormat.cutOff(file);
        } catch (IOException e) {
            throw new FaultyInput(file, "cannot be read: " + TextFile.reason(e));
        }
    }

    /** A file of one layer gives it its own name. */
    private static String named(String file, LayerChoice choice) {
        choice.among(file, List.of(Placing.nameOf(file).replaceAll("\\.[^.]*$", "")));
        return file;
    }

    private static List<String> picks(String file, LayerChoice choice) {
        List<String> picks = choice.picks();
        if (picks.isEmpty() || !picks.stream().allMatch(OsmPick::isKnown)) {
            throw new FaultyInput(
                    file,
                    "holds many kinds of places; say which with #KIND after the file's name: "
                            + OsmPick.KINDS_IN_WORDS);
        }
        return picks;
    }

    /** With no picks, the roads. */
    private LayerDraft fromExtract(Path path, String file, MapFormat format, List<String> picks) throws IOException {
        OsmExtract extract = extracts.get(file);
        if (expectedPicks.addAll(picks) || extract == null) {
            extract = new OsmExtract(
                    file,
                    crop,
                    expectedPicks.stream().map(OsmPick::named).toList(),
                    format == MapFormat.OSM_PBF ? new OsmPbf(path, file) : new OsmXml(path, file));
            extracts.put(file, extract);
        }
        return picks.isEmpty()
                ? extract.roads(placing)
                : extract.places(picks.stream().map(OsmPick::named).toList());
    }

    /** Throws if an option has named a layer or a file that was not there. */
    public List<String> notes() {
        layerNames.stream()
                .filter(name -> !usedNames.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new FaultyInput("--layer " + name, "none of the map files has such a layer");
                });
        return placing.notes();
    }
}
