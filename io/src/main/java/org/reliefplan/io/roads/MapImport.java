package org.reliefplan.io.roads;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.layers.Layer;
import org.reliefplan.io.layers.LayerSource;
import org.reliefplan.io.layers.MapFiles;
import org.reliefplan.io.layers.MapFormat;
import org.reliefplan.io.rasters.Gathering;
import org.reliefplan.io.rasters.Raster;
import org.reliefplan.io.rasters.RasterFiles;

/**
 * Makes {@code sites} and {@code links} from a layer of roads, layers of places and the sites of a base instance.
 *
 * @param roads with none, the instance gets no links, and its model goes by straight lines
 * @param places each with its role
 * @param named the files' own names for some of the {@link #PROPERTIES}
 * @param mostSites how many sites a grid of people becomes
 * @param farKm from how far a joined place is reported
 * @param islandKm how much farther than an island the main network may be, for a place to join it
 */
public record MapImport(
        MapFiles files,
        Optional<LayerSource> roads,
        List<Map.Entry<String, LayerSource>> places,
        Map<String, String> named,
        int mostSites,
        double farKm,
        double islandKm) {
    /** What a property can be named for. */
    public static final List<String> PROPERTIES = List.of(
            "from",
            "to",
            "speed",
            "class",
            "one-way",
            "street",
            "id",
            "name",
            "people",
            "capacity",
            "cost",
            "lat",
            "lon");

    /** As far as people are asked to walk. A gap in a map is far more common than a place that no road reaches. */
    public static final double USUAL_ISLAND_KM = 5;

    /** A layer that is farther than this from all roads is of another region, or in another coordinate system. */
    private static final double ELSEWHERE_KM = 200;

    /** A site of the base that has a junction's id and lies this near it is that junction. */
    private static final double SAME_PLACE_KM = 0.02;

    /** By purpose, the properties of a layer that are taken unless the user names others. */
    public static Map<String, String> usualProperties(Layer layer, boolean asRoads) {
        Map<String, String> found = new TreeMap<>();
        if (asRoads) {
            RoadTags tags = new RoadTags(layer, Map.of());
            found.putAll(Map.of(
                    "speed", tags.speed, "class", tags.roadClass, "one-way", tags.oneWay, "street", tags.street));
        } else {
            PlaceReader.USUAL
                    .keySet()
                    .forEach(purpose -> found.put(purpose, layer.property(null, PlaceReader.usual(purpose))));
        }
        found.values().removeIf(String::isEmpty);
        return found;
    }

    /** With all the other tables of the base, which may be empty. */
    public Imported run(Dataset base) {
        places.forEach(layer -> files.expect(layer.getValue()));
        List<String> notes = new ArrayList<>();
        Layer lines = roads.map(files::roads)
                .orElseGet(() -> Layer.of(
                        places.stream()
                                .findFirst()
                                .map(layer -> layer.getValue().path().toString())
                                .orElse(base.file()),
                        List.of()));
        RoadNetwork network = roads.map(source -> RoadReader.read(lines, source.namedOr(named), notes))
                .orElseGet(RoadNetwork::new);
        Map<String, Map<String, Object>> unplaced = new LinkedHashMap<>();
        addSitesOf(base, network, unplaced);
        PlaceReader reader = new PlaceReader(network, unplaced, notes);
        List<Fault> faults = new ArrayList<>();
        for (Map.Entry<String, LayerSource> layer : places) {
            try {
                add(layer.getValue(), layer.getKey(), reader, lines.extent());
            } catch (FaultyInput e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new FaultyInput(faults);
        }
        if (roads.isEmpty()) {
            StreetNames.give(network, reader.unnamed);
            notes.addAll(files.notes());
            notes.add("With no roads, distances are straight lines.");
            return new Imported(
                    instance(base, network, unplaced.values(), lines.file()),
                    List.of(Report.Section.of(notes)),
                    ImportAccount.ofPlaces(network));
        }
        List<RoadLink> whole = List.copyOf(network.roads);
        Connectivity connectivity = new Connectivity(whole);
        List<SiteJoiner.Landing> landings =
                new SiteJoiner(network, connectivity, islandKm).join(toJoin(network, base, notes));
        RoadChains.join(network, wordsOf(base));
        StreetNames.give(network, reader.unnamed);
        if (!unplaced.isEmpty()) {
            notes.add("Not joined, for want of coordinates: " + Text.some(List.copyOf(unplaced.keySet()), 10) + ".");
        }
        notes.addAll(0, files.notes());
        ImportAccount account = new ImportAccount(network, whole, connectivity, landings, farKm);
        return new Imported(
                instance(base, network, unplaced.values(), lines.file()), account.sections(notes), account.sketch());
    }

    private static void addSitesOf(Dataset base, RoadNetwork network, Map<String, Map<String, Object>> unplaced) {
        Envelope extent = new Envelope();
        Envelope roads = network.extent();
        Set<String> seen = new HashSet<>();
        Faults faults = new Faults(base.file());
        for (Map<String, Object> site : base.rows(Catalog.SITES)) {
            String id = RoadNetwork.idOf(site);
            Optional<Coordinate> place = RoadNetwork.placeOf(site);
            Map<String, Object> junction = network.junctions.get(id);
            if (!seen.add(id)) {
                faults.error(Catalog.SITES, seen.size() + faults.errorCount() + 1, "id", id, "is given twice");
            } else if (junction != null
                    && place.filter(own -> Degrees.km(
                                            own, RoadNetwork.placeOf(junction).orElseThrow())
                                    > SAME_PLACE_KM)
                            .isEmpty()) {
                junction.putAll(site);
            } else {
                (place.isPresent() ? network.places : unplaced).put(id, new LinkedHashMap<>(site));
                place.ifPresent(own ->
                        extent.expandToInclude(roads.isNull() ? own.x : Degrees.near(own.x, roads.centre().x), own.y));
            }
        }
        faults.throwIfAny();
        requireNear(extent, roads, base.file());
        network.vacate(network.places.keySet());
    }

    private void add(LayerSource source, String role, PlaceReader reader, Envelope extent) {
        String file = source.path().toString();
        if (role.equals("area") && MapFormat.isRaster(source.path())) {
            List<Raster> grids = new RasterFiles(files.placing(), false).read(source.path());
            Envelope spanned = new Envelope();
            grids.forEach(grid -> spanned.expandToInclude(grid.extent()));
            spanned.translate(
                    extent.isNull() ? 0 : Degrees.near(spanned.centre().x, extent.centre().x) - spanned.centre().x, 0);
            requireNear(spanned, extent, file);
            List<Gathering.Settlement> settlements = new Gathering(grids, files.crop()::holds).into(mostSites);
            if (settlements.isEmpty()) {
                throw files.crop().isNone()
                        ? new FaultyInput(file, "holds no people: no cell is above 0")
                        : files.crop().missedBy(file, spanned);
            }
            reader.add(settlements, file);
        } else {
            Layer layer = files.places(source).beside(extent);
            requireNear(layer.extent(), extent, layer.file());
            reader.add(layer, role, source.namedOr(named));
        }
    }

    private static void requireNear(Envelope layer, Envelope roads, String file) {
        Degrees.requireUnswapped(layer, roads, file);
        if (!layer.isNull() && !roads.isNull() && layer.distance(roads) * Degrees.KM_PER_DEGREE > ELSEWHERE_KM) {
            throw new FaultyInput(
                    file,
                    "does not overlap the roads: it spans " + Degrees.describe(layer) + ", and they span "
                            + Degrees.describe(roads)
                            + "; take files of the same region, or name the right coordinate system with --crs FILE=SYSTEM");
        }
    }

    /** All places but those that the base's own links tie to a junction. */
    private static List<String> toJoin(RoadNetwork network, Dataset base, List<String> notes) {
        Set<String> tied = base.rows(Catalog.LINKS).stream()
                .map(Past::ends)
                .filter(ends -> ends.stream().anyMatch(network.junctions::containsKey))
                .flatMap(List::stream)
                .filter(network.places::containsKey)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!tied.isEmpty()) {
            notes.add("The base's own links tie these to the roads: " + Text.some(List.copyOf(tied), 10) + ".");
        }
        return network.places.keySet().stream().filter(id -> !tied.contains(id)).toList();
    }

    /** Any of them may be the id of a junction. */
    private static Set<String> wordsOf(Dataset base) {
        Set<String> columns = Models.columns().values().stream()
                .flatMap(table -> table.values().stream())
                .filter(column ->
                        column.refersTo().equals(Catalog.SITES) || column.name().equals("id"))
                .map(Column::name)
                .collect(Collectors.toSet());
        return base.tables().values().stream()
                .flatMap(List::stream)
                .flatMap(row -> row.entrySet().stream())
                .filter(cell -> columns.contains(cell.getKey()))
                .flatMap(cell -> Stream.concat(
                        Cells.parsed(cell.getValue(), Catalog.ID).stream(),
                        Cells.parsed(cell.getValue(), Column.list("", "")).stream()
                                .flatMap(list -> ((List<?>) list).stream())))
                .map(String::valueOf)
                .collect(Collectors.toSet());
    }

    private static Dataset instance(
            Dataset base, RoadNetwork network, Collection<Map<String, Object>> unplaced, String file) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(
                Catalog.SITES,
                Stream.concat(unplaced.stream(), network.siteRows().stream()).toList());
        tables.put(
                Catalog.LINKS,
                Stream.concat(network.linkRows().stream(), base.rows(Catalog.LINKS).stream())
                        .toList());
        tables.remove(Catalog.LINKS, List.of());
        base.tables().forEach(tables::putIfAbsent);
        String name = InstanceJson.nameOf(file.replaceAll("#[^/\\\\]*$", "")).replaceAll("(?i)\\.osm$", "");
        return new Dataset(
                file,
                base.model(),
                base.name().isEmpty() ? name : base.name(),
                (base.source() + " Imported from the map of " + name + ".").strip(),
                tables);
    }
}
