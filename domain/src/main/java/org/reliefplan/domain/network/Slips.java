package org.reliefplan.domain.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** Warns of what is allowed, but is more likely a slip. */
public final class Slips {
    private static final double FAR_KM = 500;
    private static final double FAR_ABOVE = 3;
    private static final int MOST_LENGTHS_NAMED = 3;

    /** A road's length over the straight line. Metres make it a thousand or more. */
    private static final double MOST_WINDING = 200;

    /** Below 1, since a site's position is often only that of its town. */
    private static final double LEAST_WINDING = 0.5;

    private static final double ROUNDING_KM = 1;
    private static final double SAME_PLACE_KM = 0.02;

    private Slips() {}

    /** For data that its model has accepted. */
    public static void ofGeography(Sheets sheets, Faults faults) {
        wading(sheets, faults);
        if (sheets.rows(Catalog.SITES).stream().anyMatch(site -> site.has(Catalog.LAT))) {
            Network network = new Network(sheets, new Faults(""));
            swapped(sheets, network, faults);
            lengths(network, faults);
        }
    }

    /** The models read only {@code closed_to}, so a wading depth that was set after the flood would pass unnoticed. */
    private static void wading(Sheets sheets, Faults faults) {
        for (Row vehicle : sheets.rows(Catalog.VEHICLES).stream()
                .filter(row -> row.has(Catalog.WADING))
                .toList()) {
            long open = sheets.rows(Catalog.LINKS).stream()
                    .filter(link -> link.number(Catalog.DEPTH) > vehicle.number(Catalog.WADING)
                            && !link.flag(Catalog.CLOSED)
                            && !link.flag(Column.flag("flooded", ""))
                            && !link.list(Catalog.CLOSED_TO).contains(vehicle.text(Catalog.ID)))
                    .count();
            if (open > 0) {
                faults.warning(
                        vehicle,
                        Catalog.WADING,
                        "is less than the water on " + Numbers.counted(open, "link")
                                + " that this type may still use; run flood again to close them to it");
            }
        }
    }

    private static void lengths(Network network, Faults faults) {
        ToDoubleFunction<Arc> straight = link -> network.site(link.from()).greatCircleKm(network.site(link.to()));
        BiConsumer<Predicate<Arc>, String> warn = (isOdd, question) -> {
            List<Arc> odd = network.links().stream()
                    .filter(link -> link.row().has(Catalog.KM) && isOdd.test(link))
                    .toList();
            odd.stream()
                    .limit(MOST_LENGTHS_NAMED)
                    .forEach(link -> faults.warning(
                            link.row(),
                            Catalog.KM,
                            "its sites are " + Numbers.brief(straight.applyAsDouble(link))
                                    + " km apart in a straight line; " + question
                                    + (odd.size() > MOST_LENGTHS_NAMED
                                            ? " (" + Numbers.brief(odd.size()) + " links are like this)"
                                            : "")));
        };
        warn.accept(
                link -> straight.applyAsDouble(link) > SAME_PLACE_KM
                        && link.km() > MOST_WINDING * straight.applyAsDouble(link),
                "is the length in metres?");
        warn.accept(
                link -> link.km() < LEAST_WINDING * straight.applyAsDouble(link) - ROUNDING_KM,
                "no road can be shorter, so is the length or a position wrong?");
    }

    /** What is often meant, so that only a validation remarks on it. */
    public static void ofAmountsAndGaps(Sheets sheets, boolean supplyLimits, Faults faults) {
        Network network = new Network(sheets, new Faults(""));
        List<Row> sites = sheets.rows(Catalog.SITES);
        if (!sheets.rows(Catalog.LINKS).isEmpty()) {
            IntStream.range(0, sites.size())
                    .filter(site -> network.entering(site).isEmpty()
                            && network.leaving(site).isEmpty())
                    .forEach(site -> faults.warning(sites.get(site), Catalog.ID, "no open link reaches this site"));
        }
        Function<String, Map<String, Double>> byItem = table -> sheets.rows(table).stream()
                .collect(Collectors.groupingBy(
                        row -> row.text(Catalog.ITEM),
                        TreeMap::new,
                        Collectors.summingDouble(row -> row.number(Catalog.AMOUNT))));
        Map<String, Double> supply = byItem.apply(Catalog.SUPPLY);
        if (!supply.isEmpty() && supplyLimits) {
            byItem.apply(Catalog.DEMAND).forEach((item, demand) -> {
                double supplied = supply.size() == 1 && (item.isEmpty() || supply.containsKey(""))
                        ? supply.values().iterator().next()
                        : supply.getOrDefault(item, 0.0);
                if (demand > FAR_ABOVE * supplied) {
                    faults.warning(
                            Catalog.DEMAND,
                            0,
                            Catalog.AMOUNT.name(),
                            null,
                            "the demand " + (item.isEmpty() ? "" : "for " + item + " ") + "of " + Numbers.brief(demand)
                                    + " is far above the supply of " + Numbers.brief(supplied)
                                    + "; are they in the same unit?");
                }
            });
        }
    }

    /** A site far from the middle of the others, which would be near it the other way round. */
    private static void swapped(Sheets sheets, Network network, Faults faults) {
        int[] placed = IntStream.range(0, network.size())
                .filter(site -> !Double.isNaN(
                        network.site(site).lat() + network.site(site).lon()))
                .toArray();
        ToDoubleFunction<ToDoubleFunction<Site>> median = axis -> IntStream.of(placed)
                .mapToDouble(site -> axis.applyAsDouble(network.site(site)))
                .sorted()
                .skip(placed.length / 2)
                .findFirst()
                .orElse(0);
        Site middle = new Site("", "", median.applyAsDouble(Site::lat), median.applyAsDouble(Site::lon));
        for (int place : placed) {
            Site site = network.site(place);
            if (middle.greatCircleKm(site) > FAR_KM
                    && middle.greatCircleKm(new Site("", "", site.lon(), site.lat()))
                            < middle.greatCircleKm(site) / 4) {
                faults.warning(
                        sheets.rows(Catalog.SITES).get(place),
                        Catalog.LAT,
                        "lies " + Numbers.brief(middle.greatCircleKm(site))
                                + " km from the other sites; lat and lon look swapped");
            }
        }
    }
}
