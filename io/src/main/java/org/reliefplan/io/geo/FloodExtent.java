package org.reliefplan.io.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Water;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** What a marked instance has under water, and who is cut off by it. */
final class FloodExtent {
    private final List<Row> sites;
    private final Network network;
    private final Water water;
    private final List<Arc> wetLinks;

    FloodExtent(Sheets sheets) {
        sites = sheets.rows(Catalog.SITES);
        network = new Network(sheets, new Faults(""));
        water = new Water(sheets, network);
        wetLinks = network.links().stream().filter(water::floods).toList();
    }

    private IntStream sites(Role role) {
        return IntStream.range(0, sites.size()).filter(site -> Role.of(sites.get(site)) == role);
    }

    private double people(int site) {
        return sites.get(site).number(EvacuationTables.PEOPLE);
    }

    List<Report.Section> sections() {
        List<String> sentences = new ArrayList<>();
        sentences.add("Under water: " + wetLinks.size() + " of "
                + network.links().size() + " links ("
                + Numbers.brief(wetLinks.stream().mapToDouble(Arc::km).sum()) + " km)"
                + Stream.of(Role.values())
                        .filter(role -> sites(role).count() > 0)
                        .map(role -> ", " + sites(role).filter(water::floods).count() + " of "
                                + Numbers.counted(
                                        sites(role).count(),
                                        role == Role.MEETING ? "meeting point" : Text.dashed(role)))
                        .collect(Collectors.joining())
                + ".");
        List<String> lost = IntStream.range(0, sites.size())
                .filter(site -> Role.of(sites.get(site)).opens() && water.floods(site))
                .mapToObj(site -> network.site(site).label())
                .toList();
        if (!lost.isEmpty()) {
            sentences.add("These cannot open: " + Text.some(lost, 20) + ".");
        }
        if (sites(Role.SHELTER).count() == 0) {
            return List.of(Report.Section.of(sentences));
        }
        int[] cutOff = sites(Role.AREA).filter(water::cutsOff).toArray();
        sentences.add("Cut off from every dry shelter: " + Numbers.counted(cutOff.length, "area") + " with "
                + Numbers.brief(IntStream.of(cutOff).mapToDouble(this::people).sum()) + " of "
                + Numbers.brief(sites(Role.AREA).mapToDouble(this::people).sum()) + " people.");
        double[] toShelterWhenDry = new ShortestPaths(network, arc -> 1, true)
                .from(sites(Role.SHELTER).toArray());
        return List.of(
                Report.Section.of(sentences),
                new ReportTable(
                                "",
                                "Cut off",
                                IntStream.of(cutOff)
                                        .boxed()
                                        .sorted(Comparator.comparingDouble(area -> -people(area)))
                                        .map(area -> network.site(area)
                                                .row("people", people(area), "because", cause(area, toShelterWhenDry)))
                                        .toList())
                        .section(200));
    }

    private String cause(int area, double[] toShelterWhenDry) {
        if (water.floods(area)) {
            return "under water";
        }
        return Double.isInfinite(toShelterWhenDry[area]) ? "no road, even with no flood" : "no dry road";
    }

    /** A model that does not read the flood itself gets its wet links marked. */
    Dataset inTermsOfItsModel(Dataset marked, List<Report.Section> sections) {
        Column column = Models.of(marked).floodedMark().orElse(null);
        if (column == null) {
            return marked;
        }
        List<Map<String, Object>> links = new ArrayList<>(marked.rows(Catalog.LINKS));
        wetLinks.forEach(link -> links.set(
                link.row().position() - 1,
                Dataset.withCell(links.get(link.row().position() - 1), column.name(), true)));
        sections.add(Report.Section.of(
                List.of("For " + marked.model() + ", the flooded links are marked " + column.name() + ".")));
        return marked.withTable(Catalog.LINKS, links);
    }
}
