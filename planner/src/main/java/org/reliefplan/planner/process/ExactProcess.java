package org.reliefplan.planner.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.InstanceJson;

/** This side of the exact method's process. Whatever that does, no call here blocks for long or throws. */
public final class ExactProcess implements AutoCloseable {
    /** The solver aims to end this much before the deadline, to have time to hand over its last plan. */
    private static final double HANDOVER_SECONDS = 0.25;

    /** Without it, Java 24 and later warn when OR-Tools loads. */
    private static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";

    private static final long MILLIS_BETWEEN_LOOKS = 10;
    private static final long MILLIS_AFTER_CANCEL = 1200;
    private static final long MILLIS_AFTER_DEADLINE = 200;
    private static final int EXIT_ON_CTRL_C = 130;

    private final List<String> command;
    private final boolean log;
    private final Consumer<Setback> warn;
    private @Nullable Child child;
    private int jobs;

    public ExactProcess(List<String> command, boolean log, Consumer<Setback> warn) {
        this.command = command;
        this.log = log;
        this.warn = warn;
        this.child = start();
    }

    /** The same Java and class path as this process. */
    public static List<String> command(Class<?> worker) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                NATIVE_ACCESS,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:C1MaxInlineSize=70",
                "-XX:C1MaxTrivialSize=12",
                "-XX:C1InlineStackLimit=15",
                "-XX:+UseTransparentHugePages",
                "-Xms192m",
                "-Xmx2g",
                "-XX:-CreateCoredumpOnCrash"));
        String cache = System.getProperty("reliefplan.cache");
        // Tests run with assertions on, and so does the process that they start.
        if (ExactProcess.class.desiredAssertionStatus()) {
            command.add("-ea:org.reliefplan...");
        }
        if (cache != null) {
            command.add("-XX:SharedArchiveFile=" + Path.of(cache, "exact.jsa"));
            command.add("-Djava.library.path=" + Path.of(cache, "native"));
        }
        command.addAll(List.of("-cp", ClassPath.own(), worker.getName()));
        return command;
    }

    private @Nullable Child start() {
        try {
            return SpareChild.orNew(command, log);
        } catch (IOException e) {
            warn.accept(Setback.ofStart(e));
            return null;
        }
    }

    /** One pool's turn with the exact method. */
    public interface Job {
        /** Waits until the job is done or the deadline passes, and takes what it still hands over. */
        void finish(Deadline deadline);

        /** Whether the exact method still takes a core. */
        default boolean isRunning() {
            return false;
        }
    }

    /**
     * Hands over a pool, whose better plans follow as they come.
     *
     * @param takePlans whether to take its plans as well as its bounds
     */
    public <P> Job submit(
            Dataset data, String variant, SolutionPool<P> pool, double seconds, Brief brief, boolean takePlans) {
        if (child != null && !child.isAlive()) {
            child.close();
            child = start();
        }
        Child running = child;
        if (running == null) {
            return deadline -> {};
        }
        int id = ++jobs;
        CountDownLatch done = new CountDownLatch(1);
        AtomicReference<@Nullable P> received = new AtomicReference<>();
        running.listen(message -> {
            if (Messages.number(message, Messages.JOB) != id) {
                return;
            }
            Object kind = message.get(Messages.KIND);
            if (Messages.BOUND.equals(kind)) {
                Messages.readBounds(message).forEach(pool::prove);
            } else if (Messages.PLAN.equals(kind) && takePlans) {
                P plan = Messages.readPlan(message, pool.problem());
                received.set(plan);
                pool.offer(plan);
            } else if (Messages.REFUTATION.equals(kind)) {
                pool.refute(Messages.readRefutation(message));
            } else if (Messages.DONE.equals(kind)) {
                if (!"".equals(message.get("failure"))) {
                    warn.accept(Setback.ofFailure(String.valueOf(message.get("failure"))));
                }
                done.countDown();
            }
        });
        double until =
                (double) System.currentTimeMillis() + 1000 * (seconds - Math.min(HANDOVER_SECONDS, seconds / 10));
        Incumbent<P> first = pool.best();
        List<Map<String, Object>> known =
                pool.bounds().stream().map(Messages::fields).toList();
        running.send(() -> Messages.line(
                Messages.JOB,
                id,
                Messages.PLAN,
                pool.problem().writePlan(first.plan()),
                "bounds",
                known,
                "instance",
                InstanceJson.write(data),
                "variant",
                variant,
                "whole",
                pool.problem() instanceof WholeGoods<P>,
                "until",
                until,
                "seed",
                brief.seed(),
                "log",
                brief.log(),
                "alone",
                brief.alone(),
                "heuristics",
                brief.heuristics(),
                "engines",
                brief.engines()));
        PlanRelay<P> better = new PlanRelay<>(
                running, any -> Messages.plan(id, pool.problem(), pool.best().plan()));
        PlanRelay<P> shown = new PlanRelay<>(
                running,
                plan -> Messages.line(
                        Messages.SHOWN, id, Messages.PLAN, pool.problem().writePlan(plan)));
        pool.onPlan(best -> {
            if (done.getCount() > 0 && !best.plan().equals(received.get())) {
                better.accept(best.plan());
            }
        });
        pool.onShown(plan -> {
            if (done.getCount() > 0) {
                shown.accept(plan);
            }
        });
        return new Job() {
            @Override
            public void finish(Deadline deadline) {
                ExactProcess.this.finish(running, id, done, deadline, pool);
            }

            @Override
            public boolean isRunning() {
                return done.getCount() > 0 && running.isAlive();
            }
        };
    }

    private void finish(Child running, int id, CountDownLatch done, Deadline deadline, SolutionPool<?> pool) {
        boolean finished = await(running, done, deadline);
        if (!finished && running.isAlive()) {
            running.send(() -> Messages.line(Messages.STOP, id));
            long millis = pool.proven() ? 0 : deadline.calledOff() ? MILLIS_AFTER_CANCEL : MILLIS_AFTER_DEADLINE;
            finished = await(running, done, Deadline.in(millis / 1000.0));
            if (!finished && !pool.proven()) {
                running.close();
            }
        } else if (!finished && running.exitCode() != EXIT_ON_CTRL_C) {
            warn.accept(Setback.ofExit(running.exitCode(), running.complaint()));
        }
        running.listen(message -> {});
    }

    private static boolean await(Child running, CountDownLatch done, Deadline deadline) {
        try {
            while (running.isAlive() && !deadline.passed()) {
                if (done.await(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
                    return true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return done.getCount() == 0;
    }

    @Override
    public void close() {
        if (child != null) {
            child.close();
        }
    }
}
