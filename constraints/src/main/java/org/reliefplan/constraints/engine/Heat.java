package org.reliefplan.constraints.engine;

/** The temperatures at a round's start and end, in units of the guide. */
public record Heat(double start, double end) {

    public static Heat coolingFrom(double start) {
        return new Heat(start, 0);
    }

    /** One of several rounds that together cool geometrically from {@code hot} to {@code cold}; the last cools to none. */
    public static Heat stage(double hot, double cold, int stage, int stages) {
        double factor = Math.pow(cold / hot, 1.0 / stages);
        double start = hot * Math.pow(factor, stage);
        return new Heat(start, stage + 1 == stages ? 0 : start * factor);
    }

    /** Timefold cools evenly to none, so a round is planned this much longer than it runs. */
    double stretch() {
        return end > 0 ? 1 / Math.max(0.001, 1 - end / start) : 1;
    }
}
