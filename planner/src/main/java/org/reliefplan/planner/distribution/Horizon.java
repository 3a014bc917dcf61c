package org.reliefplan.planner.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.distribution.Reach;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.Withdrawal;
import org.reliefplan.planner.solve.Findings;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.solve.RecordedRestart;
import org.reliefplan.planner.solve.Searches;
import org.reliefplan.planner.solve.Solvers;

/**
 * Estimates the periods of a {@code distribution} instance that gives none: the time of the convoy plan plus 10%,
 * lengthened while that lowers the shortfall. Its searches have a fixed seed and a fixed number of steps, and no time limit, so that every method
 * solves the same instance on any machine.
 */
final class Horizon implements Preparation {
    private static final String FIELD = "periods";
    private static final long STEPS = 250;
    private static final double MARGIN = 1.1;
    private static final double LENGTHENING = 1.5;

    /** One more trip may need more time than a single lengthening gives. */
    private static final int FRUITLESS_TRIES = 3;

    @Override
    public Prepared prepare(Dataset data, Solvers solvers, Deadline deadline, Findings findings) {
        DistributionProblem open = (DistributionProblem) Models.read(data);
        if (open.horizonGiven()) {
            return Prepared.asGiven(data);
        }
        findings.stage("estimating the horizon");
        Deadline until = deadline.renewed(Double.POSITIVE_INFINITY);
        double convoyMinutes = convoyMinutes(data, until);
        double needed = Tolerances.roundUp(MARGIN * convoyMinutes / open.periodMinutes());
        if (needed > DistributionModel.MOST_PERIODS) {
            throw tooLong(data, open, "about " + Numbers.brief(needed));
        }
        int periods = capped(needed);
        int first = periods;
        SolutionPool<?> best = probe(data, periods, until);
        int longer = periods;
        // With long periods, rounding each link up can put every site beyond the first horizon.
        int farthest = Arrays.stream(new Reach(open).aid())
                .filter(time -> time < DistributionProblem.NEVER)
                .max()
                .orElse(0);
        for (int fruitless = 0;
                fruitless < FRUITLESS_TRIES && !isLeast(best, open) && longer < DistributionModel.MOST_PERIODS; ) {
            longer = capped(Math.ceil(longer * LENGTHENING));
            SolutionPool<?> trial = probe(data, longer, until);
            if (Levels.exceeds(shortfall(best), shortfall(trial))) {
                best = trial;
                periods = longer;
                fruitless = 0;
            } else if (longer >= farthest) {
                fruitless++;
            }
        }
        if (periods == DistributionModel.MOST_PERIODS && !isLeast(best, open)) {
            throw tooLong(data, open, "more");
        }
        if (solvers.settings().search()) {
            findings.plan(tablesOf(best));
        }
        String note = "No periods were given, so the horizon is " + Numbers.brief(periods * open.periodMinutes())
                + " minutes ("
                + Numbers.counted(periods, "period") + "): the convoy plan's " + Numbers.brief(convoyMinutes)
                + " plus 10%"
                + (periods > first ? ", lengthened to deliver more" : "") + ". The bounds hold for this horizon.";
        return new Prepared(
                data.withSetting(FIELD, periods),
                Map.of(FIELD, periods),
                List.of(Report.Section.of(List.of(note))),
                true);
    }

    private static <P> Map<String, List<Map<String, Object>>> tablesOf(SolutionPool<P> pool) {
        return pool.problem().writePlan(pool.best().plan());
    }

    private static FaultyInput tooLong(Dataset data, DistributionProblem problem, String needed) {
        return new FaultyInput(List.of(new Fault(
                data.file(),
                TableUse.SETTINGS,
                0,
                "period_minutes",
                Numbers.plain(problem.periodMinutes()),
                "is too short: a horizon has at most " + Numbers.brief(DistributionModel.MOST_PERIODS)
                        + " periods, and this one would need " + needed
                        + "; lengthen the period, or give the periods")));
    }

    private static int capped(double periods) {
        return (int) Math.max(1, Math.min(DistributionModel.MOST_PERIODS, periods));
    }

    private static double shortfall(SolutionPool<?> pool) {
        return pool.best().levels()[Transport.SHORTFALL];
    }

    private static boolean isLeast(SolutionPool<?> pool, DistributionProblem problem) {
        Transport data = problem.data();
        double inReach = data.reachedByAid().stream()
                .mapToDouble(site -> data.demand()[site])
                .sum();
        return !Levels.exceeds(
                shortfall(pool), Math.max(0, data.quantity() - Math.min(inReach, Transport.sum(data.supply()))));
    }

    private static double convoyMinutes(Dataset data, Deadline until) {
        Problem<?> convoy;
        try {
            convoy = Models.read(data.withModel(ConvoyModel.NAME));
        } catch (FaultyInput e) {
            throw new FaultyInput(Stream.concat(
                            e.faults().stream(),
                            Stream.of(
                                    new Fault(
                                            data.file(),
                                            TableUse.SETTINGS,
                                            0,
                                            FIELD,
                                            "",
                                            "is blank, so the file must also hold as a convoy instance; mend the above, or give the periods")))
                    .toList());
        }
        return minutesOf(search(convoy, until));
    }

    private static <P> double minutesOf(SolutionPool<P> pool) {
        return pool.problem().check(pool.problem().trimmed(pool.best().plan())).measure(Goal.TIME.word());
    }

    /** Only the shortfall matters here, so the goals are left out. */
    private static SolutionPool<?> probe(Dataset data, int periods, Deadline until) {
        return search(
                Models.read(data.withSetting(FIELD, periods)
                        .withTable(Catalog.GOALS, List.of())
                        .withTable(Withdrawal.TABLE.name(), List.of())),
                until);
    }

    private static <P> SolutionPool<P> search(Problem<P> problem, Deadline until) {
        SolutionPool<P> pool = new SolutionPool<>(problem);
        Searches.run(problem, pool, SearchBudget.of(until, STEPS, 0));
        if (until.calledOff()) {
            throw new CancellationException();
        }
        return pool;
    }

    @Override
    public Dataset restore(Dataset given, Map<String, Object> result, Faults faults) {
        Dataset data = RecordedRestart.restore(given, result, faults);
        Object periods = result.get(FIELD);
        if (periods == null || ((DistributionProblem) Models.read(data)).horizonGiven()) {
            return data;
        }
        if (periods instanceof Integer count && count >= 0 && count <= DistributionModel.MOST_PERIODS) {
            return data.withSetting(FIELD, count);
        }
        faults.error("", 0, FIELD, periods, "must be a whole number from 0 to " + DistributionModel.MOST_PERIODS);
        return data;
    }
}
