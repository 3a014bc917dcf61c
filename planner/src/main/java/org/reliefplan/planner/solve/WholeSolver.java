package org.reliefplan.planner.solve;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.ProblemWrapper;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Dive;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Simplex;
import org.reliefplan.programs.WholeRows;

/**
 * Solves a problem with whole goods, which the models' own solvers would split.
 *
 * <p>It first solves with them split. That only adds plans, so those bounds hold. It then keeps the decisions and rounds
 * the amounts. Last, the exact method takes a small problem with its whole amounts.
 */
final class WholeSolver<P> {
    /** How much less each level counts than the one before it, while amounts are rounded. */
    private static final double NEXT_LEVEL = 1e-2;

    /** Granted even past the time limit, since the plan would else be lost. */
    private static final double SECONDS_TO_ROUND = 2;

    /** How far past its two nearest whole numbers an amount may go. Near them, a part of a unit cannot wander through the network. */
    private static final double[] REACHES = {0, 3, Double.POSITIVE_INFINITY};

    private static final double SECONDS_FOR_A_FIRST_PLAN = 8;

    private final List<Incumbent<P>> found = new CopyOnWriteArrayList<>();
    private final Solvers solvers;
    private final Dataset data;
    private final String variant;
    private final SolutionPool<P> pool;
    private final WholeGoods<P> goods;
    private final Problem<P> bare;
    private final boolean hasPast;

    WholeSolver(Solvers solvers, Dataset data, String variant, SolutionPool<P> pool, WholeGoods<P> goods) {
        this.solvers = solvers;
        this.data = data;
        this.variant = variant;
        this.pool = pool;
        this.goods = goods;
        Problem<P> problem = goods;
        boolean past = false;
        while (problem instanceof ProblemWrapper<P> wrapper) {
            past |= wrapper instanceof Committed<P> committed
                    && !committed.past().isEmpty();
            problem = wrapper.inner();
        }
        bare = problem;
        hasPast = past;
    }

    void run(Deadline deadline) {
        SolutionPool<P> split = relaxation(solvers.poolFor(goods.inner()));
        split.onPlan(found::add);
        Problem<P> unruled = goods.inner() instanceof Ruled<P> ruled ? ruled.inner() : goods.inner();
        boolean byRows = !hasPast
                && solvers.settings().exact()
                && Provers.programOf(unruled).isSmall();
        // What is left after a past is made whole where it is solved.
        solvers.run(data, variant, split, hasPast ? deadline : deadline.share(byRows ? 0.5 : 0.8));
        if (!split.hasAnswer()) {
            return;
        }
        if (!goods.check(split.best().plan()).valid()) {
            round(split.best(), byRows ? deadline.share(0.3) : deadline);
        } else if (!hasPast && !split.proven()) {
            solvers.run(data, variant, split, deadline.share(byRows ? 0.3 : 0.8));
            round(split.best(), deadline.share(byRows ? 0.3 : 1));
        }
        pool.noteConstructed();
        if (!pool.hasPlan()) {
            pool.miss(split.best().plan());
        }
        if (byRows && !pool.proven()) {
            solvers.runExactAlone(
                    data,
                    variant,
                    relaxation(new SolutionPool<>(new WholeGoods<>(unruled, goods.isWhole()))),
                    deadline.orWhen(pool::proven));
        }
    }

    /** Ties in a pool whose problem has every plan of the whole, so that its proofs carry over. */
    private SolutionPool<P> relaxation(SolutionPool<P> own) {
        if (pool.hasAnswer()) {
            own.offerIfValid(pool.best().plan());
        }
        own.onPlan(better -> pool.offerIfValid(better.plan()));
        own.onBound(pool::prove);
        own.onRefutation(pool::refute);
        return own;
    }

    private void round(Incumbent<P> split, Deadline deadline) {
        if (pool.offerIfValid(split.plan()) || goods.check(split.plan()).valid()) {
            return;
        }
        pool.offerIfValid(goods.roundedDown(split.plan()));
        dive(split, deadline);
        // Where rules ask for service, the best plan may be too tight to be rounded. The earlier ones have more room.
        Deadline late = deadline.renewed(SECONDS_FOR_A_FIRST_PLAN);
        for (int older = found.size(); older > 0 && !pool.hasPlan() && !late.passed(); ) {
            older /= 2;
            dive(found.get(older), late);
        }
    }

    private void dive(Incumbent<P> split, Deadline deadline) {
        ModelDefinition.of(bare).amountsProgram(bare, split).ifPresent(amounts -> {
            WholeRows<P> program = new WholeRows<>(amounts, goods);
            Mip mip = program.mip();
            Expression objective = new Expression();
            for (int level = 0; level < program.levels().size(); level++) {
                objective.plus(
                        program.levels().get(level),
                        level == 0 ? 1 : Math.pow(NEXT_LEVEL, level) / Math.max(1, split.levels()[level]));
            }
            Simplex simplex = new Simplex(mip, mip.rows(), objective);
            Deadline first = deadline.secondsLeft() > SECONDS_TO_ROUND ? deadline : deadline.renewed(SECONDS_TO_ROUND);
            if (simplex.solve(Mip.UNLIMITED, first) != Amounts.End.SOLVED) {
                return;
            }
            double[] start = simplex.values().clone();
            DoubleConsumer confine = reach -> IntStream.of(program.units()).forEach(unit -> {
                double near = start[unit] < Tolerances.FEASIBILITY && Double.isFinite(reach) ? 0 : reach;
                simplex.restrict(
                        unit,
                        Math.max(0, Math.floor(start[unit] + Tolerances.FEASIBILITY) - near),
                        Math.min(
                                mip.variables().get(unit).most(),
                                Math.ceil(start[unit] - Tolerances.FEASIBILITY) + near));
            });
            boolean rounded = false;
            for (double reach : REACHES) {
                confine.accept(reach);
                if (Dive.round(
                                simplex,
                                mip,
                                program.units(),
                                Mip.UNLIMITED,
                                rounded || Double.isInfinite(reach) ? deadline : first)
                        == Amounts.End.SOLVED) {
                    rounded = true;
                    pool.offerIfValid(program.plan(simplex.values()));
                }
            }
            confine.accept(Double.POSITIVE_INFINITY);
            if (!rounded
                    && Dive.down(simplex, program.units(), deadline.renewed(SECONDS_TO_ROUND / 2))
                            == Amounts.End.SOLVED) {
                pool.offerIfValid(program.plan(simplex.values()));
            }
        });
    }
}
