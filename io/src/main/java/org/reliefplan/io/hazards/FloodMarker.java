package org.reliefplan.io.hazards;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.layers.Layer;
import org.reliefplan.io.layers.LayerSource;
import org.reliefplan.io.layers.MapFiles;
import org.reliefplan.io.layers.MapFormat;
import org.reliefplan.io.rasters.RasterFiles;

/** Writes heights, depths, and the marks of a flood or of damage into an instance's sites and links. Marks that are there already stay. */
public final class FloodMarker {
    private static final List<TableUse> TABLES = List.of(
            Catalog.SETTING_TABLE.with(EvacuationTables.WATER_LEVEL),
            Catalog.SITE_TABLE.with(
                    Catalog.ROLE, EvacuationTables.PEOPLE, EvacuationTables.ELEVATION, EvacuationTables.FLOODED),
            Catalog.LINK_TABLE.with(
                    EvacuationTables.ELEVATION,
                    EvacuationTables.FLOODED,
                    Catalog.SHAPE,
                    Catalog.BRIDGE,
                    Catalog.DEPTH,
                    Catalog.CLOSED_TO,
                    RecoveryModel.DAMAGED),
            TableUse.accepts(Catalog.VEHICLES, Catalog.ID).keyedBy(Catalog.ID).with(Catalog.WADING));

    private final FloodMaps maps;
    private final Outlines outlines = new Outlines();
    private final Terrain heights;
    private final Terrain depths;
    private final Wading wading;
    private final List<String> opening;
    private final List<String> unknownSites = new ArrayList<>();
    private final List<String> unknownLinks = new ArrayList<>();

    private FloodMarker(FloodMaps maps, MapFiles files, Dataset data, Envelope extent) {
        this.maps = maps;
        wading = new Wading(data, maps.deeperThan());
        opening = Models.of(data).openingRoles();
        RasterFiles reader = new RasterFiles(files.placing(), true);
        heights = new Terrain(maps.rasters(), reader, extent);
        depths = new Terrain(maps.depths().stream().filter(MapFormat::isRaster).toList(), reader, extent);
        maps.polygons()
                .forEach(file ->
                        outlines.addPolygons(files.places(LayerSource.of(file)).beside(extent)));
        maps.depths().stream()
                .filter(file -> !MapFormat.isRaster(file))
                .forEach(file ->
                        outlines.addDepths(files.places(LayerSource.of(file)).beside(extent), maps.depthProperty()));
    }

    public static Imported mark(Dataset given, FloodMaps maps, DamageMaps damage, MapFiles files, Faults faults) {
        Dataset data = Wading.written(
                maps.level().isPresent()
                        ? given.withSetting(
                                EvacuationTables.WATER_LEVEL.name(),
                                maps.level().getAsDouble())
                        : given,
                maps.wading());
        Sheets sheets = Models.readTables(data, TABLES, faults);
        Network network = new Network(sheets, faults);
        if (!maps.rasters().isEmpty() && !sheets.settings().has(EvacuationTables.WATER_LEVEL)) {
            faults.error("", 0, "--level", null, "heights alone flood nothing; give the water level in metres");
        }
        sheets.rows(Catalog.SITES).stream()
                .filter(row -> !row.faulty() && !(row.has(Catalog.LAT) && row.has(Catalog.LON)))
                .forEach(row -> faults.error(row, Catalog.LAT, "a site needs lat and lon to be found on a map"));
        faults.throwIfAny();
        LinkCourses courses = new LinkCourses(sheets, network, faults);
        faults.throwIfAny();
        FloodMarker marker = new FloodMarker(maps, files, data, courses.extent);
        DamageMarker ruins = new DamageMarker(damage, files, data, courses.extent);
        List<Map<String, Object>> sites = new ArrayList<>(data.rows(Catalog.SITES));
        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        for (int site = 0; site < network.size(); site++) {
            Row row = sheets.rows(Catalog.SITES).get(site);
            marker.markSite(editable(sites, row), row, courses.placeOf(site));
        }
        for (Arc link : network.links()) {
            Map<String, Object> cells = editable(links, link.row());
            marker.markLink(
                    cells,
                    link.row(),
                    courses.of(link.row()),
                    () -> network.site(link.from()).label() + " to "
                            + network.site(link.to()).label());
            ruins.mark(cells, link, courses.of(link.row()));
        }
        Dataset marked = data.withTable(Catalog.SITES, sites).withTable(Catalog.LINKS, links);
        FloodExtent flood = new FloodExtent(marked, Models.readTables(marked, TABLES, new Faults("")), network);
        List<Report.Section> sections = new ArrayList<>(flood.sections(!maps.isEmpty(), ruins.sentences()));
        marker.outlines
                .untouched()
                .forEach((file, spanned) -> faults.add(
                        new Fault(
                                file,
                                "",
                                0,
                                "",
                                "",
                                "no water in it touches a site or a road, so it floods nothing; it spans "
                                        + Degrees.describe(spanned) + ", and the sites lie at "
                                        + Degrees.describe(courses.extent)),
                        false));
        sections.add(Report.Section.of(marker.unknowns()));
        sections.add(Report.Section.of(files.notes()));
        return new Imported(flood.inTermsOfItsModel(sections), sections, flood.sketch(courses, ruins.slowed));
    }

