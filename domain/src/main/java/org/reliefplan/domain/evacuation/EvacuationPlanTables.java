package org.reliefplan.domain.evacuation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** Evacuation plans as tables. */
final class EvacuationPlanTables {
    private static final String OPENINGS = "openings";
    private static final String TRIPS = "trips";
    private static final String PEOPLE = "people";
    private static final String KITS = "kits";

    private static final Column COUNT = Column.number("count", "", "How many.").between(-1e9, 1e9);
    private static final Column AMOUNT = Catalog.AMOUNT.between(-1e9, 1e9);

    private static final List<TableUse> TABLES = List.of(
            TableUse.needs(OPENINGS, Catalog.SITE),
            TableUse.needs(TRIPS, Catalog.VEHICLE, Catalog.FROM, Catalog.TO, COUNT),
            TableUse.needs(PEOPLE, Catalog.FROM, Catalog.TO, COUNT),
            TableUse.accepts(KITS, Catalog.FROM, Catalog.TO, Catalog.ITEM, AMOUNT));

    private EvacuationPlanTables() {}

    static Map<String, List<Map<String, Object>>> write(Town town, EvacuationPlan plan) {
        List<Map<String, Object>> trips = new ArrayList<>();
        List<Map<String, Object>> people = new ArrayList<>();
        List<Map<String, Object>> kits = new ArrayList<>();
        for (Run run : plan.runs()) {
            String from = town.id(run.from());
            String to = town.id(run.to());
            for (int type = 0; type < run.trips().length; type++) {
                if (run.trips()[type] > 0) {
                    trips.add(Dataset.row(
                            "vehicle",
                            town.crafts().get(type).id(),
                            "from",
                            from,
                            "to",
                            to,
                            "count",
                            run.trips()[type]));
                }
            }
            if (run.people() > 0) {
                people.add(Dataset.row("from", from, "to", to, "count", run.people()));
            }
            for (int item = 0; item < run.kits().length; item++) {
                if (run.kits()[item] > 0) {
                    kits.add(Dataset.row(
                            "from",
                            from,
                            "to",
                            to,
                            "item",
                            town.kits().get(item).id(),
                            "amount",
                            run.kits()[item]));
                }
            }
        }
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(
                OPENINGS,
                plan.openings().stream()
                        .map(site -> Dataset.row("site", town.id(site)))
                        .toList());
        tables.put(TRIPS, trips);
        tables.put(PEOPLE, people);
        tables.put(KITS, kits);
        return tables;
    }

    static EvacuationPlan read(
            Town town, Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        List<String> types = town.crafts().stream().map(Craft::id).toList();
        List<String> items = town.kits().stream().map(Kit::id).toList();
        Network network = town.network();
        Sheets sheets = TableReader.readAlone(
                tables,
                TABLES,
                Map.of(
                        Catalog.SITES,
                        network.siteIds(),
                        Catalog.VEHICLES,
                        Set.copyOf(types),
                        Catalog.ITEMS,
                        Set.copyOf(items)),
                faults);
        faults.throwIfAny();
        List<Integer> openings = new ArrayList<>();
        for (Row row : sheets.rows(OPENINGS)) {
            int site = network.indexOf(row.text(Catalog.SITE));
            if (town.role(site).opens()) {
                openings.add(site);
            } else {
                violations.add(Violation.atSite(
                        "opening", town.id(site), 1, "only a meeting point, a shelter or a depot opens"));
            }
        }
        List<Run> runs = new ArrayList<>();
        for (String table : List.of(TRIPS, PEOPLE, KITS)) {
            for (Row row : sheets.rows(table)) {
                int from = network.indexOf(row.text(Catalog.FROM));
                int to = network.indexOf(row.text(Catalog.TO));
                int type = types.indexOf(row.text(Catalog.VEHICLE));
                double count = row.number(table.equals(KITS) ? AMOUNT : COUNT);
                boolean isLeg = type >= 0
                        ? Double.isFinite(town.legs().minutes(type, from, to))
                        : town.legs().exists(from, to) && table.equals(KITS) == (town.role(from) == Role.DEPOT);
                if (count < 0 || count != Math.rint(count)) {
                    violations.add(Violation.onLink(
                            "whole numbers",
                            ArcRows.label(row),
                            count,
                            table + " come in whole numbers, not " + Numbers.plain(count)));
                } else if (!isLeg && count > 0) {
                    violations.add(Violation.onLink(
                            "no leg",
                            ArcRows.label(row),
                            count,
                            whyNoLeg(town, from, to, type >= 0 ? types.get(type) : table)));
                } else {
                    runs.add(new Run(
                            from,
                            to,
                            only(type, (int) count, types.size()),
                            table.equals(PEOPLE) ? (int) count : 0,
                            only(items.indexOf(row.text(Catalog.ITEM)), (int) count, items.size())));
                }
            }
        }
        return EvacuationPlan.of(openings, runs);
    }

    private static int[] only(int index, int count, int length) {
        return IntStream.range(0, length).map(each -> each == index ? count : 0).toArray();
    }

    private static String whyNoLeg(Town town, int from, int to, String what) {
        return IntStream.of(from, to)
                .filter(site -> town.role(site).opens() && town.water().floods(site))
                .mapToObj(site -> town.id(site) + " is flooded")
                .findFirst()
                .orElse("no dry leg runs this way for " + what);
    }
}
