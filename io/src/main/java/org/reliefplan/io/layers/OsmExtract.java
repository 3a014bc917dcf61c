package org.reliefplan.io.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.geo.Placing;

/** The roads and the picked places of an OpenStreetMap file, inside an area. Only nodes near that area are kept in memory. */
final class OsmExtract implements OsmFile.Elements {
    /** In degrees: far enough for the first node beyond the edge, so that a road runs up to it. */
    private static final double MARGIN = 0.02;

    /** In degrees: a school's point, its buildings and its grounds lie within about 100 m. */
    private static final double SAME_SITE = 1e-3;

    private static final Set<String> KINDS_DRAWN_TWICE = Set.of("hospitals", "schools", "airfields", "warehouses");

    private record Road(Map<String, String> tags, List<Coordinate[]> runs) {}

    private record Place(Map<String, String> tags, List<Geometry> parts) {}

    private record Relation(Map<String, String> tags, long[] ways) {}

    private final String file;
    private final Crop crop;
    private final List<OsmPick> picks;
    private final OsmNodes nodes = new OsmNodes();
    private final Envelope extent = new Envelope();
    private final List<Road> roads = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final List<Relation> relations = new ArrayList<>();
    private final Map<Long, List<Coordinate[]>> members = new HashMap<>();
    private int scans;
    private boolean sawWay;
    private boolean waysCameFirst;
    private int placesOfNodes;
    private int cutRoads;
    private long vertices;

    OsmExtract(String file, Crop crop, List<OsmPick> picks, OsmFile source) throws IOException {
        this.file = file;
        this.crop = crop;
        this.picks = picks;
        source.scan(this);
        if (nodes.count() == 0 && !extent.isNull()) {
            throw crop.missedBy(file, extent);
        }
        if (waysCameFirst || !relations.isEmpty()) {
            relations.forEach(relation -> Arrays.stream(relation.ways).forEach(way -> members.put(way, List.of())));
            roads.clear();
            places.subList(placesOfNodes, places.size()).clear();
            cutRoads = 0;
            vertices = 0;
            scans++;
            source.scan(this);
            relations.forEach(this::assemble);
        }
    }

    @Override
    public boolean wantsNodes() {
        return scans == 0;
    }

