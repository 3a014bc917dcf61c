package org.reliefplan.domain.risk;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.table.Numbers;

/**
 * What comes of a plan under one luck.
 *
 * @param levels as users read them, so a maximised one is its own value
 * @param needed by site, as are the others
 * @param chanceShort 0 or 1, unless several scenarios are weighed together
 */
public record Aftermath(double[] levels, double[] needed, double[] unmet, double[] chanceShort) {
    /** What is unmet only by rounding counts as met. */
    public static Aftermath of(double[] levels, double[] needed, double[] unmet) {
        double[] missing = new double[unmet.length];
        double[] isShort = new double[unmet.length];
        for (int site = 0; site < unmet.length; site++) {
            if (unmet[site] > Levels.slack(needed[site])) {
                missing[site] = unmet[site];
                isShort[site] = 1;
            }
        }
        return new Aftermath(DoubleStream.of(levels).map(Numbers::tidy).toArray(), needed, missing, isShort);
    }

    /** For a model in which the sites get these amounts. */
    public static Aftermath ofDeliveries(double[] levels, double[] needed, double[] delivered) {
        double[] unmet = new double[needed.length];
        Arrays.setAll(unmet, site -> needed[site] - delivered[site]);
        return of(levels, needed, unmet);
    }

    public Aftermath plus(double[] more) {
        return new Aftermath(
                IntStream.range(0, levels.length)
                        .mapToDouble(level -> Numbers.tidy(levels[level] + (level < more.length ? more[level] : 0)))
                        .toArray(),
                needed,
                unmet,
                chanceShort);
    }

    public double allUnmet() {
        double sum = 0;
        for (double amount : unmet) {
            sum += amount;
        }
        return Numbers.tidy(sum);
    }
}
