package org.reliefplan.exact.distribution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.distribution.Reach;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.distribution.ArrivalBounds;
import org.reliefplan.programs.distribution.Strength;
import org.reliefplan.programs.distribution.SummedProgram;
import org.reliefplan.programs.distribution.TimedProgram;
import org.reliefplan.programs.distribution.Window;

/**
 * Bounds each level by splitting on the last arrival. With that fixed, the time goals are constants and no big-M is
 * left. The window with the weakest bound gets the next stronger program, until the bounds meet the best plan.
 */
public final class DistributionProver {
    /** A window is as wide as costs this share of the open gap in time deviation: wide ones first, then narrow ones. */
    private static final double[] WINDOW_SHARES = {0.15, 0.03};

    private final DistributionProblem problem;
    private final Driver<TransportPlan> driver;
    private final Reach reach;
    private final double[] timeDeviation;
    private final int firstArrival;
    private final ArrivalBounds[] bounds = new ArrivalBounds[3];
    private final DistributionImprover improver;

    public DistributionProver(DistributionProblem problem, Driver<TransportPlan> driver) {
        this.problem = problem;
        this.driver = driver;
        this.reach = new Reach(problem);
        this.timeDeviation = IntStream.rangeClosed(0, problem.periods())
                .mapToDouble(problem::timeDeviation)
                .toArray();
        this.firstArrival = problem.lastFreeArrival();
        this.improver = new DistributionImprover(problem, reach, driver);
    }

    public void run() {
        Deadline end = driver.deadline();
        if (driver.alone()) {
            boundLevel(Transport.SHORTFALL, Strength.SUMMED_LP, end.share(0.2));
            improver.firstPlans(end.share(0.5));
        }
        for (double seconds = 3; !end.passed(); seconds *= 3) {
            boundAllLevels(Strength.SUMMED_LP, end.share(0.4));
            boundLevel(driver.pool().openLevel(), Strength.TIMED_LP, end.share(0.5));
            improver.followRelaxation(end.share(0.4).atMost(seconds));
            int open;
            do {
                open = driver.pool().openLevel();
                boundLevel(open, Strength.SUMMED_LP, end.share(0.3));
                boundLevel(open, Strength.SUMMED_MIP, end.share(0.2).atMost(seconds));
                boundLevel(open, Strength.TIMED_MIP, end.share(0.6).atMost(3 * seconds));
            } while (driver.pool().openLevel() > open && !end.passed());
            boundAllLevels(Strength.SUMMED_LP, end.share(0.5));
            improver.improve(end.share(0.9).atMost(seconds));
            for (ArrivalBounds level : bounds) {
                if (level != null) {
                    level.forget(Strength.TIMED_MIP);
                    level.forget(Strength.SUMMED_MIP);
                }
            }
        }
    }

    private void boundAllLevels(Strength strength, Deadline until) {
        for (int level = 0; level < bounds.length; level++) {
            boundLevel(level, strength, until);
        }
    }

    private void boundLevel(int level, Strength strength, Deadline until) {
        for (double share : WINDOW_SHARES) {
            boundLevel(level, strength, share, until);
        }
    }

    /** Works on the weakest window until that has had this strength, or the time is up. */
    private void boundLevel(int level, Strength strength, double windowShare, Deadline until) {
        while (level < bounds.length && !until.passed() && !driver.isProven(level)) {
            Incumbent<TransportPlan> best = driver.pool().best();
            ArrivalBounds known = boundsFor(level, best);
            double value = best.levels()[level];
            int weakest = known.weakest(arrival -> isPossible(arrival, level, best));
            if (weakest < 0) {
                return;
            }
            driver.prove(best, level, known.at(weakest));
            int arrival = strength != Strength.TIMED_MIP
                    ? weakest
                    : known.weakest(each -> isPossible(each, level, best) && known.triedUntil(strength, each) > each);
            if (arrival < 0 || !Levels.exceeds(value, known.at(arrival))) {
                return;
            }
            Window window = windowFrom(
                    arrival, level, strength == Strength.TIMED_MIP ? 0 : windowShare * deviationGap(best, arrival));
            int tried = known.triedUntil(strength, arrival);
            boolean nearlyAsNarrow = tried <= problem.periods()
                    && timeDeviation[tried] - timeDeviation[arrival] <= 2 * windowShare * deviationGap(best, arrival);
            if ((nearlyAsNarrow && strength != Strength.TIMED_MIP)
                    || !strength.isWorthTrying(window.moveCount(), until.secondsLeft())) {
                return;
            }
            record(
                    known,
                    level,
                    window,
                    solve(window, level, strength, best, until).bound());
            known.markTried(strength, window);
            driver.prove(best, level, known.at(known.weakest(each -> isPossible(each, level, best))));
        }
    }

    private Answer solve(Window window, int level, Strength strength, Incumbent<TransportPlan> best, Deadline until) {
        return switch (strength) {
            case SUMMED_LP -> driver.relax(new SummedProgram(window, false), best, level, until);
            case SUMMED_MIP -> driver.branchForBound(new SummedProgram(window, true), best, level, until.share(0.5));
            case TIMED_LP -> improver.relax(window, best, level, until);
            case TIMED_MIP -> driver.branch(new TimedProgram(window, true), best, level, until);
        };
    }

    private void record(ArrivalBounds known, int level, Window window, double bound) {
        // The program allows earlier arrivals too; only their time deviation differs, which the cost's cap depends on.
        for (int arrival = level == Transport.COST ? window.first() : 0; arrival <= window.last(); arrival++) {
            known.raise(
                    arrival,
                    bound
                            + (level == Transport.DEVIATION
                                    ? timeDeviation[arrival] - timeDeviation[window.first()]
                                    : 0));
        }
    }

    /** Arrivals before the last free one are covered by that one, and the shortfall is least with the whole horizon. */
    private boolean isPossible(int arrival, int level, Incumbent<TransportPlan> best) {
        return switch (level) {
            case Transport.SHORTFALL -> arrival == problem.periods();
            case Transport.DEVIATION -> arrival >= firstArrival;
            default -> {
                double cap = best.levels()[Transport.DEVIATION];
                yield arrival >= firstArrival
                        && boundsFor(Transport.DEVIATION, best).at(arrival) <= cap + 20 * Levels.slack(cap);
            }
        };
    }

    private double deviationGap(Incumbent<TransportPlan> best, int arrival) {
        return Math.max(
                0,
                best.levels()[Transport.DEVIATION]
                        - boundsFor(Transport.DEVIATION, best).at(arrival));
    }

    private Window windowFrom(int first, int level, double width) {
        int last = first;
        while (level != Transport.SHORTFALL
                && last < problem.periods()
                && timeDeviation[last + 1] - timeDeviation[first] <= width) {
            last++;
        }
        return new Window(problem, reach, first, last);
    }

    /** Keeps the bounds while the best plan stays within their caps, and else starts afresh. */
    private ArrivalBounds boundsFor(int level, Incumbent<TransportPlan> best) {
        double[] caps = Arrays.copyOf(best.levels(), level);
        ArrivalBounds known = bounds[level];
        if (known == null || !new Bound(known.caps, 0).covers(caps)) {
            known = new ArrivalBounds(
                    caps, level == Transport.DEVIATION ? timeDeviation.clone() : new double[timeDeviation.length]);
        } else if (Levels.compare(caps, known.caps) != 0) {
            known = known.withCaps(caps);
        }
        bounds[level] = known;
        return known;
    }
}
