package org.reliefplan.app;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import org.reliefplan.planner.api.ModelGuide;

/** Solves a made-up instance of every model for a moment, so that Java can archive the classes that it loads. */
final class Rehearsal {
    private Rehearsal() {}

    /** The argument is a folder for its files. */
    public static void main(String[] args) {
        String instance = Path.of(args[0], "instance.json").toString();
        String plan = Path.of(args[0], "plan.json").toString();
        for (String model : ModelGuide.ofAllModels().models()) {
            run("generate", model, "--size", "small", "--out", instance);
            run("solve", instance, "--method", "search", "--step-limit", "12", "--out", plan);
        }
        run("check", instance, plan);
        run("solve", instance, "--time-limit", "0.5", "--out", plan);
    }

    private static void run(String... words) {
        PrintWriter out = new PrintWriter(Writer.nullWriter());
        Main.run(words, out, out, new Session(false, () -> Duration.ZERO, cancel -> {}));
    }
}
