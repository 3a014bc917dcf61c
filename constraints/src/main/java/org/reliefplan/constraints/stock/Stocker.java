package org.reliefplan.constraints.stock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Routes;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;

/** Builds a {@code stock-reliability} plan with no linear program: each need draws on the stock that is cheapest for it, or buys more. */
final class Stocker {

    /** A source beyond {@code max_average_km} is a last resort. */
    private static final double TOO_FAR = 1e9;

    private final Region region;
    private final Dijkstra search;
    private final double[] wayCost;
    private final double[] wayKm;
    private final Openings openings;
    private final int items;
    private final int[] sizes;
    private final double[] openingShare;
    private final double[][] stock;
    private final double[] load;
    private final double[] bought;
    private double moneyLeft;

    /** So much can come from a warehouse, which must then have this size. */
    private record Offer(int place, int size, double amount, double price) {}

    /** The {@code openingShare} is, by warehouse, how much of its opening cost one need has to bear. */
    Stocker(Region region, Openings openings, double[] openingShare) {
        this.region = region;
        search = new Dijkstra(region.network().size());
        wayCost = new double[region.network().size()];
        wayKm = new double[wayCost.length];
        this.openings = openings;
        this.openingShare = openingShare;
        items = region.items().size();
        sizes = openings.filled(IntStream.range(0, openingShare.length).toArray(), 0);
        stock = new double[sizes.length][items];
        load = new double[sizes.length];
        bought = new double[items];
        moneyLeft = region.setting(Catalog.PREPARATION_BUDGET)
                - IntStream.range(0, sizes.length)
                        .mapToDouble(place -> openCost(place, sizes[place]))
                        .sum();
    }

    /** Buys for the scenarios in turn until their probabilities reach {@code wanted}; the rest use what is there. */
    SitingPlan plan(List<Scenario> order, double wanted) {
        List<Flow> flows = new ArrayList<>();
        double met = 0;
        for (Scenario scenario : order) {
            met += new Relief(scenario, met < wanted - Tolerances.ROUNDING, flows).serveAll()
                    ? scenario.probability()
                    : 0;
        }
        List<Opening> open = new ArrayList<>();
        for (int place = 0; place < sizes.length; place++) {
            int site = region.warehouses().get(place).site();
            if (sizes[place] != Openings.CLOSED) {
                open.add(new Opening(site, sizes[place], Flow.ALWAYS));
            }
            for (int item = 0; item < items; item++) {
                flows.add(Flow.stock(site, item, stock[place][item]));
            }
        }
        return SitingPlan.of(open, flows);
    }

    private double openCost(int place, int size) {
        return size == Openings.CLOSED
                ? 0
                : region.warehouses().get(place).sizes().get(size).openCost();
    }

    /** How many more units the warehouse could buy in this size. */
    private double buyable(int place, int size, int item) {
        double money = moneyLeft - openCost(place, size) + openCost(place, sizes[place]);
        double price = region.item(item, Catalog.UNIT_COST);
        return money < 0
                ? 0
                : Math.min(
                        Math.min(
                                region.item(item, StockTables.MAX_STOCK) - bought[item],
                                price == 0 ? Double.POSITIVE_INFINITY : money / price),
                        (region.warehouses().get(place).sizes().get(size).capacity() - load[place])
                                / region.item(item, Catalog.SIZE));
    }

    private void buy(int place, int size, int item, double amount) {
        moneyLeft -=
                openCost(place, size) - openCost(place, sizes[place]) + amount * region.item(item, Catalog.UNIT_COST);
        sizes[place] = size;
        stock[place][item] += amount;
        load[place] += amount * region.item(item, Catalog.SIZE);
        bought[item] += amount;
    }

    /** The shipments of one scenario. */
    private final class Relief {
        private final Scenario scenario;
        private final boolean buys;
        private final List<Flow> flows;
        private final Map<Routes.Step, Double> kgOn = new HashMap<>();
        private final double[][] drawn = new double[sizes.length][items];
        private final double[] unitKm = new double[items];

        /** By site, its first step towards the need at hand. */
        private final Map<Integer, Routes.Step> onward = new HashMap<>();

        Relief(Scenario scenario, boolean buys, List<Flow> flows) {
            this.scenario = scenario;
            this.buys = buys;
            this.flows = flows;
        }

        /** Returns whether the scenario is reliable. */
        boolean serveAll() {
            boolean met = true;
            for (Scenario.Need need : scenario.needs()) {
                double missing = need.amount();
                for (Offer offer; missing > Tolerances.FEASIBILITY && (offer = cheapest(need, missing)) != null; ) {
                    missing -= ship(offer, need);
                }
                met &= missing <= Tolerances.FEASIBILITY;
            }
            return met
                    && IntStream.range(0, items)
                            .noneMatch(item -> unitKm[item]
                                    > region.item(item, StockTables.MAX_AVERAGE_KM) * scenario.demand(item));
        }

