package org.reliefplan.domain.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** With no exponent and no trailing zeros, to 12 significant digits. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    /** For reading: thousands grouped, and about four significant digits below 1,000. */
    public static String brief(double value) {
        double size = Math.abs(value);
        if (size >= 1000) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        if (size > 0 && size < 1e-4) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        return plain(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
    }

    public static String percent(double share) {
        return plain(Math.round(share * 1000) / 10.0) + "%";
    }

    /** Drops the noise of binary arithmetic, so that 2.8000000000000003 is stored as 2.8. */
    public static double tidy(double value) {
        return Math.abs(value) < 1e5 ? Math.round(value * 1e10) / 1e10 : value;
    }

    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
