package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.TableUse;

/**
 * What is left of a supply chain. Settled trips become rows of supply and fleet, a forced trip goes empty, and a site that
 * must be open is no longer temporary. The residual instance does not know what settled trips take of a site's handling.
 */
final class ChainResidual {
    private final SupplyChainProblem problem;
    private final Chain chain;
    private final Pins pins;
    private final boolean loose;
    private final int now;
    private final ChainPlan past;
    private Dataset data;
    private boolean exact = true;

    ChainResidual(Dataset data, SupplyChainProblem problem, Pins pins, Past done, boolean loose) {
        this.data = data;
        this.problem = problem;
        this.pins = pins;
        this.loose = loose;
        chain = problem.chain();
        now = (int) Math.min(
                chain.last(), Tolerances.roundUp(done.now() / chain.clock().periodMinutes()));
        past = done.isEmpty()
                ? new ChainPlan(List.of(), List.of(), List.of(), List.of(), List.of())
                : problem.readPlan(done.tables(), new Faults(""), new ArrayList<>());
    }

    static List<Conflict> conflicts(Chain chain, Pins pins) {
        return chain.quotas().stream()
                .filter(quota -> chain.clock().windows() == 1
                        && quota.sites().stream().filter(pins::forcesOpen).count()
                                > quota.most().value())
                .limit(1)
                .flatMap(quota -> Stream.concat(
                        pins.forced(Pin.Decision.OPENING).stream()
                                .filter(pin -> quota.sites().contains(pin.site()))
                                .map(pin -> pin.conflict("too many are forced open")),
                        Stream.of(quota.most()
                                .conflict(
                                        (double) quota.sites().stream()
                                                .filter(pins::forcesOpen)
                                                .count(),
                                        true,
                                        "the pins force more open"))))
                .toList();
    }

    /** Whether to keep something that cannot be put exactly. */
    private boolean keeps(boolean exactly) {
        exact &= exactly || loose;
        return exactly || !loose;
    }

    private String id(int site) {
        return chain.network().site(site).id();
    }

    ResidualInstance residual() {
        boolean oneWindow = chain.clock().windows() == 1;
        exact = loose || !pins.fixesAllMoves();
        List<ChainPlan.Trip> forced = pins.forced(Pin.Decision.MOVE).stream()
                .filter(pin -> keeps(false))
                .flatMap(pin -> trip(pin).stream())
                .toList();
        List<Integer> open = chain.sitesWhere(Chain.Place::temporary).stream()
                .filter(site -> (pins.forcesOpen(site) && keeps(oneWindow))
                        || (oneWindow && past.openings().contains(new ChainPlan.Opening(site, 0)))
                        || forced.stream()
                                .anyMatch(trip ->
                                        trip.leg().from() == site || trip.leg().to() == site))
                .toList();
        ChainPlan decided = past.withTrips(
                        Stream.concat(past.trips().stream(), forced.stream()).toList())
                .withOpenings(
                        Stream.concat(past.openings().stream(), open.stream().flatMap(site -> IntStream.range(
                                                0, chain.clock().windows())
                                        .mapToObj(window -> new ChainPlan.Opening(site, window))))
                                .distinct()
                                .toList());
        rewriteSites(open);
        rewriteLinks();
        rewriteLots(decided);
        if (!loose) {
            keepClosures(open);
        }
        UnaryOperator<Map<String, List<Map<String, Object>>>> completed =
                plan -> ResidualInstance.joined(problem.writePlan(decided), withOwnLinks(plan));
        SupplyChainProblem residual = (SupplyChainProblem) Models.read(data);
        // Doing nothing in the residual instance still places what has no site, and may open a site for it.
        ChainPlan least = problem.readPlan(
                completed.apply(residual.writePlan(residual.idlePlan())), new Faults(""), new ArrayList<>());
        Map<String, Double> offsets = new HashMap<>(ResidualInstance.offsets(problem, least, residual));
        offsets.merge(
                "cost",
                oneWindow
                        ? 0
                        : -past.openings().stream()
                                .mapToDouble(
                                        opening -> chain.place(opening.site()).openCost())
                                .sum(),
                Double::sum);
        return new ResidualInstance(data, completed, offsets, exact);
    }

    private Optional<ChainPlan.Trip> trip(Pin pin) {
        Earliest earliest = new Earliest(chain, site -> true);
        return chain.leaving(pin.from()).stream()
                .filter(leg -> leg.to() == pin.to()
                        && (leg.link() == 0 || pin.covers(PinTable.LINK, leg.link()))
                        && pin.covers(PinTable.VEHICLE, chain.types().get(leg.type())))
                .findFirst()
                .map(leg -> new ChainPlan.Trip(
                        leg,
                        pin.row().has(PinTable.MINUTE)
                                ? (int) Math.round(pin.row().number(PinTable.MINUTE)
                                        / chain.clock().periodMinutes())
                                : leg.nextStart(Math.max(now, earliest.vehicle(leg.type(), leg.from()))),
                        pin.count(),
                        new double[chain.items().size()]))
                .filter(trip -> trip.depart() >= now && trip.arrive() <= chain.last());
    }

