package org.reliefplan.io.geo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.evacuation.EvacuationModel;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Imported;

/** Gives imported roads and points the other tables that their model needs: the user's own, else marked assumptions. */
public final class Outfit {
    private final List<String> assumed = new ArrayList<>();
    private Dataset data;

    private Outfit(Dataset data) {
        this.data = data;
    }

    /** All tables of {@code base} are taken over; its sites and links are added to those of the map. */
    public static Imported complete(Imported map, Optional<Dataset> base) {
        Outfit outfit = new Outfit(map.data());
        base.ifPresent(outfit::merge);
        switch (map.data().model()) {
            case EvacuationModel.NAME -> outfit.forEvacuation();
            case DistributionModel.NAME, ConvoyModel.NAME -> outfit.forTransport();
            default -> outfit.addAmounts();
        }
        List<Report.Section> sections = new ArrayList<>(map.sections());
        Dataset data = outfit.data;
        if (!outfit.assumed.isEmpty()) {
            String words = "Assumed: " + String.join("; ", outfit.assumed) + ".";
            sections.add(
                    Report.Section.of(List.of(words + " Edit the instance, or give your own tables with --base.")));
            data = new Dataset(data.file(), data.model(), data.name(), data.source() + " " + words, data.tables());
        }
        return new Imported(data, sections);
    }

    private void merge(Dataset base) {
        base.tables().forEach(this::append);
        data = new Dataset(
                data.file(), data.model(), base.name(), (base.source() + " " + data.source()).strip(), data.tables());
    }

    private void append(String table, List<Map<String, Object>> rows) {
        data = data.withTable(
                table, Stream.concat(data.rows(table).stream(), rows.stream()).toList());
    }

    private List<Map<String, Object>> sites(String role) {
        return data.rows(Catalog.SITES).stream()
                .filter(site -> Cells.textOf(site, Catalog.ROLE)
                        .filter(role::equalsIgnoreCase)
                        .isPresent())
                .toList();
    }

    private void assume(String table, String words, List<Map<String, Object>> rows) {
        if (!data.tables().containsKey(table) && !rows.isEmpty()) {
            append(table, rows);
            assumed.add(words);
        }
    }

    private void forEvacuation() {
        List<Map<String, Object>> shelters = sites("shelter");
        if (sites("meeting").isEmpty() && !shelters.isEmpty()) {
            append(
                    Catalog.SITES,
                    shelters.stream()
                            .map(shelter -> {
                                Map<String, Object> meeting = new LinkedHashMap<>(shelter);
                                meeting.keySet().retainAll(Set.of("id", "lat", "lon"));
                                meeting.putAll(Dataset.row("id", shelter.get("id") + "-meeting", "role", "meeting"));
                                return meeting;
                            })
                            .toList());
            append(
                    Catalog.LINKS,
                    shelters.stream()
                            .map(shelter -> Dataset.row(
                                    "from",
                                    shelter.get("id") + "-meeting",
                                    "to",
                                    String.valueOf(shelter.get("id")),
                                    "minutes",
                                    0))
                            .toList());
            assumed.add("a meeting point at each shelter");
        }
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
        if (!sites("depot").isEmpty()) {
            assume(
                    Catalog.ITEMS,
                    "one kit of 20 kg for 4 people",
                    List.of(Dataset.row("id", "kit", "people_per_unit", 4, "kg", 20, "unit_cost", 25)));
        }
    }

    private List<Map<String, Object>> sources() {
        return sites("depot").isEmpty() ? sites("shelter") : sites("depot");
    }

    private void addAmounts() {
        assume(
                Catalog.DEMAND,
                "a demand of 1 for each person",
                sites("area").stream()
                        .map(area -> Dataset.row(
                                "site", String.valueOf(area.get("id")), "amount", area.getOrDefault("people", 0)))
                        .toList());
        double demand = data.rows(Catalog.DEMAND).stream()
                .mapToDouble(row -> Cells.numberOf(row, Catalog.AMOUNT).orElse(0))
                .sum();
        List<Map<String, Object>> sources = sources();
        assume(
                Catalog.SUPPLY,
                "supply at each " + (sites("depot").isEmpty() ? "shelter" : "depot")
                        + ", its capacity or an even share of the demand",
                sources.stream()
                        .map(site -> Dataset.row(
                                "site",
                                String.valueOf(site.get("id")),
                                "amount",
                                site.getOrDefault("capacity", Math.ceil(demand / sources.size()))))
                        .toList());
    }

    private void forTransport() {
        addAmounts();
        if (!data.tables().containsKey(Catalog.VEHICLES)) {
            assume(
                    Catalog.VEHICLES,
                    "trucks that carry 2,000 units",
                    List.of(Dataset.row("id", "truck", "capacity", 2000, "kmh", 30, "cost_per_km", 1)));
            assume(
                    Catalog.FLEET,
                    "5 of them at each site with supply",
                    sources().stream()
                            .map(site ->
                                    Dataset.row("site", String.valueOf(site.get("id")), "vehicle", "truck", "count", 5))
                            .toList());
        }
    }
}
