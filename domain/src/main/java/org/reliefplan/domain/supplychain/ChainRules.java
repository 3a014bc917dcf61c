package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Numbers;

/** The checker of {@code supply-chain}. A rule that stays broken is reported where it first breaks. */
final class ChainRules {
    private final Chain chain;
    private final ChainPlan plan;
    private final Ledger ledger;
    private final List<Violation> broken = new ArrayList<>();

    private ChainRules(Chain chain, ChainPlan plan) {
        this.chain = chain;
        this.plan = plan;
        this.ledger = new Ledger(chain, plan);
    }

    static Evaluation check(Chain chain, ChainPlan plan) {
        ChainRules rules = new ChainRules(chain, plan);
        plan.trips().forEach(rules::trip);
        rules.placements(chain.supply(), plan.goods(), chain.items());
        rules.placements(chain.fleet(), plan.vehicles(), chain.types());
        for (int site = 0; site < chain.siteCount(); site++) {
            for (int type = 0; type < chain.types().size(); type++) {
                rules.vehicles(site, type);
            }
            rules.goods(site);
        }
        rules.openings();
        rules.demand();
        chain.equity().forEach(rules::equity);
        return rules.evaluation();
    }

    private void trip(ChainPlan.Trip trip) {
        Leg leg = trip.leg();
        double size = chain.size(trip.load());
        double room = trip.count() * chain.capacity(leg.type());
        if (trip.depart() % leg.step() != 0) {
            onLeg(
                    "step",
                    trip,
                    1,
                    "vehicles set out here only every "
                            + Numbers.plain(chain.clock().minute(leg.step())) + " minutes");
        }
        if (trip.arrive() > chain.last()) {
            onLeg(
                    "horizon",
                    trip,
                    chain.clock().minute(trip.arrive() - chain.last()),
                    "arrives at minute " + Numbers.plain(chain.clock().minute(trip.arrive()))
                            + ", after the last time point");
        }
        if (leg.emptyOnly() && Levels.exceeds(size, 0)) {
            onLeg(
                    "empty only",
                    trip,
                    size,
                    "carries a size of " + Numbers.plain(size) + " where vehicles must go empty");
        } else if (Levels.exceeds(size, room)) {
            onLeg(
                    "capacity",
                    trip,
                    size - room,
                    "a size of " + Numbers.plain(size) + " on vehicles that take " + Numbers.plain(room));
        }
    }

    private void onLeg(String rule, ChainPlan.Trip trip, double amount, String message) {
        broken.add(Violation.onLink(
                        rule,
                        chain.network().label(trip.leg().from(), trip.leg().to()),
                        amount,
                        chain.types().get(trip.leg().type()) + ": " + message)
                .atMinute(chain.clock().minute(trip.depart())));
    }

    private void atSite(String rule, int site, int point, double amount, String message) {
        broken.add(Violation.atSite(rule, chain.network().site(site).id(), amount, message)
                .atMinute(chain.clock().minute(point)));
    }

    private void placements(List<Lot> given, List<Lot> placed, List<String> names) {
        placed.stream()
                .filter(lot -> !chain.place(lot.site()).preposition())
                .forEach(lot -> atSite(
                        "preposition",
                        lot.site(),
                        lot.point(),
                        lot.amount(),
                        names.get(lot.kind()) + " is placed at a site that is not marked preposition"));
        Map<List<Integer>, double[]> totals = new LinkedHashMap<>();
        given.stream()
                .filter(Lot::unplaced)
                .forEach(lot -> totals.computeIfAbsent(List.of(lot.kind(), lot.point()), key -> new double[2])[0] +=
                        lot.amount());
        placed.forEach(lot ->
                totals.computeIfAbsent(List.of(lot.kind(), lot.point()), key -> new double[2])[1] += lot.amount());
        totals.forEach((key, sums) -> {
            if (!Levels.same(sums[0], sums[1])) {
                broken.add(Violation.overall(
                                "preposition",
                                Math.abs(sums[0] - sums[1]),
                                Numbers.plain(sums[1]) + " of " + names.get(key.get(0)) + " placed, where there is "
                                        + Numbers.plain(sums[0]) + " to place")
                        .atMinute(chain.clock().minute(key.get(1))));
            }
        });
    }

