package org.reliefplan.programs.supplychain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.Earliest;
import org.reliefplan.domain.supplychain.EquityRule;
import org.reliefplan.domain.supplychain.Handling;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.domain.supplychain.Need;
import org.reliefplan.linear.Expression;

/** The goods in the time-expanded network. Variables count in loads of the largest vehicle, to keep them near 1. */
final class GoodsFlows {
    /** By start and kind of goods; -1 where none can be on board. */
    final int[][] loads;

    final Map<Lot, Integer> placements;
    /** By need and time point. */
    final Expression[][] handedOut;

    final double unit;
    private final Frame frame;
    private final Chain chain;
    private final List<VehicleFlows.Start> starts;
    private final int kinds;
    private final int points;
    private final double allGoods;
    private final Expression[][] held;

    GoodsFlows(Frame frame, List<VehicleFlows.Start> starts) {
        this.frame = frame;
        this.chain = frame.chain;
        this.starts = starts;
        kinds = frame.scope.pooled() ? 1 : chain.items().size();
        points = chain.last() + 1;
        unit = chain.legs().stream()
                .mapToDouble(chain::mostOn)
                .map(most -> Math.min(most, sizeOf(chain.supply())))
                .filter(most -> most > 0)
                .max()
                .orElse(1);
        allGoods = sizeOf(chain.supply()) / unit;
        placements = frame.placements(chain.supply(), lot -> perUnit(lot.kind()) * lot.amount(), false);
        held = Frame.grid(chain.siteCount(), points);
        handedOut = Frame.grid(chain.needs().size(), points);
        loads = new int[starts.size()][kinds];
        load();
        for (int kind = 0; kind < kinds; kind++) {
            conserve(kind);
        }
        store();
        limitDeliveries();
        if (chain.equity().stream().noneMatch(EquityRule::limitsGaps)) {
            requireVisits();
        }
    }

    private double sizeOf(List<Lot> lots) {
        return lots.stream()
                .mapToDouble(lot -> lot.amount() * chain.size(lot.kind()))
                .sum();
    }

    /** What one unit of an item counts in the variables. */
    double perUnit(int item) {
        return chain.size(item) / unit;
    }

    private int kindOf(int item) {
        return frame.scope.pooled() ? 0 : item;
    }

    private void load() {
        int[][] first = new int[kinds][chain.siteCount()];
        Stream.of(first).forEach(bySite -> Arrays.fill(bySite, Earliest.NEVER));
        for (int item = 0; item < chain.items().size(); item++) {
            for (int site = 0; site < chain.siteCount(); site++) {
                first[kindOf(item)][site] = Math.min(first[kindOf(item)][site], frame.earliest.goods(item, site));
            }
        }
        double[][] useful = useful();
        Map<List<Integer>, Handled> loaded = new LinkedHashMap<>();
        Map<List<Integer>, Handled> unloaded = new LinkedHashMap<>();
        Map<List<Integer>, Expression> toEnds = new LinkedHashMap<>();
        for (int i = 0; i < starts.size(); i++) {
            VehicleFlows.Start start = starts.get(i);
            Leg leg = start.leg();
            Expression size = new Expression();
            for (int kind = 0; kind < kinds; kind++) {
                boolean possible =
                        chain.mostOn(leg) > 0 && first[kind][leg.from()] <= start.point() && useful[leg.to()][kind] > 0;
                loads[i][kind] = possible ? frame.mip.amount(Math.min(allGoods, useful[leg.to()][kind])) : -1;
                if (possible) {
                    size.plus(loads[i][kind], 1);
                    if (chain.place(leg.from()).temporary() && useful[leg.to()][kind] < allGoods) {
                        toEnds.computeIfAbsent(
                                        List.of(
                                                leg.from(),
                                                leg.to(),
                                                kind,
                                                chain.clock().window(start.point())),
                                        key -> new Expression())
                                .plus(loads[i][kind], 1);
                    }
                }
            }
            if (!size.isEmpty()) {
                double most = Math.min(
                        chain.mostOn(leg) / unit,
                        Math.min(allGoods, Arrays.stream(useful[leg.to()]).sum()));
                frame.mip.atMost(new Expression().plus(size, 1).plus(start.count(), -most), 0);
                loaded.computeIfAbsent(block(leg.type(), leg.from(), start.point()), key -> new Handled())
                        .add(size, start.count(), most);
                unloaded.computeIfAbsent(block(leg.type(), leg.to(), start.arrival()), key -> new Handled())
                        .add(size, start.count(), most);
            }
        }
        loaded.forEach((key, handled) -> limitBlock(key, handled, Handling::load));
        unloaded.forEach((key, handled) -> limitBlock(key, handled, Handling::unload));
        // Without these rows a site that is open by a sliver could serve all of its neighbours.
        toEnds.forEach((key, size) ->
                frame.mip.atMost(size.plus(frame.openIn(key.get(0), key.get(3)), -useful[key.get(1)][key.get(2)]), 0));
    }

