package org.reliefplan.domain.centres;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.risk.Traverse;
import org.reliefplan.domain.table.Catalog;

/** People go to their planned centre by the planned way. A centre that more come to than it can serve gives each the same share. */
final class CentrePlayout implements Playout {
    private final Catchment data;
    private final SitingPlan plan;
    private final List<Traverse> ways;
    private final double[] km;
    private final Map<Integer, Traverse> supplyWays = new HashMap<>();

    CentrePlayout(Catchment data, SitingPlan plan) {
        this.data = data;
        this.plan = plan;
        ways = plan.flows().stream()
                .map(flow -> data.ways().between(flow.from(), flow.to()))
                .toList();
        km = plan.flows().stream()
                .mapToDouble(flow -> data.km(flow.from(), flow.to()))
                .toArray();
        plan.openings()
                .forEach(opening -> supplyWays.put(opening.site(), data.ways().fromSource(opening.site())));
    }

    @Override
    public Aftermath play(Luck luck) {
        double[] demand = new double[data.network().size()];
        for (int site : data.sitesInNeed()) {
            demand[site] = luck.demand(site, "", data.demand(site));
        }
        double[] coming = new double[km.length];
        double[] load = new double[demand.length];
        for (int at = 0; at < coming.length; at++) {
            Flow flow = plan.flows().get(at);
            coming[at] = data.demand(flow.to()) > 0 && ways.get(at).isOpen(luck)
                    ? flow.amount() * (demand[flow.to()] / data.demand(flow.to()))
                    : 0;
            load[flow.from()] += coming[at];
        }
        double[] share = new double[demand.length];
        double all = 0;
        double openingCost = 0;
        for (Opening opening : plan.openings()) {
            Size size = data.centres().sizeOf(opening);
            int centre = opening.site();
            share[centre] =
                    requireNonNull(supplyWays.get(centre)).isOpen(luck) ? shareOf(load[centre], size.capacity()) : 0;
            all += share[centre] * load[centre];
            openingCost += size.openCost();
        }
        double supplied = Double.isFinite(data.supply()) ? shareOf(all, luck.supply(-1, "", data.supply())) : 1;
        double[] served = new double[demand.length];
        double last = 0;
        for (int at = 0; at < coming.length; at++) {
            Flow flow = plan.flows().get(at);
            double amount = coming[at] * share[flow.from()] * supplied;
            served[flow.to()] += amount;
            last += amount * data.unitCost(flow.from(), km[at]);
        }
        double unserved = 0;
        for (int site : data.sitesInNeed()) {
            unserved += Math.max(0, demand[site] - served[site]);
        }
        return Aftermath.ofDeliveries(
                switch (data.model()) {
                    case COST -> new double[] {unserved, openingCost + last};
                    case FEWEST -> new double[] {unserved, plan.openings().size(), last};
                    case COVERAGE -> new double[] {all * supplied, last};
                },
                demand,
                served);
    }

    private static double shareOf(double wanted, double room) {
        return Levels.exceeds(wanted, room) ? room / wanted : 1;
    }

    @Override
    public void declare(Stakes stakes) {
        for (int at = 0; at < km.length; at++) {
            Flow flow = plan.flows().get(at);
            ways.get(at).declare(stakes, flow.amount());
            requireNonNull(supplyWays.get(flow.from())).declare(stakes, flow.amount());
        }
    }

    /** The centres that are left stay open in their sizes, and people are assigned to them afresh. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Luck luck = struck.luck();
        Map<Boolean, List<Opening>> byLoss =
                plan.openings().stream().collect(Collectors.partitioningBy(opening -> luck.isLost(opening.site())));
        List<Opening> left = requireNonNull(byLoss.get(false));
        if (left.isEmpty()
                || (data.sources().length > 0 && IntStream.of(data.sources()).allMatch(luck::isLost))) {
            return Optional.empty();
        }
        Set<Integer> open = left.stream().map(Opening::site).collect(Collectors.toSet());
        struck.roads()
                .demand()
                .supply()
                .unforced()
                .edit(tables -> tables.withSetting(CentreModel.MIN_OPEN.name(), 0))
                .set(
                        Catalog.SITES,
                        site -> struck.isLost(site, Catalog.ID)
                                || (site.text(Catalog.ROLE).equals("centre")
                                        && !open.contains(struck.site(site, Catalog.ID))),
                        Catalog.ROLE,
                        "junction");
        left.forEach(opening -> struck.pinOpening(
                true,
                data.network().site(opening.site()).id(),
                "size",
                data.centres().sizeOf(opening).id()));
        return Optional.of(struck.remainder(
                0,
                requireNonNull(byLoss.get(true)).stream()
                        .mapToDouble(opening -> data.model() == CentreModel.COST
                                ? data.centres().sizeOf(opening).openCost()
                                : data.model() == CentreModel.FEWEST ? 1 : 0)
                        .sum()));
    }
}
