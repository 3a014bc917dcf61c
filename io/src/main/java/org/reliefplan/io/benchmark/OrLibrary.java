package org.reliefplan.io.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.InstanceJson;

/** Reads the location problems of J. E. Beasley's OR-Library. */
public final class OrLibrary {
    private OrLibrary() {}

    /** Capacitated warehouse location, as {@code stock-reliability}. A given capacity replaces the file's. */
    public static Dataset warehouses(String text, String file, OptionalDouble capacity) {
        NumberScanner in = new NumberScanner(text, file);
        int warehouses = in.whole("the number of warehouses", 100_000);
        int customers = in.whole("the number of customers", InstanceJson.MOST_ROWS / warehouses);
        List<Map<String, Object>> sites = new ArrayList<>();
        List<Map<String, Object>> links = new ArrayList<>();
        List<Map<String, Object>> demand = new ArrayList<>();
        for (int w = 1; w <= warehouses; w++) {
            String word = in.next("the capacity of warehouse " + w);
            if (word.equalsIgnoreCase("capacity") && capacity.isEmpty()) {
                throw in.fault("the file leaves the capacity open; give it with --capacity");
            }
            double own = word.equalsIgnoreCase("capacity") ? 0 : in.parse(word, "the capacity of warehouse " + w);
            sites.add(Dataset.row(
                    "id",
                    "w" + w,
                    "role",
                    "warehouse",
                    "capacity",
                    capacity.orElse(own),
                    "open_cost",
                    in.number("the fixed cost of warehouse " + w)));
        }
        for (int c = 1; c <= customers; c++) {
            double amount = in.number("the demand of customer " + c);
            sites.add(Dataset.row("id", "c" + c));
            demand.add(Dataset.row("scenario", "all", "site", "c" + c, "amount", amount));
            for (int w = 1; w <= warehouses; w++) {
                double cost = in.number("a cost of customer " + c);
                links.add(Dataset.row(
                        "from", "w" + w, "to", "c" + c, "cost", amount == 0 ? 0 : cost / amount, "one_way", true));
            }
        }
        return in.end("stock-reliability", Dataset.row("reliability", 1), sites, links, demand)
                .withTable("scenarios", List.of(Dataset.row("id", "all", "probability", 1)));
    }

    /** The p-median problem, as {@code centres-cost}. Of repeated edges the last counts. */
    public static Dataset medians(String text, String file) {
        NumberScanner in = new NumberScanner(text, file);
        int nodes = in.whole("the number of nodes", InstanceJson.MOST_ROWS);
        int edges = in.whole("the number of edges", InstanceJson.MOST_ROWS);
        int medians = in.whole("the number of medians", nodes);
        Map<List<Integer>, Map<String, Object>> links = new LinkedHashMap<>();
        for (int edge = 1; edge <= edges; edge++) {
            int from = in.whole("the first node of edge " + edge, nodes);
            int to = in.whole("the second node of edge " + edge, nodes);
            double km = in.number("the length of edge " + edge);
            if (from != to) {
                links.put(
                        List.of(Math.min(from, to), Math.max(from, to)),
                        Dataset.row("from", "n" + from, "to", "n" + to, "km", km));
            }
        }
        return in.end(
                "centres-cost",
                Dataset.row("max_open", medians),
                IntStream.rangeClosed(1, nodes)
                        .mapToObj(node -> Dataset.row("id", "n" + node, "role", "centre"))
                        .toList(),
                List.copyOf(links.values()),
                IntStream.rangeClosed(1, nodes)
                        .mapToObj(node -> Dataset.row("site", "n" + node, "amount", 1))
                        .toList());
    }
}