    private Stream<Pin> barring(int site) {
        return pins.at(site).stream().filter(pin -> pin.decision() == Pin.Decision.OPENING && !pin.forces());
    }

    private boolean barsAllWindows(Pin pin) {
        return IntStream.range(0, chain.clock().windows())
                .allMatch(window -> pin.holdsAt(chain.clock().windowStart(window)));
    }

    private boolean isShut(int site) {
        return barring(site).anyMatch(this::barsAllWindows);
    }

    /** The pins that hold at some times only stay pins. */
    private void keepClosures(List<Integer> open) {
        List<Map<String, Object>> closures = new ArrayList<>();
        for (int site : chain.sitesWhere(Chain.Place::temporary)) {
            barring(site)
                    .filter(pin -> !barsAllWindows(pin) && keeps(!open.contains(site)))
                    .forEach(pin -> closures.add(pin.cells()));
        }
        for (int link = 0; link < chain.legs().size(); link++) {
            Leg leg = chain.legs().get(link);
            Map<String, Object> ownLeg = Dataset.row(
                    PinTable.LINK.name(),
                    link + 1,
                    PinTable.VEHICLE.name(),
                    chain.types().get(leg.type()));
            for (Pin pin : isForbidden(leg) ? List.<Pin>of() : forbidding(leg).toList()) {
                Map<String, Object> cells = pin.cells();
                cells.putAll(ownLeg);
                closures.add(cells);
            }
        }
        data = data.withTable(PinTable.NAME, closures);
    }

    private void rewriteSites(List<Integer> open) {
        data = data.withTable(
                Catalog.SITES,
                data.rows(Catalog.SITES).stream()
                        .map(row -> {
                            int site = chain.network()
                                    .indexOf(Cells.textOf(row, Catalog.ID).orElse(""));
                            return open.contains(site)
                                    ? Dataset.withCell(row, ChainTables.TEMPORARY.name(), false)
                                    : isShut(site) ? Dataset.withCell(row, ChainTables.PREPOSITION.name(), false) : row;
                        })
                        .toList());
        BiFunction<Map<String, Object>, Predicate<String>, Map<String, Object>> lowered =
                (row, tier) -> Cells.numberOf(row, ChainTables.MAX_OPEN).stream()
                        .mapToObj(most -> Dataset.withCell(
                                row,
                                ChainTables.MAX_OPEN.name(),
                                Math.max(
                                        0,
                                        most
                                                - (double) open.stream()
                                                        .filter(site -> tier.test(chain.place(site)
                                                                .tier()))
                                                        .count())))
                        .findFirst()
                        .orElse(row);
        data = data.withTable(
                        TableUse.SETTINGS,
                        data.rows(TableUse.SETTINGS).stream()
                                .map(row -> lowered.apply(row, tier -> true))
                                .toList())
                .withTable(
                        ChainTables.TIERS,
                        data.rows(ChainTables.TIERS).stream()
                                .map(row -> lowered.apply(
                                        row, Cells.textOf(row, Catalog.ID).orElse("")::equals))
                                .toList());
    }

    /** A link for each leg, whose length is its cost. Those that pins forbid are closed. */
    private void rewriteLinks() {
        double period = chain.clock().periodMinutes();
        data = data.withTable(ChainTables.LANES, List.of())
                .withTable(
                        Catalog.LINKS,
                        chain.legs().stream()
                                .map(leg -> Dataset.row(
                                        "from",
                                        id(leg.from()),
                                        "to",
                                        id(leg.to()),
                                        "one_way",
                                        true,
                                        "km",
                                        leg.cost(),
                                        "minutes",
                                        leg.periods() * period,
                                        "step_minutes",
                                        leg.step() * period,
                                        "empty_only",
                                        leg.emptyOnly(),
                                        "closed_to",
                                        chain.types().stream()
                                                .filter(type -> !type.equals(
                                                        chain.types().get(leg.type())))
                                                .toList(),
                                        "closed",
                                        isShut(leg.from()) || isShut(leg.to()) || isForbidden(leg)))
                                .toList())
                .withTable(
                        Catalog.VEHICLES,
                        IntStream.range(0, chain.types().size())
                                .mapToObj(type -> Dataset.row(
                                        "id",
                                        chain.types().get(type),
                                        "capacity",
                                        chain.capacity(type),
                                        "cost_per_km",
                                        1))
                                .toList());
    }