    /** By site and kind, the most that is worth bringing: its demand, if nothing leaves it and no supply has to be cleared away. */
    private double[][] useful() {
        boolean clearing = chain.supply().stream()
                .flatMap(lot ->
                        lot.unplaced() ? chain.sitesWhere(Chain.Place::preposition).stream() : Stream.of(lot.site()))
                .map(chain::place)
                .anyMatch(place -> place.temporary() || place.storage().value() / unit < allGoods);
        double[][] useful = new double[chain.siteCount()][kinds];
        chain.needs().forEach(need -> useful[need.site()][kindOf(need.item())] += need.total() * perUnit(need.item()));
        for (int site = 0; site < useful.length; site++) {
            if (clearing || chain.leaving(site).stream().anyMatch(leg -> !leg.emptyOnly())) {
                Arrays.fill(useful[site], allGoods);
            }
        }
        return useful;
    }

    private List<Integer> block(int type, int site, int point) {
        return List.of(type, site, point - point % chain.handling(type, site).block());
    }

    private void limitBlock(List<Integer> block, Handled handled, ToDoubleFunction<Handling> rate) {
        Handling limits = chain.handling(block.get(0), block.get(1));
        double most = rate.applyAsDouble(limits) / unit;
        int end = block.get(2) + limits.block() - 1;
        frame.limit(handled.size, most, block.get(1), block.get(2), end);
        // Only whole vehicles are full, so the last one that fits adds no more than the remainder.
        double full = Math.floor(most / handled.largest);
        double remainder = most - full * handled.largest;
        if (full >= 1 && remainder > Tolerances.EQUALITY && remainder < 0.95 * handled.largest) {
            frame.limit(
                    new Expression().plus(handled.size, 1).plus(handled.vehicles, -remainder),
                    full * (handled.largest - remainder),
                    block.get(1),
                    block.get(2),
                    end);
        }
    }

    /** What is loaded or unloaded in one block. */
    private static final class Handled {
        final Expression size = new Expression();
        final Expression vehicles = new Expression();
        double largest;

        void add(Expression load, int count, double most) {
            size.plus(load, 1);
            vehicles.plus(count, 1);
            largest = Math.max(largest, most);
        }
    }

    /** Where a change of vehicle type takes time, a site has a pile for each type beside the one that is free to go. */
    private void conserve(int kind) {
        int types = chain.types().size();
        boolean[] piled = sitesWithTransfers();
        Expression[][][] out = new Expression[types + 1][][];
        int free = types;
        Arrays.setAll(
                out,
                pile -> pile == free || chain.transferPeriods() > 0
                        ? Frame.grid(chain.siteCount(), points)
                        : new Expression[0][]);
        for (int i = 0; i < starts.size(); i++) {
            Leg leg = starts.get(i).leg();
            if (loads[i][kind] >= 0) {
                out[piled[leg.from()] ? leg.type() : free][leg.from()][
                        starts.get(i).point()].plus(loads[i][kind], 1);
                out[piled[leg.to()] ? leg.type() : free][leg.to()][starts.get(i).arrival()].plus(loads[i][kind], -1);
            }
        }
        for (Lot lot : chain.supply()) {
            if (kindOf(lot.kind()) == kind && !lot.unplaced()) {
                out[free][lot.site()][lot.point()].plusConstant(-lot.amount() * perUnit(lot.kind()));
                if (chain.place(lot.site()).temporary()) {
                    frame.mip.atLeast(
                            Expression.of(frame.openIn(lot.site(), chain.clock().window(lot.point()))), 1);
                }
            }
        }
        placements.forEach(
                (lot, part) -> out[free][lot.site()][lot.point()].plus(part, kindOf(lot.kind()) == kind ? -1 : 0));
        for (int point = 0; point < points; point++) {
            for (int site = 0; site < piled.length; site++) {
                for (int type = 0; piled[site] && type < types; type++) {
                    int drawn = frame.mip.amount(allGoods);
                    out[free][site][point].plus(drawn, 1);
                    out[type][site][point].plus(drawn, -1);
                    if (point + chain.transferPeriods() < points) {
                        hold(
                                out[type][site][point],
                                out[free][site][point + chain.transferPeriods()],
                                site,
                                point,
                                chain.transferPeriods());
                    }
                }
                for (int pile = free; pile >= (piled[site] ? 0 : free); pile--) {
                    close(out[pile][site], site, point, kind);
                }
            }
        }
    }

    private boolean[] sitesWithTransfers() {
        boolean[] piled = new boolean[chain.siteCount()];
        if (chain.transferPeriods() > 0 && !frame.scope.pooled()) {
            for (Leg in : chain.legs()) {
                piled[in.to()] |= !in.emptyOnly()
                        && chain.leaving(in.to()).stream().anyMatch(on -> !on.emptyOnly() && on.type() != in.type());
            }
        }
        return piled;
    }

