package org.reliefplan.planner.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.ForcedMoves;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.replan.Salvage;
import org.reliefplan.domain.table.Faults;

/** Solves what is left of a committed problem, and posts the completed plans and the bounds that carry over. */
final class ResidualSolver {
    private ResidualSolver() {}

    static <P> void run(Solvers solvers, Committed<P> whole, String variant, SolutionPool<P> pool, Deadline deadline) {
        ResidualInstance residual = whole.residual(false);
        if (residual.relaxes() && !residual.hasClosures()) {
            run(solvers, residual, whole, variant, pool, deadline);
            return;
        }
        boolean exact = solvers.settings().exact();
        boolean onlyPins = whole.past().isEmpty();
        if (onlyPins && !whole.pins().forced(Pin.Decision.MOVE).isEmpty()) {
            reload(whole, whole.readPlan(ForcedMoves.tables(whole.pins()), new Faults(""), new ArrayList<>()), pool);
        }
        if (whole.pins().fixesAllMoves()) {
            if (onlyPins) {
                solvers.runExactAlone(whole.data(), variant, pool, deadline);
            }
            if (!pool.hasPlan() && pool.refutation().isEmpty()) {
                post(residual, whole, whole.writePlan(whole.idlePlan()), pool);
            }
            pool.noteConstructed();
            return;
        }
        // A convoy may pass a road before it shuts, which only the loose residual instance allows.
        boolean loosely = exact
                || (whole.inner().derivesTimes()
                        && whole.pins().all().stream().anyMatch(pin -> !pin.forces() && pin.isTimedAfter(0)));
        run(solvers, residual, whole, variant, pool, deadline.share(exact ? 0.4 : loosely ? 0.5 : 1));
        if (loosely) {
            run(solvers, whole.residual(true), whole, variant, pool, deadline.share(exact ? 0.4 : 1));
        }
        if (onlyPins) {
            solvers.runExactAlone(whole.data(), variant, pool, deadline);
        }
        if (exact) {
            run(solvers, whole.residual(true), whole, variant, pool, deadline);
        }
    }

    private static <P> void reload(Committed<P> whole, P plan, SolutionPool<P> pool) {
        ModelDefinition.of(whole.inner()).reloaded(whole.inner(), plan).forEach(pool::offerIfValid);
    }

    private static <P> void post(
            ResidualInstance residual,
            Committed<P> whole,
            Map<String, List<Map<String, Object>>> ofRest,
            SolutionPool<P> pool) {
        Map<String, List<Map<String, Object>>> tables = residual.completed().apply(ofRest);
        P completed = whole.readPlan(tables, new Faults(""), new ArrayList<>());
        pool.miss(completed);
        Salvage.of(whole, tables, whole.past().now(), Deadline.in(0.3)).ifPresent(pool::offer);
        if (!residual.relaxes() && whole.past().isEmpty()) {
            reload(whole, completed, pool);
        }
    }

    @SuppressWarnings("unchecked") // The residual instance is an instance of the same model.
    private static <P> void run(
            Solvers solvers,
            ResidualInstance residual,
            Committed<P> whole,
            String variant,
            SolutionPool<P> pool,
            Deadline deadline) {
        if (pool.proven() || deadline.calledOff() || (deadline.passed() && pool.isConstructed())) {
            return;
        }
        Problem<P> split = (Problem<P>) Committed.of(residual.data(), Past.NONE).variant(variant);
        Problem<P> problem = whole.past().isEmpty() ? split : WholeGoods.around(residual.data(), split);
        Solvers steered = solvers.after(residual);
        SolutionPool<P> own = steered.poolFor(problem);
        Consumer<P> post = plan -> post(residual, whole, problem.writePlan(plan), pool);
        AtomicReference<Deadline> nextPost = new AtomicReference<>(Deadline.in(0));
        own.onPlan(best -> {
            if (requireNonNull(nextPost.get()).passed()) {
                nextPost.set(Deadline.in(1));
                post.accept(problem.trimmed(best.plan()));
            }
        });
        own.onBound(bound -> residual.ofWhole(bound, problem.levelNames()).ifPresent(pool::prove));
        if (pool.hasPlan() && whole.past().isEmpty()) {
            Salvage.of(problem, whole.writePlan(pool.best().plan()), 0, deadline.share(0.1))
                    .ifPresent(own::offer);
        }
        Deadline end = deadline.share(0.97).orWhen(pool::proven);
        if (problem instanceof WholeGoods<P>) {
            steered.run(residual.data(), variant, own, end);
        } else {
            steered.runAsItIs(residual.data(), variant, own, end);
        }
        if (own.hasAnswer()) {
            post.accept(problem.trimmed(own.best().plan()));
            pool.noteConstructed();
            double[] levels = own.best().levels();
            IntStream.range(0, levels.length)
                    .forEach(level -> own.bound(levels, level).ifPresent(bound -> residual.ofWhole(
                                    new Bound(Arrays.copyOf(levels, level), bound), problem.levelNames())
                            .ifPresent(pool::prove)));
        } else if (residual.relaxes() && whole.past().isEmpty()) {
            own.refutation()
                    .ifPresent(proof -> pool.refute(new Refutation(
                            Stream.concat(
                                            proof.conflicts().stream(),
                                            whole.pins().all().stream().map(pin -> pin.conflict("holds as well")))
                                    .toList(),
                            proof.complete())));
        }
    }
}
