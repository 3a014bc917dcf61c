package org.reliefplan.io.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.layers.Feature;
import org.reliefplan.io.layers.Layer;

/** Makes junctions and links from a layer of roads. */
final class RoadReader {
    /** A longer bridge is mostly a whole road that has a bridge somewhere on it. */
    private static final double LONGEST_BRIDGE_KM = 0.5;

    private final Layer roads;
    private final Map<String, String> named;
    private final List<String> notes;
    private final RoadTags tags;

    private RoadReader(Layer roads, Map<String, String> named, List<String> notes) {
        this.roads = roads;
        this.named = named;
        this.notes = notes;
        tags = new RoadTags(roads, named);
    }

    /** {@code named} has the file's own names of properties by their purpose. What was assumed is added to the {@code notes}. */
    static RoadNetwork read(Layer roads, Map<String, String> named, List<String> notes) {
        return new RoadReader(roads, named, notes).network();
    }

    private RoadNetwork network() {
        List<Feature> drivable = new ArrayList<>();
        Map<String, Long> leftOut = new TreeMap<>();
        for (Feature road : roads.features()) {
            (RoadGraph.hasLine(road) ? tags.whyNoRoad(road) : Optional.of("other feature"))
                    .ifPresentOrElse(kind -> leftOut.merge(kind, 1L, Long::sum), () -> drivable.add(road));
        }
        String others = leftOut.entrySet().stream()
                .map(kind -> Numbers.counted(kind.getValue(), kind.getKey()))
                .collect(Collectors.joining(", "));
        RoadGraph graph = graphOf(drivable);
        if (graph.stretches.isEmpty()) {
            throw new FaultyInput(
                    roads.file(),
                    "holds no lines that vehicles can use" + (others.isEmpty() ? "" : ", only " + others)
                            + "; the roads must be the first file");
        }
        if (!others.isEmpty()) {
            notes.add("Left out: " + others + ".");
        }
        noteDoubtful(drivable);
        RoadNetwork network = new RoadNetwork();
        graph.junctions.forEach((id, place) -> network.junctions.put(id, RoadNetwork.siteAt(id, place)));
        network.roads.addAll(
                OneWays.settled(links(graph), at -> graph.stretches.get(at).drawnBackwards(), notes));
        return network;
    }

    private void noteDoubtful(List<Feature> drivable) {
        long owned = drivable.stream().filter(RoadTags::isPrivate).count();
        long untimed = drivable.stream()
                .filter(road -> RoadTags.isFerry(road) && RoadTags.minutes(road) <= 0)
                .count();
        if (owned > 0) {
            notes.add("Kept, since relief may be let through: " + Numbers.counted(owned, "private road") + ".");
        }
        if (untimed > 0) {
            notes.add("No duration is given for " + Numbers.counted(untimed, "ferry route")
                    + ", so the time is a guess.");
        }
    }

    private RoadGraph graphOf(List<Feature> lines) {
        if (named.containsKey("from") || named.containsKey("to")) {
            String from = roads.property(named.getOrDefault("from", "from"));
            String to = roads.property(named.getOrDefault("to", "to"));
            Faults faults = new Faults(roads.file());
            lines.forEach(road -> Stream.of(from, to)
                    .filter(end -> road.text(end).isEmpty())
                    .forEach(end ->
                            faults.error(Feature.TABLE, road.position(), end, null, "a node id is needed here")));
            faults.throwIfAny();
            return RoadGraph.fromIds(lines, from, to);
        }
        for (List<String> ends : List.of(
                List.of("u", "v"),
                List.of("from", "to"),
                List.of("source", "target"),
                List.of("from_node", "to_node"))) {
            if (lines.stream().allMatch(road -> ends.stream()
                    .noneMatch(end -> road.text(end).isEmpty()))) {
                notes.add("Node ids are from " + String.join(" and ", ends) + ".");
                return RoadGraph.fromIds(lines, ends.get(0), ends.get(1));
            }
        }
        notes.add("Roads meet where they share a vertex.");
        return RoadGraph.fromGeometry(lines);
    }

    /** What all the stretches of one road share. */
    private record Kind(Feature road, OptionalDouble kmh, int direction, Map<String, Object> cells, boolean endsOnly) {}

    private List<RoadLink> links(RoadGraph graph) {
        Faults faults = new Faults(roads.file());
        List<RoadLink> links = new ArrayList<>();
        int assumed = 0;
        Kind kind = null;
        for (RoadGraph.Stretch stretch : graph.stretches) {
            if (kind == null || kind.road.position() != stretch.road().position()) {
                kind = kindOf(stretch.road(), faults);
                assumed += kind.kmh.isEmpty() ? 1 : 0;
            }
            double km = Degrees.km(stretch.line());
            Map<String, Object> cells = Dataset.row("km", RoadLink.rounded(km));
            cells.putAll(kind.cells);
            if (RoadTags.isFerry(kind.road)) {
                // Minutes, so that a vehicle's own speed does not count on board.
                cells.put(Catalog.MINUTES.name(), Math.round(6000 * km / kind.kmh.orElseThrow()) / 100.0);
            }
            RoadLink link = new RoadLink(
                    stretch.from(),
                    stretch.to(),
                    stretch.line(),
                    cells,
                    kind.endsOnly || (cells.containsKey(Catalog.BRIDGE.name()) && km <= LONGEST_BRIDGE_KM));
            links.add(kind.direction < 0 ? link.reversed() : link);
        }
        faults.throwIfAny();
        if (tags.unclearDirections > 0) {
            notes.add("It is unclear whether " + Numbers.counted(tags.unclearDirections, "road")
                    + " may be driven both ways; any whose tag has a yes in it is taken as one-way.");
        }
        String sources = Stream.of(tags.speed, tags.roadClass)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", else from "));
        notes.add((sources.isEmpty() ? "No property gives a speed or a class" : "Speeds are from " + sources)
                + (assumed == 0
                        ? "."
                        : "; " + Numbers.counted(assumed, "road") + " got " + Numbers.plain(RoadTags.USUAL_KMH)
                                + " km/h."));
        return links;
    }

    private Kind kindOf(Feature road, Faults faults) {
        OptionalDouble kmh = tags.kmh(road);
        int direction = tags.direction(road, faults);
        Map<String, Object> cells = Dataset.row("kmh", Numbers.tidy(kmh.orElse(RoadTags.USUAL_KMH)));
        if (direction != 0) {
            cells.put(Catalog.ONE_WAY.name(), true);
        }
        if (RoadTags.isBridge(road)) {
            cells.put(Catalog.BRIDGE.name(), true);
        }
        if (!tags.street(road).isEmpty()) {
            cells.put(Catalog.STREET.name(), tags.street(road));
        }
        double height = road.number(EvacuationTables.ELEVATION.name(), faults);
        if (!Double.isNaN(height)) {
            cells.put(EvacuationTables.ELEVATION.name(), height);
        }
        return new Kind(road, kmh, direction, cells, RoadTags.isFerry(road) || RoadTags.isTunnel(road));
    }
}
