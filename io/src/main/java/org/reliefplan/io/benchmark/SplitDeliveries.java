package org.reliefplan.io.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;

/** Reads the split-delivery files of the 12th DIMACS challenge as {@code delivery} instances. */
public final class SplitDeliveries {
    private static final int MOST_CUSTOMERS = 19_999;

    private SplitDeliveries() {}

    /** The depot is the site 0. The files allow any number of vehicles, so the fleet has enough to serve each customer alone. */
    public static Dataset read(String text, String file) {
        NumberScanner numbers = new NumberScanner(text, file);
        int customers = numbers.whole("the number of customers", MOST_CUSTOMERS);
        double capacity = numbers.number("the capacity");
        if (capacity == 0) {
            throw numbers.fault("the capacity must be above 0");
        }
        double[] amounts = numbers.numbers(customers, "a demand");
        List<Map<String, Object>> sites = IntStream.rangeClosed(0, customers)
                .mapToObj(site -> Dataset.row(
                        "id", "" + site, "x", numbers.signed("a coordinate"), "y", numbers.signed("a coordinate")))
                .toList();
        List<Map<String, Object>> demand = IntStream.range(0, customers)
                .mapToObj(customer -> Dataset.row("site", "" + (customer + 1), "amount", amounts[customer]))
                .toList();
        Map<String, Object> settings = Dataset.row(
                "kmh",
                60,
                "round_km",
                "nearest",
                "whole",
                DoubleStream.of(amounts).allMatch(amount -> amount % 1 == 0));
        return numbers.end(DeliveryModel.NAME, settings, sites, demand)
                .withTable(
                        Catalog.VEHICLES,
                        List.of(Dataset.row("id", "truck", "capacity", capacity, "cost_per_km", 1, "max_trips", 1)))
                .withTable(
                        Catalog.FLEET,
                        List.of(Dataset.row(
                                "site",
                                "0",
                                "vehicle",
                                "truck",
                                "count",
                                DoubleStream.of(amounts)
                                        .map(amount -> Math.ceil(amount / capacity))
                                        .sum())));
    }
}
