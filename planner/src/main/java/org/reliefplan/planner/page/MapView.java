package org.reliefplan.planner.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.Water;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.network.StraightLines;
import org.reliefplan.domain.supplychain.ChainTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Shapes;
import org.reliefplan.planner.solve.ModelDefinition;

/** The sites and roads of an instance, for drawing. Sites are referred to by their place in the list. */
public final class MapView {
    /** More links than this for each site are a table of distances, not roads. */
    private static final int MOST_LINKS_PER_SITE = 8;

    private final Dataset data;
    private final Sheets sheets;
    private final Network network;
    private final List<Row> links;
    private final Map<String, Double> probabilities;

    public MapView(Dataset given) {
        data = Models.completed(given);
        sheets = Models.readTables(
                data,
                Models.of(data).tables().stream()
                        .map(table -> table.name().equals(Catalog.LINKS)
                                        && !table.columns().contains(Catalog.SHAPE)
                                ? table.with(Catalog.SHAPE)
                                : table)
                        .toList(),
                new Faults(""));
        network = new Network(sheets, new Faults(""));
        List<Row> all = sheets.rows(Catalog.LINKS);
        links = all.size() > MOST_LINKS_PER_SITE * network.size() ? List.of() : all;
        probabilities = data.rows("scenarios").stream()
                .filter(row -> sheets.has("scenarios"))
                .collect(Collectors.toMap(
                        row -> Cells.textOf(row, Catalog.ID).orElse(""),
                        row -> Cells.numberOf(row, Column.share("probability", ""))
                                .orElse(1.0 / data.rows("scenarios").size()),
                        Double::sum));
    }

    boolean hasRoads() {
        return !links.isEmpty();
    }

    Network network() {
        return network;
    }

    int site(Map<String, Object> row, String column) {
        return network.indexOf(Cells.textOf(row, Column.text(column, "")).orElse(""));
    }

    /** What a row counts for: its scenario's probability, if it has one. */
    double weight(Map<String, Object> row) {
        return probabilities.getOrDefault(
                Cells.textOf(row, Column.text("scenario", "")).orElse(""), 1.0);
    }

    /** A diagram without roads follows the {@code flows}, each of which names two sites. */
    public Map<String, Object> json(List<int[]> flows) {
        List<int[]> ends = links.stream().map(this::ends).toList();
        double[][] places = geography();
        boolean geographic = places.length > 0;
        double[][] at = geographic
                ? places
                : network.lines().isFlat() && IntStream.range(0, network.size()).allMatch(network.lines()::isPlaced)
                        ? plane()
                        : Diagram.of(network.size(), ends.isEmpty() ? flows : ends);
        Water water = new Water(sheets, network);
        double[] demand = bySite(Catalog.DEMAND);
        double[] supply = bySite(Catalog.SUPPLY);
        List<Map<String, Object>> sites = new ArrayList<>();
        for (int site = 0; site < network.size(); site++) {
            Row row = sheets.rows(Catalog.SITES).get(site);
            Map<String, Object> drawn =
                    Dataset.row("id", network.site(site).id(), "at", rounded(at[site][0], at[site][1]));
            putIfSet(drawn, "name", network.site(site).name());
            putIfSet(drawn, "role", row.has(Catalog.ROLE) ? row.text(Catalog.ROLE) : text(site, "tier"));
            putIfSet(
                    drawn,
                    "need",
                    row.text(Catalog.ROLE).equals("area")
                            ? row.number(Column.number("people", "", ""), demand[site])
                            : demand[site]);
            putIfSet(drawn, "supply", supply[site] > 0 ? supply[site] : 0);
            putIfSet(drawn, "candidate", isCandidate(row));
            putIfSet(drawn, "flooded", water.floods(site));
            putIfSet(drawn, "guessed", geographic && !isPlaced(site));
            sites.add(drawn);
        }
        Map<Integer, Arc> open = network.links().stream()
                .collect(Collectors.toMap(arc -> arc.row().position(), arc -> arc));
        Predicate<Arc> damaged = ModelDefinition.of(data).damaged(data);
        List<Map<String, Object>> roads = new ArrayList<>();
        for (Row row : links) {
            int[] both = ends(row);
            Arc arc = open.get(row.position());
            Map<String, Object> drawn = Dataset.row("row", row.position(), "from", both[0], "to", both[1]);
            putIfSet(
                    drawn,
                    "state",
                    arc == null
                            ? "closed"
                            : water.floods(arc)
                                    ? "flooded"
                                    : damaged.test(arc)
                                            ? "damaged"
                                            : row.list(Catalog.CLOSED_TO).isEmpty() ? "" : "barred");
            putIfSet(drawn, "name", row.text(Catalog.STREET));
            putIfSet(drawn, "one_way", row.flag(Catalog.ONE_WAY));
            if (geographic && row.has(Catalog.SHAPE)) {
                Shapes.read(network.site(both[0]), row.text(Catalog.SHAPE), network.site(both[1]))
                        .ifPresent(line -> drawn.put(
                                "bends",
                                line.subList(1, line.size() - 1).stream()
                                        .map(point -> rounded(point[1], Degrees.near(point[0], at[both[0]][1])))
                                        .toList()));
            }
            roads.add(drawn);
        }
        return Dataset.row(
                "geographic", geographic, "expected", !probabilities.isEmpty(), "sites", sites, "links", roads);
    }

