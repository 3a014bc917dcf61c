package org.reliefplan.planner.process;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sends plans to the other process, but not so often that reading them keeps it from its work. */
final class PlanRelay<P> implements Consumer<P> {
    /** Reading and checking a plan takes about three times as long as writing it. */
    private static final int PAUSE_PER_WRITING = 40;

    private static final long MOST_PAUSE_NANOS = 1_500_000_000;

    private final Child child;
    private final Function<P, String> message;
    private final AtomicBoolean waiting = new AtomicBoolean();
    private volatile @Nullable P newest;
    private volatile long quickestWriting = Long.MAX_VALUE / PAUSE_PER_WRITING;
    private volatile long notBefore = System.nanoTime();

    PlanRelay(Child child, Function<P, String> message) {
        this.child = child;
        this.message = message;
    }

    @Override
    public void accept(P plan) {
        newest = plan;
        // Only the latest plan matters, so at most one waits to be sent.
        if (!waiting.getAndSet(true)) {
            child.send(this::latest, notBefore - System.nanoTime());
        }
    }

    private String latest() {
        long start = System.nanoTime();
        waiting.set(false);
        String line = message.apply(requireNonNull(newest));
        long end = System.nanoTime();
        long quickest = Math.min(quickestWriting, end - start);
        quickestWriting = quickest;
        notBefore = end + Math.min(MOST_PAUSE_NANOS, PAUSE_PER_WRITING * quickest);
        return line;
    }
}
