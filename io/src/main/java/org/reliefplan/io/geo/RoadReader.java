package org.reliefplan.io.geo;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.InstanceJson;

/** Makes {@code sites} and {@code links} from a layer of roads and layers of points. */
public final class RoadReader {
    /** What a property can be named for. */
    public static final List<String> PROPERTIES =
            List.of("from", "to", "speed", "class", "one-way", "id", "name", "people", "capacity", "cost");

    private static final double ACCESS_KMH = 15;
    private static final int MOST_SHOWN = 10;

    private final Map<String, String> named;
    private final double farKm;
    private final Layer roads;
    private final RoadGraph graph;
    private final OneWays oneWays;
    private final Nearness nearness;
    private final Map<String, Map<String, Object>> sites = new LinkedHashMap<>();
    private final List<Map<String, Object>> links = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Map<String, Object>> far = new ArrayList<>();
    private final Map<String, List<String>> pointsAtJunction = new HashMap<>();

    /** {@code named} maps some of {@link #PROPERTIES} to the files' own names for them. */
    public RoadReader(Path file, Map<String, String> named, double farKm) {
        this.named = named;
        this.farKm = farKm;
        roads = Layer.read(file);
        RoadTags tags = new RoadTags(roads, named);
        List<Feature> lines =
                roads.features().stream().filter(RoadGraph::hasLine).toList();
        List<Feature> drivable =
                lines.stream().filter(line -> tags.whyNoRoad(line).isEmpty()).toList();
        graph = graphOf(drivable);
        if (graph.stretches.isEmpty()) {
            throw new FaultyInput(file, "holds no lines that vehicles can use");
        }
        if (drivable.size() < roads.features().size()) {
            notes.add("Left out: "
                    + lines.stream()
                            .flatMap(line -> tags.whyNoRoad(line).stream())
                            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()))
                            .entrySet()
                            .stream()
                            .map(kind -> Numbers.counted(kind.getValue(), kind.getKey()) + ", ")
                            .collect(Collectors.joining())
                    + (drivable.size() < lines.size() ? "and " : "")
                    + Numbers.counted(roads.features().size() - lines.size(), "feature") + " with no line.");
        }
        noteDoubtful(drivable);
        graph.junctions.forEach((id, place) -> sites.put(id, at(id, place)));
        Faults faults = new Faults(roads.file());
        oneWays = new OneWays(
                graph.stretches,
                graph.stretches.stream()
                        .mapToInt(stretch -> tags.direction(stretch.road(), faults))
                        .toArray());
        faults.throwIfAny();
        addLinks(tags);
        oneWays.note().ifPresent(notes::add);
        nearness = new Nearness(graph, roads.extent());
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
        notes.add("There are no node ids, so roads meet where they share a vertex.");
        return RoadGraph.fromGeometry(lines);
    }

    private static Map<String, Object> at(String id, Coordinate place) {
        return Dataset.row("id", id, "lat", Degrees.rounded(place.y), "lon", Degrees.longitude(place.x));
    }

    private static Map<String, Object> link(String from, String to, double km, double kmh) {
        return Dataset.row("from", from, "to", to, "km", Math.round(km * 1e5) / 1e5, "kmh", Numbers.tidy(kmh));
    }

    private void addLinks(RoadTags tags) {
        int assumed = 0;
        int oneWay = 0;
        for (int i = 0; i < graph.stretches.size(); i++) {
            RoadGraph.Stretch stretch = graph.stretches.get(i);
            int direction = oneWays.direction(i);
            OptionalDouble kmh = tags.kmh(stretch.road());
            Coordinate[] line = stretch.line().clone();
            if (direction < 0) {
                Collections.reverse(Arrays.asList(line));
            }
            Map<String, Object> link = link(
                    direction < 0 ? stretch.to() : stretch.from(),
                    direction < 0 ? stretch.from() : stretch.to(),
                    Degrees.km(line),
                    kmh.orElse(RoadTags.USUAL_KMH));
            if (RoadTags.isFerry(stretch.road())) {
                // Minutes, so that a vehicle's own speed does not count on board.
                link.put(Catalog.MINUTES.name(), Math.round(6000 * Degrees.km(line) / kmh.orElseThrow()) / 100.0);
            }
            if (direction != 0) {
                link.put(Catalog.ONE_WAY.name(), true);
                oneWay++;
            }
            if (RoadTags.isBridge(stretch.road())) {
                link.put(Catalog.BRIDGE.name(), true);
            }
            if (line.length > 2) {
                link.put(Catalog.SHAPE.name(), Shapes.write(line));
            }
            assumed += kmh.isEmpty() ? 1 : 0;
            links.add(link);
        }
        String sources = Stream.of(tags.speed, tags.roadClass)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", else from "));
        notes.add(
                0,
                Numbers.counted(graph.junctions.size(), "junction") + " and " + Numbers.counted(links.size(), "link")
                        + ", "
                        + Numbers.brief(graph.stretches.stream()
                                .mapToDouble(stretch -> Degrees.km(stretch.line()))
                                .sum())
                        + " km in all; " + oneWay + " are one-way.");
        notes.add((sources.isEmpty() ? "No property gives a speed or a class" : "Speeds are from " + sources)
                + (assumed == 0
                        ? "."
                        : "; " + Numbers.counted(assumed, "link") + " got " + Numbers.plain(RoadTags.USUAL_KMH)
                                + " km/h."));
    }

    /** Each point, or each outline's middle, becomes a site with a straight link to the nearest junction. */
    public void addPoints(Path file, String role) {
        Layer layer = Layer.read(file).beside(roads.extent());
        Faults faults = new Faults(layer.file());
        boolean area = role.equals("area");
        String id = optional(layer, "id", "id");
        String name = optional(layer, "name", "name");
        String cost = area ? "" : optional(layer, "cost", "open_cost", "cost");
        String amount = area
                ? layer.property(named.get("people"), "people", "population", "pop")
                : role.equals("meeting") ? "" : optional(layer, "capacity", "capacity", "beds");
        if (area && amount.isEmpty()) {
            throw new FaultyInput(file, "has no property people or population; name it with --people-property");
        }
        for (Feature point : layer.features()) {
            if (point.parts().isEmpty()) {
                faults.error(
                        Feature.TABLE,
                        point.position(),
                        "geometry",
                        null,
                        "is missing, so the place cannot be joined to a road");
                continue;
            }
            Coordinate place =
                    Layer.GEOMETRY.buildGeometry(point.parts()).getCentroid().getCoordinate();
            Map<String, Object> site =
                    addSite(point.text(id).isEmpty() ? role + point.position() : point.text(id), role, place);
            if (!point.text(name).isEmpty()) {
                site.put("name", point.text(name));
            }
            putNumber(site, area ? "people" : "capacity", point, amount, faults);
            putNumber(site, "open_cost", point, cost, faults);
        }
        faults.throwIfAny();
        notes.add(layer.features().size() + " sites of role " + role
                + (amount.isEmpty()
                        ? role.equals("meeting") ? "." : ", with no limit on their capacity."
                        : ", with " + (area ? "people" : "capacity") + " from " + amount + "."));
    }

    /** An option names a property for all point layers, and not each of them need have it. */
    private String optional(Layer layer, String purpose, String... usual) {
        return layer.property(
                null,
                Stream.concat(Stream.ofNullable(named.get(purpose)).map(Text::keyword), Stream.of(usual))
                        .toArray(String[]::new));
    }

    private static void putNumber(
            Map<String, Object> site, String column, Feature point, String property, Faults faults) {
        double number = point.number(property, faults);
        if (number < 0) {
            faults.error(Feature.TABLE, point.position(), property, number, "must be 0 or more");
        } else if (!Double.isNaN(number)) {
            site.put(column, column.equals("people") ? Math.rint(number) : number);
        }
    }

    private Map<String, Object> addSite(String wanted, String role, Coordinate place) {
        String id = wanted;
        for (int copy = 1; sites.containsKey(id); copy++) {
            id = role + "-" + wanted + (copy > 1 ? "-" + copy : "");
        }
        Map<String, Object> site = at(id, place);
        site.put("role", role);
        sites.put(id, site);
        String junction = nearness.junction(place);
        double km = Degrees.km(place, requireNonNull(graph.junctions.get(junction)));
        links.add(link(id, junction, km, ACCESS_KMH));
        pointsAtJunction.computeIfAbsent(junction, any -> new ArrayList<>()).add(id);
        if (km > farKm && nearness.kmToRoad(place) > farKm) {
            far.add(Dataset.row("site", id, "role", role, "km_to_a_road", nearness.kmToRoad(place)));
        }
        return site;
    }

    private List<String> pointsAt(List<String> junctions) {
        return junctions.stream()
                .flatMap(junction -> pointsAtJunction.getOrDefault(junction, List.of()).stream())
                .toList();
    }

    private void noteDeadEnds(List<List<String>> parts) {
        List<String> trapped = pointsAt(parts.stream()
                .filter(part -> part.stream().anyMatch(oneWays.core()::contains))
                .flatMap(List::stream)
                .filter(junction -> !oneWays.core().contains(junction))
                .toList());
        if (!trapped.isEmpty()) {
            notes.add("One-way roads leave no way there and back to " + Numbers.counted(trapped.size(), "site") + ": "
                    + Text.some(trapped, MOST_SHOWN) + ".");
        }
    }

    /** The {@code used} sites stay, even in the middle of a road. */
    public Imported result(String model, Set<String> used) {
        List<List<String>> parts = graph.parts();
        notes.add(
                parts.size() == 1
                        ? "All roads are connected."
                        : "The roads fall into " + parts.size() + " parts that are not connected; the largest has "
                                + Numbers.counted(parts.get(0).size(), "junction") + ".");
        noteDeadEnds(parts);
        List<Map<String, Object>> apart = parts.stream()
                .skip(1)
                .map(part -> {
                    Coordinate place = requireNonNull(graph.junctions.get(part.get(0)));
                    return Dataset.row(
                            "junctions",
                            part.size(),
                            "near",
                            String.format(Locale.ROOT, "lat %.5f, lon %.5f", place.y, Degrees.longitude(place.x)),
                            "sites",
                            Text.some(pointsAt(part), 5));
                })
                .sorted(Comparator.comparing(part -> Objects.equals(part.get("sites"), "")))
                .toList();
        far.sort(Comparator.comparingDouble(row -> -(Double) requireNonNull(row.get("km_to_a_road"))));
        int passed = model.equals(DistributionModel.NAME) ? RoadChains.join(sites, links, used) : 0;
        if (passed > 0) {
            notes.add(Numbers.counted(passed, "junction") + " only joined two like stretches of one road, so "
                    + Numbers.counted(links.size(), "link") + " are left.");
        }
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(Catalog.SITES, List.copyOf(sites.values()));
        tables.put(Catalog.LINKS, links);
        String name = InstanceJson.nameOf(roads.file());
        return new Imported(
                new Dataset(roads.file(), model, name, "Imported from the map of " + name + ".", tables),
                List.of(
                        Report.Section.of(notes),
                        new ReportTable("", "Not connected to the largest part", apart).section(MOST_SHOWN),
                        new ReportTable("", "More than " + Numbers.brief(1000 * farKm) + " m from any road", far)
                                .section(MOST_SHOWN)));
    }
}
