package org.reliefplan.programs.centres;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.SitingProgram;

/** Over all pairs of centre and site whose cost in the market is finite. */
public final class CentreProgram extends SitingProgram {
    public CentreProgram(Catchment data, Market market) {
        OpeningColumns open = open(market.facilities(), Flow.ALWAYS);
        boolean split = data.splitsSites();
        Expression[] ofCustomer = sums(market.sites().length);
        Map<List<Integer>, Expression> ofBand = new LinkedHashMap<>();
        Expression served = new Expression();
        Expression cost = open.cost();
        for (int place = 0; place < market.cost().length; place++) {
            int centre = market.facilities().get(place).site();
            Expression load = new Expression();
            double most = 0;
            for (int customer = 0; customer < ofCustomer.length; customer++) {
                if (Double.isFinite(market.cost()[place][customer])) {
                    int site = market.sites()[customer];
                    double demand = market.demand()[customer];
                    int band = data.band(centre, site);
                    double unit = split ? 1 : demand;
                    double limit = split ? demand * data.bands().get(band).share() : 1;
                    int variable = open.depends(place, flow(Flow.assignment(centre, site, unit), limit, !split));
                    open.tighten(place, Expression.of(variable), limit);
                    load.plus(variable, unit);
                    most += limit * unit;
                    ofCustomer[customer].plus(variable, 1);
                    cost.plus(variable, market.cost()[place][customer] * unit / demand);
                    if (data.bands().get(band).share() < 1) {
                        ofBand.computeIfAbsent(List.of(customer, band), key -> new Expression())
                                .plus(variable, 1);
                    }
                }
            }
            open.holdWithin(place, load, most);
            served.plus(load, 1);
        }
        mip.under(Rule.DEMAND);
        IntStream.range(0, ofCustomer.length)
                .forEach(customer -> mip.atMost(ofCustomer[customer], split ? market.demand()[customer] : 1));
        ofBand.forEach((key, sum) -> mip.atMost(
                sum, market.demand()[key.get(0)] * data.bands().get(key.get(1)).share()));
        if (data.supply() < data.allDemand()) {
            mip.under(Rule.SUPPLY).atMost(served, data.supply());
        }
        levels.add(new Expression().plus(served, -1).plusConstant(split ? data.mostServed() : data.allDemand()));
        if (data.model() == CentreModel.FEWEST) {
            levels.add(open.count());
        }
        levels.add(cost);
    }

    @Override
    protected boolean hasItems() {
        return false;
    }
}
