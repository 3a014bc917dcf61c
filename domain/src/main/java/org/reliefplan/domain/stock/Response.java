package org.reliefplan.domain.stock;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.table.Catalog;

/** What a plan does in one scenario, with the rules that it breaks there. */
final class Response {
    final Scenario scenario;

    /** By site and item: what arrives less what leaves. */
    final Map<List<Integer>, Double> gained = new LinkedHashMap<>();

    double transport;
    double hubs;
    double shortage;
    double holding;
    double coverage;
    double unmet;
    boolean withinAverageKm = true;

    private final Region region;
    private final double[][] stock;
    private final Tally tally;
    private final Map<List<Integer>, Double> delivered = new LinkedHashMap<>();

    Response(
            Region region, Scenario scenario, double[][] stock, List<Opening> openings, List<Flow> flows, Tally tally) {
        this.region = region;
        this.scenario = scenario;
        this.stock = stock;
        this.tally = tally;
        for (Flow flow : flows) {
            gained.merge(List.of(flow.to(), flow.item()), flow.amount(), Double::sum);
            gained.merge(List.of(flow.from(), flow.item()), -flow.amount(), Double::sum);
        }
        if (region.model() == StockModel.RELIABILITY) {
            overLinks(flows);
        } else {
            overWays(flows, scenario.hubs().check(openings, region.network(), tally));
        }
        for (Scenario.Need need : scenario.needs()) {
            double missing = missing(need);
            unmet += Levels.exceeds(need.amount(), need.amount() - missing) ? missing : 0;
            shortage += missing * region.item(need.item(), StockTables.SHORTAGE_COST);
        }
    }

    double missing(Scenario.Need need) {
        return Math.max(0, need.amount() - delivered.getOrDefault(List.of(need.site(), need.item()), 0.0));
    }

    /** What a site has to spare at the end. */
    double left(int site, int item) {
        List<Integer> key = List.of(site, item);
        return scenario.usable(site) * stock[site][item]
                + gained.getOrDefault(key, 0.0)
                - delivered.getOrDefault(key, 0.0);
    }

    boolean isReliable() {
        return unmet == 0 && withinAverageKm;
    }

    double cost() {
        return transport + hubs + shortage + holding;
    }

    private Supplier<String> of(int item, String what) {
        return () -> "of " + region.items().get(item) + " " + what + " in " + scenario.id();
    }

    /** A shipment to a hub from a warehouse feeds it; any other delivers. */
    private void overWays(List<Flow> flows, Map<Integer, Size> openHubs) {
        boolean twoEchelon = region.model() == StockModel.TWO_ECHELON;
        Map<List<Integer>, Double> sent = new LinkedHashMap<>();
        Map<List<Integer>, Double> fed = new LinkedHashMap<>();
        Map<List<Integer>, Integer> source = new HashMap<>();
        for (Flow flow : flows) {
            double cost = scenario.routes().cost(flow.item(), flow.from(), flow.to());
            boolean feeds = twoEchelon && region.warehouses().has(flow.from());
            double worth = twoEchelon ? 0 : region.worth(scenario, flow.item(), flow.from(), flow.to());
            String to = region.id(flow.to());
            boolean inRange = Double.isFinite(cost)
                    && !Double.isNaN(worth)
                    && (!feeds || region.mayFeed(scenario, flow.from(), flow.to()));
            tally.require(
                    inRange,
                    "range",
                    to,
                    () -> region.id(flow.from()) + " is too far from it, or has no way to it, in " + scenario.id());
            int hub = feeds ? flow.to() : flow.from();
            tally.require(
                    !twoEchelon || openHubs.containsKey(hub),
                    "closed site",
                    region.id(hub),
                    () -> "goods pass through it, but it is no open hub in " + scenario.id());
            tally.require(
                    !twoEchelon
                            || source.computeIfAbsent(List.of(flow.to(), feeds ? -1 : flow.item()), key -> flow.from())
                                    == flow.from(),
                    "one source",
                    to,
                    () -> "it has more than one source in " + scenario.id());
            transport += inRange ? cost * flow.amount() : 0;
            coverage += inRange ? worth * flow.amount() : 0;
            sent.merge(List.of(flow.from(), flow.item()), flow.amount(), Double::sum);
            (feeds ? fed : delivered).merge(List.of(flow.to(), flow.item()), flow.amount(), Double::sum);
        }
        sent.forEach((key, amount) -> tally.atMost(
                "stock",
                region.id(key.get(0)),
                amount,
                stock[key.get(0)][key.get(1)] + fed.getOrDefault(key, 0.0),
                of(key.get(1), "leave")));
        fed.forEach((key, amount) -> tally.atLeast(
                "passing on", region.id(key.get(0)), sent.getOrDefault(key, 0.0), amount, of(key.get(1), "leave")));
        delivered.forEach((key, amount) -> tally.atMost(
                "demand",
                region.id(key.get(0)),
                amount,
                scenario.demand(key.get(0), key.get(1)),
                of(key.get(1), "arrive")));
        openHubs.forEach((hub, size) -> {
            hubs += size.openCost();
            tally.atMost(
                    "hub capacity",
                    region.id(hub),
                    IntStream.range(0, region.items().size())
                            .mapToDouble(
                                    item -> region.item(item, Catalog.SIZE) * fed.getOrDefault(List.of(hub, item), 0.0))
                            .sum(),
                    size.capacity(),
                    () -> "of size in " + scenario.id());
        });
        tally.atMost(
                "response_budget",
                transport,
                region.setting(Catalog.RESPONSE_BUDGET),
                () -> "for transport in " + scenario.id());
    }

    private void overLinks(List<Flow> flows) {
        Map<Routes.Step, Double> kg = new LinkedHashMap<>();
        double[] unitKm = new double[region.items().size()];
        for (Flow flow : flows) {
            Optional<Routes.Step> step = scenario.routes().step(flow.from(), flow.to(), flow.link());
            tally.require(
                    step.isPresent(),
                    "no link",
                    region.id(flow.from()),
                    () -> "no open link runs to " + region.id(flow.to()) + " in " + scenario.id());
            if (step.isPresent()) {
                kg.merge(step.get(), flow.amount() * region.item(flow.item(), Catalog.KG), Double::sum);
                transport += flow.amount() * step.get().unitCost(region.item(flow.item()));
                unitKm[flow.item()] += flow.amount() * step.get().km();
            }
        }
        kg.forEach((step, load) -> tally.atMost(
                "link capacity",
                region.id(step.from()),
                load,
                step.capacity(),
                () -> "kg go to " + region.id(step.to()) + " in " + scenario.id()));
        for (int item = 0; item < unitKm.length; item++) {
            double limit = region.item(item, StockTables.MAX_AVERAGE_KM);
            withinAverageKm &= Double.isInfinite(limit) || !Levels.exceeds(unitKm[item], limit * scenario.demand(item));
            for (Facility warehouse : region.warehouses().list()) {
                gained.putIfAbsent(List.of(warehouse.site(), item), 0.0);
            }
        }
        gained.forEach((key, gain) -> {
            double usable = scenario.usable(key.get(0)) * stock[key.get(0)][key.get(1)];
            double demand = scenario.demand(key.get(0), key.get(1));
            tally.atMost("stock", region.id(key.get(0)), -gain, usable, of(key.get(1), "leave"));
            tally.atMost("demand", region.id(key.get(0)), gain, demand, of(key.get(1), "arrive"));
            delivered.put(key, Math.max(0, Math.min(demand, usable + gain)));
            holding += Math.max(0, usable + gain - demand) * region.item(key.get(1), StockTables.HOLDING_COST);
        });
    }
}