        private double room(Routes.Step step, int item) {
            double kg = region.item(item, Catalog.KG);
            return kg == 0 ? Double.POSITIVE_INFINITY : (step.capacity() - kgOn.getOrDefault(step, 0.0)) / kg;
        }

        private Stream<Routes.Step> stepsTo(int site, Scenario.Need need) {
            Routes routes = scenario.routes();
            return (routes.hasLinks()
                            ? routes.network().entering(site).stream().map(routes::step)
                            : region.warehouses().list().stream()
                                    .filter(from -> site == need.site())
                                    .flatMap(from -> routes.step(from.site(), site, 0).stream()))
                    .filter(step -> room(step, need.item()) > Tolerances.FEASIBILITY && region.allows(scenario, step));
        }

        /** Searches outwards from the need, until the way alone costs more than the best offer. */
        private @Nullable Offer cheapest(Scenario.Need need, double missing) {
            search.clear();
            search.reach(need.site(), 0);
            wayCost[need.site()] = 0;
            wayKm[need.site()] = 0;
            onward.clear();
            Offer best = null;
            double limit = buys ? Double.POSITIVE_INFINITY : region.item(need.item(), StockTables.SHORTAGE_COST);
            for (int site = search.settleNext();
                    site != Dijkstra.NONE && wayCost[site] < limit;
                    site = search.settleNext()) {
                double way = wayCost[site]
                        + (buys && wayKm[site] > region.item(need.item(), StockTables.MAX_AVERAGE_KM) ? TOO_FAR : 0);
                Offer offer = region.warehouses().has(site)
                        ? offer(region.warehouses().placeOfSite()[site], need.item(), missing, way, limit)
                        : null;
                best = offer == null ? best : offer;
                limit = offer == null ? limit : offer.price;
                int at = site;
                stepsTo(at, need).forEach(step -> extend(at, step, need));
            }
            return best;
        }

        /** Of two ways that cost the same, the shorter is taken. */
        private void extend(int site, Routes.Step step, Scenario.Need need) {
            double cost = wayCost[site] + step.unitCost(region.item(need.item()));
            double km = wayKm[site] + step.km();
            if (search.reach(step.from(), cost + Tolerances.ROUNDING * km)) {
                wayCost[step.from()] = cost;
                wayKm[step.from()] = km;
                onward.put(step.from(), step);
            }
        }

        private double left(int place, int item) {
            return scenario.usable(region.warehouses().get(place).site()) * stock[place][item] - drawn[place][item];
        }

        /** Null unless it is cheaper than the limit. */
        private @Nullable Offer offer(int place, int item, double missing, double way, double limit) {
            if (left(place, item) > Tolerances.FEASIBILITY) {
                return way < limit ? new Offer(place, sizes[place], Math.min(missing, left(place, item)), way) : null;
            }
            Facility warehouse = region.warehouses().get(place);
            double usable = scenario.usable(warehouse.site());
            Offer best = null;
            for (int size : buys && usable > 0 ? warehouse.allowed() : List.<Integer>of()) {
                double amount = Math.min(missing, usable * buyable(place, size, item));
                double price = way
                        + region.item(item, Catalog.UNIT_COST) / usable
                        + openingShare[place]
                                * Math.max(0, openCost(place, size) - openCost(place, sizes[place]))
                                / amount;
                if (amount > Tolerances.FEASIBILITY
                        && price < (best == null ? limit : best.price)
                        && (size == sizes[place]
                                || openings.after(sizes, new Openings.Change(place, size, -1, Openings.CLOSED))
                                        != null)) {
                    best = new Offer(place, size, amount, price);
                }
            }
            return best;
        }

        /** Returns how much the links let through. */
        private double ship(Offer offer, Scenario.Need need) {
            int item = need.item();
            int source = region.warehouses().get(offer.place).site();
            List<Routes.Step> path = Stream.iterate(onward.get(source), Objects::nonNull, step -> onward.get(step.to()))
                    .toList();
            double amount = path.stream().mapToDouble(step -> room(step, item)).reduce(offer.amount, Math::min);
            if (left(offer.place, item) <= Tolerances.FEASIBILITY) {
                buy(offer.place, offer.size, item, amount / scenario.usable(source));
            }
            drawn[offer.place][item] += amount;
            for (Routes.Step step : path) {
                kgOn.merge(step, amount * region.item(item, Catalog.KG), Double::sum);
                unitKm[item] += amount * step.km();
                flows.add(new Flow(scenario.index(), step.from(), step.to(), item, step.link(), amount));
            }
            return amount;
        }
    }
}
