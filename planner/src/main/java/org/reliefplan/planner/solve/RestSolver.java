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
import org.reliefplan.constraints.transport.Reloading;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.pins.ForcedMoves;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Rest;
import org.reliefplan.domain.replan.Salvage;
import org.reliefplan.domain.table.Faults;

/** Solves what is left of a committed problem, and posts the completed plans and the bounds that carry over. */
final class RestSolver {
    private RestSolver() {}

    static <P> void run(Solvers solvers, Committed<P> whole, String variant, Board<P> board, Deadline deadline) {
        Rest rest = whole.rest(false);
        if (rest.relaxes() && !rest.hasClosures()) {
            run(solvers, rest, whole, variant, board, deadline);
            return;
        }
        boolean exact = solvers.settings().exact();
        boolean onlyPins = whole.past().isEmpty();
        if (onlyPins && !whole.pins().forced(Pin.Decision.MOVE).isEmpty()) {
            reload(whole, whole.readPlan(ForcedMoves.tables(whole.pins()), new Faults(""), new ArrayList<>()), board);
        }
        if (whole.pins().fixesAllMoves()) {
            if (onlyPins) {
                solvers.runExactAlone(whole.data(), variant, board, deadline);
            }
            if (!board.hasPlan() && board.refutation().isEmpty()) {
                post(rest, whole, whole.writePlan(whole.idlePlan()), board);
            }
            board.noteConstructed();
            return;
        }
        // A convoy may pass a road before it shuts, which only the loose rest allows.
        boolean loosely = exact
                || (whole.inner() instanceof ConvoyProblem
                        && whole.pins().all().stream().anyMatch(pin -> !pin.forces() && pin.isTimedAfter(0)));
        run(solvers, rest, whole, variant, board, deadline.share(exact ? 0.4 : loosely ? 0.5 : 1));
        if (loosely) {
            run(solvers, whole.rest(true), whole, variant, board, deadline.share(exact ? 0.4 : 1));
        }
        if (onlyPins) {
            solvers.runExactAlone(whole.data(), variant, board, deadline);
        }
        if (exact) {
            run(solvers, whole.rest(true), whole, variant, board, deadline);
        }
    }

    private static <P> void reload(Committed<P> whole, P plan, Board<P> board) {
        Reloading.of(whole.inner(), plan).forEach(board::offerIfValid);
    }

    private static <P> void post(
            Rest rest, Committed<P> whole, Map<String, List<Map<String, Object>>> ofRest, Board<P> board) {
        Map<String, List<Map<String, Object>>> tables = rest.completed().apply(ofRest);
        P completed = whole.readPlan(tables, new Faults(""), new ArrayList<>());
        board.miss(completed);
        Salvage.of(whole, tables, whole.past().now(), Deadline.in(0.3)).ifPresent(board::offer);
        if (!rest.relaxes() && whole.past().isEmpty()) {
            reload(whole, completed, board);
        }
    }

    @SuppressWarnings("unchecked") // The rest is an instance of the same model.
    private static <P> void run(
            Solvers solvers, Rest rest, Committed<P> whole, String variant, Board<P> board, Deadline deadline) {
        if (board.proven() || deadline.calledOff() || (deadline.passed() && board.isConstructed())) {
            return;
        }
        Problem<P> problem = (Problem<P>) Committed.of(rest.data(), Past.NONE).variant(variant);
        Board<P> own = new Board<>(problem);
        Consumer<P> post = plan -> post(rest, whole, problem.writePlan(plan), board);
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
        solvers.runAsItIs(rest.data(), variant, own, deadline.share(0.97).orWhen(board::proven));
        if (own.hasAnswer()) {
            post.accept(problem.trimmed(own.best().plan()));
            board.noteConstructed();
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
