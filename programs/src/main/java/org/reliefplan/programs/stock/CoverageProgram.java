package org.reliefplan.programs.stock;

import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;

/** Warehouses ship straight to demand. */
public final class CoverageProgram extends StockProgram {
    private final int[] starts;

    CoverageProgram(Region region) {
        super(region);
        Expression shortOfCeiling = new Expression().plusConstant(region.mostCoverage());
        starts = new int[region.scenarios().size()];
        for (Scenario scenario : region.scenarios()) {
            starts[scenario.index()] = mip.size();
            addShipments(scenario, shortOfCeiling);
        }
        levels.addAll(List.of(shortOfCeiling, cost));
    }

    private void addShipments(Scenario scenario, Expression shortOfCeiling) {
        List<Scenario.Need> needs = scenario.needs();
        Expression[] received = sums(needs.size());
        Expression transport = new Expression();
        for (int place = 0; place < stock.length; place++) {
            int from = siteOf(place);
            Expression[] sent = sums(items);

            for (int each = 0; each < needs.size(); each++) {
                Scenario.Need need = needs.get(each);
                double worth = region.worth(scenario, need.item(), from, need.site());
                double price = scenario.routes().cost(need.item(), from, need.site());
                if (worth > 0
                        && Double.isFinite(price)
                        && region.pins().allowsAssignment(need.site(), from, scenario.id())) {
                    int shipped = flow(
                            new Flow(scenario.index(), from, need.site(), need.item(), 0, 1), need.amount(), false);
                    sent[need.item()].plus(shipped, 1);
                    warehouses.tighten(place, Expression.of(shipped), need.amount());
                    received[each].plus(shipped, 1);
                    transport.plus(shipped, price);
                    shortOfCeiling.plus(shipped, -scenario.probability() * worth);
                }
            }
            for (int item = 0; item < items; item++) {
                if (!sent[item].isEmpty()) {
                    mip.under(Rule.SUPPLY).atMost(sent[item].plus(stock[place][item], -1), 0);
                }
            }
        }
        IntStream.range(0, received.length).forEach(each -> mip.under(Rule.DEMAND)
                .atMost(received[each], needs.get(each).amount()));
        mip.under(Rule.BUDGET).atMost(transport, region.setting(Catalog.RESPONSE_BUDGET));
        cost.plus(transport, scenario.probability());
    }

    @Override
    public int[] scenarioStarts() {
        return starts;
    }
}
