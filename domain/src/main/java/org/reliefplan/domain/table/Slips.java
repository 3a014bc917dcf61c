package org.reliefplan.domain.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.recovery.RecoveryModel;

/** Warns of what is allowed, but is more likely a slip. */
public final class Slips {
    private static final double FAR_KM = 500;
    private static final double FAR_ABOVE = 3;

    private Slips() {}

    /** For data that its model has accepted. */
    public static void report(Dataset data, Faults faults) {
        Sheets sheets =
                Models.readTables(data, Models.named(data.model(), faults).tables(), new Faults(""));
        Network network = new Network(sheets, new Faults(""));
        swapped(sheets, network, faults);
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
        if (!supply.isEmpty() && !data.model().equals(RecoveryModel.NAME)) {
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