    @Override
    public void node(long id, double lon, double lat, Supplier<Map<String, String>> tags) {
        if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
            throw new FaultyInput(file, "has a node outside the globe, so it is damaged; download it again");
        }
        extent.expandToInclude(lon, lat);
        waysCameFirst |= sawWay;
        if (!crop.isNear(lon, lat, MARGIN)) {
            return;
        }
        if (nodes.count() == OsmNodes.MOST) {
            throw new FaultyInput(
                    file,
                    "has more nodes in the area than the limit of " + Numbers.brief(OsmNodes.MOST)
                            + "; cut it with --bbox or --within");
        }
        nodes.add(id, lon, lat);
        Map<String, String> own = picks.isEmpty() ? Map.of() : tags.get();
        if (!own.isEmpty() && isPicked(own)) {
            places.add(placesOfNodes++, new Place(own, List.of(Layer.GEOMETRY.createPoint(new Coordinate(lon, lat)))));
        }
    }

    private boolean isPicked(Map<String, String> tags) {
        return picks.stream().anyMatch(pick -> pick.fits(tags));
    }

    @Override
    public void way(long id, long[] ids, Supplier<Map<String, String>> tags) {
        sawWay = true;
        List<Coordinate[]> runs = waysCameFirst && scans == 0 ? List.of() : runs(ids);
        if (runs.isEmpty()) {
            return;
        }
        members.replace(id, runs);
        Map<String, String> own = tags.get();
        boolean whole = runs.get(0).length == ids.length;
        if ((own.containsKey("highway") && !"yes".equals(own.get("area"))) || "ferry".equals(own.get("route"))) {
            // A ferry's duration is that of its whole route.
            List<Coordinate[]> inside = own.containsKey("duration")
                    ? runs
                    : runs.stream().flatMap(run -> inside(run).stream()).toList();
            if (!inside.isEmpty()) {
                roads.add(new Road(own, inside));
                cutRoads += whole ? 0 : 1;
                vertices += ids.length;
            }
        } else if (isPicked(own)) {
            places.add(new Place(
                    own,
                    whole && ids.length > 3 && ids[0] == ids[ids.length - 1]
                            ? List.of(Layer.GEOMETRY.createPolygon(runs.get(0)))
                            : runs.stream().<Geometry>map(LayerDraft::line).toList()));
        }
        LayerDraft.requireWithinLimits(file, roads.size() + (long) places.size(), vertices);
    }

    /** A way is broken where its nodes are not in the file: a line across the gap would be a road that is not there. */
    private List<Coordinate[]> runs(long[] ids) {
        List<Coordinate[]> runs = new ArrayList<>(1);
        List<Coordinate> run = new ArrayList<>();
        for (int at = 0; at <= ids.length; at++) {
            Coordinate place = at < ids.length ? nodes.placeOf(ids[at]) : null;
            if (place != null) {
                run.add(place);
            } else {
                end(run, runs);
            }
        }
        return runs;
    }

    private static void end(List<Coordinate> run, List<Coordinate[]> runs) {
        if (run.size() > 1) {
            runs.add(run.toArray(Coordinate[]::new));
        }
        run.clear();
    }

    /** The segments that have an end in the area. */
    private List<Coordinate[]> inside(Coordinate[] line) {
        List<Coordinate[]> runs = new ArrayList<>(1);
        List<Coordinate> run = new ArrayList<>();
        boolean before = crop.holds(line[0]);
        for (int at = 1; at < line.length; at++) {
            boolean here = crop.holds(line[at]);
            if (before || here) {
                run.addAll(run.isEmpty() ? List.of(line[at - 1], line[at]) : List.of(line[at]));
            } else {
                end(run, runs);
            }
            before = here;
        }
        end(run, runs);
        return runs;
    }

    @Override
    public void relation(long[] ways, Supplier<Map<String, String>> tags) {
        if (scans == 0 && !picks.isEmpty()) {
            Map<String, String> own = tags.get();
            if (own.getOrDefault("type", "").matches("multipolygon|boundary") && isPicked(own)) {
                relations.add(new Relation(own, ways));
            }
        }
    }

    /** Where its ways close no ring, they still show where it is. */
    private void assemble(Relation relation) {
        List<Geometry> lines = Arrays.stream(relation.ways)
                .boxed()
                .flatMap(way -> members.getOrDefault(way, List.of()).stream())
                .<Geometry>map(LayerDraft::line)
                .toList();
        Polygonizer rings = new Polygonizer(true);
        rings.add(lines);
        List<Geometry> parts = new ArrayList<>();
        LayerDraft.flatten(rings.getGeometry(), parts);
        if (!lines.isEmpty()) {
            places.add(new Place(relation.tags, parts.isEmpty() ? lines : parts));
        }
    }

    LayerDraft roads(Placing placing) {
        if (roads.isEmpty()) {
            throw !sawWay || crop.isNone()
                    ? new FaultyInput(
                            file,
                            "holds no roads"
                                    + (sawWay ? "" : ", and no ways at all, so it may be cut off; download it again"))
                    : crop.missedBy(file, extent);
        }
        if (cutRoads > 0 && crop.isNone()) {
            placing.note(
                    file, "is cut at its edge, so " + Numbers.counted(cutRoads, "way") + " end where their nodes do");
        }
        LayerDraft layer = new LayerDraft(file);
        roads.forEach(road -> layer.add(road.tags, parts -> road.runs.forEach(run -> parts.add(LayerDraft.line(run)))));
        return layer;
    }

    /** Of their figures only the population is kept: a school's capacity is in pupils, not in people to shelter or to serve. */
    LayerDraft places(List<OsmPick> wanted) {
        LayerDraft layer =
                new LayerDraft(file + "#" + wanted.stream().map(OsmPick::word).collect(Collectors.joining(",")));
        Quadtree taken = new Quadtree();
        for (Place place : places.stream()
                .sorted(Comparator.comparing(each -> !each.tags.containsKey("name")))
                .toList()) {
            wanted.stream().filter(pick -> pick.fits(place.tags)).findFirst().ifPresent(pick -> {
                if (!KINDS_DRAWN_TWICE.contains(pick.word()) || isNew(place, pick, taken)) {
                    String people = place.tags.getOrDefault("population", "").replaceAll("[\\s,.]", "");
                    layer.add(
                            Map.of(
                                    "name",
                                    place.tags.getOrDefault("name", ""),
                                    "kind",
                                    pick.noun(),
                                    "population",
                                    people.matches("\\d{1,9}") ? people : ""),
                            parts -> parts.addAll(place.parts));
                }
            });
        }
        if (layer.isEmpty()) {
            throw new FaultyInput(
                    layer.file,
                    "finds no such place" + (crop.isNone() ? "" : " in the area") + "; the kinds are "
                            + OsmPick.KINDS_IN_WORDS);
        }
        return layer;
    }

    private record Taken(OsmPick pick, String name, Envelope box) {}

    /** One site is often drawn as a point, as its grounds and as each of its buildings. */
    private static boolean isNew(Place place, OsmPick pick, Quadtree taken) {
        Envelope box = Layer.GEOMETRY.buildGeometry(place.parts).getEnvelopeInternal();
        String name = place.tags.getOrDefault("name", "");
        List<?> near = taken.query(box);
        if (near.stream()
                .map(Taken.class::cast)
                .anyMatch(other -> other.pick.equals(pick)
                        && other.box.intersects(box)
                        && (name.isEmpty() || name.equals(other.name)))) {
            return false;
        }
        box.expandBy(SAME_SITE);
        taken.insert(box, new Taken(pick, name, box));
        return true;
    }
}
