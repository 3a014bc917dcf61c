package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Numbers;

/**
 * How hard a plan presses on one limit of one site.
 *
 * @param vehicle empty for storage
 * @param most the limit; loading and unloading are by the hour
 * @param average the share of the limit that is used, over the horizon
 */
record SiteUse(int site, String limit, String vehicle, double most, double peak, double minutesFull, double average) {
    /** The limits that are used at all, those that are full the longest first. */
    static List<SiteUse> of(Chain chain, Ledger ledger) {
        List<SiteUse> uses = new ArrayList<>();
        double period = chain.clock().periodMinutes();
        for (int each = 0; each < chain.siteCount(); each++) {
            int site = each;
            uses.add(of(
                    site,
                    ChainTables.STORAGE,
                    "",
                    chain.place(site).storage().value(),
                    period,
                    IntStream.range(0, chain.last()).mapToDouble(point -> ledger.held(site, point))));
            for (int type = 0; type < chain.types().size(); type++) {
                Handling limits = chain.handling(type, site);
                String name = chain.types().get(type);
                double minutes = limits.block() * period;
                int blocks = chain.last() / limits.block() + 1;
                uses.add(of(
                        site,
                        ChainTables.LOAD_PER_HOUR,
                        name,
                        limits.load() * 60 / minutes,
                        minutes,
                        Arrays.stream(ledger.loaded[type][site], 0, blocks).map(size -> size * 60 / minutes)));
                uses.add(of(
                        site,
                        ChainTables.UNLOAD_PER_HOUR,
                        name,
                        limits.unload() * 60 / minutes,
                        minutes,
                        Arrays.stream(ledger.unloaded[type][site], 0, blocks).map(size -> size * 60 / minutes)));
                uses.add(of(
                        site,
                        ChainTables.MAX_DEPARTURES,
                        name,
                        limits.departures(),
                        period,
                        Arrays.stream(ledger.departures[type][site]).asDoubleStream()));
                uses.add(of(
                        site,
                        ChainTables.MAX_ARRIVALS,
                        name,
                        limits.arrivals(),
                        period,
                        Arrays.stream(ledger.arrivals[type][site]).asDoubleStream()));
                uses.add(of(
                        site,
                        ChainTables.MAX_PRESENT,
                        name,
                        limits.present().value(),
                        period,
                        Arrays.stream(ledger.present[type][site]).asDoubleStream()));
            }
        }
        return uses.stream()
                .filter(use -> use.average > 0 && use.most > 0)
                .sorted(Comparator.comparingDouble(SiteUse::minutesFull)
                        .thenComparingDouble(SiteUse::average)
                        .reversed())
                .toList();
    }

    private static SiteUse of(
            int site, Column limit, String vehicle, double most, double minutesEach, DoubleStream used) {
        double[] values = Double.isFinite(most) ? used.toArray() : new double[0];
        return new SiteUse(
                site,
                limit.name(),
                vehicle,
                Numbers.tidy(most),
                Arrays.stream(values).max().orElse(0),
                minutesEach
                        * (double) Arrays.stream(values)
                                .filter(value -> !Levels.exceeds(most, value))
                                .count(),
                Arrays.stream(values).average().orElse(0) / most);
    }
}
