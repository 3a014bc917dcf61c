package org.reliefplan.constraints.engine;

/** Turns amounts into longs for exact incremental sums, with as many digits as their largest total leaves room for. */
public record Scale(double factor) {

    /** For sums of the logarithms of chances. */
    public static final Scale LOGS = upTo(1e7);

    public static Scale upTo(double largestTotal) {
        return new Scale(Math.scalb(1.0, 58 - Math.getExponent(Math.max(1, largestTotal))));
    }

    public long scaled(double amount) {
        return Math.round(amount * factor);
    }

    public double amount(long scaled) {
        return (double) scaled / factor;
    }
}
