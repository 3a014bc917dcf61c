package org.reliefplan.domain.risk;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/**
 * One thing that may happen to one site, link or vehicle. Threats with the same key get the same roll of the dice.
 *
 * @param likely NaN where all factors are equally likely
 */
record Threat(long strikeKey, long sizeKey, double chance, double low, double likely, double high) {
    /** Keys come from names, so that a draw depends neither on the plan nor on the order of any table. */
    static long key(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
    }

    static Threat ofLoss(String name, double chance) {
        return new Threat(key(name), 0, chance, 1, Double.NaN, 1);
    }

    /** The factor that this share of all factors lies below. */
    double factorAt(double share) {
        double width = high - low;
        if (Double.isNaN(likely) || width == 0) {
            return low + share * width;
        }
        return share * width < likely - low
                ? low + Math.sqrt(share * width * (likely - low))
                : high - Math.sqrt((1 - share) * width * (high - likely));
    }
}