    private void vehicles(int site, int type) {
        Handling limits = chain.handling(type, site);
        String name = chain.types().get(type);
        int[] waiting = ledger.waiting[type][site];
        for (int point = 0; point < waiting.length; point++) {
            if (waiting[point] < 0) {
                atSite(
                        "vehicles",
                        site,
                        point,
                        -waiting[point],
                        -waiting[point] + " more of " + name + " leave or are withdrawn than are there");
                break;
            }
        }
        within(
                "departures",
                site,
                1,
                point -> ledger.departures[type][site][point],
                limits.departures(),
                name + " leaving");
        within("arrivals", site, 1, point -> ledger.arrivals[type][site][point], limits.arrivals(), name + " arriving");
        within(
                "parking",
                site,
                1,
                point -> ledger.present[type][site][point],
                limits.present().value(),
                name + " present");
        within(
                "loading",
                site,
                limits.block(),
                block -> ledger.loaded[type][site][block],
                limits.load(),
                "size loaded on " + name);
        within(
                "unloading",
                site,
                limits.block(),
                block -> ledger.unloaded[type][site][block],
                limits.unload(),
                "size unloaded from " + name);
    }

    private void within(String rule, int site, int block, IntToDoubleFunction used, double limit, String what) {
        boolean brokenBefore = false;
        for (int i = 0; limit < Double.POSITIVE_INFINITY && i <= chain.last() / block; i++) {
            double value = used.applyAsDouble(i);
            if (Levels.exceeds(value, limit) && !brokenBefore) {
                atSite(
                        rule,
                        site,
                        i * block,
                        value - limit,
                        what + ": " + Numbers.plain(value) + ", above the limit of " + Numbers.plain(limit));
            }
            brokenBefore = Levels.exceeds(value, limit);
        }
    }

    private void goods(int site) {
        for (int item = 0; item < chain.items().size(); item++) {
            double[] stock = ledger.stock[site][item];
            int point = 0;
            while (point < stock.length && stock[point] >= -ledger.noise(site, item)) {
                point++;
            }
            String name = chain.items().get(item);
            if (point < stock.length) {
                atSite(
                        "goods",
                        site,
                        point,
                        -stock[point],
                        Numbers.plain(-stock[point]) + " more of " + name + " leaves or is handed out than is there");
            } else if (chain.transferPeriods() > 0 && ledger.received[site][item] > 0) {
                double early = Transfers.leavingTooSoon(chain, plan, site, item);
                if (early > 4 * ledger.noise(site, item)) {
                    broken.add(Violation.atSite(
                            "transfer",
                            chain.network().site(site).id(),
                            early,
                            Numbers.plain(early) + " of " + name + " leaves on another vehicle type before the "
                                    + Numbers.plain(chain.clock().minute(chain.transferPeriods()))
                                    + " minutes of transfer are over"));
                }
            }
        }
        within(
                "storage",
                site,
                1,
                point -> point < chain.last() ? ledger.held(site, point) : 0,
                chain.place(site).storage().value(),
                "size held");
    }

    private void openings() {
        Set<ChainPlan.Opening> open = new HashSet<>(plan.openings());
        for (ChainPlan.Opening needed : ledger.openingsNeeded()) {
            if (!open.contains(needed)) {
                broken.add(Violation.atSite(
                                "closed site",
                                chain.network().site(needed.site()).id(),
                                1,
                                "takes vehicles or goods in a window in which it is not open")
                        .atMinute(chain.clock().windowStart(needed.window())));
            }
        }
        for (Chain.Quota quota : chain.quotas()) {
            int[] counts = new int[chain.clock().windows()];
            open.stream()
                    .filter(opening -> quota.sites().contains(opening.site()))
                    .forEach(opening -> counts[opening.window()]++);
            String among = quota.most().table().equals(ChainTables.TIERS)
                    ? "of tier " + chain.place(quota.sites().get(0)).tier()
                    : "in all";
            for (int window = 0; window < counts.length; window++) {
                if (counts[window] > quota.most().value()) {
                    broken.add(Violation.overall(
                                    "max_open",
                                    counts[window] - quota.most().value(),
                                    counts[window] + " sites " + among + " are open, above the limit of "
                                            + Numbers.plain(quota.most().value()))
                            .atMinute(chain.clock().windowStart(window)));
                }
            }
        }
    }

