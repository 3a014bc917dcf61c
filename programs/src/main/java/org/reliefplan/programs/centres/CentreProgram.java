package org.reliefplan.programs.centres;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.SitingProgram;

/** Over all pairs of centre and site that the market lists. */
public final class CentreProgram extends SitingProgram {
    public CentreProgram(Catchment data, Market market) {
        OpeningColumns open = open(market.facilities(), Flow.ALWAYS);
        boolean split = data.splitsSites();
        Expression[] ofCustomer = sums(market.sites().length);
        Map<List<Integer>, Expression> ofBand = new LinkedHashMap<>();
        Map<List<Integer>, Expression> openInBand = new HashMap<>();
        Expression served = new Expression();
        Expression cost = open.cost();
        for (int place = 0; place < market.facilities().count(); place++) {
            int centre = market.facilities().get(place).site();
            Expression load = new Expression();
            double most = 0;
            Market.Clients clients = market.clients(place);
            for (int at : Sorting.ascending(clients.customers().length, each -> clients.customers()[each])) {
                int customer = clients.customers()[at];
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
                cost.plus(variable, clients.costs()[at] * unit / demand);
                if (split) {
                    openInBand
                            .computeIfAbsent(List.of(customer, band), key -> new Expression())
                            .plus(open.open(place), 1);
                }
                if (data.bands().get(band).share() < 1) {
                    ofBand.computeIfAbsent(List.of(customer, band), key -> new Expression())
                            .plus(variable, 1);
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
        for (int customer = 0; split && customer < ofCustomer.length; customer++) {
            tightenShares(
                    data.bands(),
                    customer,
                    new Expression().plus(ofCustomer[customer], 1 / market.demand()[customer]),
                    openInBand);
        }
        if (data.supply() < data.allDemand()) {
            mip.under(Rule.SUPPLY).atMost(served, data.supply());
        }
        levels.add(new Expression().plus(served, -1).plusConstant(split ? data.mostServed() : data.allDemand()));
        if (data.model() == CentreModel.FEWEST) {
            levels.add(open.count());
        }
        levels.add(cost);
    }

    /** Where some bands give a site all that they can, a centre in another band adds no more than the rest. */
    private void tightenShares(
            List<Catchment.Band> bands,
            int customer,
            Expression servedShare,
            Map<List<Integer>, Expression> openInBand) {
        int[] present = IntStream.range(0, bands.size())
                .filter(band -> openInBand.containsKey(List.of(customer, band)))
                .toArray();
        for (int first = 0; first < present.length; first++) {
            double given = 0;
            for (int last = first; last < present.length; last++) {
                given += bands.get(present[last]).share();
                Expression excess = new Expression().plus(servedShare, 1);
                boolean tighter = false;
                for (int other = 0; other < present.length && given < 1; other++) {
                    double share = bands.get(present[other]).share();
                    if (other < first || other > last) {
                        excess.plus(
                                requireNonNull(openInBand.get(List.of(customer, present[other]))),
                                -Math.min(share, 1 - given));
                        tighter |= share > 1 - given + Tolerances.ROUNDING;
                    }
                }
                if (tighter) {
                    mip.under(Rule.IMPLIED).atMost(excess, given);
                }
            }
        }
    }

    @Override
    protected boolean hasItems() {
        return false;
    }
}
