package org.reliefplan.exact;

import java.util.List;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Choices;
import org.reliefplan.exact.mip.Driver;

/** Proves a pinned instance outright where it is small or all its moves are fixed. Of any other it reloads the best plan. */
final class PinnedProver<P> {
    private static final int MOST_MOVES = 30_000;

    private final Committed<P> problem;
    private final Driver<P> driver;
    private final Board<P> board;

    PinnedProver(Committed<P> problem, Driver<P> driver) {
        this.problem = problem;
        this.driver = driver;
        this.board = driver.board();
    }

    void run() {
        reload();
        if (problem.pins().fixesAllMoves() || PinnedPrograms.moveCount(problem.inner()) <= MOST_MOVES) {
            prove();
        }
    }

    private void reload() {
        Incumbent<P> best = board.best();
        if (best.isPlan()) {
            Choices<P> program = program(PinnedPrograms.movesOf(problem.inner(), best.plan()), best, 0);
            double[] values = program.wholeValues(best.plan());
            if (values != null) {
                driver.post(program, values);
            }
        }
    }

    private Choices<P> program(PinnedPrograms.Moves moves, Incumbent<P> best, int level) {
        return PinnedPrograms.of(problem.inner(), problem.pins(), moves, best, level);
    }

    private void prove() {
        for (int level = 0; level < driver.levelCount() && !driver.deadline().passed(); level++) {
            Incumbent<P> best = board.best();
            if (!driver.isProven(level) && (level == 0 || best.isPlan())) {
                Answer answer =
                        driver.branch(program((from, to, minute) -> true, best, level), best, level, driver.deadline());
                if (answer.bound() == Double.POSITIVE_INFINITY && !board.hasPlan()) {
                    board.refute(new Refutation(conflicts(), true));
                    return;
                }
                driver.prove(level == 0 ? board.best() : best, level, answer.bound());
            }
        }
    }

    private List<Conflict> conflicts() {
        return problem.pins().all().stream()
                .map(pin -> pin.conflict("no plan keeps the rules and all these pins"))
                .toList();
    }
}
