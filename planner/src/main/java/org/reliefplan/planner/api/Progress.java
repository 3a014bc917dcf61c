package org.reliefplan.planner.api;

import java.util.List;
import org.reliefplan.planner.solve.Snapshot;

/** The state of a solve when a better plan or bound was found. */
public final class Progress {
    private final Snapshot snapshot;
    private final Method method;

    Progress(Snapshot snapshot, Method method) {
        this.snapshot = snapshot;
        this.method = method;
    }

    public double seconds() {
        return snapshot.seconds();
    }

    /** What is being worked out before the solve proper, such as a payoff table; empty from then on. */
    public String stage() {
        return snapshot.stage();
    }

    /** None while there is a {@link #stage}. */
    public List<Level> levels() {
        return Level.of(snapshot.standings());
    }

    /** The best plan so far as a full result. This takes some work, so ask only when it is needed. */
    public Result result() {
        return new Result(snapshot.outcome().get(), method);
    }
}
