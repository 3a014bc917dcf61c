package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import org.reliefplan.domain.numeric.Tolerances;

/** One run of simulated annealing, which cools evenly. */
public final class Round<D extends Draft> {
    /** A move this many temperatures uphill has under 1% chance of acceptance, and is not worth scoring. */
    private static final double HOPELESS = 4.6;

    private static final int MOST_TRIES = 12;

    /** Under added rules, one move in so many is the model's own large one, and the others are single steps. */
    private static final int STEPS_TO_A_LARGE_MOVE = 12;

    final D start;
    final double temperature;

    private final Neighbourhood<D> neighbourhood;
    private final double stretch;
    private final SearchBudget budget;
    private final long stepLimit;
    private final double seconds;
    private final long startNanos = System.nanoTime();
    private long steps;

    /**
     * @param steps the most moves to score
     * @param share the most of the whole budget to use
     */
    public Round(D start, Neighbourhood<D> neighbourhood, Heat heat, SearchBudget budget, long steps, double share) {
        this.start = start;
        this.neighbourhood = neighbourhood;
        this.stretch = heat.stretch();
        this.temperature = Math.max(heat.start(), Tolerances.ROUNDING * (1 + start.estimate()));
        this.budget = budget;
        this.stepLimit = budget.stepsFor(steps, share);
        this.seconds = budget.secondsFor(share);
    }

    D nextCandidate(D current) {
        steps++;
        budget.spend(1);
        double now = temperature * Math.max(0, 1 - progress() / stretch);
        neighbourhood.coolTo(now);
        // A draft's estimate knows no added rule and no other acceptor, so under those nothing is screened by it.
        double reach = budget.takesSingleSteps() ? Double.MAX_VALUE : HOPELESS * now;
        for (int tries = 0; tries < MOST_TRIES && !budget.deadline().passed(); tries++) {
            D candidate = budget.takesSingleSteps()
                            && !(budget.tuning().anneals() && budget.random().nextInt(STEPS_TO_A_LARGE_MOVE) == 0)
                    ? neighbourhood.step(current, budget.random())
                    : neighbourhood.propose(current, budget.random());
            double rise = candidate.estimate() - current.estimate();
            boolean unchanged = Math.abs(rise) <= Tolerances.NEGLIGIBLE * current.estimate();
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

    boolean isOver() {
        return progress() >= 1 || budget.deadline().passed();
    }

    TerminationConfig termination() {
        TerminationConfig end = new TerminationConfig().withMoveCountLimit((long) (stretch * (double) stepLimit));
        return budget.countsSteps()
                ? end
                : end.withMillisecondsSpentLimit(Math.max(1, (long) (stretch * seconds * 1000)));
    }
}
