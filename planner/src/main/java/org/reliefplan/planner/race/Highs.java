package org.reliefplan.planner.race;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;

/** Runs the {@code highs} command on a program, and reads its log. */
public record Highs(String command, double seconds) {
    /** It looks at its time limit only now and then. */
    private static final double SECONDS_OF_GRACE = 10;

    private static final String NUMBER = "(-?inf|-?\\d[\\d.e+-]*)";

    /** A line of the branch and bound: the share explored, the bound, the best value, the gap, and last the time. */
    private static final Pattern PROGRESS =
            Pattern.compile("%\\s+" + NUMBER + "\\s+" + NUMBER + "\\s+(?:inf|Large|[\\d.]+%)\\s.*\\s([\\d.]+)s\\s*$");

    /** Throws if the command cannot be run. */
    public void requireWorking(Path folder) {
        Processes.run(List.of(command, "--version"), folder.resolve("highs.log"), Deadline.in(SECONDS_OF_GRACE));
    }

    Lane solve(Path program, Deadline cancellation) {
        Path log = program.resolveSibling("highs.log");
        Path options = program.resolveSibling("highs.options");
        // Otherwise it leaves a log of its own in the working folder.
        OutputFile.write(options, "log_file = " + program.resolveSibling("copy.log") + "\n");
        Processes.run(
                List.of(
                        command,
                        "--options_file",
                        options.toString(),
                        "--time_limit",
                        Numbers.plain(seconds),
                        program.toAbsolutePath().toString()),
                log,
                cancellation.atMost(seconds + SECONDS_OF_GRACE));
        return read(TextFile.read(log));
    }

    /** The times are by HiGHS's own clock. */
    static Lane read(String log) {
        List<Lane.Step> steps = new ArrayList<>();
        double bound = Double.NEGATIVE_INFINITY;
        for (String line : log.lines().toList()) {
            Matcher row = PROGRESS.matcher(line);
            if (row.find()) {
                bound = number(row.group(1));
                if (Double.isFinite(number(row.group(2)))) {
                    steps.add(new Lane.Step(number(row.group(3)), number(row.group(2))));
                }
            }
        }
        return new Lane(steps, bound);
    }

    private static double number(String word) {
        return Double.parseDouble(word.replace("inf", "Infinity"));
    }
}
