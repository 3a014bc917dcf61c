package org.reliefplan.planner.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.Water;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.WayTracer;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** The roads that the rows of a plan stand for, where a row names only the two ends of a journey. */
public final class PlanWays {
    private final Dataset data;
    private final Network network;
    private final Water water;
    private final boolean byMinutes;
    private final boolean toCentres;
    private final Map<List<Object>, WayTracer> finders = new HashMap<>();
    private final Map<List<Object>, List<Arc>> known = new HashMap<>();

    /** The types that fly or sail, and the legs that they take. */
    private final Set<String> offRoad;

    private final Set<List<String>> offRoadLegs;

    public PlanWays(Dataset data, Map<String, List<Map<String, Object>>> plan) {
        this.data = data;
        Model model = Models.of(data);
        Sheets sheets = Models.readTables(
                data,
                model.tables().stream()
                        .filter(table -> table.name().matches("settings|sites|links"))
                        .map(table -> table.name().equals(Catalog.LINKS)
                                        && !table.columns().contains(Catalog.SHAPE)
                                ? table.with(Catalog.SHAPE)
                                : table)
                        .toList(),
                new Faults(""));
        network = new Network(sheets, new Faults(""));
        water = new Water(sheets, network);
        byMinutes = model.reads(Catalog.VEHICLES, "id") || model.reads("bands", "up_to_minutes");
        toCentres = sheets.settings().text(Column.text("direction", "")).equals("to_centre");
        offRoad = data.rows(Catalog.VEHICLES).stream()
                .filter(type -> !Text.keyword(String.valueOf(type.getOrDefault("travels", "")))
                        .matches("|road"))
                .map(type -> text(type, "id"))
                .collect(Collectors.toSet());
        offRoadLegs = plan.getOrDefault("trips", List.of()).stream()
                .filter(trip -> offRoad.contains(text(trip, "vehicle")))
                .map(Past::ends)
                .collect(Collectors.toSet());
        // In the order of their starts, so that one search serves all the rows of each.
        plan.values().stream()
                .flatMap(List::stream)
                .filter(row -> row.containsKey("centre"))
                .sorted(Comparator.comparing(row -> text(row, "centre")))
                .forEach(row -> of(network.indexOf(text(row, "centre")), network.indexOf(text(row, "site")), row));
    }

    private static String text(Map<String, Object> row, String column) {
        return Cells.textOf(row, Column.text(column, "")).orElse("");
    }

    public Network network() {
        return network;
    }

    /** The link that the row names or that joins the two, else the way that its model measures. None for a straight line. */
    public List<Arc> of(int from, int to, Map<String, Object> row) {
        String vehicle = text(row, "vehicle");
        if (from < 0
                || to < 0
                || offRoad.contains(vehicle)
                || (vehicle.isEmpty() && offRoadLegs.contains(Past.ends(row)))) {
            return List.of();
        }
        List<Arc> direct = network.between(from, to).isEmpty() && row.containsKey(ArcRows.LINK.name())
                ? network.between(to, from)
                : network.between(from, to);
        Optional<Arc> named = direct.stream()
                .filter(arc -> !(row.get(ArcRows.LINK.name()) instanceof Number link)
                        || link.intValue() == 0
                        || link.intValue() == arc.row().position())
                .min(Comparator.comparing(
                                (Arc arc) -> arc.row().list(Catalog.CLOSED_TO).contains(vehicle))
                        .thenComparingDouble(Arc::km));
        if (named.isPresent() && !water.floods(named.get())) {
            return List.of(named.get());
        }
        boolean backwards = toCentres && row.containsKey("centre");
        return known.computeIfAbsent(List.of(from, to, vehicle, backwards), any -> finder(vehicle, backwards)
                .between(from, to));
    }

    private WayTracer finder(String vehicle, boolean backwards) {
        return finders.computeIfAbsent(List.of(vehicle, backwards), any -> {
            double kmh = data.rows(Catalog.VEHICLES).stream()
                    .filter(type -> text(type, "id").equals(vehicle))
                    .flatMapToDouble(type -> Cells.numberOf(type, Catalog.KMH).stream())
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
            double[] lengths = network.arcs().stream()
                    .mapToDouble(arc -> water.floods(arc)
                                    || arc.row().list(Catalog.CLOSED_TO).contains(vehicle)
                            ? Double.NaN
                            : byMinutes && !Double.isNaN(network.minutes(arc, kmh))
                                    ? network.minutes(arc, kmh)
                                    : arc.km())
                    .toArray();
            return new WayTracer(network, arc -> lengths[arc.index()], backwards);
        });
    }

    /** A way to a centre is found in the order in which it is walked, and drawn from the centre. */
    public static List<Arc> inOrderFrom(int start, List<Arc> way) {
        List<Arc> ordered = new ArrayList<>(way);
        if (!way.isEmpty() && way.get(0).from() != start) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