    private void hold(Expression from, Expression to, int site, int point, int periods) {
        int kept = frame.mip.amount(allGoods);
        from.plus(kept, 1);
        to.plus(kept, -1);
        IntStream.range(point, point + periods).forEach(each -> held[site][each].plus(kept, 1));
    }

    private void close(Expression[] out, int site, int point, int kind) {
        if (out[point].isEmpty()) {
            return;
        }
        for (int item = 0; item < chain.items().size(); item++) {
            int index = chain.needAt(site, item);
            if (kindOf(item) == kind
                    && index >= 0
                    && chain.needs().get(index).arisen()[point] > 0
                    && frame.earliest.goods(item, site) <= point) {
                int given = frame.mip.amount(chain.needs().get(index).arisen()[point] * perUnit(item));
                out[point].plus(given, 1);
                handedOut[index][point].plus(given, 1 / perUnit(item));
            }
        }
        hold(out[point], point < chain.last() ? out[point + 1] : new Expression(), site, point, 1);
        frame.mip.balance(out[point], 0);
    }

    private void store() {
        for (int site = 0; site < held.length; site++) {
            for (int point = 0; point < chain.last(); point++) {
                frame.limit(held[site][point], chain.place(site).storage(), unit, allGoods, site, point);
                if (chain.clock().window(point + 1) != chain.clock().window(point)) {
                    frame.limit(held[site][point], chain.place(site).storage(), unit, allGoods, site, point + 1);
                }
            }
        }
    }

    /** All that a need has got by a time point, in its own units. */
    Expression met(Need need, int point) {
        Expression met = new Expression();
        IntStream.rangeClosed(0, point).forEach(each -> met.plus(handedOut[need.index()][each], 1));
        return met;
    }

    /**
     * Where goods only arrive, they are best handed out at once, and so only when a vehicle comes. This keeps a sliver
     * of a vehicle from bringing all of a small need.
     */
    private void requireVisits() {
        Expression[][] visits = Frame.grid(chain.siteCount(), points);
        starts.stream()
                .filter(start -> !start.leg().emptyOnly())
                .forEach(start -> visits[start.leg().to()][start.arrival()].plus(start.count(), 1));
        for (int each = 0; each < visits.length; each++) {
            int site = each;
            if (chain.leaving(site).stream().anyMatch(leg -> !leg.emptyOnly())
                    || chain.place(site).preposition()
                    || chain.supply().stream().anyMatch(lot -> lot.site() == site)) {
                continue;
            }
            double load = chain.legs().stream()
                            .filter(leg -> leg.to() == site)
                            .mapToDouble(chain::mostOn)
                            .max()
                            .orElse(0)
                    / unit;
            for (int point = 1; point < points; point++) {
                int visiting = -1;
                for (Need need : chain.needs()) {
                    double scale = perUnit(need.item());
                    double open = need.arisen()[point - 1] * scale;
                    if (need.site() == site && open < 0.8 * load && !handedOut[need.index()][point].isEmpty()) {
                        if (visiting < 0) {
                            visiting = frame.mip.amount(1);
                            frame.mip.atMost(Expression.of(visiting).plus(visits[site][point], -1), 0);
                        }
                        frame.mip.atMost(
                                new Expression()
                                        .plus(handedOut[need.index()][point], scale)
                                        .plus(visiting, -open),
                                need.arisen()[point] * scale - open);
                    }
                }
            }
        }
    }

    private void limitDeliveries() {
        Expression[] byItem = Frame.grid(1, chain.items().size())[0];
        for (Need need : chain.needs()) {
            double scale = perUnit(need.item());
            for (int point = 0; point < points; point++) {
                if (need.arisen()[point] > 0
                        && (point == chain.last() || need.arisen()[point + 1] > need.arisen()[point])) {
                    frame.mip.atMost(new Expression().plus(met(need, point), scale), scale * need.arisen()[point]);
                }
            }
            byItem[need.item()].plus(met(need, chain.last()), scale);
        }
        for (int each = 0; frame.scope.pooled() && each < byItem.length; each++) {
            int item = each;
            frame.mip.atMost(
                    byItem[item],
                    sizeOf(chain.supply().stream()
                                    .filter(lot -> lot.kind() == item)
                                    .toList())
                            / unit);
        }
    }

    /** Every load, placement and handing out of an item, in its own units. */
    Stream<Expression> amountsOf(int item) {
        IntStream carried = Stream.of(loads).mapToInt(ofStart -> ofStart[item]).filter(variable -> variable >= 0);
        IntStream placed = placements.entrySet().stream()
                .filter(part -> part.getKey().kind() == item)
                .mapToInt(Map.Entry::getValue);
        return Stream.concat(
                IntStream.concat(carried, placed)
                        .mapToObj(variable -> new Expression().plus(variable, 1 / perUnit(item))),
                chain.needs().stream()
                        .filter(need -> need.item() == item)
                        .flatMap(need -> Stream.of(handedOut[need.index()])));
    }
}
