package org.reliefplan.io.roads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Imported;

/** Gives imported roads and places the other tables that their model reads, where the user has given none, and says what it assumed. */
public final class Outfit {
    private final List<String> assumed = new ArrayList<>();
    private final Model model;
    private Dataset data;

    private Outfit(Dataset data) {
        this.data = data;
        model = Models.of(data);
    }

    public static Imported complete(Imported map, Provisioning needs) {
        Outfit cast = new Outfit(map.data());
        new Casting(cast).cast(cast.model);
        Imported fed = needs.applyTo(new Imported(cast.data, map.sections(), map.sketch()));
        Outfit outfit = new Outfit(fed.data());
        outfit.assumed.addAll(cast.assumed);
        if (outfit.reads(Catalog.VEHICLES, "seats")) {
            outfit.forEvacuation();
        } else {
            outfit.addDemand();
            outfit.addSupply();
            outfit.addDirection();
            if (!outfit.has(Catalog.LINKS) && !outfit.reads(TableUse.SETTINGS, "direction")) {
                outfit.assumeSetting("kmh", 30, "30 km/h between any two sites");
            }
            new AssumedFleet(
                            outfit,
                            needs.days().isPresent()
                                    && !(cast.has(Catalog.ITEMS) && cast.reads(Catalog.DEMAND, "item")))
                    .add();
        }
        if (outfit.assumed.isEmpty()) {
            return fed;
        }
        String words = "Assumed: " + String.join("; ", outfit.assumed) + ".";
        Dataset data = outfit.data;
        return new Imported(
                new Dataset(data.file(), data.model(), data.name(), data.source() + " " + words, data.tables()),
                Stream.concat(
                                fed.sections().stream(),
                                Stream.of(Report.Section.of(
                                        List.of(words + " Edit the instance, or give your own tables with --base."))))
                        .toList(),
                fed.sketch());
    }

    Dataset data() {
        return data;
    }

    boolean reads(String table, String column) {
        return model.reads(table, column);
    }

    boolean has(String table) {
        return data.tables().containsKey(table);
    }

    void note(String words) {
        assumed.add(words);
    }

    void append(String table, List<Map<String, Object>> rows) {
        data = data.withTable(
                table, Stream.concat(data.rows(table).stream(), rows.stream()).toList());
    }

    void changeSites(UnaryOperator<Map<String, Object>> change) {
        data = data.withTable(
                Catalog.SITES, data.rows(Catalog.SITES).stream().map(change).toList());
    }

    static boolean hasRole(Map<String, Object> site, List<String> roles) {
        return site.containsKey("role")
                && Cells.textOf(site, Catalog.ROLE)
                        .map(Text::keyword)
                        .filter(roles::contains)
                        .isPresent();
    }

    List<Map<String, Object>> sites(List<String> roles) {
        return data.rows(Catalog.SITES).stream()
                .filter(site -> hasRole(site, roles))
                .toList();
    }

    void assume(String table, String words, List<Map<String, Object>> rows) {
        if (!has(table) && !rows.isEmpty()) {
            append(table, rows);
            note(words);
        }
    }

    boolean hasSetting(String name) {
        return data.rows(TableUse.SETTINGS).stream().anyMatch(settings -> !Cells.isBlank(settings.get(name)));
    }

    void assumeSetting(String name, Object value, String words) {
        if (!hasSetting(name)) {
            data = data.withSetting(name, value);
            note(words);
        }
    }

    private void forEvacuation() {
        assume(
                Catalog.VEHICLES,
                "any number of buses (45 seats), boats (15 seats) and trucks (8 t)",
                List.of(
                        Dataset.row("id", "bus", "seats", 45, "kmh", 35, "cost_per_trip", 60, "cost_per_hour", 90),
                        Dataset.row(
                                "id",
                                "boat",
                                "travels",
                                "water",
                                "seats",
                                15,
                                "kmh",
                                12,
                                "cost_per_trip",
                                60,
                                "cost_per_hour",
                                90),
                        Dataset.row(
                                "id",
                                "truck",
                                "capacity",
                                8000,
                                "kmh",
                                30,
                                "cost_per_trip",
                                80,
                                "cost_per_hour",
                                100)));
        if (!sites(List.of("depot")).isEmpty()) {
            assume(
                    Catalog.ITEMS,
                    "one kit of 20 kg for 4 people",
                    List.of(Dataset.row("id", "kit", "people_per_unit", 4, "kg", 20, "unit_cost", 25)));
        }
    }

