package org.reliefplan.planner.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.io.hazards.Wading;
import org.reliefplan.io.roads.RoadExtension;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;

/** Makes one model's plan the data of the next. Tables that the next file has itself are kept as they are. */
public final class Handover {
    private final Dataset before;
    private final Map<String, List<Map<String, Object>>> plan;
    private Dataset next;

    private Handover(Outcome outcome, Dataset next) {
        before = outcome.prepared().data();
        plan = outcome.plan();
        this.next = next;
    }

    /** Throws, before anything is solved, if the one cannot feed the other. */
    public static void requirePossible(Dataset first, Dataset second, @Nullable String scenario) {
        if (!(ModelDefinition.of(first) instanceof Feeder feeder) || !feeder.feeds(second.model())) {
            throw new FaultyInput(
                    second.file(),
                    first.model() + " cannot feed " + second.model()
                            + "; a chain goes from a stock model to a centre model to last-mile or delivery, or from recovery to distribution, convoy or delivery");
        }
        feeder.requireScenario(first, scenario);
    }

    /** What became of the roads is told to {@code notes}. */
    public static Dataset of(Outcome outcome, Dataset next, @Nullable String scenario, Consumer<String> notes) {
        Handover handover = new Handover(outcome, next);
        ((Feeder) ModelDefinition.of(handover.before)).handOver(handover, scenario);
        if (!next.tables().containsKey(Catalog.LINKS)) {
            handover.bringRoads(scenario, notes);
        } else if (handover.handsToDrivers()) {
            handover.bringJunctions();
        }
        if (handover.handsToDrivers() && !next.tables().containsKey(Catalog.DEMAND)) {
            handover.roundDemand();
        }
        return handover.next;
    }

    private boolean handsToDrivers() {
        return next.model().equals(DeliveryModel.NAME);
    }

    private void bringRoads(@Nullable String scenario, Consumer<String> notes) {
        List<Map<String, Object>> links = before.rows(Catalog.LINKS);
        Set<String> starts =
                links.stream().map(link -> text(link, Catalog.FROM)).collect(Collectors.toSet());
        // Where no link leaves a site that another enters, they are a table of distances, and a vehicle has to come
        // back.
        boolean isTable = links.stream().noneMatch(link -> starts.contains(text(link, Catalog.TO)));
        // Such a table holds no way between two sites in need, which centres and rounds depend on.
        if (links.isEmpty() || (isTable && !handsToDrivers() && !next.tables().containsKey(Catalog.LINKS))) {
            if (!next.tables().containsKey("routes")) {
                notes.accept(next.model() + " goes by straight lines, since "
                        + (links.isEmpty()
                                ? "the step before has no links"
                                : "the links of the step before are a table of distances, not roads")
                        + "; give its file a links table to change that.");
            }
            return;
        }
        offer(
                Catalog.LINKS,
                links.stream()
                        .map(link -> asStruck(link, scenario))
                        .map(link -> isTable ? Dataset.withCell(link, Catalog.ONE_WAY.name(), false) : link)
                        .toList());
        notes.accept(next.model() + " goes by the " + Numbers.counted(links.size(), "link") + " of the step before.");
        bringJunctions();
        next = Wading.applyTo(RoadExtension.joinLooseSites(next, notes));
    }

    /** Sites that the next file has with no coordinates get those of the step before. */
    private void bringJunctions() {
        Map<String, Map<String, Object>> earlier = before.rows(Catalog.SITES).stream()
                .collect(Collectors.toMap(site -> text(site, Catalog.ID), Handover::placeOf, (first, again) -> first));
        Set<String> known = next.rows(Catalog.SITES).stream()
                .map(site -> text(site, Catalog.ID))
                .collect(Collectors.toSet());
        set(
                Catalog.SITES,
                Stream.concat(
                                next.rows(Catalog.SITES).stream().map(site -> {
                                    Map<String, Object> placed = new LinkedHashMap<>(site);
                                    earlier.getOrDefault(text(site, Catalog.ID), Map.of())
                                            .forEach(placed::putIfAbsent);
                                    return placed;
                                }),
                                before.rows(Catalog.SITES).stream()
                                        .filter(site -> !known.contains(text(site, Catalog.ID)))
                                        .map(Handover::placeOf))
                        .toList());
    }

