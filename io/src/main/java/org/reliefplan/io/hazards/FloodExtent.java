package org.reliefplan.io.hazards;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Water;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.MapSketch;

/** What a marked instance has under water or in ruins, and who is cut off by it. */
final class FloodExtent {
    private static final int MOST_SHOWN = 20;

    private final Dataset marked;
    private final Sheets sheets;
    private final List<Row> sites;
    private final Network network;
    private final Water water;
    private final List<Arc> wetLinks;
    private final double[] need;

    /** Where help is, in words, and why each site in need that has no way there has none. */
    private final String help;

    private final Map<Integer, String> cutOff = new LinkedHashMap<>();

    FloodExtent(Dataset marked, Sheets sheets, Network before) {
        this.marked = marked;
        this.sheets = sheets;
        sites = sheets.rows(Catalog.SITES);
        network = new Network(sheets, new Faults(""));
        water = new Water(sheets, network);
        wetLinks = network.links().stream().filter(water::floods).toList();
        List<String> opening = Models.of(marked).openingRoles();
        boolean leave = opening.contains("shelter");
        help = leave ? "shelter" : opening.isEmpty() ? "supply site" : opening.get(0);
        Set<String> stores = Stream.of(Catalog.SUPPLY, Catalog.FLEET)
                .flatMap(table -> marked.rows(table).stream())
                .flatMap(row -> Cells.textOf(row, Catalog.SITE).stream())
                .collect(Collectors.toSet());
        int[] helpers = IntStream.range(0, sites.size())
                .filter(site -> opening.isEmpty()
                        ? stores.contains(network.site(site).id())
                        : role(site).equals(help))
                .toArray();
        need = sites.stream()
                .mapToDouble(site -> site.number(EvacuationTables.PEOPLE))
                .toArray();
        if (helpers.length == 0) {
            return;
        }
        Set<String> inNeed = marked.rows(Catalog.DEMAND).stream()
                .flatMap(row -> Cells.textOf(row, Catalog.SITE).stream())
                .collect(Collectors.toSet());
        int[] dry = IntStream.of(helpers).filter(site -> !water.floods(site)).toArray();
        double[] was = new ShortestPaths(before, arc -> 1, leave).from(helpers);
        double[] ifDry = new ShortestPaths(
                        network, arc -> arc.row().flag(RecoveryModel.DAMAGED) ? Double.NaN : 1, leave)
                .from(helpers);
        double[] now = new ShortestPaths(
                        network,
                        arc -> water.floods(arc) || arc.row().flag(RecoveryModel.DAMAGED) ? Double.NaN : 1,
                        leave)
                .from(dry);
        IntStream.range(0, sites.size())
                .filter(site -> Double.isInfinite(now[site])
                        && (leave
                                ? role(site).equals("area")
                                : inNeed.contains(network.site(site).id())))
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -need[site]))
                .forEach(site -> cutOff.put(
                        site,
                        water.floods(site)
                                ? "under water"
                                : Double.isInfinite(was[site])
                                        ? "no road, even with no flood"
                                        : Double.isInfinite(ifDry[site]) ? "damage closes every road" : "no dry road"));
    }

    private String role(int site) {
        return sites.get(site).text(Catalog.ROLE);
    }

    List<Report.Section> sections(boolean ofWater, List<String> ofDamage) {
        List<String> sentences = new ArrayList<>(ofWater ? underWater() : List.of());
        sentences.addAll(ofDamage);
        double people = DoubleStream.of(need).sum();
        sentences.add("Cut off from every " + (ofWater ? "dry " : "") + help + ": "
                + Numbers.counted(cutOff.size(), help.equals("shelter") ? "area" : "site")
                + (people > 0
                        ? " with "
                                + Numbers.brief(cutOff.keySet().stream()
                                        .mapToDouble(site -> need[site])
                                        .sum()) + " of " + Numbers.brief(people) + " people."
                        : "."));
        return List.of(
                Report.Section.of(sentences),
                new ReportTable(
                                "",
                                "Cut off",
                                cutOff.entrySet().stream()
                                        .map(site -> network.site(site.getKey())
                                                .row("people", need[site.getKey()], "because", site.getValue()))
                                        .toList())
                        .section(help.equals("shelter") ? 200 : MOST_SHOWN));
    }

    private List<String> underWater() {
        List<String> sentences = new ArrayList<>();
        sentences.add("Under water: " + wetLinks.size() + " of "
                + network.links().size() + " links ("
                + Numbers.brief(wetLinks.stream().mapToDouble(Arc::km).sum()) + " km)"
                + Catalog.ROLE.choices().stream()
                        .filter(role ->
                                !role.equals("junction") && withRole(role).count() > 0)
                        .map(role -> ", " + withRole(role).filter(water::floods).count() + " of "
                                + Numbers.counted(
                                        withRole(role).count(), role.equals("meeting") ? "meeting point" : role))
                        .collect(Collectors.joining())
                + ".");
        network.links().stream()
                .filter(link -> !water.floods(link) && link.row().has(Catalog.DEPTH))
                .flatMap(link -> link.row().list(Catalog.CLOSED_TO).stream())
                .collect(Collectors.groupingBy(type -> type, TreeMap::new, Collectors.counting()))
                .forEach((type, count) -> sentences.add(
                        "Too deep for " + type + ", but open to others: " + Numbers.counted(count, "more link") + "."));
        List<String> opening = Models.of(marked).openingRoles();
        List<String> lost = IntStream.range(0, sites.size())
                .filter(site -> opening.contains(role(site)) && water.floods(site))
                .mapToObj(site -> network.site(site).label())
                .toList();
        if (!lost.isEmpty()) {
            sentences.add("These cannot open: " + Text.some(lost, MOST_SHOWN) + ".");
        }
        return sentences;
    }

    private IntStream withRole(String role) {
        return IntStream.range(0, sites.size()).filter(site -> role(site).equals(role));
    }

    /** A model that does not read the flood itself gets its wet links marked, and pins against opening its wet sites. */
    Dataset inTermsOfItsModel(List<Report.Section> sections) {
        Column column = Models.of(marked).floodedMark().orElse(null);
        if (column == null || wetLinks.isEmpty()) {
            return marked;
        }
        List<Map<String, Object>> links = new ArrayList<>(marked.rows(Catalog.LINKS));
        wetLinks.forEach(link -> links.set(
                link.row().position() - 1,
                Dataset.withCell(links.get(link.row().position() - 1), column.name(), true)));
        List<String> opening = Models.of(marked).openingRoles();
        Set<String> pinned = marked.rows("pins").stream()
                .filter(pin -> "opening".equals(pin.get("decision")))
                .flatMap(pin -> Cells.textOf(pin, Catalog.SITE).stream())
                .collect(Collectors.toSet());
        List<Map<String, Object>> pins = IntStream.range(0, sites.size())
                .filter(site -> opening.contains(role(site))
                        && water.floods(site)
                        && !pinned.contains(network.site(site).id()))
                .mapToObj(site -> Dataset.row(
                        "pin",
                        "forbid",
                        "decision",
                        "opening",
                        "site",
                        network.site(site).id()))
                .toList();
        sections.add(Report.Section.of(List.of("For " + marked.model() + ", the flooded links are marked "
                + column.name() + (pins.isEmpty() ? "." : ", and pins forbid the flooded sites to open."))));
        Dataset closed = marked.withTable(Catalog.LINKS, links);
        return pins.isEmpty()
                ? closed
                : closed.withTable(
                        "pins",
                        Stream.concat(marked.rows("pins").stream(), pins.stream())
                                .toList());
    }

    MapSketch sketch(LinkCourses courses, List<Coordinate[]> slowed) {
        Set<Integer> wet = wetLinks.stream().map(link -> link.row().position()).collect(Collectors.toSet());
        Map<String, List<Coordinate[]>> byLook = sheets.rows(Catalog.LINKS).stream()
                .collect(Collectors.groupingBy(
                        link -> wet.contains(link.position()) || link.flag(EvacuationTables.FLOODED)
                                ? "flooded"
                                : link.flag(Catalog.CLOSED) || link.flag(RecoveryModel.DAMAGED)
                                        ? "closed"
                                        : link.list(Catalog.CLOSED_TO).isEmpty() ? "road" : "barred",
                        TreeMap::new,
                        Collectors.mapping(courses::of, Collectors.toList())));
        if (!slowed.isEmpty()) {
            byLook.put("slow", slowed);
        }
        return new MapSketch(
                byLook.entrySet().stream()
                        .map(look -> new MapSketch.Strokes(look.getKey(), look.getValue()))
                        .toList(),
                IntStream.range(0, sites.size())
                        .filter(site -> cutOff.containsKey(site) || !role(site).matches("junction|"))
                        .mapToObj(site -> new MapSketch.Spot(
                                role(site).isEmpty() ? "area" : role(site),
                                courses.placeOf(site),
                                network.site(site).label(),
                                need[site],
                                cutOff.getOrDefault(site, water.floods(site) ? "under water" : ""),
                                List.of()))
                        .toList());
    }
}
