package org.reliefplan.planner.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reliefplan.planner.delivery.DispatchBoard;

/** A plan of {@code delivery}, whose stops can be given to other vehicles by hand. Immutable. */
public final class Dispatcher {
    private final DispatchBoard board;
    private final Method method;

    /**
     * What the checker says of a move.
     *
     * @param result the changed plan; empty if it breaks a rule
     */
    public record Answer(List<BrokenRule> brokenRules, Optional<Result> result) {}

    private Dispatcher(DispatchBoard board, Method method) {
        this.board = board;
        this.method = method;
    }

    /**
     * Starts from a result.
     *
     * @throws BadInputException if it is of another model, or has no plan
     */
    public static Dispatcher of(Result result) {
        return BadInputException.translating(
                () -> new Dispatcher(new DispatchBoard(result.outcome()), result.method()));
    }

    /** Those in use and a few idle ones, each with its {@code vehicle}, {@code number}, {@code label} and {@code stops}. */
    public List<Map<String, Object>> vehicles() {
        return board.vehicles();
    }

    /**
     * Gives the drops of a stop, counted from 1, to another vehicle, at the best place that is found for them in its work.
     *
     * @throws BadInputException if there is no such vehicle, or the stop has no drops
     */
    public Answer move(String vehicle, int number, int stop, String toVehicle, int toNumber) {
        DispatchBoard.Move move =
                BadInputException.translating(() -> board.move(vehicle, number, stop, toVehicle, toNumber));
        return new Answer(
                move.broken().stream().map(BrokenRule::new).toList(),
                move.outcome().map(outcome -> new Result(outcome, method)));
    }
}
