package org.reliefplan.planner.solve;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.planner.process.Messages;
import org.reliefplan.planner.process.Scratch;

/** The other process: solves one job after another, and ends when its input does. */
public final class ExactWorker {
    private static final long SECONDS_TO_WIND_UP = 2;

    private final PrintStream out =
            new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
    private volatile @Nullable Task<?> latest;
    private volatile CountDownLatch idle = new CountDownLatch(0);

    private final class Task<P> {
        final int id;
        final SolutionPool<P> pool;
        volatile boolean stopped;
        volatile @Nullable P received;

        Task(int id, Problem<P> problem) {
            this.id = id;
            this.pool = new SolutionPool<>(problem);
            pool.onPlan(best -> {
                if (!best.plan().equals(received)) {
                    send(Messages.plan(id, problem, best.plan()));
                }
            });
            pool.onBound(bound -> send(Messages.bound(id, bound)));
            pool.onRefutation(proof -> send(Messages.refutation(id, proof)));
        }

        void receive(Map<String, Object> message) {
            P plan = Messages.readPlan(message, pool.problem());
            received = plan;
            pool.offerIfValid(plan);
        }

        void show(Map<String, Object> message) {
            pool.show(Messages.readPlan(message, pool.problem()));
        }

        void run(Map<String, Object> job) {
            idle = new CountDownLatch(1);
            // Wall-clock time, because it is the only clock that both processes share.
            Deadline deadline = Deadline.in(
                            (Messages.number(job, "until") - (double) System.currentTimeMillis()) / 1000)
                    .orWhen(() -> stopped);
            String failure = "";
            try {
                Provers.run(pool.problem(), new Driver<>(pool, deadline, Messages.readBrief(job)));
            } catch (RuntimeException | AssertionError | OutOfMemoryError e) {
                // The place is all that a report of the fault has to go by.
                failure = e
                        + Stream.of(e.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("org.reliefplan"))
                                .findFirst()
                                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                                .orElse("");
            }
            send(Messages.line(
                    Messages.DONE,
                    id,
                    "failure",
                    failure.isEmpty()
                            ? pool.disproofs().stream()
                                    .findFirst()
                                    .map(claim -> "it claimed " + claim)
                                    .orElse("")
                            : failure));
            idle.countDown();
        }
    }

    private ExactWorker() {}

    public static void main(String[] args) throws InterruptedException {
        ExactWorker worker = new ExactWorker();
        // Ctrl-C reaches this process too. It then hands over its best plan before it goes.
        Runtime.getRuntime().addShutdownHook(new Thread(worker::windUp));
        Thread reader = new Thread(worker::listen, "reliefplan-listen");
        reader.setDaemon(true);
        reader.start();
        Backend.load();
        while (true) {
            worker.jobs.take().run();
        }
    }

    private void send(String line) {
        byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
        out.write(bytes, 0, bytes.length);
        out.flush();
    }

    private void listen() {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Messages.parse(line).ifPresent(this::handle);
            }
            // The parent is gone, and no one wants the answer.
            Scratch.removeOwn();
            Runtime.getRuntime().halt(0);
        } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
            System.err.println(e);
            Runtime.getRuntime().halt(1);
        }
    }

    private void handle(Map<String, Object> message) {
        Object kind = message.get(Messages.KIND);
        int id = (int) Messages.number(message, Messages.JOB);
        Task<?> task = latest;
        if (Messages.JOB.equals(kind)) {
            Dataset data = InstanceJson.read(Messages.object(message, "instance"), "", new Faults(""));
            Problem<?> split = Limited.of(data, Past.NONE).variant(String.valueOf(message.get("variant")));
            Problem<?> problem = Boolean.TRUE.equals(message.get("whole")) ? WholeGoods.around(data, split) : split;
            Task<?> next = new Task<>(id, problem);
            next.receive(message);
            Messages.readBounds(message).forEach(next.pool::prove);
            latest = next;
            jobs.add(() -> next.run(message));
        } else if (task != null && task.id == id) {
            if (Messages.PLAN.equals(kind)) {
                task.receive(message);
            } else if (Messages.SHOWN.equals(kind)) {
                task.show(message);
            } else {
                task.stopped = true;
            }
        }
    }

    private void windUp() {
        Task<?> task = latest;
        if (task != null) {
            task.stopped = true;
        }
        try {
            if (!idle.await(SECONDS_TO_WIND_UP, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(130);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
