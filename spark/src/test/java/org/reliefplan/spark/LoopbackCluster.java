package org.reliefplan.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real Spark master and its workers, each a process on loopback. They have Spark and no class of reliefplan. */
final class LoopbackCluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final Path home;
    private final int port = freePort();
    private final Process master;
    final List<Process> workers = new ArrayList<>();

    LoopbackCluster(Path home, int workerCount, int coresForEach) throws IOException, InterruptedException {
        this.home = home;
        Files.createDirectories(home.resolve("jars"));
        Files.writeString(home.resolve("RELEASE"), "");
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path link =
                    home.resolve("jars").resolve(Path.of(entry).getFileName().toString());
            if (entry.endsWith(".jar")
                    && !link.getFileName().toString().matches("(reliefplan|timefold|ortools|jgrapht|surefire).*")
                    && !Files.exists(link)) {
                Files.createSymbolicLink(link, Path.of(entry));
            }
        }
        master = start("master", "master.Master", "--port", String.valueOf(port));
        while (!answers()) {
            assertThat(master.isAlive())
                    .as(Files.readString(home.resolve("master.log")))
                    .isTrue();
            Thread.sleep(100);
        }
        for (int worker = 0; worker < workerCount; worker++) {
            workers.add(start(
                    "worker" + worker,
                    "worker.Worker",
                    "--cores",
                    String.valueOf(coresForEach),
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve("work" + worker).toString(),
                    address()));
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    String address() {
        return "spark://" + HOST + ":" + port;
    }

    private boolean answers() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private Process start(String name, String main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of("src/launcher/spark.options").toAbsolutePath(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                home.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy." + main,
                "--host",
                HOST,
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        home.toString()));
        return builder.start();
    }

    /** As when its machine goes down: the worker and all that it started, with no farewell. */
    static void kill(Process process) {
        List<ProcessHandle> started = process.descendants().toList();
        process.destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public void close() {
        workers.forEach(LoopbackCluster::kill);
        kill(master);
    }
}
