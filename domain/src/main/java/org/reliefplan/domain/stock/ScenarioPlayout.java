package org.reliefplan.domain.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.WayTracer;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.risk.Cascade;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Traverse;

/** The shipments of one scenario under some luck. Each goes by its cheapest way, and is cut back with the stock or the feed behind it. */
final class ScenarioPlayout {
    /** What happens in the scenario. The cost is without that of the openings and the stock. */
    record Outturn(double coverage, double cost, double[] needed, double[] unmet) {}

    /** Where goods are: a site's store, or with its people. */
    private record Node(int site, int item, boolean isStore) {}

    private final Region region;
    private final Scenario scenario;
    private final double[][] stock;
    private final Response planned;
    private final List<Flow> flows;
    private final List<Traverse> ways = new ArrayList<>();
    private final double[] unitCosts;
    private final Map<Node, Integer> nodes = new LinkedHashMap<>();
    private final List<Cascade.Link> links = new ArrayList<>();
    private final double[] used;
    private final Cascade cascade;

    ScenarioPlayout(
            Region region, double[][] stock, Response planned, List<Flow> flows, Map<Object, WayTracer> tracers) {
        this.region = region;
        this.stock = stock;
        this.planned = planned;
        this.flows = flows;
        scenario = planned.scenario;
        Routes routes = scenario.routes();
        Network network = routes.network();
        ToDoubleFunction<Arc> minutes = arc -> network.minutes(arc, Double.POSITIVE_INFINITY);
        unitCosts = new double[flows.size()];
        for (Flow flow : flows) {
            List<Arc> arcs = overLinks()
                    ? network.between(flow.from(), flow.to()).stream()
                            .filter(arc -> arc.row().position() == flow.link())
                            .toList()
                    : tracers.computeIfAbsent(
                                    List.of(routes, flow.item(), flow.from()),
                                    key -> new WayTracer(
                                            network,
                                            arc -> routes.step(arc).unitCost(region.item(flow.item()))
                                                    + Tolerances.DUST
                                                            * (minutes.applyAsDouble(arc) >= 0
                                                                    ? minutes.applyAsDouble(arc)
                                                                    : 1),
                                            false))
                            .between(flow.from(), flow.to());
            unitCosts[ways.size()] = overLinks()
                    ? routes.step(flow.from(), flow.to(), flow.link())
                            .orElseThrow()
                            .unitCost(region.item(flow.item()))
                    : routes.cost(flow.item(), flow.from(), flow.to());
            ways.add(new Traverse(flow.from(), flow.to(), arcs, minutes));
            links.add(new Cascade.Link(
                    node(flow.from(), flow.item(), true),
                    node(flow.to(), flow.item(), overLinks() || feeds(flow)),
                    flow.amount()));
        }
        scenario.needs().forEach(need -> node(need.site(), need.item(), overLinks()));
        region.warehouses().list().forEach(warehouse -> IntStream.range(
                        0, region.items().size())
                .filter(item -> overLinks() && stock[warehouse.site()][item] > 0)
                .forEach(item -> node(warehouse.site(), item, true)));
        used = new double[nodes.size()];
        scenario.needs()
                .forEach(need ->
                        used[node(need.site(), need.item(), overLinks())] = need.amount() - planned.missing(need));
        cascade = new Cascade(links, used);
    }

    private boolean overLinks() {
        return region.model() == StockModel.RELIABILITY;
    }

    private boolean feeds(Flow flow) {
        return region.model() == StockModel.TWO_ECHELON && region.warehouses().has(flow.from());
    }

    private int node(int site, int item, boolean isStore) {
        return nodes.computeIfAbsent(new Node(site, item, isStore), key -> nodes.size());
    }

    /** No more can be there than was bought. */
    static double left(Region region, Luck luck, int site, int item, double stocked) {
        return stocked == 0
                ? 0
                : Math.min(stocked, luck.supply(site, region.items().get(item), stocked));
    }

    private double minutes(int at, Luck luck) {
        return ways.get(at).timeFactor(luck)
                * scenario.routes().minutes(flows.get(at).from(), flows.get(at).to());
    }

    Outturn play(Luck luck) {
        double[] there = new double[used.length];
        nodes.forEach((node, at) -> there[at] = node.isStore
                ? (overLinks() ? scenario.usable(node.site) : 1)
                        * left(region, luck, node.site, node.item, stock[node.site][node.item])
                : 0);
        boolean[] sent = new boolean[flows.size()];
        double[] worth = new double[flows.size()];
        double[] arriving = new double[flows.size()];
        for (int at = 0; at < sent.length; at++) {
            Flow flow = flows.get(at);
            worth[at] = region.model() == StockModel.COVERAGE ? region.worth(flow.item(), minutes(at, luck)) : 0;
            sent[at] = ways.get(at).isOpen(luck)
                    && !Double.isNaN(worth[at])
                    && !(feeds(flow) && Levels.exceeds(minutes(at, luck), region.setting(StockTables.MAX_MINUTES)));
            arriving[at] = sent[at] && !ways.get(at).isRobbed(luck) ? 1 : 0;
        }
        double[] shares = cascade.shares(there, arriving);
        double[] covered = new double[used.length];
        double cost = planned.hubs;
        for (int at = 0; at < sent.length; at++) {
            Cascade.Link link = links.get(at);
            double amount = sent[at] ? link.amount() * shares[link.from()] : 0;
            cost += amount * unitCosts[at];
            there[link.from()] -= amount;
            there[link.to()] += amount * arriving[at];
            covered[link.to()] += amount == 0 ? 0 : amount * arriving[at] * worth[at];
        }
        double[] needed = new double[region.network().size()];
        double[] unmet = new double[needed.length];
        double coverage = 0;
        for (Scenario.Need need : scenario.needs()) {
            int node = node(need.site(), need.item(), overLinks());
            double demand = luck.demand(need.site(), region.items().get(need.item()), need.amount());
            double met = Math.max(0, Math.min(demand, there[node]));
            coverage += met == 0 ? 0 : covered[node] * met / there[node];
            there[node] -= met;
            cost += (demand - met) * region.item(need.item(), StockTables.SHORTAGE_COST);
            needed[need.site()] += demand;
            unmet[need.site()] += demand - met;
        }
        for (Map.Entry<Node, Integer> node : nodes.entrySet()) {
            cost += Math.max(0, there[node.getValue()]) * region.item(node.getKey().item, StockTables.HOLDING_COST);
        }
        return new Outturn(coverage, cost, needed, unmet);
    }

    void declare(Stakes stakes) {
        IntStream.range(0, flows.size()).forEach(at -> ways.get(at)
                .declare(stakes, scenario.probability() * flows.get(at).amount()));
    }
}
