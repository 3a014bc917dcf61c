package org.reliefplan.exact.recovery;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.Ranking;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.domain.recovery.Span;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.steiner.DirectedCuts;
import org.reliefplan.exact.steiner.DualAscent;
import org.reliefplan.programs.Relaxation;
import org.reliefplan.programs.recovery.Digraph;
import org.reliefplan.programs.recovery.ReconnectionProgram;
import org.reliefplan.programs.recovery.RoutingProgram;
import org.reliefplan.programs.recovery.Supplying;

/** Proves one level after another: on the contracted network where only reconnection counts, and else on the whole. */
public final class RecoveryProver {
    /** Up to this many variables, a flow for each site is quicker than finding cuts. */
    private static final long MOST_FLOWS_BY_SITE = 6_000;

    private final RecoveryProblem problem;
    private final Roads roads;
    private final Driver<RecoveryPlan> driver;

    public RecoveryProver(RecoveryProblem problem, Driver<RecoveryPlan> driver) {
        this.problem = problem;
        this.roads = problem.roads();
        this.driver = driver;
    }

    public void run() {
        Deadline end = driver.deadline();
        if (driver.alone()) {
            driver.offerIfValid(Forest.over(roads, link -> false));
            driver.offerIfValid(
                    Forest.grow(roads, roads.proportional(), roads::repairCost).plan(roads));
        }
        while (!end.passed()) {
            int level = driver.pool().openLevel();
            double[] before = driver.pool().best().levels();
            prove(level, end.share(level + 1 == driver.levelCount() ? 1 : 0.85));
            if (driver.pool().openLevel() == level
                    && Levels.compare(driver.pool().best().levels(), before) == 0) {
                for (int later = level + 1; later < driver.levelCount(); later++) {
                    prove(later, end.share(1.0 / (driver.levelCount() - later)));
                }
            }
        }
    }

    private void prove(int level, Deadline until) {
        if (level >= driver.levelCount() || driver.isProven(level) || until.passed()) {
            return;
        }
        boolean isCost = problem.levelNames().get(level).equals(Ranking.COST);
        boolean anyRule = problem.spans().values().stream().anyMatch(Span::isFixed);
        boolean onlyReconnection =
                !anyRule && (level == 0 || (isCost && problem.spans().isEmpty()));
        boolean freeSupply = !roads.proportional();
        if (onlyReconnection && freeSupply) {
            proveReconnection(level, until);
        } else {
            proveRouting(level, until);
        }
    }

    private void proveReconnection(int level, Deadline until) {
        Incumbent<RecoveryPlan> best = driver.pool().best();
        Digraph graph = Digraph.contracted(roads);
        List<DualAscent.Cut> cuts = List.of();
        if (level > 0) {
            SteinerBounds bounds = new SteinerBounds(roads, graph, driver.random());
            int[] needed = bounds.needed(best.levels()[0]);
            post(best, level, bounds.tighten(needed, () -> cheaperThanBest(best, level), until.share(0.4)));
            graph = bounds.graph();
            cuts = bounds.ascend(0, needed).cuts;
        }
        ReconnectionProgram program = new ReconnectionProgram(problem, graph);
        cuts.forEach(cut -> program.mip().atLeast(program.core.sum(cut.arcs()), 1));
        double[] values = cutOff(program, program.core, best, level, until.share(0.7));
        if (values != null) {
            driver.offerIfValid(program.plan(values));
        }
        if (!driver.isProven(level) && !until.passed()) {
            if ((long) graph.terminals().length * graph.arcs.length <= MOST_FLOWS_BY_SITE) {
                Arrays.stream(graph.terminals()).forEach(program.core::addFlowTo);
            } else {
                program.core.addOneFlow();
            }
            post(
                    best,
                    level,
                    driver.branch(program, latestLike(best, level), level, until)
                            .bound());
        }
    }

    private void proveRouting(int level, Deadline until) {
        Incumbent<RecoveryPlan> best = driver.pool().best();
        RoutingProgram program = new RoutingProgram(problem, best, level);
        boolean small = program.flowsBySite() <= MOST_FLOWS_BY_SITE;
        String name = problem.levelNames().get(level);
        if (!small) {
            boundTime(best, level, until.share(0.5));
            cutOff(program, program.core, best, level, until.share(0.6));
        } else if (roads.proportional()
                && name.equals(Criterion.TIME.word())
                && ruleOutQuicker(best, level, until.share(0.85))) {
            return;
        }
        // Under proportional supply, a flow for each site helps only to bound sums.
        boolean sums = Stream.of(Criterion.values())
                .noneMatch(criterion -> !criterion.adds() && criterion.word().equals(name));
        if (!driver.isProven(level) && !until.passed()) {
            post(
                    best,
                    level,
                    driver.branch(
                                    program.completed(small && (sums || !roads.proportional())),
                                    latestLike(best, level),
                                    level,
                                    until)
                            .bound());
        }
    }