    private double[][] plane() {
        return sheets.rows(Catalog.SITES).stream()
                .map(site -> new double[] {site.number(StraightLines.Y), site.number(StraightLines.X)})
                .toArray(double[][]::new);
    }

    private String text(int site, String column) {
        return Cells.textOf(data.rows(Catalog.SITES).get(site), Column.text(column, ""))
                .orElse("");
    }

    private boolean isCandidate(Row site) {
        return Models.of(data).openingRoles().contains(site.text(Catalog.ROLE)) || site.flag(ChainTables.TEMPORARY);
    }

    private int[] ends(Row link) {
        return new int[] {network.indexOf(link.text(Catalog.FROM)), network.indexOf(link.text(Catalog.TO))};
    }

    private double[] bySite(String table) {
        double[] amounts = new double[network.size()];
        for (Map<String, Object> row : sheets.has(table) ? data.rows(table) : List.<Map<String, Object>>of()) {
            int site = site(row, "site");
            if (site >= 0) {
                amounts[site] +=
                        weight(row) * Cells.numberOf(row, Catalog.AMOUNT).orElse(0);
            }
        }
        return amounts;
    }

    private boolean isPlaced(int site) {
        return !Double.isNaN(network.site(site).lat() + network.site(site).lon());
    }

    /** Empty unless most sites have coordinates. The others go beside a neighbour, or the middle. */
    private double[][] geography() {
        int[] placed = IntStream.range(0, network.size()).filter(this::isPlaced).toArray();
        if (placed.length == 0 || placed.length < 0.8 * network.size()) {
            return new double[0][];
        }
        DoubleSummaryStatistics lat = IntStream.of(placed)
                .mapToDouble(site -> network.site(site).lat())
                .summaryStatistics();
        double lon = IntStream.of(placed)
                .mapToDouble(site -> Degrees.near(
                        network.site(site).lon(), network.site(placed[0]).lon()))
                .average()
                .orElse(0);
        double aside = 0.04 * (lat.getMax() - lat.getMin());
        double[][] at = new double[network.size()][];
        Arrays.setAll(at, site -> {
            Site own = network.site(site);
            Site near = Stream.concat(
                            network.leaving(site).stream().map(Arc::to),
                            network.entering(site).stream().map(Arc::from))
                    .filter(this::isPlaced)
                    .findFirst()
                    .map(network::site)
                    .orElse(new Site("", "", lat.getAverage(), lon));
            return isPlaced(site)
                    ? new double[] {own.lat(), Degrees.near(own.lon(), lon)}
                    : new double[] {
                        near.lat() + aside * Math.sin(site), Degrees.near(near.lon(), lon) + aside * Math.cos(site)
                    };
        });
        return at;
    }

    private static List<Double> rounded(double y, double x) {
        return List.of(Math.round(y * 1e5) / 1e5, Math.round(x * 1e5) / 1e5);
    }

    /** Blank values are left out, which keeps pages small. */
    private static void putIfSet(Map<String, Object> row, String name, Object value) {
        if (!value.equals("")
                && !value.equals(false)
                && !(value instanceof Number number && number.doubleValue() == 0)) {
            row.put(name, value instanceof Double number ? (Object) Numbers.tidy(number) : value);
        }
    }
}
