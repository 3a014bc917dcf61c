package org.reliefplan.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.resource.ResourceProfileBuilder;
import org.apache.spark.resource.TaskResourceRequests;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.JobList;
import org.reliefplan.planner.api.Runner;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Makes each job a task of its own, and takes each answer as its task ends. Spark starts the tasks of a lost worker
 * again elsewhere, and the answers that it had given are safe here.
 */
final class SparkRunner implements Runner {
    private static final long MILLIS_BETWEEN_LOOKS = 50;
    private static final String PATIENCE = "spark.reliefplan.waitForWorkers";

    private record Answer(int job, String text) {}

    private final JavaSparkContext spark;
    private final long patienceSeconds;
    private long lastSeenWorker = System.nanoTime();
    private @Nullable Path packed;

    SparkRunner(JavaSparkContext spark) {
        this.spark = spark;
        patienceSeconds = spark.getConf().getTimeAsSeconds(PATIENCE, "120s");
    }

    /** Sends the program, and waits for a first worker. */
    void prepare() throws IOException {
        if (!spark.isLocal()) {
            Path folder = Files.createTempDirectory("reliefplan-spark");
            packed = folder;
            ProgramFiles.asJars(folder).forEach(jar -> spark.addJar(jar.toUri().toString()));
        }
        try {
            while (!hasWorker()) {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("stopped before a worker came", e);
        }
    }

    private int executors() {
        return spark.isLocal() ? 1 : spark.sc().getExecutorIds().size();
    }

    /** Throws once there has been none for too long. Where Spark asks for executors only when it has tasks, none is no fault. */
    private boolean hasWorker() throws IOException {
        if (spark.sc().isStopped()) {
            throw new IOException("the master ended the study; its log says why. What is finished is kept");
        }
        if (executors() > 0 || spark.getConf().getBoolean("spark.dynamicAllocation.enabled", false)) {
            lastSeenWorker = System.nanoTime();
            return true;
        }
        if (System.nanoTime() - lastSeenWorker > TimeUnit.SECONDS.toNanos(patienceSeconds)) {
            throw new IOException("the master has had no worker for this study for " + patienceSeconds
                    + " s; start one that has " + spark.getConf().get("spark.executor.memory", "1g")
                    + " free and can reach this machine, or raise " + PATIENCE);
        }
        return false;
    }

    @Override
    public void run(JobList jobs, BooleanSupplier cancelled, ObjIntConsumer<String> finished) {
        Broadcast<String> parcel = spark.broadcast(jobs.parcel());
        JavaRDD<String> tasks = withCores(
                spark.parallelize(
                        IntStream.range(0, jobs.size()).mapToObj(jobs::job).toList(), jobs.size()),
                jobs.coresForEach());
        BlockingQueue<Answer> answers = new LinkedBlockingQueue<>();
        SimpleFutureAction<BoxedUnit> action = spark.sc()
                .submitJob(
                        tasks.rdd(),
                        new SparkTask(parcel),
                        CollectionConverters.asScala(IntStream.range(0, jobs.size())
                                        .<Object>mapToObj(job -> job)
                                        .toList())
                                .toSeq(),
                        (job, text) -> {
                            answers.add(new Answer((Integer) job, text));
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        BitSet answered = new BitSet();
        try {
            // The last answer is in the queue by the time that the action is complete.
            while (!(action.isCompleted() || cancelled.getAsBoolean()) || !answers.isEmpty()) {
                Answer answer = answers.poll(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
                if (answer != null && !answer.text.isEmpty()) {
                    answered.set(answer.job);
                    finished.accept(answer.text, answer.job);
                } else if (!cancelled.getAsBoolean()) {
                    hasWorker();
                }
            }
            for (int job = answered.nextClearBit(0);
                    job < jobs.size() && !cancelled.getAsBoolean();
                    job = answered.nextClearBit(job + 1)) {
                finished.accept(
                        JobList.failure("Spark gave up: "
                                + String.valueOf(action.value().get())
                                        .lines()
                                        .findFirst()
                                        .orElse("")),
                        job);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!spark.sc().isStopped()) {
                action.cancel();
                parcel.unpersist(false);
            }
        }
    }

    /** Asks for the cores that a job keeps busy, as far as an average executor has them, unless the user has said how many. */
    private JavaRDD<String> withCores(JavaRDD<String> tasks, int wanted) {
        int cores = Math.min(wanted, spark.defaultParallelism() / Math.max(1, executors()));
        boolean mayAsk = spark.master().startsWith("spark://")
                && !spark.getConf().contains("spark.task.cpus")
                && !spark.getConf().contains("spark.default.parallelism");
        // Spark counts two cores even where there is one.
        return mayAsk && cores > 1 && spark.defaultParallelism() > 2
                ? tasks.withResources(new ResourceProfileBuilder()
                        .require(new TaskResourceRequests().cpus(cores))
                        .build())
                : tasks;
    }

    @Override
    public void close() {
        spark.close();
        SparkTask.closeIdleWorkers();
        Optional.ofNullable(packed).ifPresent(ProgramFiles::remove);
    }
}
