package org.reliefplan.constraints.supplychain;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.EquityRule;
import org.reliefplan.domain.supplychain.Limit;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.domain.supplychain.Need;

/** The rules and levels of {@code supply-chain}. */
public class ChainConstraints implements ConstraintProvider {
    private final Guide<ChainPrices> guide;

    ChainConstraints(Guide<ChainPrices> guide) {
        this.guide = guide;
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<SiteLog> logs = logs(factory);
        UniConstraintStream<Fills> fills = fills(factory);
        vehicleTime(factory);
        return guide.with(
                factory,
                capacity(factory),
                timetable(factory),
                vehiclesAtHand(logs),
                goodsAtHand(logs),
                handling(logs),
                traffic(logs),
                parking(logs),
                storage(logs),
                transfers(logs),
                openBeforeUse(logs),
                quotas(factory),
                placements(factory),
                withinDemand(factory),
                minFill(fills),
                siteGap(fills),
                itemGap(fills),
                waiting(factory),
                openingCost(factory),
                transportCost(factory));
    }

    static UniConstraintStream<SiteLog> logs(ConstraintFactory factory) {
        return factory.forEach(VehicleTrip.class)
                .map(VehicleTrip::value)
                .flattenLast(Passage::of)
                .concat(factory.forEach(Allotment.class).flattenLast(Passage::of))
                .concat(factory.forEach(ChainFacts.class).flattenLast(facts -> Passage.given(facts.chain)))
                .groupBy(Passage::site, ConstraintCollectors.toList())
                .join(ChainFacts.class)
                .map((site, passages, facts) -> new SiteLog(facts, site, passages));
    }

    private static UniConstraintStream<Moving> moves(ConstraintFactory factory) {
        return factory.forEach(VehicleTrip.class)
                .join(ChainFacts.class)
                .map((move, facts) -> new Moving(facts.chain, move.value()));
    }

    private record Moving(Chain chain, ChainPlan.Trip trip) {}

    Constraint capacity(ConstraintFactory factory) {
        return Scores.rule(
                "capacity",
                moves(factory),
                move -> Scores.excess(
                        move.chain.size(move.trip.load()),
                        move.trip.leg().emptyOnly()
                                ? 0
                                : move.trip.count()
                                        * move.chain.capacity(move.trip.leg().type())));
    }

    Constraint timetable(ConstraintFactory factory) {
        return Scores.rule(
                "steps and horizon",
                moves(factory),
                move -> move.trip.depart() % move.trip.leg().step()
                        + Math.max(0, move.trip.arrive() - move.chain.last()));
    }

    Constraint vehiclesAtHand(UniConstraintStream<SiteLog> logs) {
        return Scores.rule("vehicles at hand", logs, log -> log.missingVehicles);
    }

    Constraint goodsAtHand(UniConstraintStream<SiteLog> logs) {
        return Scores.rule("goods at hand", logs, log -> log.missingGoods);
    }

    Constraint handling(UniConstraintStream<SiteLog> logs) {
        return Scores.rule("loading and unloading", logs, log -> log.overHandling);
    }

    Constraint traffic(UniConstraintStream<SiteLog> logs) {
        return Scores.rule("departures and arrivals", logs, log -> log.overTraffic);
    }

    Constraint parking(UniConstraintStream<SiteLog> logs) {
        return Scores.rule("parking", logs, log -> log.overParking);
    }

    Constraint storage(UniConstraintStream<SiteLog> logs) {
        return Scores.rule("storage", logs, log -> log.overStorage);
    }

    Constraint transfers(UniConstraintStream<SiteLog> logs) {
        return Scores.rule("transfer delay", logs, log -> log.hastyTransfers);
    }

    Constraint openBeforeUse(UniConstraintStream<SiteLog> logs) {
        return Scores.rule(
                "open before use",
                logs.flattenLast(log -> log.windowsInUse.stream()
                                .map(window -> new ChainPlan.Opening(log.site, window))
                                .toList())
                        .ifNotExists(
                                FacilityOpening.class,
                                Joiners.equal(ChainPlan.Opening::site, FacilityOpening::site),
                                Joiners.equal(ChainPlan.Opening::window, FacilityOpening::occasion)),
                opening -> 1);
    }

    Constraint quotas(ConstraintFactory factory) {
        return Scores.rule(
                "max_open",
                factory.forEach(ChainFacts.class)
                        .flattenLast(facts -> facts.chain.quotas())
                        .join(FacilityOpening.class, Joiners.filtering((quota, opening) -> quota.sites()
                                .contains(opening.site())))
                        .groupBy(
                                (quota, opening) -> quota.most(),
                                (quota, opening) -> opening.occasion(),
                                ConstraintCollectors.countBi())
                        .map(Opened::new),
                opened -> opened.count - opened.most.value());
    }

    private record Opened(Limit most, int window, int count) {}

    record Allotted(Chain chain, int subject, List<Lot> lots) {
        Need need() {
            return chain.needs().get(subject);
        }

        double by(int point) {
            double amount = 0;
            for (Lot lot : lots) {
                amount += lot.point() <= point ? lot.amount() : 0;
            }
            return amount;
        }

