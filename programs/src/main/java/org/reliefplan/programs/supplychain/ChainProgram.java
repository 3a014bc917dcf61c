package org.reliefplan.programs.supplychain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.EquityRule;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Limit;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.domain.supplychain.Need;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.Names;

/** The time-expanded program of {@code supply-chain}. Its solutions are plans unless the scope is pooled or elastic. */
public final class ChainProgram implements Choices<ChainPlan> {
    public final Frame frame;
    public final VehicleFlows vehicles;
    private final GoodsFlows goods;
    private final Chain chain;
    private final Expression waiting = new Expression();
    private final Expression cost = new Expression();

    /** With every site, and the legs at the time points that are given. */
    public ChainProgram(Chain chain, BiPredicate<Leg, Integer> starts) {
        this(chain, Scope.WHOLE.onlyStarts(starts));
    }

    public ChainProgram(Chain chain, Scope scope) {
        this.chain = chain;
        frame = new Frame(chain, scope);
        vehicles = new VehicleFlows(frame);
        goods = new GoodsFlows(frame, vehicles.starts);
        for (Need need : chain.needs()) {
            double[] savings = need.savings();
            for (int point = 0; point < chain.last(); point++) {
                waiting.plusConstant(need.weight()[point] * need.arisen()[point])
                        .plus(goods.handedOut[need.index()][point], -savings[point]);
            }
        }
        frame.open.forEach(
                (opening, open) -> cost.plus(open, chain.place(opening.site()).openCost()));
        vehicles.starts.forEach(start -> cost.plus(start.count(), start.leg().cost()));
        chain.equity().forEach(this::holdEquity);
    }

