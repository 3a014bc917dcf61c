package org.reliefplan.domain.delivery;

/** What is asked of one aspect. One that does not count has the weight 0. */
public record Ambition(Aspect aspect, double target, double weight) {
    /** Deviation for each unit above the target. */
    public double rate() {
        return weight / (target == 0 ? 1 : target);
    }

    public double deviation(double measure) {
        return rate() * Math.max(0, measure - target);
    }

    public boolean counts() {
        return weight > 0;
    }
}
