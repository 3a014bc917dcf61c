package org.reliefplan.domain.model;

import java.util.function.BooleanSupplier;

/** When work must end: at a time, or as soon as it is called off. */
public final class Deadline {
    private static final double LONGEST_SECONDS = 1e9;

    private final long endNanos;
    private final BooleanSupplier calledOff;

    private Deadline(double seconds, BooleanSupplier calledOff) {
        this.endNanos = System.nanoTime() + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9);
        this.calledOff = calledOff;
    }

    public static Deadline in(double seconds) {
        return new Deadline(seconds, () -> false);
    }

    public static Deadline never() {
        return in(LONGEST_SECONDS);
    }

    public double secondsLeft() {
        return calledOff.getAsBoolean() ? 0 : Math.max(0, (endNanos - System.nanoTime()) / 1e9);
    }

    public boolean passed() {
        return secondsLeft() <= 0;
    }

    public boolean calledOff() {
        return calledOff.getAsBoolean();
    }

    public Deadline atMost(double seconds) {
        return new Deadline(Math.min(seconds, secondsLeft()), calledOff);
    }

    /** A deadline after this share of the time that is left. */
    public Deadline share(double share) {
        return atMost(share * secondsLeft());
    }

    public Deadline orWhen(BooleanSupplier condition) {
        return new Deadline(
                (endNanos - System.nanoTime()) / 1e9, () -> calledOff.getAsBoolean() || condition.getAsBoolean());
    }

    /** A deadline so many seconds from now, even if this one has run out. It is called off with this one. */
    public Deadline renewed(double seconds) {
        return new Deadline(seconds, calledOff);
    }
}