        double misplaced() {
            List<Lot> balance = new ArrayList<>((subject == Allotment.GOODS ? chain.supply() : chain.fleet())
                    .stream().filter(Lot::unplaced).toList());
            lots.stream()
                    .filter(lot -> chain.place(lot.site()).preposition())
                    .forEach(lot -> balance.add(lot.with(Lot.UNPLACED, -lot.amount())));
            return Lot.merged(balance).stream()
                    .mapToDouble(lot -> Scores.excess(Math.abs(lot.amount()), 0))
                    .sum();
        }

        double waiting() {
            Need need = need();
            double[] handedOut = new double[chain.last() + 1];
            lots.forEach(lot -> handedOut[lot.point()] += lot.amount());
            double met = 0;
            double waiting = 0;
            for (int point = 0; point < handedOut.length; point++) {
                met += handedOut[point];
                waiting += need.weight()[point] * Math.max(0, need.arisen()[point] - met);
            }
            return waiting;
        }
    }

    private static UniConstraintStream<Allotted> allotted(ConstraintFactory factory, boolean toNeeds) {
        return factory.forEach(Allotment.class)
                .filter(allotment -> (allotment.subject() >= 0) == toNeeds)
                .join(ChainFacts.class)
                .map((allotment, facts) -> new Allotted(facts.chain, allotment.subject(), allotment.value()));
    }

    Constraint placements(ConstraintFactory factory) {
        return Scores.rule("prepositioning", allotted(factory, false), Allotted::misplaced);
    }

    Constraint withinDemand(ConstraintFactory factory) {
        return Scores.rule("demand", allotted(factory, true), given -> {
            double most = 0;
            for (Lot lot : given.lots) {
                most = Math.max(
                        most, Scores.excess(given.by(lot.point()), given.need().arisen()[lot.point()]));
            }
            return most;
        });
    }

    /** What one need has got when an equity rule holds. */
    private record Fill(EquityRule rule, Need need, double met) {
        double arisen() {
            return need.arisen()[rule.point()];
        }
    }

    /** The range of the met shares under one rule, by need and by site. */
    record Fills(EquityRule rule, DoubleSummaryStatistics needs, DoubleSummaryStatistics sites, double shortfall) {
        private static Fills of(EquityRule rule, List<Fill> gathered) {
            List<Fill> fills = gathered.stream()
                    .sorted(Comparator.comparingInt(fill -> fill.need.index()))
                    .toList();
            return new Fills(
                    rule,
                    fills.stream().mapToDouble(fill -> fill.met / fill.arisen()).summaryStatistics(),
                    fills.stream().collect(Collectors.groupingBy(fill -> fill.need.site())).values().stream()
                            .mapToDouble(site -> site.stream()
                                            .mapToDouble(Fill::met)
                                            .sum()
                                    / site.stream().mapToDouble(Fill::arisen).sum())
                            .summaryStatistics(),
                    fills.stream()
                            .mapToDouble(fill -> Scores.excess(rule.minFill().value(), fill.met / fill.arisen()))
                            .sum());
        }
    }

    static UniConstraintStream<Fills> fills(ConstraintFactory factory) {
        return allotted(factory, true)
                .flattenLast(given -> given.chain.equity().stream()
                        .map(rule -> new Fill(rule, given.need(), given.by(rule.point())))
                        .filter(fill -> fill.arisen() > 0)
                        .toList())
                .groupBy(Fill::rule, ConstraintCollectors.toList())
                .map(Fills::of);
    }

    Constraint minFill(UniConstraintStream<Fills> fills) {
        return Scores.rule("min_fill", fills, Fills::shortfall);
    }

    Constraint siteGap(UniConstraintStream<Fills> fills) {
        return Scores.rule(
                "site_gap",
                fills,
                each -> Scores.excess(
                        each.sites.getMax() - each.sites.getMin(),
                        each.rule.siteGap().value()));
    }

    Constraint itemGap(UniConstraintStream<Fills> fills) {
        return Scores.rule(
                "item_gap",
                fills,
                each -> Scores.excess(
                        each.needs.getMax() - each.needs.getMin(),
                        each.rule.itemGap().value()));
    }

    Constraint waiting(ConstraintFactory factory) {
        return guide.measure("waiting", 0, allotted(factory, true), Allotted::waiting);
    }

    Constraint openingCost(ConstraintFactory factory) {
        return guide.measure(
                "opening cost",
                1,
                factory.forEach(FacilityOpening.class)
                        .join(ChainFacts.class)
                        .map((opening, facts) -> new Opens(
                                opening.site(),
                                facts.chain.place(opening.site()).openCost())),
                Opens::cost);
    }

    record Opens(int site, double cost) {}

    Constraint transportCost(ConstraintFactory factory) {
        return guide.measure(
                "transport cost",
                1,
                factory.forEach(VehicleTrip.class).map(VehicleTrip::value),
                trip -> trip.count() * trip.leg().cost());
    }

    /** So that a move which frees vehicles counts as a gain before they are put to use. */
    Constraint vehicleTime(ConstraintFactory factory) {
        return guide.add(
                "vehicle time",
                factory.forEach(VehicleTrip.class),
                (prices, move) -> prices.thrift()
                        * prices.period()[move.value().leg().type()]
                        * move.value().count()
                        * move.value().leg().periods());
    }
}
