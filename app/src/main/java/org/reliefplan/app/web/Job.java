package org.reliefplan.app.web;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/**
 * A solve that was asked for.
 *
 * @param earlier the run whose plan it starts from, or empty
 * @param message why it failed or was cut off, or empty
 */
record Job(
        String id,
        String instance,
        String name,
        String model,
        String note,
        String method,
        double timeLimit,
        long seed,
        String earlier,
        String created,
        State state,
        String message) {
    enum State {
        QUEUED,
        RUNNING,
        DONE,
        CANCELLED,
        INTERRUPTED,
        FAILED;

        @JsonValue
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Job in(State next, String why) {
        return new Job(id, instance, name, model, note, method, timeLimit, seed, earlier, created, next, why);
    }

    boolean hasEnded() {
        return state != State.QUEUED && state != State.RUNNING;
    }
}