    /** A vehicle cannot drop the part of a unit that a share of a need may come to. */
    private void roundDemand() {
        set(
                Catalog.DEMAND,
                next.rows(Catalog.DEMAND).stream()
                        .map(need -> isWhole(need)
                                ? Dataset.withCell(
                                        need,
                                        Catalog.AMOUNT.name(),
                                        Math.ceil(Cells.numberOf(need, Catalog.AMOUNT)
                                                        .orElse(0)
                                                - Tolerances.EQUALITY))
                                : need)
                        .toList());
    }

    private boolean isWhole(Map<String, Object> need) {
        return Stream.concat(
                        next.rows(Catalog.ITEMS).stream()
                                .filter(item -> next.rows(Catalog.ITEMS).size() == 1
                                        || text(item, Catalog.ID).equals(text(need, Catalog.ITEM))),
                        next.rows(TableUse.SETTINGS).stream())
                .map(row -> row.get(Catalog.WHOLE.name()))
                .filter(cell -> !Cells.isBlank(cell))
                .findFirst()
                .flatMap(cell -> Cells.parsed(cell, Catalog.WHOLE))
                .orElse(true)
                .equals(true);
    }

    /** With the cells that the scenario replaces. */
    private Map<String, Object> asStruck(Map<String, Object> link, @Nullable String scenario) {
        Map<String, Object> struck = new LinkedHashMap<>(link);
        Column ofScenario = Column.text("scenario", "");
        boolean oneWay = Cells.parsed(link.getOrDefault(Catalog.ONE_WAY.name(), false), Catalog.ONE_WAY)
                .equals(Optional.of(true));
        before.rows("link_impacts").stream()
                .filter(impact -> scenario == null || text(impact, ofScenario).equalsIgnoreCase(scenario.strip()))
                .filter(impact -> Past.ends(impact).equals(Past.ends(link))
                        || (!oneWay && Set.copyOf(Past.ends(impact)).equals(Set.copyOf(Past.ends(link)))))
                .forEach(impact -> impact.forEach((column, cell) -> {
                    if (!Cells.isBlank(cell) && !column.matches("scenario|from|to")) {
                        struck.put(column, cell);
                    }
                }));
        return struck;
    }

    private static Map<String, Object> placeOf(Map<String, Object> site) {
        Map<String, Object> place = new LinkedHashMap<>(site);
        place.keySet().retainAll(Set.of("id", "name", "lat", "lon", "x", "y"));
        return place;
    }

    public void offer(String table, List<Map<String, Object>> rows) {
        if (!next.tables().containsKey(table) && !rows.isEmpty()) {
            next = next.withTable(table, rows);
        }
    }

    public static String text(Map<String, Object> row, Column column) {
        return Cells.textOf(row, column).orElse("");
    }

    /** Adds the earlier sites that the next step's rows name, and these sources. */
    public void bringSites(List<String> sources) {
        Map<String, Map<String, Object>> sites = new LinkedHashMap<>();
        next.rows(Catalog.SITES).forEach(site -> sites.put(text(site, Catalog.ID), site));
        Set<String> named = Stream.concat(
                        sources.stream(), next.rows(Catalog.DEMAND).stream().map(row -> text(row, Catalog.SITE)))
                .collect(Collectors.toSet());
        for (Map<String, Object> site : before.rows(Catalog.SITES)) {
            if (named.contains(text(site, Catalog.ID))) {
                sites.putIfAbsent(text(site, Catalog.ID), placeOf(site));
            }
        }
        if (sites.values().stream().noneMatch(site -> text(site, Catalog.ROLE).equalsIgnoreCase("source"))) {
            sources.forEach(source -> sites.computeIfPresent(
                    source, (id, site) -> Dataset.withCell(site, Catalog.ROLE.name(), "source")));
        }
        next = next.withTable(Catalog.SITES, List.copyOf(sites.values()));
    }

    public static List<String> largestFirst(List<Map<String, Object>> supply) {
        return supply.stream()
                .filter(row -> !text(row, Catalog.SITE).isEmpty())
                .collect(Collectors.groupingBy(
                        row -> text(row, Catalog.SITE),
                        LinkedHashMap::new,
                        Collectors.summingDouble(
                                row -> Cells.numberOf(row, Catalog.AMOUNT).orElse(0))))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    public Dataset before() {
        return before;
    }

    public Map<String, List<Map<String, Object>>> plan() {
        return plan;
    }

    public Dataset next() {
        return next;
    }

    public void set(String table, List<Map<String, Object>> rows) {
        next = next.withTable(table, rows);
    }
}