    private void demand() {
        plan.deliveries().stream()
                .filter(lot -> chain.needAt(lot.site(), lot.kind()) < 0 && Levels.exceeds(lot.amount(), 0))
                .forEach(lot -> atSite(
                        "demand",
                        lot.site(),
                        lot.point(),
                        lot.amount(),
                        chain.items().get(lot.kind()) + " is handed out where there is no demand for it"));
        for (Need need : chain.needs()) {
            double[] met = ledger.met[need.index()];
            for (int point = 0; point < met.length; point++) {
                if (Levels.exceeds(met[point], need.arisen()[point])) {
                    atSite(
                            "demand",
                            need.site(),
                            point,
                            met[point] - need.arisen()[point],
                            Numbers.plain(met[point]) + " of " + chain.items().get(need.item())
                                    + " is handed out, where " + Numbers.plain(need.arisen()[point])
                                    + " is needed so far");
                    break;
                }
            }
        }
    }

    private void equity(EquityRule rule) {
        Map<Integer, Double> fills = ledger.needFills(rule.point());
        fills.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .filter(least -> Levels.exceeds(rule.minFill().value(), least.getValue()))
                .ifPresent(least -> {
                    Need need = chain.needs().get(least.getKey());
                    atSite(
                            "min_fill",
                            need.site(),
                            rule.point(),
                            rule.minFill().value() - least.getValue(),
                            "only " + Numbers.brief(least.getValue()) + " of its "
                                    + chain.items().get(need.item()) + " is met, where equity row "
                                    + rule.minFill().row() + " asks for "
                                    + Numbers.plain(rule.minFill().value()));
                });
        gap(rule, rule.siteGap(), Ledger.spread(ledger.siteFills(rule.point())));
        gap(rule, rule.itemGap(), Ledger.spread(fills));
    }

    private void gap(EquityRule rule, Limit limit, double spread) {
        if (Levels.exceeds(spread, limit.value())) {
            broken.add(Violation.overall(
                            limit.column(),
                            spread - limit.value(),
                            "the met shares differ by " + Numbers.brief(spread) + ", where equity row " + limit.row()
                                    + " allows " + Numbers.plain(limit.value()))
                    .atMinute(chain.clock().minute(rule.point())));
        }
    }

    private Evaluation evaluation() {
        double waiting = 0;
        double unmet = 0;
        for (Need need : chain.needs()) {
            double[] met = ledger.met[need.index()];
            for (int point = 0; point < chain.last(); point++) {
                waiting += need.weight()[point] * Math.max(0, need.arisen()[point] - met[point]);
            }
            unmet += Math.max(0, need.total() - met[chain.last()]);
        }
        double openings = plan.openings().stream()
                .mapToDouble(opening -> chain.place(opening.site()).openCost())
                .sum();
        double transport = plan.trips().stream()
                .mapToDouble(trip -> trip.count() * trip.leg().cost())
                .sum();
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put(
                "delivered",
                Numbers.tidy(plan.deliveries().stream().mapToDouble(Lot::amount).sum()));
        measures.put("unmet", Numbers.tidy(unmet));
        measures.put("spread", Numbers.tidy(Ledger.spread(ledger.siteFills(chain.last()))));
        measures.put("opening_cost", Numbers.tidy(openings));
        measures.put("transport_cost", Numbers.tidy(transport));
        return new Evaluation(
                new double[] {Numbers.tidy(waiting), Numbers.tidy(openings + transport)}, measures, broken);
    }
}
