package org.reliefplan.exact.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.Handling;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.domain.supplychain.Need;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.supplychain.Frame;

/** The chain with time summed out: goods take the quickest ways, within what each site can handle over the whole horizon. */
final class StaticSites {

    private final Mip mip = new Mip();
    private final Map<Integer, Integer> open = new TreeMap<>();
    private final Expression delay = new Expression();

    StaticSites(Chain chain) {

        double all = Tolerances.positive(chain.needs().stream()
                .mapToDouble(need -> need.total() * chain.size(need.item()))
                .sum());
        chain.sitesWhere(Chain.Place::temporary).forEach(site -> open.put(site, mip.binary()));
        for (Chain.Quota quota : chain.quotas()) {
            Expression opened = new Expression();
            quota.sites().forEach(site -> opened.plus(requireNonNull(open.get(site)), 1));
            mip.atMost(opened, quota.most().value());
        }
        Expression[] used = Frame.grid(1, chain.siteCount())[0];
        Expression[][] loaded = Frame.grid(chain.types().size(), chain.siteCount());
        Expression[][] unloaded = Frame.grid(chain.types().size(), chain.siteCount());
        for (Leg leg : chain.legs()) {
            if (chain.mostOn(leg) > 0 && chain.fleetSize(leg.type()) > 0) {
                int share = mip.amount(1);
                delay.plus(share, leg.periods());
                used[leg.from()].plus(share, 1);
                used[leg.to()].plus(share, -1);
                loaded[leg.type()][leg.from()].plus(share, 1);
                unloaded[leg.type()][leg.to()].plus(share, 1);
            }
        }
        for (Lot lot : chain.supply()) {
            Expression placed = new Expression();
            for (int site : lot.unplaced() ? chain.sitesWhere(Chain.Place::preposition) : List.of(lot.site())) {
                int share = mip.amount(1);
                placed.plus(share, 1);
                used[site].plus(share, -1);
                delay.plus(share, lot.point());
            }
            mip.atMost(placed, lot.amount() * chain.size(lot.kind()) / all);
        }
        for (Need need : chain.needs()) {
            int share = mip.amount(need.total() * chain.size(need.item()) / all);
            used[need.site()].plus(share, 1);
            delay.plus(share, -chain.last());
        }
        for (int site = 0; site < used.length; site++) {
            mip.exactly(used[site], 0);
            for (int type = 0; type < loaded.length; type++) {
                Handling limits = chain.handling(type, site);
                double blocks = (double) chain.last() / limits.block();
                limit(loaded[type][site], blocks * limits.load() / all, site);
                limit(unloaded[type][site], blocks * limits.unload() / all, site);
            }
        }
    }

    private void limit(Expression share, double most, int site) {
        Integer opened = open.get(site);
        mip.atMost(opened == null ? share.plusConstant(-Math.min(1, most)) : share.plus(opened, -Math.min(1, most)), 0);
    }

    Set<Integer> choose(Backend backend, Deadline deadline) {
        double[] values =
                backend.branch(mip, delay, null, Mip.UNLIMITED, deadline).values();
        return open.entrySet().stream()
                .filter(site -> values != null && values[site.getValue()] > 0.5)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