    private Stream<Pin> forbidding(Leg leg) {
        return pins.at(leg.from()).stream()
                .filter(pin ->
                        pin.forbidsMove(leg.to(), leg.link(), chain.types().get(leg.type())));
    }

    private boolean isForbidden(Leg leg) {
        return forbidding(leg).anyMatch(pin -> !pin.isTimedAfter(chain.clock().minute(now)));
    }

    private Map<String, List<Map<String, Object>>> withOwnLinks(Map<String, List<Map<String, Object>>> plan) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        plan.forEach((table, rows) -> tables.put(
                table,
                rows.stream()
                        .map(row -> row.get("link") instanceof Number link
                                ? Dataset.withCell(
                                        row,
                                        "link",
                                        chain.legs().get(link.intValue() - 1).link())
                                : row)
                        .toList()));
        return tables;
    }

    private void rewriteLots(ChainPlan decided) {
        List<Lot> goods = Stream.concat(
                        chain.supply().stream().filter(lot -> now == 0 || !lot.unplaced()), decided.goods().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        List<Lot> fleet = Stream.concat(
                        chain.fleet().stream().filter(lot -> now == 0 || !lot.unplaced()), decided.vehicles().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        decided.deliveries().forEach(lot -> goods.add(lot.with(lot.site(), -lot.amount())));
        for (ChainPlan.Trip trip : decided.trips()) {
            fleet.add(new Lot(trip.leg().type(), trip.leg().from(), trip.depart(), -trip.count()));
            fleet.add(new Lot(trip.leg().type(), trip.leg().to(), trip.arrive(), trip.count()));
            for (int item = 0; item < trip.load().length; item++) {
                goods.add(new Lot(item, trip.leg().from(), trip.depart(), -trip.load()[item]));
                goods.add(new Lot(item, trip.leg().to(), trip.arrive(), trip.load()[item]));
            }
        }
        data = data.withTable(
                        Catalog.SUPPLY,
                        rows(goods, "item", chain.items(), "amount").stream()
                                .filter(row ->
                                        Cells.numberOf(row, Catalog.AMOUNT).orElse(0) > chain.dust())
                                .toList())
                .withTable(Catalog.FLEET, rows(fleet, "vehicle", chain.types(), "count"))
                .withTable(
                        Catalog.ITEMS,
                        IntStream.range(0, chain.items().size())
                                .mapToObj(item -> Dataset.row(
                                        "id",
                                        chain.items().get(item),
                                        "size",
                                        chain.size(item),
                                        "whole",
                                        chain.isWhole(item)))
                                .toList());
        if (now > 0) {
            rewriteDemand(decided.deliveries());
        }
    }

    private List<Map<String, Object>> rows(List<Lot> lots, String kind, List<String> names, String amount) {
        return Lot.merged(lots.stream()
                        .map(lot -> new Lot(lot.kind(), lot.site(), Math.max(now, lot.point()), lot.amount()))
                        .toList())
                .stream()
                .map(lot -> Dataset.row(
                        "site",
                        lot.unplaced() ? "" : id(lot.site()),
                        kind,
                        names.get(lot.kind()),
                        "minute",
                        chain.clock().minute(lot.point()),
                        amount,
                        lot.amount()))
                .toList();
    }

    /** Equity is about shares of the whole demand, so on what is left of it the rules are only near the true ones. */
    private void rewriteDemand(List<Lot> deliveries) {
        Map<Integer, Double> met = deliveries.stream()
                .collect(Collectors.toMap(lot -> chain.needAt(lot.site(), lot.kind()), Lot::amount, Double::sum));
        List<Map<String, Object>> demand = new ArrayList<>();
        for (Need need : chain.needs()) {
            double before = met.getOrDefault(need.index(), 0.0);
            for (int point = now; point <= chain.last(); point++) {
                if (point == now || need.arisen()[point] > before || need.weight()[point] != need.weight()[point - 1]) {
                    demand.add(Dataset.row(
                            "site",
                            id(need.site()),
                            "item",
                            chain.items().get(need.item()),
                            "minute",
                            chain.clock().minute(point),
                            "amount",
                            Math.max(0, need.arisen()[point] - before),
                            "urgency",
                            need.weight()[point] * 60 / chain.clock().periodMinutes()));
                    before = Math.max(before, need.arisen()[point]);
                }
            }
        }
        data = data.withTable(Catalog.DEMAND, demand)
                .withTable(
                        ChainTables.EQUITY,
                        data.rows(ChainTables.EQUITY).stream()
                                .filter(row -> Past.timeOf(row) >= chain.clock().minute(now) && keeps(false))
                                .toList());
    }
}