    /** Where goods and vehicles start. */
    List<Map<String, Object>> stores() {
        return Stream.of(Casting.STORES, List.of("shelter"), List.of("hub"), List.of("centre"))
                .map(roles -> sites(roles).stream()
                        .filter(site -> roles.equals(Casting.STORES) || !site.containsKey("people"))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void addDemand() {
        assume(
                Catalog.DEMAND,
                "a demand of 1 for each person",
                data.rows(Catalog.SITES).stream()
                        .filter(site -> site.containsKey("people") || hasRole(site, List.of("area")))
                        .map(site ->
                                Dataset.row("site", RoadNetwork.idOf(site), "amount", site.getOrDefault("people", 0)))
                        .toList());
        if (reads("scenarios", "probability")) {
            assume(Catalog.ITEMS, "one kind of aid", List.of(Dataset.row("id", "aid")));
            addScenario();
        }
    }

    private void addDirection() {
        if (reads(TableUse.SETTINGS, "direction")
                && data.rows(Catalog.LINKS).stream().anyMatch(link -> link.containsKey(Catalog.ONE_WAY.name()))) {
            assumeSetting("direction", "to_centre", "on one-way roads, the way to a centre counts");
        }
    }

    private void addScenario() {
        assume("scenarios", "one disaster, which is certain", List.of(Dataset.row("id", "disaster", "probability", 1)));
        data = data.withTable(
                Catalog.DEMAND,
                data.rows(Catalog.DEMAND).stream()
                        .flatMap(need -> need.containsKey("scenario")
                                ? Stream.of(need)
                                : data.rows("scenarios").stream()
                                        .map(scenario ->
                                                Dataset.withCell(need, "scenario", RoadNetwork.idOf(scenario))))
                        .toList());
        // With no prices, the cheapest plan would be to stock nothing.
        if (data.rows(Catalog.ITEMS).stream()
                .allMatch(item -> Stream.of("unit_cost", "shortage_cost", "cost_per_unit_km")
                        .noneMatch(item::containsKey))) {
            data = data.withTable(
                    Catalog.ITEMS,
                    data.rows(Catalog.ITEMS).stream()
                            .map(item -> {
                                Map<String, Object> priced = new LinkedHashMap<>(item);
                                priced.putAll(
                                        Dataset.row("unit_cost", 1, "cost_per_unit_km", 0.01, "shortage_cost", 100));
                                return priced;
                            })
                            .toList());
            note("a unit costs 1 to stock, 0.01 a km to move and 100 to lack");
        }
    }

    /** By item, or under the empty name where the rows have none. */
    Map<String, Double> demandByItem() {
        return data.rows(Catalog.DEMAND).stream()
                .collect(Collectors.groupingBy(
                        need -> reads(Catalog.DEMAND, "item")
                                ? Cells.textOf(need, Catalog.ITEM).orElse("")
                                : "",
                        LinkedHashMap::new,
                        Collectors.summingDouble(
                                need -> Cells.numberOf(need, Catalog.AMOUNT).orElse(0))));
    }

    private void addSupply() {
        boolean placed = reads(Catalog.SUPPLY, "site");
        if (!placed && !reads(Catalog.SUPPLY, "day")) {
            return;
        }
        List<Map<String, Object>> stores =
                placed ? stores() : stores().stream().limit(1).toList();
        Map<String, Double> demand = demandByItem();
        double all = demand.values().stream().mapToDouble(amount -> amount).sum();
        List<Map<String, Object>> rows = new ArrayList<>();
        stores.forEach(store -> demand.forEach((item, amount) -> {
            OptionalDouble capacity = Cells.numberOf(store, Catalog.CAPACITY);
            Map<String, Object> row = Dataset.row(
                    "site",
                    RoadNetwork.idOf(store),
                    "item",
                    item,
                    "amount",
                    capacity.isEmpty()
                            ? Math.ceil(amount / stores.size())
                            : demand.size() == 1
                                    ? capacity.getAsDouble()
                                    : Math.floor(capacity.getAsDouble() * amount / all));
            row.remove("item", "");
            rows.add(row);
        }));
        assume(
                Catalog.SUPPLY,
                "supply at each "
                        + stores.stream()
                                .findFirst()
                                .flatMap(store -> Cells.textOf(store, Catalog.ROLE))
                                .orElse("") + ", its capacity or an even share of the demand",
                rows);
    }
}