    private static Map<String, Object> editable(List<Map<String, Object>> table, Row row) {
        table.set(row.position() - 1, new LinkedHashMap<>(table.get(row.position() - 1)));
        return table.get(row.position() - 1);
    }

    private List<String> unknowns() {
        return unknownLinks.isEmpty() && unknownSites.isEmpty()
                ? List.of()
                : List.of(
                        "No " + (heights.isEmpty() ? "depth" : depths.isEmpty() ? "height" : "height or depth")
                                + " is known for " + listed(unknownSites, "site") + ", and for all or part of "
                                + listed(unknownLinks, "link") + ".",
                        maps.unknownIsFlooded()
                                ? "They count as flooded."
                                : "What is unknown counts as dry; --unknown-is-flooded takes the other side.");
    }

    private static String listed(List<String> names, String noun) {
        return Numbers.counted(names.size(), noun) + (names.isEmpty() ? "" : " (" + Text.some(names, 3) + ")");
    }

    /** A site that would have to open cannot stand in water that a truck could still pass. */
    private void markSite(Map<String, Object> cells, Row row, Coordinate place) {
        double depth = Math.max(
                outlines.depthAt(Layer.GEOMETRY.createPoint(place)),
                fromRasters(cells, new Coordinate[] {place}, false, () -> unknownSites.add(row.text(Catalog.ID))));
        if (opening.contains(row.text(Catalog.ROLE)) ? depth > maps.deeperThan() : wading.stopsAll(depth)) {
            cells.put(EvacuationTables.FLOODED.name(), true);
        }
    }

    private void markLink(Map<String, Object> cells, Row row, Coordinate[] line, Supplier<String> label) {
        boolean bridge = row.flag(Catalog.BRIDGE);
        Coordinate[] ends = {line[0], line[line.length - 1]};
        double inOutlines = bridge || Degrees.km(line) == 0
                ? Stream.of(ends)
                        .mapToDouble(end -> outlines.depthAt(Layer.GEOMETRY.createPoint(end)))
                        .max()
                        .orElseThrow()
                : outlines.depthAt(Layer.GEOMETRY.createLineString(line));
        double depth = DoubleStream.of(
                        row.number(Catalog.DEPTH),
                        inOutlines,
                        outlines.depthAlong(line),
                        fromRasters(cells, bridge ? ends : line, !bridge, () -> unknownLinks.add(label.get())))
                .max()
                .orElseThrow();
        if (depth > 0 && Double.isFinite(depth)) {
            cells.put(Catalog.DEPTH.name(), depth);
        }
        if (!maps.depths().isEmpty() || !maps.wading().isEmpty() || Double.isInfinite(depth)) {
            if (wading.stopsAll(depth)) {
                cells.put(EvacuationTables.FLOODED.name(), true);
            } else {
                wading.bar(cells, depth);
            }
        }
    }

    /** Writes the lowest height, and returns the greatest depth: infinite where what is unknown counts as flooded. */
    private double fromRasters(Map<String, Object> cells, Coordinate[] line, boolean along, Runnable unknown) {
        Terrain.Profile none = new Terrain.Profile(Double.NaN, Double.NaN, false);
        Terrain.Profile ground = heights.isEmpty() ? none : heights.along(line, along);
        Terrain.Profile water = depths.isEmpty() ? none : depths.along(line, along);
        if (!Double.isNaN(ground.lowest())) {
            cells.put(EvacuationTables.ELEVATION.name(), ground.lowest());
        }
        if (ground.hasGaps() || water.hasGaps()) {
            unknown.run();
            if (maps.unknownIsFlooded()) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return water.highest() > 0 ? water.highest() : 0;
    }
}
