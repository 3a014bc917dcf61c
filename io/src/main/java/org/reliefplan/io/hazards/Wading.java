package org.reliefplan.io.hazards;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;

/** Which types of road vehicle can pass water of some depth. */
public final class Wading {
    private final Map<String, Double> limits = new LinkedHashMap<>();
    private final double passable;

    /** {@code usual} is the depth for a type that has none of its own, and for a model that has no vehicles. */
    Wading(Dataset data, double usual) {
        Model model = Models.of(data);
        for (Map<String, Object> vehicle :
                model.reads(Catalog.VEHICLES, "id") ? data.rows(Catalog.VEHICLES) : List.<Map<String, Object>>of()) {
            if (Text.keyword(String.valueOf(vehicle.getOrDefault("travels", "")))
                    .matches("|road")) {
                limits.put(
                        Cells.textOf(vehicle, Catalog.ID).orElse(""),
                        Cells.numberOf(vehicle, Catalog.WADING).orElse(usual));
            }
        }
        DoubleSummaryStatistics all =
                limits.values().stream().mapToDouble(depth -> depth).summaryStatistics();
        // A model that cannot close a link to one type has to go by the weakest.
        passable = limits.isEmpty()
                ? usual
                : model.reads(Catalog.LINKS, Catalog.CLOSED_TO.name()) ? all.getMax() : all.getMin();
    }

    /** With these wading depths in its vehicles. */
    static Dataset written(Dataset data, Map<String, Double> depths) {
        List<String> types = data.rows(Catalog.VEHICLES).stream()
                .map(vehicle -> Cells.textOf(vehicle, Catalog.ID).orElse(""))
                .toList();
        depths.forEach((type, depth) -> {
            if (!types.contains(type) || !(depth >= 0)) {
                throw new FaultyInput(
                        "--wading " + type,
                        types.contains(type)
                                ? "must be 0 or more"
                                : "is no vehicle type of the instance, which has "
                                        + (types.isEmpty() ? "none" : Text.some(types, 20)));
            }
        });
        return depths.isEmpty()
                ? data
                : data.withTable(
                        Catalog.VEHICLES,
                        IntStream.range(0, types.size())
                                .mapToObj(at -> depths.containsKey(types.get(at))
                                        ? Dataset.withCell(
                                                data.rows(Catalog.VEHICLES).get(at),
                                                Catalog.WADING.name(),
                                                requireNonNull(depths.get(types.get(at))))
                                        : data.rows(Catalog.VEHICLES).get(at))
                                .toList());
    }

    /** For links that were flooded before these vehicles were known: each is closed to the types that have a wading depth below its water. */
    public static Dataset applyTo(Dataset data) {
        Wading wading = new Wading(data, Double.POSITIVE_INFINITY);
        return !data.tables().containsKey(Catalog.LINKS)
                ? data
                : data.withTable(
                        Catalog.LINKS,
                        data.rows(Catalog.LINKS).stream()
                                .map(link -> {
                                    double depth =
                                            Cells.numberOf(link, Catalog.DEPTH).orElse(0);
                                    Map<String, Object> cells = new LinkedHashMap<>(link);
                                    if (wading.stopsAll(depth)) {
                                        cells.put(Catalog.CLOSED.name(), true);
                                    } else {
                                        wading.bar(cells, depth);
                                    }
                                    return cells;
                                })
                                .toList());
    }

    boolean stopsAll(double depth) {
        return depth > passable;
    }

    /** Adds the types that cannot pass to those that the link is closed to. */
    void bar(Map<String, Object> link, double depth) {
        List<String> stopped = limits.keySet().stream()
                .filter(type -> depth > requireNonNull(limits.get(type)))
                .toList();
        if (!stopped.isEmpty()) {
            link.put(
                    Catalog.CLOSED_TO.name(),
                    Stream.concat(
                                    ((List<?>) Cells.parsed(
                                                            link.getOrDefault(Catalog.CLOSED_TO.name(), ""),
                                                            Catalog.CLOSED_TO)
                                                    .orElse(List.of()))
                                            .stream(),
                                    stopped.stream())
                            .distinct()
                            .toList());
        }
    }
}