    /** For where the longest way is what holds this level up. */
    private void boundTime(Incumbent<RecoveryPlan> best, int level, Deadline until) {
        String name = problem.levelNames().get(level);
        Span span = problem.spans().get(Criterion.TIME);
        DoubleUnaryOperator levelAt;
        if (name.equals(Criterion.TIME.word())) {
            levelAt = minutes -> minutes;
        } else if (span != null && !span.isFixed() && level > 0 && !name.equals(Ranking.COST)) {
            levelAt =
                    minutes -> roads.weight(Criterion.TIME) * (minutes - span.ideal()) / (span.worst() - span.ideal());
        } else {
            return;
        }
        double longest = requireNonNull(problem.badness(best.plan()).get(Criterion.TIME));
        if (!roads.proportional() && levelAt.applyAsDouble(longest) >= 0.8 * best.levels()[level]) {
            new TimeThreshold(roads, driver)
                    .raise(
                            best.levels()[0],
                            longest - 0.5 * Levels.slack(longest),
                            until,
                            minutes -> post(best, level, levelAt.applyAsDouble(minutes)));
        }
    }

    /**
     * The linear bound on a longest path is weak, but asking for a quicker plan than the best removes many arcs at once.
     * Returns whether that ended in a proof or a better plan.
     */
    private boolean ruleOutQuicker(Incumbent<RecoveryPlan> best, int level, Deadline until) {
        double quicker = best.levels()[level] - 0.9 * Levels.slack(best.levels()[level]);
        BooleanSupplier overtaken =
                () -> Levels.exceeds(best.levels()[level], driver.pool().best().levels()[level]);
        ArrivalTree tree = new ArrivalTree(
                roads,
                link -> isWithinEarlierLevels(link, best, level),
                roads.totalDemand() - best.levels()[0],
                quicker);
        if (tree.rulesOut(until.share(0.6).orWhen(overtaken))) {
            post(best, level, quicker);
        }
        tree.found().ifPresent(driver::offerIfValid);
        if (driver.isProven(level) || overtaken.getAsBoolean()) {
            return true;
        }
        Answer answer = driver.branch(
                new RoutingProgram(problem, best, level, quicker).completed(false),
                best,
                level,
                until.orWhen(overtaken));
        post(best, level, Math.min(quicker, answer.bound()));
        return driver.isProven(level) || overtaken.getAsBoolean();
    }

    /** No criterion of a plan is better than that of any one of its links. */
    private boolean isWithinEarlierLevels(int link, Incumbent<RecoveryPlan> best, int level) {
        for (int earlier = 1; earlier < level && problem.ranking() instanceof Ranking.InTurn turns; earlier++) {
            if (Levels.exceeds(roads.badness(turns.order().get(earlier - 1))[link], best.levels()[earlier])) {
                return false;
            }
        }
        return true;
    }

    private double @Nullable [] cutOff(
            Relaxation program, Supplying core, Incumbent<RecoveryPlan> best, int level, Deadline until) {
        return driver.cutOff(
                        program,
                        new DirectedCuts(core.graph, core.used, core.served),
                        best,
                        level,
                        until.orWhen(() -> driver.isProven(level)),
                        bound -> post(best, level, bound))
                .values();
    }

    /** The pool's best plan, unless it has moved on an earlier level than this. */
    private Incumbent<RecoveryPlan> latestLike(Incumbent<RecoveryPlan> best, int level) {
        Incumbent<RecoveryPlan> latest = driver.pool().best();
        return Levels.compare(Arrays.copyOf(latest.levels(), level), Arrays.copyOf(best.levels(), level)) == 0
                ? latest
                : best;
    }

    /** The most that a plan can have on this level and still beat the best. */
    private double cheaperThanBest(Incumbent<RecoveryPlan> best, int level) {
        double value = latestLike(best, level).levels()[level];
        return isWhole(level) ? value - 1 + Tolerances.EQUALITY : value;
    }

    /** A program may have lost the plans that are no better than the best, so its bound counts only up to that plan. */
    private void post(Incumbent<RecoveryPlan> best, int level, double bound) {
        Incumbent<RecoveryPlan> latest = latestLike(best, level);
        double rounded = isWhole(level) && Double.isFinite(bound)
                ? Math.max(bound, Math.ceil(bound - 10 * Levels.slack(bound)))
                : bound;
        boolean reduced = level > 0
                && problem.spans().isEmpty()
                && problem.levelNames().get(level).equals(Ranking.COST)
                && !roads.proportional();
        driver.prove(latest, level, reduced ? Math.min(rounded, latest.levels()[level]) : rounded);
    }

    private boolean isWhole(int level) {
        DoubleStream parts = level == 0
                ? Arrays.stream(roads.demand())
                : IntStream.range(0, roads.network().links().size()).mapToDouble(roads::repairCost);
        boolean adds = level == 0
                ? !roads.proportional()
                : problem.levelNames().get(level).equals(Ranking.COST);
        return adds && parts.allMatch(part -> part == Math.rint(part));
    }
}
