package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/**
 * Searches from other seeds, for cores that would be idle. Each hands on its better plans and takes none, so that it
 * settles in another valley than the first. Each reads its own copy of the problem, since searches fill caches there.
 */
final class SecondSearch implements AutoCloseable {
    private static final long NANOS_BETWEEN_LOOKS = 20_000_000;
    private static final double LEAST_SECONDS = 0.5;
    private static final long SEED_STRIDE = 1_000_003;
    private static final double MOST_HEAP_IN_USE = 0.15;

    private final AtomicBoolean closed = new AtomicBoolean();

    private int started;

    /** Starts one more. It begins once the first search has a plan, which therefore comes no later, and its core is {@code free}. */
    void start(
            Dataset data,
            String variant,
            SolutionPool<?> pool,
            Settings settings,
            Deadline deadline,
            BooleanSupplier free,
            Consumer<Throwable> failed) {
        long seed = ~settings.seed() - SEED_STRIDE * started++;
        Deadline end = deadline.orWhen(closed::get);
        Thread thread = new Thread(
                () -> {
                    while (!(pool.hasAnswer() && free.getAsBoolean()) && !end.passed()) {
                        LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
                    }
                    if (end.secondsLeft() > LEAST_SECONDS && hasRoom()) {
                        run(
                                Committed.of(data, Past.NONE).variant(variant),
                                pool,
                                SearchBudget.of(end, settings.stepLimit(), seed, settings.tuning()));
                    }
                },
                "reliefplan-second-search");
        thread.setUncaughtExceptionHandler((any, fault) -> failed.accept(fault));
        thread.setDaemon(true);
        thread.start();
    }

    private static boolean hasRoom() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory())
                < MOST_HEAP_IN_USE * (double) runtime.maxMemory();
    }

    static <C, P> void run(Problem<C> copy, SolutionPool<P> pool, SearchBudget budget) {
        SolutionPool<C> own = new SolutionPool<>(copy);
        own.onPlan(found -> {
            if (Levels.compare(found.levels(), pool.best().levels()) < 0) {
                pool.offer(pool.problem().readPlan(copy.writePlan(found.plan()), new Faults(""), new ArrayList<>()));
            }
        });
        Searches.run(copy, own, budget);
    }

    @Override
    public void close() {
        closed.set(true);
    }
}
