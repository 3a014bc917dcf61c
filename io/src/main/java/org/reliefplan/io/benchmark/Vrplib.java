package org.reliefplan.io.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.network.StraightLines;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.io.file.InstanceJson;

/**
 * Reads vehicle-routing files in the VRPLIB format as {@code delivery} instances: capacities, several depots, time windows,
 * release times, reloads and mixed fleets. A unit of distance is a km and takes a minute.
 */
public final class Vrplib {
    private static final Pattern FIELD = Pattern.compile("([A-Za-z_]+)\\s*:\\s*(.*)");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int MOST_NODES = 20_000;
    private static final Set<String> FIELDS = Set.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "EDGE_WEIGHT_TYPE",
            "CAPACITY",
            "VEHICLES",
            "VEHICLES_MAX_DURATION",
            "SERVICE_TIME",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE");

    /** The numbers in a row of each section, after that of its node or vehicle. */
    private static final Map<String, Integer> WIDTHS = Map.ofEntries(
            Map.entry("NODE_COORD", 2),
            Map.entry("DEMAND", 1),
            Map.entry("DEPOT", 0),
            Map.entry("SERVICE_TIME", 1),
            Map.entry("TIME_WINDOW", 2),
            Map.entry("RELEASE_TIME", 1),
            Map.entry("CAPACITY", 1),
            Map.entry("VEHICLES_DEPOT", 1),
            Map.entry("VEHICLES_RELOAD_DEPOT", 1),
            Map.entry("VEHICLES_FIXED_COST", 1),
            Map.entry("VEHICLES_UNIT_DISTANCE_COST", 1));

    private final Faults faults;
    private final Map<String, String> fields = new HashMap<>();
    private final Map<String, NavigableMap<Integer, double[]>> sections = new HashMap<>();
    private String section = "";
    private int line;

    private Vrplib(String file) {
        faults = new Faults(file);
    }

    /** The {@code rounding} is {@code nearest}, {@code down} or empty, as in the setting {@code round_km}. */
    public static Dataset read(String text, String file, String rounding, double step) {
        if (!text.toUpperCase(Locale.ROOT).contains("NODE_COORD_SECTION")) {
            throw new FaultyInput(file, "is not a VRPLIB file with coordinates: it has no NODE_COORD_SECTION");
        }
        Vrplib reader = new Vrplib(file);
        text.lines()
                .map(String::strip)
                .takeWhile(each -> !each.equalsIgnoreCase("EOF"))
                .forEach(reader::take);
        Map<String, Object> settings = Dataset.row("kmh", 60, "split", false);
        settings.putAll(rounding.isEmpty() ? Map.of() : Dataset.row("round_km", rounding, "km_step", step));
        return reader.dataset(settings);
    }

    private void take(String text) {
        line++;
        Matcher field = FIELD.matcher(text);
        String upper = text.toUpperCase(Locale.ROOT).replaceAll("\\s*:$", "");
        if (upper.endsWith("_SECTION") && !upper.contains(":")) {
            section = upper.replace("_SECTION", "");
            if (!WIDTHS.containsKey(section)) {
                fault(text, "this section states a rule that the import does not know");
            }
        } else if (field.matches()) {
            String name = field.group(1).toUpperCase(Locale.ROOT);
            fields.put(name, field.group(2).replace("\"", "").strip());
            if (!FIELDS.contains(name)
                    || (name.equals("EDGE_WEIGHT_TYPE")
                            && !field.group(2).strip().matches("(?i)(EUC|EXACT|FLOOR)_2D"))) {
                fault(text, "this states a rule that the import does not know");
            }
        } else if (!text.isEmpty() && !text.equals("-1") && (section.isEmpty() || WIDTHS.containsKey(section))) {
            takeRow(text);
        }
    }

