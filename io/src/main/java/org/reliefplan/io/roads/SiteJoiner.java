package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.geo.Degrees;

/** Joins each place to the nearest place on a road from which it can reach the others and be reached, and splits the road there. */
final class SiteJoiner {
    static final double APPROACH_KMH = 15;

    /** With less road than this, a network apart from the main one is a stub, and most often a slip in the map. */
    static final double LEAST_ISLAND_KM = 2;

    /** Feet this near each other, or the end of their road, share a junction. */
    private static final double SAME_JUNCTION_KM = 0.002;

    /**
     * How a place was joined.
     *
     * @param cutOff why it has no way to the main network and back, or nothing
     * @param passedIsland whether a nearer road was passed over, which belongs to a network of its own
     */
    record Landing(String site, RoadLink road, double km, String cutOff, boolean passedIsland) {}

    private record Wish(String site, Coordinate place, RoadIndex.Foot foot) {}

    private final RoadNetwork network;
    private final Connectivity connectivity;
    private final double islandKm;

    /** A place stays on an island only where the main network is more than {@code islandKm} farther from it. */
    SiteJoiner(RoadNetwork network, Connectivity connectivity, double islandKm) {
        this.network = network;
        this.connectivity = connectivity;
        this.islandKm = islandKm;
    }

    /** The sites are places of the network, with coordinates. */
    List<Landing> join(List<String> sites) {
        List<RoadLink> roads = List.copyOf(network.roads);
        Coordinate middle = network.extent().centre();
        if (sites.isEmpty() || middle == null) {
            return List.of();
        }
        String[] networks = roads.stream()
                .map(road -> connectivity.isInside(road) ? connectivity.networkOf(road.from()) : "")
                .toArray(String[]::new);
        RoadIndex main = new RoadIndex(roads, road -> networks[road].equals(connectivity.main()), middle.y);
        RoadIndex islands = new RoadIndex(
                roads,
                road -> !networks[road].equals(connectivity.main())
                        && connectivity.km(networks[road]) >= LEAST_ISLAND_KM,
                middle.y);
        Map<Integer, List<Wish>> byRoad = new TreeMap<>();
        List<Landing> landings = new ArrayList<>();
        for (String site : sites) {
            Coordinate given = RoadNetwork.placeOf(requireNonNull(network.places.get(site)))
                    .orElseThrow();
            Coordinate place = new Coordinate(Degrees.near(given.x, middle.x), given.y);
            RoadIndex.Foot onMain = main.nearest(place)
                    .or(() -> new RoadIndex(roads, any -> true, middle.y).nearest(place))
                    .orElseThrow();
            Optional<RoadIndex.Foot> onIsland = islands.nearest(place);
            RoadIndex.Foot foot = onIsland.filter(island -> island.km() + islandKm < onMain.km())
                    .orElse(onMain);
            RoadLink road = roads.get(foot.road());
            byRoad.computeIfAbsent(foot.road(), any -> new ArrayList<>()).add(new Wish(site, place, foot));
            landings.add(new Landing(
                    site,
                    road,
                    foot.km(),
                    networks[foot.road()].equals(connectivity.main()) ? "" : cause(road, onMain.km()),
                    onIsland.filter(island -> island.km() < foot.km()).isPresent()));
        }
        // The first piece keeps its road's row, so that the rows of the others keep their numbers.
        byRoad.forEach((road, wishes) -> {
            List<RoadLink> pieces = split(roads.get(road), wishes);
            network.roads.set(road, pieces.get(0));
            network.roads.addAll(pieces.subList(1, pieces.size()));
        });
        return landings;
    }

    private String cause(RoadLink road, double kmToMain) {
        return connectivity.partOf(road.from()).equals(connectivity.partOf(connectivity.main()))
                ? "one-way roads leave no way there and back"
                : "its " + Numbers.brief(connectivity.km(connectivity.networkOf(road.from())))
                        + " km of roads do not meet the others, which are " + Numbers.brief(kmToMain) + " km away";
    }

    private List<RoadLink> split(RoadLink road, List<Wish> wishes) {
        wishes.sort(Comparator.comparingDouble(wish -> wish.foot.position()));
        Coordinate[] line = road.line();
        List<RoadLink> pieces = new ArrayList<>();
        String start = road.from();
        RoadIndex.Foot last = new RoadIndex.Foot(0, 0, line[0], 0);
        RoadIndex.Foot end = new RoadIndex.Foot(0, line.length - 1.0, line[line.length - 1], 0);
        for (Wish wish : wishes) {
            Coordinate[] before = between(line, last, wish.foot);
            boolean atStart = Degrees.km(before) <= SAME_JUNCTION_KM;
            boolean atEnd = !atStart && Degrees.km(between(line, wish.foot, end)) <= SAME_JUNCTION_KM;
            if (!atStart && !atEnd) {
                String junction = network.addJunction(wish.foot.place());
                pieces.add(road.piece(start, junction, before));
                start = junction;
                last = wish.foot;
            }
            Coordinate[] straight = {wish.place, (atEnd ? end : last).place()};
            network.approaches.add(new RoadLink(
                    wish.site,
                    atEnd ? road.to() : start,
                    straight,
                    Dataset.row("km", RoadLink.rounded(Degrees.km(straight)), "kmh", APPROACH_KMH),
                    false));
        }
        pieces.add(pieces.isEmpty() ? road : road.piece(start, road.to(), between(line, last, end)));
        return pieces;
    }

    private static Coordinate[] between(Coordinate[] line, RoadIndex.Foot from, RoadIndex.Foot to) {
        List<Coordinate> course = new ArrayList<>(List.of(from.place()));
        for (int vertex = (int) from.position() + 1; vertex < to.position(); vertex++) {
            course.add(line[vertex]);
        }
        course.add(to.place());
        return course.toArray(Coordinate[]::new);
    }
}
