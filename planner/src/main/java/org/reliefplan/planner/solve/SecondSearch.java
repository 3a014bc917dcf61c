package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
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
 * A search from another seed, for a core that would be idle. It hands on its better plans and takes none, so that it
 * settles in another valley than the first. It reads its own copy of the problem, since searches fill caches there.
 */
final class SecondSearch implements AutoCloseable {
    private static final long NANOS_BETWEEN_LOOKS = 20_000_000;
    private static final double MOST_HEAP_IN_USE = 0.15;

    private final AtomicBoolean closed = new AtomicBoolean();

    /** Begins once the first search has a plan, which therefore comes no later. */
    void start(
            Dataset data,
            String variant,
            SolutionPool<?> pool,
            Settings settings,
            Deadline deadline,
            Consumer<Throwable> failed) {
        Deadline end = deadline.orWhen(closed::get);
        Thread thread = new Thread(
                () -> {
                    while (!pool.hasAnswer() && !end.passed()) {
                        LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
                    }
                    if (!end.passed() && hasRoom()) {
                        run(
                                Committed.of(data, Past.NONE).variant(variant),
                                pool,
                                SearchBudget.of(end, settings.stepLimit(), ~settings.seed(), settings.tuning()));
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
