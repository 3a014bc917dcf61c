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
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Rest;
import org.reliefplan.domain.replan.Salvage;
import org.reliefplan.domain.table.Faults;

/** Solves what is left of a committed problem, and posts the completed plans and the bounds that carry over. */
final class RestSolver {
    private RestSolver() {}

    static <P> void run(Solvers solvers, Committed<P> whole, String variant, Board<P> board, Deadline deadline) {
        Rest rest = whole.rest(false);
        boolean needsBounds = !rest.relaxes() && solvers.settings().exact();
        run(solvers, rest, whole, variant, board, deadline.share(needsBounds ? 0.6 : 1));
        if (needsBounds && !deadline.passed()) {
            run(solvers, whole.rest(true), whole, variant, board, deadline);
        }
    }

    @SuppressWarnings("unchecked") // The rest is an instance of the same model.
    private static <P> void run(
            Solvers solvers, Rest rest, Committed<P> whole, String variant, Board<P> board, Deadline deadline) {
        Problem<P> problem = (Problem<P>) Models.read(rest.data()).variant(variant);
        Board<P> own = new Board<>(problem);
        Consumer<P> post = plan -> {
            Map<String, List<Map<String, Object>>> tables = rest.completed().apply(problem.writePlan(plan));
            board.miss(whole.readPlan(tables, new Faults(""), new ArrayList<>()));
            Salvage.of(whole, tables, whole.past().now(), Deadline.in(0.3)).ifPresent(board::offer);
        };
        AtomicReference<Deadline> nextPost = new AtomicReference<>(Deadline.in(0));
        own.onPlan(best -> {
            if (requireNonNull(nextPost.get()).passed()) {
                nextPost.set(Deadline.in(1));
                post.accept(problem.trimmed(best.plan()));
            }
        });
        own.onBound(bound -> rest.ofWhole(bound, problem.levelNames()).ifPresent(board::prove));
        if (board.hasPlan() && whole.past().isEmpty()) {
            Salvage.of(problem, whole.writePlan(board.best().plan()), 0, deadline.share(0.1))
                    .ifPresent(own::offer);
        }
        solvers.run(rest.data(), variant, own, deadline.share(0.97).orWhen(board::proven));
        if (own.hasPlan()) {
            post.accept(problem.trimmed(own.best().plan()));
            double[] levels = own.best().levels();
            IntStream.range(0, levels.length)
                    .forEach(level -> own.bound(levels, level).ifPresent(bound -> rest.ofWhole(
                                    new Bound(Arrays.copyOf(levels, level), bound), problem.levelNames())
                            .ifPresent(board::prove)));
        } else if (rest.relaxes() && whole.past().isEmpty()) {
            own.refutation()
                    .ifPresent(proof -> board.refute(new Refutation(
                            Stream.concat(
                                            proof.conflicts().stream(),
                                            whole.pins().all().stream().map(pin -> pin.conflict("holds as well")))
                                    .toList(),
                            proof.complete())));
        }
    }
}
