package org.reliefplan.constraints.stock;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Routes;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;

/** What one scenario's shipments and the stock add up to. */
final class ScenarioTotals {
    final Scenario scenario;

    /** By hub, the size that passes through it. */
    final Map<Integer, Double> hubLoads = new HashMap<>();

    double transport;
    double coverage;
    double shortage;
    double holding;

    /** By how much each rule is broken. */
    double outOfRange;

    double secondSources;
    double overStock;
    double overDemand;
    double notPassedOn;
    double overCapacity;

    private final Region region;
    private final double[][] stock;
    private boolean metInFull = true;

    /** By site and item, what arrives and what leaves. */
    private final Map<Integer, double[]> passing = new HashMap<>();

    /** The {@code stock} is by warehouse and item. */
    ScenarioTotals(Region region, Shipments shipments, double[][] stock) {
        this.region = region;
        this.stock = stock;
        scenario = shipments.scenario();
        scenario.needs().forEach(need -> at(need.site(), need.item()));
        for (Flow flow : shipments.value()) {
            at(flow.to(), flow.item())[0] += flow.amount();
            at(flow.from(), flow.item())[1] += flow.amount();
        }
        if (region.model() == StockModel.RELIABILITY) {
            overLinks(shipments.value());
        } else {
            overWays(shipments.value());
        }
    }

    private double[] at(int site, int item) {
        return passing.computeIfAbsent(site * region.items().size() + item, key -> new double[2]);
    }

    private double stockAt(int site, int item) {
        return region.warehouses().has(site) ? stock[region.warehouses().placeOfSite()[site]][item] : 0;
    }

    private void overWays(List<Flow> flows) {
        boolean byHubs = region.model() == StockModel.TWO_ECHELON;
        Map<Integer, Integer> sourceOf = new HashMap<>();
        Map<Integer, Double> fed = new HashMap<>();
        int items = region.items().size();
        for (Flow flow : flows) {
            double price = scenario.routes().cost(flow.item(), flow.from(), flow.to());
            double worth = byHubs ? 0 : region.worth(scenario, flow.item(), flow.from(), flow.to());
            boolean feeds = byHubs && region.warehouses().has(flow.from());
            if (Double.isInfinite(price)
                    || Double.isNaN(worth)
                    || (feeds && !region.mayFeed(scenario, flow.from(), flow.to()))) {
                outOfRange++;
            } else {
                transport += price * flow.amount();
                coverage += worth * flow.amount();
            }
            if (byHubs) {
                secondSources += sourceOf.computeIfAbsent(
                                        flow.to() * (items + 1) + (feeds ? items : flow.item()), key -> flow.from())
                                == flow.from()
                        ? 0
                        : 1;
                hubLoads.merge(
                        feeds ? flow.to() : flow.from(),
                        feeds ? flow.amount() * region.item(flow.item(), Catalog.SIZE) : 0,
                        Double::sum);
            }
            if (feeds) {
                fed.merge(flow.to() * items + flow.item(), flow.amount(), Double::sum);
            }
        }
        passing.forEach((key, amounts) -> {
            double comesIn = fed.getOrDefault(key, 0.0);
            overStock += Scores.excess(amounts[1], stockAt(key / items, key % items) + comesIn);
            notPassedOn += Scores.excess(comesIn, amounts[1]);
            receive(key / items, key % items, amounts[0] - comesIn, 0);
        });
        hubLoads.forEach((hub, load) -> overCapacity += scenario.hubs().has(hub)
                ? Scores.excess(
                        load,
                        scenario.hubs()
                                .get(scenario.hubs().placeOfSite()[hub])
                                .sizes()
                                .get(0)
                                .capacity())
                : 0);
    }

    private void overLinks(List<Flow> flows) {
        int items = region.items().size();
        Map<Routes.Step, Double> kg = new LinkedHashMap<>();
        double[] unitKm = new double[items];
        for (Flow flow : flows) {
            scenario.routes()
                    .step(flow.from(), flow.to(), flow.link())
                    .ifPresentOrElse(
                            step -> {
                                transport += flow.amount() * step.unitCost(region.item(flow.item()));
                                unitKm[flow.item()] += flow.amount() * step.km();
                                if (Double.isFinite(step.capacity())) {
                                    kg.merge(step, flow.amount() * region.item(flow.item(), Catalog.KG), Double::sum);
                                }
                            },
                            () -> outOfRange++);
        }
        kg.forEach((step, load) -> overCapacity += Scores.excess(load, step.capacity()));
        for (int item = 0; item < items; item++) {
            double limit = region.item(item, StockTables.MAX_AVERAGE_KM);
            metInFull &= Double.isInfinite(limit) || !Levels.exceeds(unitKm[item], limit * scenario.demand(item));
            for (int place = 0; place < stock.length; place++) {
                if (stock[place][item] > 0) {
                    at(region.warehouses().get(place).site(), item);
                }
            }
        }
        passing.forEach((key, amounts) -> {
            double usable = scenario.usable(key / items) * stockAt(key / items, key % items);
            overStock += Scores.excess(amounts[1] - amounts[0], usable);
            receive(key / items, key % items, amounts[0] - amounts[1], usable);
        });
    }

    /** A site gains so much by shipments, and can also use its own stock. */
    private void receive(int site, int item, double gained, double own) {
        double demand = scenario.demand(site, item);
        double met = Math.max(0, Math.min(demand, own + gained));
        overDemand += Scores.excess(gained, demand);
        metInFull &= !Levels.exceeds(demand, met);
        shortage += (demand - met) * region.item(item, StockTables.SHORTAGE_COST);
        holding += own == 0 ? 0 : Math.max(0, own + gained - demand) * region.item(item, StockTables.HOLDING_COST);
    }

    boolean isReliable() {
        return metInFull;
    }
}
