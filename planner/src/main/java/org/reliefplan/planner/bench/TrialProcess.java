package org.reliefplan.planner.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.planner.process.Complaint;

/**
 * How a run's process ended. Each run starts cold, so that none gains from the one before.
 *
 * @param megabytes the peaks of the process and its children, added up; 0 where the system does not tell
 * @param failure empty if there was none
 */
public record TrialProcess(double megabytes, String failure) {
    public static final int INTERRUPTED = 130;

    private static final long MILLIS_BETWEEN_LOOKS = 100;
    private static final double SECONDS_OF_GRACE = 60;

    /** Empty if it was called off. */
    static Optional<TrialProcess> run(
            List<String> worker, List<String> arguments, Path log, double seconds, Deadline cancellation)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(worker);
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Deadline patience = cancellation.atMost(seconds + SECONDS_OF_GRACE);
        Map<Long, Double> peaks = new HashMap<>();
        try {
            while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS) && !patience.passed()) {
                Stream.concat(Stream.of(process.toHandle()), process.descendants())
                        .forEach(each -> peaks.merge(each.pid(), peakMegabytes(each.pid()), Math::max));
            }
        } finally {
            process.destroyForcibly();
        }
        int code = process.waitFor();
        String said = Complaint.in(new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        return code == INTERRUPTED || cancellation.passed()
                ? Optional.empty()
                : Optional.of(new TrialProcess(
                        peaks.values().stream().mapToDouble(peak -> peak).sum(),
                        code == 0
                                ? ""
                                : patience.passed()
                                        ? "it overran its time limit by a minute"
                                        : "exit code " + code + ": " + said));
    }

    private static double peakMegabytes(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(pid), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}