    private void holdEquity(EquityRule rule) {
        List<Need> arisen = chain.needs().stream()
                .filter(need -> need.arisen()[rule.point()] > 0)
                .toList();
        List<Expression> fills =
                arisen.stream().map(need -> fill(List.of(need), rule.point())).toList();
        if (rule.minFill().value() > 0) {
            fills.forEach(fill -> mip().atLeast(
                            new Expression()
                                    .plus(fill, 1)
                                    .plus(
                                            frame.slack(
                                                    rule.minFill(),
                                                    rule.minFill().value()),
                                            1),
                            rule.minFill().value()));
        }
        holdTogether(fills, rule.itemGap());
        holdTogether(
                arisen.stream()
                        .collect(Collectors.groupingBy(Need::site, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(needs -> fill(needs, rule.point()))
                        .toList(),
                rule.siteGap());
    }

    private Expression fill(List<Need> needs, int point) {
        double arisen = needs.stream().mapToDouble(need -> need.arisen()[point]).sum();
        Expression fill = new Expression();
        needs.forEach(need -> fill.plus(goods.met(need, point), 1 / arisen));
        return fill;
    }

    private void holdTogether(List<Expression> fills, Limit gap) {
        if (gap.value() < 1) {
            int least = mip().amount(1);
            for (Expression fill : fills) {
                mip().atLeast(new Expression().plus(fill, 1).plus(least, -1), 0);
                mip().atMost(new Expression().plus(fill, 1).plus(least, -1).plus(frame.slack(gap, 1), -1), gap.value());
            }
        }
    }

    @Override
    public Mip mip() {
        return frame.mip;
    }

    @Override
    public List<Expression> levels() {
        return List.of(waiting, cost);
    }

    @Override
    public ChainPlan plan(double[] values) {
        List<ChainPlan.Trip> trips = new ArrayList<>();
        for (int i = 0; i < vehicles.starts.size(); i++) {
            VehicleFlows.Start start = vehicles.starts.get(i);
            int[] loads = goods.loads[i];
            int count = (int) Math.rint(values[start.count()]);
            if (count > 0) {
                trips.add(new ChainPlan.Trip(
                        start.leg(),
                        start.point(),
                        count,
                        IntStream.range(0, loads.length)
                                .mapToDouble(item -> loads[item] < 0 ? 0 : amount(values[loads[item]], item))
                                .toArray()));
            }
        }
        List<Lot> deliveries = chain.needs().stream()
                .flatMap(need -> IntStream.rangeClosed(0, chain.last())
                        .mapToObj(point -> new Lot(
                                need.item(),
                                need.site(),
                                point,
                                amount(
                                        goods.handedOut[need.index()][point].value(values) * goods.perUnit(need.item()),
                                        need.item()))))
                .toList();
        return new ChainPlan(
                frame.open.entrySet().stream()
                        .filter(open -> values[open.getValue()] > 0.5)
                        .map(Map.Entry::getKey)
                        .toList(),
                placed(goods.placements, (lot, part) -> amount(values[part], lot.kind())),
                placed(vehicles.placements, (lot, part) -> Math.rint(values[part])),
                trips,
                Lot.merged(deliveries));
    }

    private double amount(double value, int item) {
        return value < Tolerances.NEGLIGIBLE ? 0 : value / goods.perUnit(item);
    }

    private static List<Lot> placed(Map<Lot, Integer> parts, BiFunction<Lot, Integer, Double> amount) {
        return Lot.merged(parts.entrySet().stream()
                .map(part -> part.getKey().with(part.getKey().site(), amount.apply(part.getKey(), part.getValue())))
                .toList());
    }

    @Override
    public double @Nullable [] wholeValues(ChainPlan plan) {
        double[] values = new double[mip().size()];
        Map<List<Integer>, Integer> counts = new HashMap<>();
        plan.trips()
                .forEach(trip -> counts.merge(List.of(trip.leg().index(), trip.depart()), trip.count(), Integer::sum));
        for (VehicleFlows.Start start : vehicles.starts) {
            values[start.count()] =
                    Objects.requireNonNullElse(counts.remove(List.of(start.leg().index(), start.point())), 0);
        }
        plan.openings().forEach(opening -> values[frame.openIn(opening.site(), opening.window())] = 1);
        for (Lot lot : plan.vehicles()) {
            Integer part = vehicles.placements.get(lot.with(lot.site(), 0));
            if (part == null) {
                return null;
            }
            values[part] += lot.amount();
        }
        return counts.isEmpty() ? values : null;
    }

    @Override
    public List<Trip> trips() {
        return vehicles.starts.stream()
                .map(start -> new Trip(
                        chain.types().get(start.leg().type()),
                        start.leg().from(),
                        start.leg().to(),
                        start.leg().link(),
                        chain.clock().minute(start.point()),
                        Expression.of(start.count())))
                .toList();
    }

    @Override
    public List<Site> sites() {
        return frame.open.entrySet().stream()
                .map(open -> new Site(
                        open.getKey().site(),
                        chain.clock().windowStart(open.getKey().window()),
                        -1,
                        Expression.of(open.getValue())))
                .toList();
    }

    @Override
    public void name(Names names) {
        frame.open.forEach((opening, variable) -> names.put(
                variable, "open", names.site(opening.site()), chain.clock().windowStart(opening.window())));
        vehicles.placements.forEach(
                (lot, part) -> names.put(part, "place", chain.types().get(lot.kind()), names.site(lot.site())));
        goods.placements.forEach(
                (lot, part) -> names.put(part, "place", chain.items().get(lot.kind()), names.site(lot.site())));
        List<Trip> trips = trips();
        for (int start = 0; start < trips.size(); start++) {
            Trip trip = trips.get(start);
            names.put(
                    vehicles.starts.get(start).count(),
                    "move",
                    trip.vehicle(),
                    names.site(trip.from()),
                    names.site(trip.to()),
                    trip.minute());
            for (int item = 0; item < chain.items().size(); item++) {
                names.put(
                        goods.loads[start][item],
                        "load",
                        chain.items().get(item),
                        trip.vehicle(),
                        names.site(trip.from()),
                        names.site(trip.to()),
                        trip.minute());
            }
        }
        double[] scratch = new double[mip().size()];
        chain.needs().forEach(need -> IntStream.rangeClosed(0, chain.last())
                .forEach(point -> goods.handedOut[need.index()][point].forEachTerm(
                        scratch,
                        (variable, factor) -> names.put(
                                variable,
                                "deliver",
                                chain.items().get(need.item()),
                                names.site(need.site()),
                                chain.clock().minute(point)))));
    }

    @Override
    public List<Expression> amountsOf(Predicate<String> isWhole) {
        return IntStream.range(0, chain.items().size())
                .filter(item -> isWhole.test(chain.items().get(item)))
                .boxed()
                .flatMap(goods::amountsOf)
                .toList();
    }
}
