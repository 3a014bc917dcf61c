package org.reliefplan.exact.distribution;

import java.util.List;
import java.util.Set;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.distribution.Reach;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.VehicleType;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.mip.Regions;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.distribution.HorizonProgram;
import org.reliefplan.programs.distribution.Strength;
import org.reliefplan.programs.distribution.SummedProgram;
import org.reliefplan.programs.distribution.TimedProgram;
import org.reliefplan.programs.distribution.Window;
import org.reliefplan.programs.transport.Haulage;

/** Looks for better plans with restricted programs. Their bounds say nothing of the instance, and are not used. */
final class DistributionImprover {
    private final DistributionProblem problem;
    private final Reach reach;
    private final Driver<TransportPlan> driver;
    private final Regions regions;
    private Set<List<Integer>> lastSupport = Set.of();

    DistributionImprover(DistributionProblem problem, Reach reach, Driver<TransportPlan> driver) {
        this.problem = problem;
        this.reach = reach;
        this.driver = driver;
        this.regions = new Regions(problem.data().network(), driver.random());
    }

    /**
     * Solves the program over the moves that the linear relaxation makes, for deadlines that grow from the first one
     * at which the summed relaxation delivers all that it can.
     */
    void firstPlans(Deadline until) {
        double least = summedShortfall(problem.periods(), until);
        int low = problem.lastFreeArrival();
        int high = problem.periods();
        while (low < high && !until.passed()) {
            int middle = (low + high) / 2;
            if (Levels.exceeds(summedShortfall(middle, until), least)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int last = high; !until.passed() && !driver.isProven(Transport.SHORTFALL); last += 1 + last / 4) {
            diveFromRelaxation(window(Math.min(last, problem.periods())), until);
            if (last >= problem.periods()) {
                return;
            }
        }
    }

    private double summedShortfall(int last, Deadline until) {
        return driver.relax(
                        new SummedProgram(window(last), false), driver.pool().best(), Transport.SHORTFALL, until)
                .bound();
    }

    private void diveFromRelaxation(Window window, Deadline until) {
        if (!Strength.TIMED_LP.isWorthTrying(window.moveCount(), until.secondsLeft())) {
            return;
        }
        TimedProgram relaxed = new TimedProgram(window, false);
        double[] values =
                driver.backend().relax(relaxed.mip(), blend(relaxed), until).values();
        if (values != null) {
            Set<List<Integer>> support = relaxed.support(values);
            TimedProgram restricted = new TimedProgram(
                    window, true, (type, arc, depart) -> support.contains(Haulage.key(type, arc, depart)));
            double[] whole = driver.backend()
                    .branch(
                            restricted.mip(),
                            blend(restricted),
                            null,
                            Mip.UNLIMITED,
                            until.share(0.5).atMost(3))
                    .values();
            if (whole != null) {
                driver.post(restricted, whole);
            }
        }
    }

    /** All levels in one objective, in units of aid. */
    private Expression blend(TimedProgram program) {
        Transport data = problem.data();
        double dearestUnit = Tolerances.ROUNDING;
        for (VehicleType type : data.types()) {
            double km = data.network().links().stream().mapToDouble(data::km).sum();
            dearestUnit = Math.max(
                    dearestUnit,
                    type.capacity() > 0
                            ? type.cost(km, 1, type.capacity())
                                    / Math.min(type.capacity(), data.quantity() + Tolerances.ROUNDING)
                            : 0);
        }
        List<Expression> levels = program.levels();
        return new Expression()
                .plus(levels.get(Transport.SHORTFALL), 100)
                .plus(levels.get(Transport.DEVIATION), data.quantity())
                .plus(levels.get(Transport.COST), 50 / dearestUnit);
    }

    /** Solves the linear relaxation, and keeps its moves in mind. */
    Answer relax(Window window, Incumbent<TransportPlan> best, int level, Deadline until) {
        TimedProgram relaxed = new TimedProgram(window, false);
        Answer answer = driver.relax(relaxed, best, level, until);
        double[] values = answer.values();
        if (values != null) {
            lastSupport = relaxed.support(values);
        }
        return answer;
    }

    /** Solves the program over the moves of the best plan and of the last relaxation. */
    void followRelaxation(Deadline until) {
        Set<List<Integer>> support = lastSupport;
        lastSupport = Set.of();
        if (!support.isEmpty() && !until.passed()) {
            Incumbent<TransportPlan> best = driver.pool().best();
            int level = Math.min(Transport.COST, driver.pool().openLevel());
            driver.branch(
                    around(best, level, (type, arc, depart) -> support.contains(Haulage.key(type, arc, depart))),
                    best,
                    level,
                    until);
        }
    }

    /** Allows all moves in one region at a time, beside those of the best plan. */
    void improve(Deadline until) {
        while (!until.passed()) {
            int open = driver.pool().openLevel();
            int level = open == Transport.SHORTFALL && driver.random().nextBoolean()
                    ? open
                    : Math.min(
                            Transport.COST,
                            Math.max(open, Transport.DEVIATION)
                                    + driver.random().nextInt(4) / 3);
            boolean exhausted = regions.improve(
                    driver,
                    Haulage.sitesOf(driver.pool().best().plan()),
                    level,
                    (free, best) -> around(best, level, (type, arc, depart) -> free.test(arc)));
            if (exhausted) {
                return;
            }
        }
    }

    /** The program with the best plan's moves and some more. */
    private TimedProgram around(Incumbent<TransportPlan> best, int level, HorizonProgram.Restriction more) {
        TransportPlan plan = problem.trimmed(best.plan());
        Set<List<Integer>> made = Haulage.countsOf(plan).keySet();
        int last = level == Transport.SHORTFALL
                ? problem.periods()
                : Math.max(problem.lastFreeArrival(), problem.lastArrival(plan));
        return new TimedProgram(
                window(last),
                true,
                (type, arc, depart) -> more.allows(type, arc, depart) || made.contains(Haulage.key(type, arc, depart)));
    }

    private Window window(int last) {
        return new Window(problem, reach, last, last);
    }
}
