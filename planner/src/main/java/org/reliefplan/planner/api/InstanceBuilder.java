package org.reliefplan.planner.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.io.file.Json;

/**
 * Makes an instance by code. Each method that names a table adds a row to it, and returns that row for its other columns.
 *
 * <pre>{@code
 * InstanceBuilder builder = Instance.builder("centres-cost", "valley");
 * builder.site("hall").role("centre").at(10.0, 20.0).openCost(50);
 * builder.site("camp").at(10.1, 20.0);
 * builder.demand("camp", 120);
 * Instance instance = builder.build();
 * }</pre>
 */
public final class InstanceBuilder {
    private final String model;
    private final String name;
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
    private final TableRow settings;

    InstanceBuilder(String model, String name) {
        this.model = model;
        this.name = name;
        settings = new TableRow(added(TableUse.SETTINGS));
    }

    private Map<String, Object> added(String table, Object... cells) {
        Map<String, Object> row = Dataset.row(cells);
        tables.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
        return row;
    }

    /** The one row of settings. */
    public TableRow settings() {
        return settings;
    }

    public SiteRow site(String id) {
        return new SiteRow(added(Catalog.SITES, "id", id));
    }

    public LinkRow link(String from, String to) {
        return new LinkRow(added(Catalog.LINKS, "from", from, "to", to));
    }

    public TableRow vehicle(String id, double capacity) {
        return new TableRow(added(Catalog.VEHICLES, "id", id, "capacity", capacity));
    }

    public TableRow fleet(String site, String vehicle, int count) {
        return new TableRow(added(Catalog.FLEET, "site", site, "vehicle", vehicle, "count", count));
    }

    public TableRow supply(String site, double amount) {
        return new TableRow(added(Catalog.SUPPLY, "site", site, "amount", amount));
    }

    public TableRow demand(String site, double amount) {
        return new TableRow(added(Catalog.DEMAND, "site", site, "amount", amount));
    }

    public TableRow goal(String goal, double weight) {
        return new TableRow(added(Catalog.GOALS, "goal", goal, "weight", weight));
    }

    public TableRow limit(String group, int min, int max) {
        return new TableRow(added(LimitTable.NAME, "group", group, "min", min, "max", max));
    }

    /** A row of any other table. */
    public TableRow row(String table) {
        return new TableRow(added(table));
    }

    /**
     * Validates what has been added so far. Later changes to the builder do not reach the instance.
     *
     * @throws BadInputException with every fault in it
     */
    public Instance build() {
        Map<String, Object> fields = Dataset.row("format", Dataset.FORMAT, "model", model, "name", name);
        fields.putAll(tables);
        fields.put(TableUse.SETTINGS, settings.cells);
        return Instance.parse(Json.compact(fields), name);
    }

    /** A row of any table, with setters for the columns by their names. */
    public static class TableRow {
        private final Map<String, Object> cells;

        TableRow(Map<String, Object> cells) {
            this.cells = cells;
        }

        final void put(String column, Object value) {
            cells.put(column, value);
        }

        public final TableRow set(String column, double value) {
            put(column, value);
            return this;
        }

        public final TableRow set(String column, boolean value) {
            put(column, value);
            return this;
        }

        public final TableRow set(String column, String value) {
            put(column, value);
            return this;
        }

        public final TableRow set(String column, List<String> value) {
            put(column, List.copyOf(value));
            return this;
        }
    }

    /** A row of {@code sites}. */
    public static final class SiteRow extends TableRow {
        SiteRow(Map<String, Object> cells) {
            super(cells);
        }

        public SiteRow name(String value) {
            put("name", value);
            return this;
        }

        public SiteRow at(double lat, double lon) {
            put("lat", lat);
            put("lon", lon);
            return this;
        }

        public SiteRow role(String value) {
            put("role", value);
            return this;
        }

        public SiteRow capacity(double value) {
            put("capacity", value);
            return this;
        }

        public SiteRow openCost(double value) {
            put("open_cost", value);
            return this;
        }

        public SiteRow groups(String... values) {
            put("groups", List.of(values));
            return this;
        }
    }

    /** A row of {@code links}. */
    public static final class LinkRow extends TableRow {
        LinkRow(Map<String, Object> cells) {
            super(cells);
        }

        public LinkRow km(double value) {
            put("km", value);
            return this;
        }

        public LinkRow kmh(double value) {
            put("kmh", value);
            return this;
        }

        public LinkRow minutes(double value) {
            put("minutes", value);
            return this;
        }

        public LinkRow oneWay(boolean value) {
            put("one_way", value);
            return this;
        }

        public LinkRow groups(String... values) {
            put("groups", List.of(values));
            return this;
        }
    }
}
