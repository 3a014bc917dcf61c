package org.reliefplan.exact;

import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Rest;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.exact.evacuation.EvacuationProgram;
import org.reliefplan.exact.recovery.RoutingProgram;
import org.reliefplan.linear.Relaxation;
import org.reliefplan.linear.centres.CentreProgram;
import org.reliefplan.linear.lastmile.LastMileProgram;
import org.reliefplan.linear.stock.StockProgram;

/** The register of programs that hold every plan of an instance. They need no native code. */
public final class WholePrograms {
    private static final int MOST_MOVES = 3_000_000;

    private WholePrograms() {}

    /** Its levels are those of the problem, each minimised. */
    public static Relaxation of(Dataset data) {
        return of(Committed.of(data, Past.NONE), data);
    }

    private static <P> Relaxation of(Problem<P> problem, Dataset data) {
        Problem<P> inner = problem instanceof Committed<P> pinned ? pinned.inner() : problem;
        if (inner instanceof RecoveryProblem recovery) {
            return problem instanceof Committed<P> pinned ? ofRest(pinned) : RoutingProgram.whole(recovery);
        } else if (inner instanceof EvacuationProblem evacuation) {
            return EvacuationProgram.whole(evacuation);
        } else if (inner instanceof StockProblem stock) {
            return StockProgram.of(stock);
        } else if (inner instanceof CentreProblem centres) {
            return new CentreProgram(centres.data(), centres.data().market());
        } else if (inner instanceof LastMileProblem lastMile) {
            return new LastMileProgram(lastMile.rounds());
        } else if (PinnedPrograms.moveCount(inner) > MOST_MOVES) {
            throw new FaultyInput(
                    data.file(),
                    "its program would pass the limit of " + Numbers.brief(MOST_MOVES) + " moves; use longer periods");
        }
        Pins pins = problem instanceof Committed<P> pinned
                ? pinned.pins()
                : Committed.pins(data.model(), new Sheets(Map.of()), new Faults(""));
        return PinnedPrograms.of(inner, pins, (from, to, minute) -> true, new Board<>(inner).best(), 0);
    }

    /** Forced repairs are paid for outside the rest. */
    private static Relaxation ofRest(Committed<?> pinned) {
        Rest rest = pinned.rest(false);
        Relaxation program = of(rest.data());
        IntStream.range(0, program.levels().size()).forEach(level -> program.levels()
                .get(level)
                .plusConstant(rest.offsets().getOrDefault(pinned.levelNames().get(level), 0.0)));
        return program;
    }
}
