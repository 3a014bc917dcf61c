package org.reliefplan.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Dispatcher;
import org.reliefplan.planner.api.Reading;
import org.reliefplan.planner.api.Result;

/** The routes for moving the stops of a {@code delivery} plan by hand. */
final class DispatchRoutes {
    private final Store store;
    private final JobQueue queue;
    private final RunRoutes runs;

    /** The last run that was asked for, so that the answer to a move comes at once. */
    private Map.@Nullable Entry<String, Dispatcher> latest;

    /** With {@code keep}, a move that holds becomes a run of its own. */
    record Move(
            @Nullable String vehicle, int number, int stop, @Nullable String toVehicle, int toNumber, boolean keep) {}

    DispatchRoutes(Store store, JobQueue queue, RunRoutes runs) {
        this.store = store;
        this.queue = queue;
        this.runs = runs;
    }

    private synchronized Dispatcher of(Job job) {
        if (!job.hasEnded()) {
            throw new Refusal(409, "The run has not ended. Stop it first.");
        }
        if (latest == null || !latest.getKey().equals(job.id())) {
            latest = Map.entry(
                    job.id(),
                    Dispatcher.of(Result.load(
                            store.instance(job.instance()), store.run(job.id()).result(), Reading.defaults())));
        }
        return latest.getValue();
    }

    void board(Context request) {
        request.json(
                Map.of("vehicles", of(runs.withResult(request.pathParam("id"))).vehicles()));
    }

    void move(Context request) throws IOException {
        Job job = runs.withResult(request.pathParam("id"));
        Move move = Documents.parse(Uploads.body(request), Move.class);
        Dispatcher.Answer answer = of(job).move(
                        String.valueOf(move.vehicle),
                        move.number,
                        move.stop,
                        String.valueOf(move.toVehicle),
                        move.toNumber);
        String kept = !move.keep || answer.result().isEmpty()
                ? ""
                : queue.adopt(
                                Job.finished(
                                        job.instance(),
                                        store.instance(job.instance()),
                                        "a stop moved from " + move.vehicle + " #" + move.number + " to "
                                                + move.toVehicle + " #" + move.toNumber,
                                        job.id()),
                                answer.result().get())
                        .id();
        request.json(Map.of(
                "holds",
                answer.result().isPresent(),
                "broken",
                answer.brokenRules().stream()
                        .limit(Limits.FAULTS_LISTED)
                        .map(Object::toString)
                        .toList(),
                "levels",
                RunProgress.described(answer.result().map(Result::levels).orElse(List.of())),
                "run",
                kept));
    }
}
