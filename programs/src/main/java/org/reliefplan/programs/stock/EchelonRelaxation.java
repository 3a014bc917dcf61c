package org.reliefplan.programs.stock;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;

/**
 * A relaxation of {@code stock-two-echelon} in which needs and hubs may have several sources. It needs no variable for the
 * choice of a source, so it is half the size of the whole program and as tight, and its scenarios can be solved one by one.
 */
public final class EchelonRelaxation extends StockProgram {
    private final int[] starts;

    public EchelonRelaxation(Region region) {
        super(region);
        starts = new int[region.scenarios().size()];
        region.scenarios().forEach(this::add);
        levels.add(cost);
    }

    @Override
    public int[] scenarioStarts() {
        return starts;
    }

    /** Only the warehouses are branched on. */
    @Override
    public int[] wholes() {
        return IntStream.of(super.wholes())
                .filter(variable -> variable < starts[0])
                .toArray();
    }

    private int paid(Scenario scenario, double most, double price) {
        int variable = mip.amount(most);
        cost.plus(variable, scenario.probability() * price);
        return variable;
    }

    private void add(Scenario scenario) {
        starts[scenario.index()] = mip.size();
        List<Scenario.Need> needs = scenario.needs();
        Expression[] received = needs.stream()
                .map(need -> Expression.of(
                        paid(scenario, need.amount(), region.item(need.item(), StockTables.SHORTAGE_COST))))
                .toArray(Expression[]::new);
        Expression[] sent = sums(stock.length * items);
        scenario.hubs().list().forEach(hub -> addHub(scenario, hub, received, sent));
        IntStream.range(0, received.length).forEach(each -> mip.under(Rule.DEMAND)
                .exactly(received[each], needs.get(each).amount()));
        IntStream.range(0, sent.length).filter(each -> !sent[each].isEmpty()).forEach(each -> mip.under(Rule.SUPPLY)
                .atMost(sent[each].plus(stock[each / items][each % items], -1), 0));
    }

    private void addHub(Scenario scenario, Facility hub, Expression[] received, Expression[] sent) {
        Expression open = new Expression();
        int[] sizes = hub.allowed().stream()
                .mapToInt(size -> paid(scenario, 1, hub.sizes().get(size).openCost()))
                .toArray();
        IntStream.of(sizes).forEach(variable -> open.plus(variable, 1));
        Expression[] passing = sums(items);
        Expression load = new Expression();
        double demanded = 0;
        for (int each = 0; each < received.length; each++) {
            Scenario.Need need = scenario.needs().get(each);
            double price = scenario.routes().cost(need.item(), hub.site(), need.site());
            double size = region.item(need.item(), Catalog.SIZE);
            if (price < region.item(need.item(), StockTables.SHORTAGE_COST)
                    && region.pins().allowsAssignment(need.site(), hub.site(), scenario.id())) {
                double most = Math.min(need.amount(), hub.largest() / size);
                int shipped = paid(scenario, most, price);
                mip.under(Rule.IMPLIED).atMost(Expression.of(shipped).plus(open, -most), 0);
                received[each].plus(shipped, 1);
                passing[need.item()].plus(shipped, 1);
                load.plus(shipped, size);
                demanded += most * size;
            }
        }
        for (int each = 0; each < sizes.length; each++) {
            load.plus(
                    sizes[each],
                    -Math.min(demanded, hub.sizes().get(hub.allowed().get(each)).capacity()));
        }
        mip.under(Rule.CAPACITY).atMost(load, 0);
        if (demanded > 0) {
            feed(scenario, hub.site(), Math.min(demanded, hub.largest()), passing, sent);
        }
    }

    private void feed(Scenario scenario, int hub, double mostLoad, Expression[] passing, Expression[] sent) {
        for (int place = 0; place < stock.length; place++) {
            int from = siteOf(place);
            if (Double.isFinite(scenario.routes().cost(0, from, hub))
                    && region.mayFeed(scenario, from, hub)
                    && region.pins().allowsAssignment(hub, from, scenario.id())) {
                Expression load = new Expression();
                for (int item = 0; item < items; item++) {
                    double size = region.item(item, Catalog.SIZE);
                    int shipped =
                            paid(scenario, mostLoad / size, scenario.routes().cost(item, from, hub));
                    load.plus(shipped, size);
                    passing[item].plus(shipped, -1);
                    sent[place * items + item].plus(shipped, 1);
                }
                warehouses.tighten(place, load, mostLoad);
            }
        }
        Stream.of(passing).forEach(sum -> mip.under(Rule.BALANCE).exactly(sum, 0));
    }
}
