package org.reliefplan.io.geo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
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

/** Writes heights and flood marks into an instance's sites and links. Marks that are there already stay. */
public final class FloodMarker {
    private static final List<TableUse> TABLES = List.of(
            Catalog.SETTING_TABLE.with(EvacuationTables.WATER_LEVEL),
            Catalog.SITE_TABLE.with(
                    Catalog.ROLE, EvacuationTables.PEOPLE, EvacuationTables.ELEVATION, EvacuationTables.FLOODED),
            Catalog.LINK_TABLE.with(
                    EvacuationTables.ELEVATION, EvacuationTables.FLOODED, Catalog.SHAPE, Catalog.BRIDGE));

    private final FloodMaps maps;
    private final Outlines outlines = new Outlines();
    private final Terrain terrain;

    /** All longitudes are taken near this one, so that the network does not break at 180°. */
    private final double middle;

    private FloodMarker(FloodMaps maps, Envelope extent) {
        this.maps = maps;
        middle = extent.isNull() ? 0 : extent.centre().x;
        terrain = new Terrain(maps.rasters(), extent);
        maps.polygons().forEach(file -> outlines.addPolygons(file, extent));
        maps.depths().forEach(file -> outlines.addDepths(file, maps.depthProperty(), maps.deeperThan(), extent));
    }

    public static Imported mark(Dataset given, FloodMaps maps, Faults faults) {
        Dataset data = maps.level().isPresent()
                ? given.withSetting(
                        EvacuationTables.WATER_LEVEL.name(), maps.level().getAsDouble())
                : given;
        Sheets sheets = Models.readTables(data, TABLES, faults);
        Network network = new Network(sheets, faults);
        if (!maps.rasters().isEmpty() && !sheets.settings().has(EvacuationTables.WATER_LEVEL)) {
            faults.error("", 0, "--level", null, "heights alone flood nothing; give the water level in metres");
        }
        sheets.rows(Catalog.SITES).stream()
                .filter(row -> !row.faulty() && !(row.has(Catalog.LAT) && row.has(Catalog.LON)))
                .forEach(row -> faults.error(row, Catalog.LAT, "a site needs lat and lon to be found on a map"));
        faults.throwIfAny();
        Envelope extent = new Envelope();
        IntStream.range(0, network.size())
                .forEach(site -> extent.expandToInclude(
                        Degrees.near(network.site(site).lon(), network.site(0).lon()),
                        network.site(site).lat()));
        FloodMarker marker = new FloodMarker(maps, extent);
        List<Map<String, Object>> sites = new ArrayList<>(data.rows(Catalog.SITES));
        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        List<String> unknownSites = new ArrayList<>();
        List<String> unknownLinks = new ArrayList<>();
        for (Row row : sheets.rows(Catalog.SITES)) {
            marker.mark(
                    sites,
                    row,
                    List.of(new double[] {row.number(Catalog.LON), row.number(Catalog.LAT)}),
                    () -> unknownSites.add(row.text(Catalog.ID)));
        }
        for (Arc link : network.links()) {
            Shapes.read(network.site(link.from()), link.row().text(Catalog.SHAPE), network.site(link.to()))
                    .ifPresentOrElse(
                            line -> marker.mark(links, link.row(), line, () -> unknownLinks.add(network.label(link))),
                            () -> faults.error(
                                    link.row(),
                                    Catalog.SHAPE,
                                    "must be pairs of longitude and latitude, as in 20.1 10.3; 20.2 10.4"));
        }
        faults.throwIfAny();
        Dataset marked = data.withTable(Catalog.SITES, sites).withTable(Catalog.LINKS, links);
        FloodExtent flood = new FloodExtent(Models.readTables(marked, TABLES, new Faults("")));
        List<Report.Section> sections = new ArrayList<>(flood.sections());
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
                                        + Degrees.describe(extent)),
                        false));
        if (!unknownLinks.isEmpty() || !unknownSites.isEmpty()) {
            sections.add(Report.Section.of(List.of(
                    "No height is known for " + listed(unknownSites, "site") + ", and for all or part of "
                            + listed(unknownLinks, "link") + ".",
                    maps.unknownIsFlooded()
                            ? "They count as flooded."
                            : "What is unknown counts as dry; --unknown-is-flooded takes the other side.")));
        }
        return new Imported(flood.inTermsOfItsModel(marked, sections), sections);
    }

    private static String listed(List<String> names, String noun) {
        return Numbers.counted(names.size(), noun) + (names.isEmpty() ? "" : " (" + Text.some(names, 4) + ")");
    }

    private void mark(List<Map<String, Object>> table, Row row, List<double[]> points, Runnable unknown) {
        Coordinate[] line = points.stream()
                .map(point -> new Coordinate(Degrees.near(point[0], middle), point[1]))
                .toArray(Coordinate[]::new);
        boolean bridge = row.flag(Catalog.BRIDGE);
        Map<String, Object> cells = new LinkedHashMap<>(table.get(row.position() - 1));
        boolean wet = outlines.follow(line)
                || (!bridge
                        && outlines.touch(
                                line.length == 1 || Degrees.km(line) == 0
                                        ? Layer.GEOMETRY.createPoint(line[0])
                                        : Layer.GEOMETRY.createLineString(line)));
        if (!maps.rasters().isEmpty()) {
            Terrain.Lowest lowest =
                    terrain.lowest(bridge ? new Coordinate[] {line[0], line[line.length - 1]} : line, !bridge);
            if (!Double.isNaN(lowest.height())) {
                cells.put(EvacuationTables.ELEVATION.name(), lowest.height());
            }
            if (lowest.hasGaps()) {
                unknown.run();
                wet |= maps.unknownIsFlooded();
            }
        }
        if (wet) {
            cells.put(EvacuationTables.FLOODED.name(), true);
        }
        table.set(row.position() - 1, cells);
    }
}
