package org.reliefplan.programs.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Earliest;
import org.reliefplan.domain.supplychain.Limit;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/** What the parts of a supply-chain program share: the openings, and the limits that may be passed. */
public final class Frame {
    final Chain chain;
    final Scope scope;
    final Earliest earliest;
    final Mip mip = new Mip();
    public final Map<ChainPlan.Opening, Integer> open = new LinkedHashMap<>();
    /** By how much each limit is passed, in its own unit. */
    public final Map<Limit, Integer> slacks = new LinkedHashMap<>();

    Frame(Chain chain, Scope scope) {
        this.chain = chain;
        this.scope = scope;
        this.earliest = new Earliest(chain, scope.sites());
        for (int site : chain.sitesWhere(Chain.Place::temporary)) {
            for (int window = 0; window < chain.clock().windows(); window++) {
                open.put(
                        new ChainPlan.Opening(site, window),
                        mip.variable(0, scope.sites().test(site) ? 1 : 0, true));
            }
        }
        for (Chain.Quota quota : chain.quotas()) {
            for (int window = 0; window < chain.clock().windows(); window++) {
                Expression opened = new Expression();
                for (int site : quota.sites()) {
                    opened.plus(openIn(site, window), scope.exempt().contains(site) ? 0 : 1);
                }
                mip.atMost(
                        opened.plus(slack(quota.most(), quota.sites().size()), -1),
                        quota.most().value());
            }
        }
    }

    int openIn(int site, int window) {
        return requireNonNull(open.get(new ChainPlan.Opening(site, window)));
    }

    /** Nothing, unless the limits are elastic. */
    Expression slack(Limit limit, double most) {
        return scope.elastic()
                ? Expression.of(slacks.computeIfAbsent(limit, key -> mip.amount(most)))
                : new Expression();
    }

    /** Holds a sum that belongs to some time points within a limit, and at 0 while the site is closed throughout. */
    void limit(Expression sum, double most, int site, int firstPoint, int lastPoint) {
        if (sum.isEmpty() || most == Mip.UNLIMITED) {
            return;
        }
        if (!chain.place(site).temporary()) {
            mip.atMost(sum, most);
            return;
        }
        Expression excess = new Expression().plus(sum, 1);
        for (int window = chain.clock().window(firstPoint);
                window <= chain.clock().window(Math.min(lastPoint, chain.last()));
                window++) {
            excess.plus(openIn(site, window), -most);
        }
        mip.atMost(excess, 0);
    }

    /**
     * The same at one time point, for a limit that may be elastic.
     *
     * @param unit of the sum, in the limit's units
     * @param ever what the sum can never exceed
     */
    void limit(Expression sum, Limit limit, double unit, double ever, int site, int point) {
        double most = Math.min(ever, limit.value() / unit);
        if (scope.elastic() && most < ever && !sum.isEmpty()) {
            mip.atMost(new Expression().plus(sum, 1).plus(slack(limit, ever * unit), -1 / unit), most);
            most = ever;
        }
        if (most < ever || chain.place(site).temporary()) {
            limit(sum, most, site, point, point);
        }
    }

    /** The parts into which the plan splits the lots that have no site, each with its variable. */
    Map<Lot, Integer> placements(List<Lot> lots, ToDoubleFunction<Lot> total, boolean whole) {
        Map<Lot, Integer> parts = new LinkedHashMap<>();
        for (Lot lot : lots.stream().filter(Lot::unplaced).toList()) {
            double all = total.applyAsDouble(lot);
            Expression placed = new Expression();
            for (int site : chain.sitesWhere(Chain.Place::preposition)) {
                if (scope.sites().test(site)) {
                    int part = mip.variable(0, all, whole);
                    parts.put(lot.with(site, 0), part);
                    placed.plus(part, 1);
                    limit(Expression.of(part), all, site, lot.point(), lot.point());
                }
            }
            mip.balance(placed, all);
        }
        return parts;
    }

    public static Expression[][] grid(int sites, int points) {
        Expression[][] grid = new Expression[sites][points];
        Stream.of(grid).forEach(bySite -> Arrays.setAll(bySite, point -> new Expression()));
        return grid;
    }
}
