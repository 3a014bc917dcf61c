package org.reliefplan.domain.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.replan.RotaRun;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;

/** Goods that come late are handed out when they come. Delays may overload a site's handling, which is not held against them. */
final class ChainPlayout implements Playout, RotaRun.Conditions {
    private final Chain chain;
    private final ChainPlan plan;
    private final RotaRun run;
    private final IdentityHashMap<Rota.Crossing, Leg> legs = new IdentityHashMap<>();
    private final double openingCost;

    ChainPlayout(Chain chain, ChainPlan plan) {
        this.chain = chain;
        this.plan = plan;
        Rota rota = ChainRota.of(chain, plan);
        rota.drivers().forEach(driver -> driver.hops()
                .forEach(hop -> legs.computeIfAbsent(hop.crossing(), crossing -> chain.leaving(crossing.from()).stream()
                        .filter(leg -> leg.type() == crossing.type()
                                && leg.to() == crossing.to()
                                && leg.link() == crossing.link())
                        .findFirst()
                        .orElseThrow())));
        run = new RotaRun(
                chain.network(),
                chain.items(),
                rota,
                ChainRota.supplied(chain, plan),
                plan.deliveries().stream()
                        .map(lot -> new RotaRun.Issue(lot.site(), lot.kind(), lot.point(), lot.amount()))
                        .toList(),
                this);
        openingCost = plan.openings().stream()
                .distinct()
                .mapToDouble(opening -> chain.place(opening.site()).openCost())
                .sum();
    }

    @Override
    public int arrival(Rota.Crossing crossing, int ready, double timeFactor) {
        Leg leg = requireNonNull(legs.get(crossing));
        double arrival = leg.nextStart(ready)
                + (timeFactor == 1 ? leg.periods() : chain.clock().travel(timeFactor * leg.minutes(), leg.step()));
        return arrival > chain.last() ? -1 : (int) arrival;
    }

    @Override
    public int transferSteps() {
        return chain.transferPeriods();
    }

    @Override
    public Aftermath play(Luck luck) {
        double[][] handedOut = new double[chain.needs().size()][chain.last() + 1];
        double[] levels = {0, openingCost};
        run.run(luck, new RotaRun.Witness() {
            @Override
            public void drove(Rota.Crossing crossing, int arrival, double load, double timeFactor) {
                Leg leg = requireNonNull(legs.get(crossing));
                levels[1] += leg.cost() + (timeFactor - 1) * leg.minutes() / 60 * chain.costPerHour(leg.type());
            }

            @Override
            public void handedOut(RotaRun.Issue issue, int step, double amount) {
                int need = chain.needAt(issue.site(), issue.item());
                if (need >= 0) {
                    handedOut[need][step] += amount;
                }
            }
        });
        double[] needed = new double[chain.siteCount()];
        double[] unmet = new double[needed.length];
        for (Need need : chain.needs()) {
            double factor = luck.demand(need.site(), chain.items().get(need.item()), need.total()) / need.total();
            double met = 0;
            for (int point = 0; point <= chain.last(); point++) {
                met += handedOut[need.index()][point];
                levels[0] += need.weight()[point] * Math.max(0, factor * need.arisen()[point] - met);
            }
            needed[need.site()] += factor * need.total();
            unmet[need.site()] += Math.max(0, factor * need.total() - met);
        }
        return Aftermath.of(levels, needed, unmet);
    }

    @Override
    public void declare(Stakes stakes) {
        run.declare(stakes);
    }

    /** The openings are paid for, and no other is made. A lost site becomes a temporary one that stays shut. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Luck luck = struck.luck();
        struck.roads()
                .demand()
                .supply()
                .vehicles(Catalog.FLEET, Catalog.VEHICLE, ChainTables.SIGNED_COUNT)
                .unforced()
                .set(Catalog.SITES, site -> true, Catalog.OPEN_COST, 0)
                .set(Catalog.SITES, site -> struck.isLost(site, Catalog.ID), ChainTables.TEMPORARY, true)
                .set(Catalog.SUPPLY, row -> !row.has(Catalog.SITE), Catalog.AMOUNT, 0)
                .set(Catalog.FLEET, row -> !row.has(Catalog.SITE), ChainTables.SIGNED_COUNT, 0)
                .set(Catalog.FLEET, row -> struck.isLost(row, Catalog.SITE), ChainTables.SIGNED_COUNT, 0)
                .edit(left -> left.withTable(ChainTables.EQUITY, List.of()));
        for (Lot lot : plan.goods()) {
            String item = chain.items().get(lot.kind());
            struck.edit(left -> left.withRow(
                    Catalog.SUPPLY,
                    row(lot.site(), lot.point(), "item", item, "amount", luck.supply(lot.site(), item, lot.amount()))));
        }
        for (Rota.Joining placed : ChainRota.placed(chain, plan)) {
            String type = chain.types().get(placed.type());
            long left = IntStream.range(placed.first(), placed.first() + placed.count())
                    .filter(number -> !luck.isLost(placed.site()) && !luck.isLost(Asset.vehicle(type, number)))
                    .count();
            struck.edit(data ->
                    data.withRow(Catalog.FLEET, row(placed.site(), placed.step(), "vehicle", type, "count", left)));
        }
        for (int site = 0; site < chain.siteCount(); site++) {
            for (int window = 0; window < chain.clock().windows(); window++) {
                if (luck.isLost(site)
                        || (chain.place(site).temporary()
                                && !plan.openings().contains(new ChainPlan.Opening(site, window)))) {
                    struck.pinOpening(
                            false,
                            chain.network().site(site).id(),
                            "minute",
                            chain.clock().windowStart(window));
                }
            }
        }
        // Goods and vehicles that the instance puts at a site would force it open.
        struck.edit(left -> left.withTable(Catalog.SUPPLY, above(left, Catalog.SUPPLY, Catalog.AMOUNT))
                .withTable(Catalog.FLEET, above(left, Catalog.FLEET, ChainTables.SIGNED_COUNT)));
        return Optional.of(struck.remainder(0, openingCost));
    }

    private static List<Map<String, Object>> above(Dataset data, String table, Column amount) {
        return data.rows(table).stream()
                .filter(row -> Cells.numberOf(row, amount).orElse(0) != 0)
                .toList();
    }

    private Map<String, Object> row(int site, int point, Object... namesAndValues) {
        Map<String, Object> row = Dataset.row(
                "site", chain.network().site(site).id(), "minute", chain.clock().minute(point));
        row.putAll(Dataset.row(namesAndValues));
        return row;
    }
}
