package org.reliefplan.programs.stock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.Names;
import org.reliefplan.programs.location.OpeningColumns;

/** Goods go by hubs, each with one warehouse, and each need has one hub. */
public final class EchelonProgram extends StockProgram {
    /** The variable that allows a pair: with item -1 a warehouse and a hub, else a hub and a need. */
    private final Map<Flow, Integer> choices = new HashMap<>();

    /** Over the hubs, by their place, that the test admits. */
    public EchelonProgram(Region region, BiPredicate<Scenario, Integer> admitted) {
        super(region);
        region.scenarios().forEach(scenario -> add(scenario, admitted));
        levels.add(cost);
    }

    private void add(Scenario scenario, BiPredicate<Scenario, Integer> admitted) {
        OpeningColumns hubs = open(scenario.hubs(), scenario.index());
        List<Scenario.Need> needs = scenario.needs();
        Expression spent = hubs.cost();
        Expression[] chosen = sums(needs.size());
        Expression[] received = sums(needs.size());
        Expression[] sent = sums(stock.length * items);
        for (int hub = 0; hub < scenario.hubs().count(); hub++) {
            if (!admitted.test(scenario, hub)) {
                continue;
            }
            Facility facility = scenario.hubs().get(hub);
            Expression[] passing = sums(items);
            double[] most = new double[items];
            Expression load = new Expression();
            for (int each = 0; each < needs.size(); each++) {
                Scenario.Need need = needs.get(each);
                double gain = region.item(need.item(), StockTables.SHORTAGE_COST)
                        - scenario.routes().cost(need.item(), facility.site(), need.site());
                if (gain > 0 && region.pins().allowsAssignment(need.site(), facility.site(), scenario.id())) {
                    double limit = Math.min(need.amount(), facility.largest() / region.item(need.item(), Catalog.SIZE));
                    int shipped = flow(
                            new Flow(scenario.index(), facility.site(), need.site(), need.item(), 0, 1), limit, false);
                    int choice = choice(new Flow(scenario.index(), facility.site(), need.site(), need.item(), 0, 0));
                    mip.under(Rule.ONE_SOURCE).atMost(Expression.of(shipped).plus(choice, -limit), 0);
                    hubs.tighten(hub, Expression.of(choice), 1);
                    chosen[each].plus(choice, 1);
                    received[each].plus(shipped, 1);
                    passing[need.item()].plus(shipped, -1);
                    most[need.item()] += limit;
                    load.plus(shipped, region.item(need.item(), Catalog.SIZE));
                    spent.plus(shipped, -gain);
                }
            }
            double mostLoad = Math.min(
                    facility.largest(),
                    IntStream.range(0, items)
                            .mapToDouble(item -> most[item] * region.item(item, Catalog.SIZE))
                            .sum());
            hubs.holdWithin(hub, load, mostLoad);
            mip.under(Rule.ONE_SOURCE)
                    .atMost(
                            feed(scenario, facility.site(), mostLoad, passing, sent, spent)
                                    .plus(hubs.open(hub), -1),
                            0);
            Stream.of(passing).forEach(sum -> mip.under(Rule.BALANCE).exactly(sum, 0));
        }
        Stream.of(chosen).forEach(sum -> mip.under(Rule.ONE_SOURCE).atMost(sum, 1));
        IntStream.range(0, sent.length).filter(each -> !sent[each].isEmpty()).forEach(each -> mip.under(Rule.SUPPLY)
                .atMost(sent[each].plus(stock[each / items][each % items], -1), 0));
        needs.forEach(need -> spent.plusConstant(need.amount() * region.item(need.item(), StockTables.SHORTAGE_COST)));
        cost.plus(spent, scenario.probability());
    }

    /** Returns the number of warehouses that feed the hub. */
    private Expression feed(
            Scenario scenario, int hub, double mostLoad, Expression[] passing, Expression[] sent, Expression spent) {
        Expression feeders = new Expression();
        for (int place = 0; place < stock.length && mostLoad > 0; place++) {
            int from = siteOf(place);
            if (Double.isFinite(scenario.routes().cost(0, from, hub))
                    && region.mayFeed(scenario, from, hub)
                    && region.pins().allowsAssignment(hub, from, scenario.id())) {
                int choice = choice(new Flow(scenario.index(), from, hub, -1, 0, 0));
                Expression load = new Expression().plus(choice, -mostLoad);
                for (int item = 0; item < items; item++) {
                    int shipped = flow(
                            new Flow(scenario.index(), from, hub, item, 0, 1),
                            mostLoad / region.item(item, Catalog.SIZE),
                            false);
                    load.plus(shipped, region.item(item, Catalog.SIZE));
                    passing[item].plus(shipped, 1);
                    sent[place * items + item].plus(shipped, 1);
                    spent.plus(shipped, scenario.routes().cost(item, from, hub));
                }
                mip.under(Rule.ONE_SOURCE).atMost(load, 0);
                warehouses.tighten(place, Expression.of(choice), 1);
                feeders.plus(choice, 1);
            }
        }
        return feeders;
    }

    private int choice(Flow pair) {
        choices.put(pair, mip.binary());
        return mip.size() - 1;
    }

    @Override
    public double @Nullable [] wholeValues(SitingPlan plan) {
        double[] values = flowValues(plan);
        for (Flow flow : plan.flows()) {
            Integer choice = choices.get(new Flow(
                    flow.scenario(),
                    flow.from(),
                    flow.to(),
                    region.warehouses().has(flow.from()) ? -1 : flow.item(),
                    0,
                    0));
            if (values != null && choice != null) {
                values[choice] = 1;
            }
        }
        return values;
    }

    @Override
    public void name(Names names) {
        super.name(names);
        choices.forEach((pair, variable) -> names.put(
                variable,
                "allow",
                names.site(pair.from()),
                names.site(pair.to()),
                names.id(Catalog.ITEMS, pair.item()),
                names.id(StockTables.SCENARIOS, pair.scenario())));
    }
}
