package org.reliefplan.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.reliefplan.planner.api.Runner;

/** Connects to a Spark master. System properties whose names start with {@code spark.} configure it, as under spark-submit. */
public final class SparkCluster implements Runner.Cluster {
    private static final Pattern STANDALONE = Pattern.compile("spark://([^:/,\\s]+:\\d{1,5})(,[^:/,\\s]+:\\d{1,5})*");
    private static final int MILLIS_TO_ANSWER = 5000;
    private static final int SECONDS_TO_REGISTER = 40;

    @Override
    public Runner connect(String master) throws IOException {
        SparkConf conf = new SparkConf();
        boolean submitted = conf.get("spark.master", "").equals(master);
        if (STANDALONE.matcher(master).matches() ? answering(master).isLoopbackAddress() : isLocal(master, submitted)) {
            conf.setIfMissing(
                    "spark.driver.host", InetAddress.getLoopbackAddress().getHostAddress());
        }
        conf.setMaster(master)
                .setIfMissing("spark.app.name", "reliefplan")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // Each answer is passed on as it comes, so their sum needs no room.
                .setIfMissing("spark.driver.maxResultSize", "0");
        ProgramFiles.announce();
        SparkRunner runner = new SparkRunner(registered(conf, submitted));
        try {
            runner.prepare();
        } catch (IOException | RuntimeException e) {
            runner.close();
            throw e;
        }
        return runner;
    }

    /** Other kinds of master need more of Spark than the add-on has, which spark-submit brings. */
    private static boolean isLocal(String master, boolean submitted) throws IOException {
        boolean local = master.matches("local(\\[(\\d{1,3}|\\*)])?");
        if (!local && !submitted) {
            throw new IOException(
                    "is no address of a Spark master; write it like spark://head:7077, or use spark-submit for YARN and Kubernetes");
        }
        return local;
    }

    /** The first of the masters that takes a connection. Spark itself would try for a minute. */
    private static InetAddress answering(String masters) throws IOException {
        String why = "";
        for (String address : masters.substring("spark://".length()).split(",", -1)) {
            String[] hostAndPort = address.split(":", -1);
            try (Socket socket = new Socket()) {
                socket.connect(
                        new InetSocketAddress(hostAndPort[0], Integer.parseInt(hostAndPort[1])), MILLIS_TO_ANSWER);
                return socket.getInetAddress();
            } catch (IOException | IllegalArgumentException e) {
                why = e instanceof java.net.UnknownHostException
                        ? "there is no such host"
                        : String.valueOf(e.getMessage());
            }
        }
        throw new IOException(
                "the master does not answer (" + why + "); check the address, and that the master is running");
    }

    /** A queue on YARN or Kubernetes may take its time. */
    private static JavaSparkContext registered(SparkConf conf, boolean submitted) throws IOException {
        FutureTask<JavaSparkContext> start = new FutureTask<>(() -> new JavaSparkContext(conf));
        Thread thread = new Thread(start, "reliefplan-spark-start");
        thread.setDaemon(true);
        thread.start();
        try {
            return submitted ? start.get() : start.get(SECONDS_TO_REGISTER, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            thread.interrupt();
            throw new IOException(
                    "something listens there, but it does not answer as a master of Spark "
                            + org.apache.spark.package$.MODULE$.SPARK_VERSION() + " does",
                    e);
        } catch (ExecutionException e) {
            throw new IOException(
                    "Spark could not start: "
                            + String.valueOf(e.getCause()).lines().findFirst().orElse(""),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("stopped before the master answered", e);
        }
    }
}
