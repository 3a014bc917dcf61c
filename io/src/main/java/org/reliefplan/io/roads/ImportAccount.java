package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.MapSketch;
import org.reliefplan.io.geo.Degrees;

/** Tells in words and on a map what was joined and how far away, and what is cut off and why. */
final class ImportAccount {
    private static final int MOST_SHOWN = 10;

    private final RoadNetwork network;
    private final List<SiteJoiner.Landing> landings;
    private final double farKm;
    private final List<Map<String, Object>> apart;
    private final List<MapSketch.Strokes> roads;

    /** Of the roads as they were before any was split, which the {@code connectivity} is about. */
    ImportAccount(
            RoadNetwork network,
            List<RoadLink> whole,
            Connectivity connectivity,
            List<SiteJoiner.Landing> landings,
            double farKm) {
        this.network = network;
        this.landings = landings;
        this.farKm = farKm;
        String main = connectivity.partOf(connectivity.main());
        Map<String, List<RoadLink>> byLook = whole.stream()
                .collect(Collectors.groupingBy(
                        road -> !connectivity.partOf(road.from()).equals(main)
                                ? "apart"
                                : !connectivity.isInside(road)
                                                || !connectivity
                                                        .networkOf(road.from())
                                                        .equals(connectivity.main())
                                        ? "trap"
                                        : "road",
                        TreeMap::new,
                        Collectors.toList()));
        roads = byLook.entrySet().stream()
                .map(look -> new MapSketch.Strokes(
                        look.getKey(),
                        look.getValue().stream().map(RoadLink::line).toList()))
                .toList();
        apart = byLook.getOrDefault("apart", List.of()).stream()
                .collect(Collectors.groupingBy(
                        road -> connectivity.partOf(road.from()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ImportAccount::part)
                .sorted(Comparator.comparingDouble(part -> -(Double) requireNonNull(part.get("km"))))
                .toList();
    }

    private static Map<String, Object> part(List<RoadLink> roads) {
        Coordinate place = roads.get(0).line()[0];
        return Dataset.row(
                "km",
                roads.stream().mapToDouble(RoadLink::km).sum(),
                "near",
                String.format(Locale.ROOT, "lat %.5f, lon %.5f", place.y, Degrees.longitude(place.x)),
                "streets",
                Text.some(
                        roads.stream()
                                .map(RoadLink::street)
                                .filter(street -> !street.isEmpty())
                                .distinct()
                                .toList(),
                        2));
    }

    private Map<String, Object> site(SiteJoiner.Landing landing) {
        return requireNonNull(network.places.get(landing.site()));
    }

    private String role(SiteJoiner.Landing landing) {
        return Cells.textOf(site(landing), Catalog.ROLE).orElse("site");
    }

    private double people(SiteJoiner.Landing landing) {
        return Cells.numberOf(site(landing), EvacuationTables.PEOPLE).orElse(0);
    }

    private String label(SiteJoiner.Landing landing) {
        return new Site(
                        landing.site(),
                        Cells.textOf(site(landing), Catalog.NAME).orElse(""),
                        0,
                        0)
                .label();
    }

    private static String distance(double km) {
        return km < 1 ? Math.round(1000 * km) + " m" : Numbers.brief(Math.round(10 * km) / 10.0) + " km";
    }

    List<Report.Section> sections(List<String> notes) {
        List<SiteJoiner.Landing> cutOff = landings.stream()
                .filter(landing -> !landing.cutOff().isEmpty())
                .sorted(Comparator.comparingDouble(landing -> -people(landing)))
                .toList();
        List<SiteJoiner.Landing> far = landings.stream()
                .filter(landing -> landing.km() > farKm)
                .sorted(Comparator.comparingDouble(landing -> -landing.km()))
                .toList();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                Numbers.brief(network.roads.stream().mapToDouble(RoadLink::km).sum()) + " km of road make "
                        + Numbers.counted(network.roads.size(), "link") + " between "
                        + Numbers.counted(network.junctions.size(), "junction") + "; "
                        + network.roads.stream().filter(RoadLink::isOneWay).count() + " are one-way.");
        landings.stream()
                .collect(Collectors.groupingBy(this::role, LinkedHashMap::new, Collectors.toList()))
                .forEach((role, own) -> sentences.add(joined(role, own)));
        if (!landings.isEmpty()) {
            sentences.add(
                    cutOff.isEmpty()
                            ? "Every joined site can reach every other."
                            : "Cut off: " + Numbers.counted(cutOff.size(), "site") + " with "
                                    + Numbers.brief(cutOff.stream()
                                            .mapToDouble(this::people)
                                            .sum())
                                    + " people. Add the missing road or ferry to the links, or raise --island to join them in a straight line.");
        }
        long passing =
                landings.stream().filter(SiteJoiner.Landing::passedIsland).count();
        if (passing > 0) {
            sentences.add(
                    Numbers.counted(passing, "site")
                            + " passed over a nearer road that has no way to the others and back. Where that is a true island, --island 0 leaves them on it.");
        }
        sentences.add(
                apart.isEmpty()
                        ? "All roads are connected."
                        : "The roads fall into " + (apart.size() + 1) + " parts that are not connected.");
        return List.of(
                Report.Section.of(sentences),
                new ReportTable(
                                "",
                                "Cut off",
                                cutOff.stream()
                                        .map(landing -> Dataset.row(
                                                "site",
                                                label(landing),
                                                "role",
                                                role(landing),
                                                "people",
                                                people(landing),
                                                "because",
                                                landing.cutOff()))
                                        .toList())
                        .section(MOST_SHOWN),
                new ReportTable(
                                "",
                                "Joined from more than " + distance(farKm)
                                        + " away, in a straight line that may cross water",
                                far.stream()
                                        .map(landing -> Dataset.row(
                                                "site",
                                                label(landing),
                                                "role",
                                                role(landing),
                                                "km_to_the_road",
                                                landing.km()))
                                        .toList())
                        .section(MOST_SHOWN),
                new ReportTable("", "Not connected to the largest part", apart).section(MOST_SHOWN / 2),
                new Report.Section("How the files were read", notes, List.of()));
    }

    private String joined(String role, List<SiteJoiner.Landing> own) {
        double[] km = own.stream().mapToDouble(SiteJoiner.Landing::km).sorted().toArray();
        double people = own.stream().mapToDouble(this::people).sum();
        return "Joined " + Numbers.counted(own.size(), role.equals("meeting") ? "meeting point" : role)
                + (people > 0 ? " with " + Numbers.brief(people) + " people" : "")
                + (km.length > 2
                        ? ", half of them within " + distance(km[km.length / 2]) + " of the road and all"
                        : ",")
                + " within " + distance(km[km.length - 1]) + (km.length > 2 ? "." : " of the road.");
    }

    static MapSketch ofPlaces(RoadNetwork network) {
        return new MapSketch(
                List.of(),
                network.places.values().stream()
                        .map(site -> new MapSketch.Spot(
                                Cells.textOf(site, Catalog.ROLE).orElse("site"),
                                RoadNetwork.placeOf(site).orElseThrow(),
                                Cells.textOf(site, Catalog.NAME).orElse(RoadNetwork.idOf(site)),
                                Cells.numberOf(site, EvacuationTables.PEOPLE).orElse(0),
                                "",
                                List.of()))
                        .toList());
    }

    MapSketch sketch() {
        List<MapSketch.Strokes> strokes = new ArrayList<>(roads);
        network.approaches.stream()
                .collect(Collectors.groupingBy(
                        approach -> approach.km() > farKm ? "far" : "approach",
                        TreeMap::new,
                        Collectors.mapping(RoadLink::line, Collectors.toList())))
                .forEach((look, lines) -> strokes.add(new MapSketch.Strokes(look, lines)));
        Map<String, Coordinate> places =
                network.approaches.stream().collect(Collectors.toMap(RoadLink::from, approach -> approach.line()[0]));
        return new MapSketch(
                strokes,
                landings.stream()
                        .map(landing -> new MapSketch.Spot(
                                role(landing),
                                requireNonNull(places.get(landing.site())),
                                Cells.textOf(site(landing), Catalog.NAME).orElse(landing.site()),
                                people(landing),
                                landing.cutOff(),
                                List.of("Joined to "
                                        + (landing.road().street().isEmpty()
                                                ? "a road"
                                                : landing.road().street()) + ", " + distance(landing.km()) + " away")))
                        .toList());
    }
}
