package org.reliefplan.constraints.engine;

/** One run of simulated annealing, which cools evenly. */
public final class Round<D extends Draft> {
    /** A move this many temperatures uphill has under 1% chance of acceptance, and is not worth scoring. */
    private static final double HOPELESS = 4.6;

    private static final int MOST_TRIES = 12;

    private final D start;
    private final Neighbourhood<D> neighbourhood;
    private final double temperature;
    private final double stretch;
    private final SearchBudget budget;
    private final long stepLimit;
    private final double seconds;
    private final long startNanos = System.nanoTime();
    private Runnable heartbeat = () -> {};
    private long steps;
    private D bestGuided;
    private D last;

    /**
     * @param steps the most moves to score
     * @param share the most of the whole budget to use
     */
    public Round(D start, Neighbourhood<D> neighbourhood, Heat heat, SearchBudget budget, long steps, double share) {
        this.start = start;
        this.neighbourhood = neighbourhood;
        this.stretch = heat.stretch();
        this.last = start;
        this.temperature = Math.max(heat.start(), 1e-9 * (1 + start.guide()));
        this.budget = budget;
        this.stepLimit = budget.stepsFor(steps, share);
        this.seconds = budget.secondsFor(share);
        this.bestGuided = start;
    }

    public D start() {
        return start;
    }

    public DraftSlot newSlot() {
        return new DraftSlot(start, temperature);
    }

    D nextCandidate(D current) {
        steps++;
        budget.spend(1);
        heartbeat.run();
        last = current;
        if (current.guide() < bestGuided.guide()) {
            bestGuided = current;
        }
        double now = temperature * Math.max(0, 1 - progress() / stretch);
        neighbourhood.coolTo(now);
        double reach = budget.tuning().anneals() ? HOPELESS * now : Double.MAX_VALUE;
        for (int tries = 0; tries < MOST_TRIES && !budget.deadline().passed(); tries++) {

            D candidate = neighbourhood.propose(current, budget.random());
            double rise = candidate.guide() - current.guide();
            boolean unchanged = Math.abs(rise) <= 1e-12 * current.guide();
            if (rise <= reach && !(unchanged && tries % 4 != 3)) {
                return candidate;
            }
        }
        return current;
    }

    private double progress() {
        double bySteps = (double) steps / (double) stepLimit;
        return budget.countsSteps() ? bySteps : Math.max(bySteps, (System.nanoTime() - startNanos) / 1e9 / seconds);
    }

    void onStep(Runnable listener) {
        heartbeat = listener;
    }

    boolean isOver() {
        return progress() >= 1 || budget.deadline().passed();
    }

    long plannedSteps() {
        return (long) (stretch * (double) stepLimit);
    }

    double plannedSeconds() {
        return stretch * seconds;
    }

    D last() {
        return last;
    }

    D bestGuided() {
        return bestGuided;
    }
}
