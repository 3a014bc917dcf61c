package org.reliefplan.domain.stock;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Numbers;

/** A stock plan's first stage, and its response to every scenario. */
final class Outlook {
    final Tally tally = new Tally();
    final double[][] stock;
    final Map<Integer, Size> open;
    final List<Response> responses;
    final double openingCost;
    double stockCost;

    Outlook(Region region, SitingPlan plan) {
        Map<Integer, List<Opening>> openings =
                plan.openings().stream().collect(Collectors.groupingBy(Opening::scenario));
        Map<Integer, List<Flow>> flows = plan.flows().stream().collect(Collectors.groupingBy(Flow::scenario));
        stock = new double[region.network().size()][region.items().size()];
        open = region.warehouses().check(openings.getOrDefault(Flow.ALWAYS, List.of()), region.network(), tally);
        openingCost = open.values().stream().mapToDouble(Size::openCost).sum();
        for (Flow held : flows.getOrDefault(Flow.ALWAYS, List.of())) {
            stock[held.from()][held.item()] += held.amount();
            stockCost += held.amount() * region.item(held.item(), Catalog.UNIT_COST);
            tally.require(
                    open.containsKey(held.from()),
                    "closed site",
                    region.id(held.from()),
                    () -> "it holds stock but is no open warehouse");
        }
        open.forEach((site, size) -> tally.atMost(
                "capacity",
                region.id(site),
                IntStream.range(0, stock[site].length)
                        .mapToDouble(item -> stock[site][item] * region.item(item, Catalog.SIZE))
                        .sum(),
                size.capacity(),
                () -> "of size"));
        IntStream.range(0, region.items().size()).forEach(item -> checkTotal(region, item));
        tally.atMost(
                "preparation_budget",
                openingCost + stockCost,
                region.setting(Catalog.PREPARATION_BUDGET),
                () -> "for openings and stock");
        responses = region.scenarios().stream()
                .map(scenario -> new Response(
                        region,
                        scenario,
                        stock,
                        openings.getOrDefault(scenario.index(), List.of()),
                        flows.getOrDefault(scenario.index(), List.of()),
                        tally))
                .toList();
        tally.atLeast(
                "reliability",
                "",
                expected(response -> response.isReliable() ? 1 : 0),
                region.setting(StockTables.RELIABILITY),
                () -> "of probability in scenarios that are met in full");
    }

    private void checkTotal(Region region, int item) {
        String name = region.items().get(item);
        tally.atMost("max_stock", total(item), region.item(item, StockTables.MAX_STOCK), () -> "of " + name);
        tally.require(
                !region.keepsTotals() || Levels.same(total(item), region.held(item)),
                "stock_rule",
                "",
                () -> "the total of " + name + " must be " + Numbers.plain(region.held(item)));
        for (Facility warehouse : region.warehouses().list()) {
            tally.atLeast(
                    "least",
                    region.id(warehouse.site()),
                    stock[warehouse.site()][item],
                    region.least(warehouse.site(), item),
                    () -> "of " + name);
        }
        for (int site = 0; site < stock.length && region.keepsStockInPlace(); site++) {
            tally.require(
                    Levels.same(stock[site][item], region.held(site, item)),
                    "stock_rule",
                    region.id(site),
                    () -> "its " + name + " must stay as it is");
        }
    }

    double total(int item) {
        return Stream.of(stock).mapToDouble(site -> site[item]).sum();
    }

    double expected(ToDoubleFunction<Response> part) {
        return responses.stream()
                .mapToDouble(response -> response.scenario.probability() * part.applyAsDouble(response))
                .sum();
    }
}
