package org.reliefplan.planner.process;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;

/** Sends a pool's better plans to the other process, but not so often that reading them keeps it from its work. */
final class PlanRelay<P> implements Consumer<Incumbent<P>> {
    /** Reading and checking a plan takes about three times as long as writing it. */
    private static final int PAUSE_PER_WRITING = 40;

    private static final long MOST_PAUSE_NANOS = 1_500_000_000;

    private final Child child;
    private final int job;
    private final SolutionPool<P> pool;
    private final Supplier<@Nullable P> lastReceived;
    private final AtomicBoolean waiting = new AtomicBoolean();
    private volatile long quickestWriting = Long.MAX_VALUE / PAUSE_PER_WRITING;
    private volatile long notBefore = System.nanoTime();

    PlanRelay(Child child, int job, SolutionPool<P> pool, Supplier<@Nullable P> lastReceived) {
        this.child = child;
        this.job = job;
        this.pool = pool;
        this.lastReceived = lastReceived;
    }

    @Override
    public void accept(Incumbent<P> best) {
        // Only the latest plan matters, so at most one waits to be sent.
        if (!best.plan().equals(lastReceived.get()) && !waiting.getAndSet(true)) {
            child.send(this::latest, notBefore - System.nanoTime());
        }
    }

    private String latest() {
        long start = System.nanoTime();
        waiting.set(false);
        String line = Messages.plan(job, pool.problem(), pool.best().plan());
        long end = System.nanoTime();
        long quickest = Math.min(quickestWriting, end - start);
        quickestWriting = quickest;
        notBefore = end + Math.min(MOST_PAUSE_NANOS, PAUSE_PER_WRITING * quickest);
        return line;
    }
}
