package org.reliefplan.domain.limits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.api.Handout;
import org.reliefplan.domain.api.Place;
import org.reliefplan.domain.api.RoadRepair;
import org.reliefplan.domain.api.RouteDrive;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.api.Stockpile;
import org.reliefplan.domain.api.Transfer;
import org.reliefplan.domain.api.VehicleDeparture;
import org.reliefplan.domain.api.VehicleStop;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** Reads a plan's tables as the records that rules see. The tables mean the same in every model, and so do the records. */
public final class PlanDecisions {
    private final Sheets sheets;
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final List<Place> inOrder;
    private final Map<Set<String>, Row> linkBetween = new HashMap<>();

    public PlanDecisions(Dataset data) {
        sheets = Models.readTables(
                data,
                LimitTable.addedTo(List.of(
                        Catalog.SITE_TABLE, Catalog.LINK_TABLE.notNeeded(), TableUse.accepts("scenarios", Catalog.ID))),
                new Faults(""));
        for (Row row : sheets.rows(Catalog.SITES)) {
            places.put(
                    row.text(Catalog.ID),
                    new Place(
                            row.text(Catalog.ID),
                            row.text(Catalog.NAME),
                            row.number(Catalog.LAT, Double.NaN),
                            row.number(Catalog.LON, Double.NaN),
                            row.list(LimitTable.GROUPS),
                            data.rows(Catalog.SITES).get(row.position() - 1)));
        }
        inOrder = List.copyOf(places.values());
        sheets.rows(Catalog.LINKS).stream()
                .filter(link -> link.has(LimitTable.GROUPS) && !link.flag(Catalog.CLOSED))
                .forEach(link -> linkBetween.putIfAbsent(
                        Set.copyOf(List.of(link.text(Catalog.FROM), link.text(Catalog.TO))), link));
    }

    public List<Place> places() {
        return inOrder;
    }

    List<Row> limits() {
        return sheets.rows(LimitTable.NAME);
    }

    public List<Object> of(Map<String, List<Map<String, Object>>> plan) {
        List<Object> decisions = new ArrayList<>();
        plan.forEach((table, rows) -> rows.forEach(row -> read(table, row, decisions::add)));
        return decisions;
    }

    private void read(String table, Map<String, Object> row, Consumer<Object> found) {
        Function<String, String> text = column -> row.getOrDefault(column, "").toString();
        ToDoubleFunction<String> number = column -> row.get(column) instanceof Number value ? value.doubleValue() : 0;
        Function<String, Place> place = column -> requireNonNull(places.get(text.apply(column)));
        String item = text.apply("item");
        double amount = number.applyAsDouble("amount");
        switch (table) {
            case "openings" ->
                found.accept(new SiteOpening(
                        place.apply("site"),
                        text.apply("size"),
                        text.apply("scenario"),
                        number.applyAsDouble("minute")));
            case "repairs" ->
                found.accept(new RoadRepair(
                        place.apply("from"), place.apply("to"), groupsOfLink(text.apply("from"), text.apply("to"), (int)
                                number.applyAsDouble("link"))));
            case "moves", "trips" -> {
                found.accept(new VehicleDeparture(
                        text.apply("vehicle"),
                        place.apply("from"),
                        place.apply("to"),
                        number.applyAsDouble("depart"),
                        (int) number.applyAsDouble("count")));
                if (number.applyAsDouble("load") > 0) {
                    found.accept(
                            new Transfer(place.apply("from"), place.apply("to"), "", "", number.applyAsDouble("load")));
                }
            }
            case "stops" ->
                found.accept(new VehicleStop(
                        text.apply("vehicle"),
                        (int) number.applyAsDouble("number"),
                        (int) number.applyAsDouble("stop"),
                        place.apply("site"),
                        number.applyAsDouble("arrive"),
                        number.applyAsDouble("start"),
                        number.applyAsDouble("depart"),
                        number.applyAsDouble("loaded"),
                        number.applyAsDouble("dropped")));
            case "drives" ->
                found.accept(new RouteDrive(
                        text.apply("vehicle"),
                        (int) number.applyAsDouble("number"),
                        (int) number.applyAsDouble("day"),
                        text.apply("route")));
            case "assignments" -> {
                found.accept(new Transfer(place.apply("centre"), place.apply("site"), "", "", amount));
                found.accept(new Handout(place.apply("site"), "", 0, amount));
            }
            case "flows", "loads", "kits", "shipments" ->
                found.accept(
                        new Transfer(place.apply("from"), place.apply("to"), item, text.apply("scenario"), amount));
            case "people" ->
                found.accept(new Transfer(
                        place.apply("from"), place.apply("to"), "people", "", number.applyAsDouble("count")));
            case "deliveries", "drops" ->
                found.accept(new Handout(
                        place.apply("site"),
                        item,
                        number.applyAsDouble("minute") + number.applyAsDouble("day"),
                        amount));
            case "stock", "placements" -> {
                if (amount > 0) {
                    found.accept(new Stockpile(place.apply("site"), item, amount));
                }
            }
            default -> {}
        }
    }

    /** A row of a plan names its link only where several join the same sites. */
    private List<String> groupsOfLink(String from, String to, int position) {
        return (position > 0
                        ? sheets.rows(Catalog.LINKS).stream()
                                .filter(link -> link.position() == position)
                                .findFirst()
                        : Optional.ofNullable(linkBetween.get(Set.copyOf(List.of(from, to)))))
                .map(link -> link.list(LimitTable.GROUPS))
                .orElse(List.of());
    }

    /** By the places of the site and the scenario in their tables; a scenario of -1 is all of them. */
    public SiteOpening opening(int site, int scenario, double minute) {
        return new SiteOpening(
                inOrder.get(site),
                "",
                scenario < 0 ? "" : sheets.rows("scenarios").get(scenario).text(Catalog.ID),
                Double.isNaN(minute) ? 0 : minute);
    }

    public RoadRepair repair(Arc link) {
        return new RoadRepair(
                inOrder.get(link.from()), inOrder.get(link.to()), link.row().list(LimitTable.GROUPS));
    }
}