    private void takeRow(String text) {
        double[] numbers = SPACE.splitAsStream(text).mapToDouble(Vrplib::number).toArray();
        int width = WIDTHS.getOrDefault(section, -1);
        if (numbers.length != 1 + width
                || DoubleStream.of(numbers).anyMatch(Double::isNaN)
                || numbers[0] < 1
                || numbers[0] % 1 != 0) {
            fault(
                    text,
                    width < 0
                            ? "belongs to no section"
                            : "a row of " + section + "_SECTION is a number from 1 and "
                                    + Numbers.counted(width, "more number"));
        } else if (sections.computeIfAbsent(section, name -> new TreeMap<>())
                        .put((int) numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length))
                != null) {
            fault(text, section + "_SECTION has a row with this number already");
        }
    }

    private static double number(String word) {
        return Cells.numberOf(Map.of(StraightLines.X.name(), word), StraightLines.X)
                .orElse(Double.NaN);
    }

    private void fault(String value, String message) {
        if (faults.errorCount() < 100) {
            faults.error("", 0, "line " + line, value, message);
        }
    }

    /** From the row of a section, else from the field of the same name; NaN if there is neither. */
    private double value(String name, int row, int column) {
        NavigableMap<Integer, double[]> rows = sections.get(name);
        double[] own = rows == null ? null : rows.get(row);
        return own != null ? own[column] : number(fields.getOrDefault(name, ""));
    }

    private int count(String field, int ifAbsent) {
        double count = fields.containsKey(field) ? number(fields.get(field)) : ifAbsent;
        if (!(count >= 1 && count <= MOST_NODES && count % 1 == 0)) {
            faults.error("", 0, field, fields.get(field), "must be a whole number from 1 to " + MOST_NODES);
            faults.throwIfAny();
        }
        return (int) count;
    }

    private Dataset dataset(Map<String, Object> settings) {
        int nodes = count("DIMENSION", 0);
        Set<Integer> depots =
                sections.containsKey("DEPOT") ? sections.get("DEPOT").keySet() : Set.of(1);
        int vehicles = count("VEHICLES", Math.max(1, nodes - depots.size()));
        requireWhole(nodes, vehicles, depots);
        List<Map<String, Object>> sites = new ArrayList<>();
        List<Map<String, Object>> demand = new ArrayList<>();
        for (int node = 1; node <= nodes; node++) {
            boolean isDepot = depots.contains(node);
            sites.add(row(
                    "id",
                    "" + (node - 1),
                    "x",
                    value("NODE_COORD", node, 0),
                    "y",
                    value("NODE_COORD", node, 1),
                    "service_minutes",
                    isDepot ? Double.NaN : value("SERVICE_TIME", node, 0)));
            if (!isDepot) {
                // A customer who needs nothing must still be visited, so a speck of goods stands for the visit.
                boolean visitOnly = value("DEMAND", node, 0) == 0;
                demand.add(row(
                        "site",
                        "" + (node - 1),
                        "item",
                        visitOnly ? "visit" : "goods",
                        "amount",
                        visitOnly ? 1 : value("DEMAND", node, 0),
                        "minute",
                        value("TIME_WINDOW", node, 0),
                        "until_minute",
                        value("TIME_WINDOW", node, 1),
                        "ready_minute",
                        value("RELEASE_TIME", node, 0)));
            }
        }
        List<Map<String, Object>> items = demand.stream()
                .map(row -> String.valueOf(row.get("item")))
                .distinct()
                .map(item -> Dataset.row(
                        "id", item, "size", item.equals("visit") ? Tolerances.NEGLIGIBLE : 1, "whole", false))
                .toList();
        String comment = fields.getOrDefault("COMMENT", "");
        Dataset data = new Dataset(
                        faults.file(),
                        DeliveryModel.NAME,
                        fields.getOrDefault("NAME", InstanceJson.nameOf(faults.file())),
                        ("Imported from a VRPLIB file. " + comment).strip(),
                        Map.of())
                .withTable(TableUse.SETTINGS, List.of(settings))
                .withTable(Catalog.SITES, sites);
        return withFleet(data, vehicles, depots).withTable(Catalog.ITEMS, items).withTable(Catalog.DEMAND, demand);
    }

    private void requireWhole(int nodes, int vehicles, Set<Integer> depots) {
        sections.putIfAbsent("DEMAND", new TreeMap<>());
        sections.forEach((name, rows) -> {
            int wanted = name.startsWith("VEHICLES") || name.equals("CAPACITY") ? vehicles : nodes;
            boolean partial = name.equals("DEPOT") || name.equals("VEHICLES_RELOAD_DEPOT");
            if ((!partial && rows.size() != wanted) || (!rows.isEmpty() && rows.lastKey() > wanted)) {
                faults.error(
                        "",
                        0,
                        name + "_SECTION",
                        null,
                        "needs " + (partial ? "rows" : "a row for each number") + " from 1 to " + wanted + ", and has "
                                + Numbers.counted(rows.size(), "row") + "; is the file cut off?");
            }
        });
        for (int vehicle = 1; vehicle <= vehicles; vehicle++) {
            double reload = value("VEHICLES_RELOAD_DEPOT", vehicle, 0);
            if (!depots.contains(depotOf(vehicle, depots))
                    || (!Double.isNaN(reload) && reload != depotOf(vehicle, depots))) {
                faults.error("", 0, "vehicle " + vehicle, null, "must start at a depot, and can reload only there");
            }
        }
        if (depots.size() > 1 && !sections.containsKey("VEHICLES_DEPOT")) {
            faults.error("has several depots, but no VEHICLES_DEPOT_SECTION");
        }
        faults.throwIfAny();
    }

    private int depotOf(int vehicle, Set<Integer> depots) {
        return sections.containsKey("VEHICLES_DEPOT")
                ? (int) value("VEHICLES_DEPOT", vehicle, 0)
                : depots.iterator().next();
    }

    /** The fleet's rows keep the order of the file's vehicles. */
    private Dataset withFleet(Dataset data, int vehicles, Set<Integer> depots) {
        Map<Map<String, Object>, String> types = new LinkedHashMap<>();
        List<Map<String, Object>> fleet = new ArrayList<>();
        Map<String, Object> last = Map.of();
        int alike = 0;
        for (int vehicle = 1; vehicle <= vehicles; vehicle++) {
            double rate = value("VEHICLES_UNIT_DISTANCE_COST", vehicle, 0);
            Map<String, Object> type = row(
                    "capacity",
                    value("CAPACITY", vehicle, 0),
                    "fixed_cost",
                    value("VEHICLES_FIXED_COST", vehicle, 0),
                    "cost_per_km",
                    Double.isNaN(rate) ? 1 : rate,
                    "max_minutes",
                    value("VEHICLES_MAX_DURATION", vehicle, 0),
                    "max_trips",
                    Double.isNaN(value("VEHICLES_RELOAD_DEPOT", vehicle, 0)) ? 1 : Double.NaN);
            int depot = depotOf(vehicle, depots);
            Map<String, Object> own = row(
                    "site",
                    "" + (depot - 1),
                    "vehicle",
                    types.computeIfAbsent(type, key -> "type" + (types.size() + 1)),
                    "minute",
                    value("TIME_WINDOW", depot, 0),
                    "until_minute",
                    value("TIME_WINDOW", depot, 1));
            alike = own.equals(last) ? alike + 1 : 1;
            if (alike > 1) {
                fleet.remove(fleet.size() - 1);
            }
            fleet.add(Dataset.withCell(own, "count", alike));
            last = own;
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        types.forEach((type, id) -> {
            rows.add(Dataset.row("id", id));
            rows.get(rows.size() - 1).putAll(type);
        });
        return data.withTable(Catalog.VEHICLES, rows).withTable(Catalog.FLEET, fleet);
    }

    /** Leaves out what the file does not give. */
    private static Map<String, Object> row(Object... cells) {
        Map<String, Object> row = Dataset.row(cells);
        row.values().removeIf(value -> value instanceof Double number && number.isNaN());
        return row;
    }
}
