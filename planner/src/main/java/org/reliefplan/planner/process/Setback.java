package org.reliefplan.planner.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What kept a solver from finishing, and what the user can do about it, each in whole sentences. */
public record Setback(String cause, String remedy) {
    private static final int KILLED = 137;
    private static final String SEARCH_INSTEAD = "The method search needs no second process.";

    public static Setback ofSearch(Throwable fault) {
        return fault instanceof OutOfMemoryError
                ? new Setback("The search ran out of memory.", moreMemory())
                : new Setback(
                        "The search crashed, which is a fault of ours (" + fault + ").",
                        "Please report it, with the instance.");
    }

    public static String moreMemory() {
        return "Java may use " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB; allow it more, as with RELIEFPLAN_JAVA_OPTS=-Xmx6g, or make the input smaller.";
    }

    static Setback ofStart(IOException fault) {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        return Files.isDirectory(folder) && Files.isWritable(folder)
                ? new Setback("The exact solver could not be started (" + fault.getMessage() + ").", SEARCH_INSTEAD)
                : new Setback(
                        "The exact solver could not be started, because the temporary folder " + folder
                                + " is missing or cannot be written to.",
                        "Make the folder, or name another with RELIEFPLAN_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
    }

    /** The process lives on, and has said what ended its job. */
    static Setback ofFailure(String failure) {
        return isMemory(failure)
                ? outOfMemory()
                : new Setback("The exact solver failed, which is a fault of ours (" + failure + ").", SEARCH_INSTEAD);
    }

    static Setback ofExit(int code, String complaint) {
        if (isMemory(complaint)) {
            return outOfMemory();
        }
        return code == KILLED && complaint.isEmpty()
                ? new Setback(
                        "The exact solver's process was killed from outside, as the system does when memory runs short.",
                        "Close other programs, or use the method search, which needs less.")
                : new Setback(
                        "The exact solver crashed (exit code " + code + (complaint.isEmpty() ? "" : ": " + complaint)
                                + ").",
                        SEARCH_INSTEAD);
    }

    private static boolean isMemory(String complaint) {
        return Stream.of("OutOfMemoryError", "bad_alloc", "insufficient memory").anyMatch(complaint::contains);
    }

    private static Setback outOfMemory() {
        return new Setback(
                "The exact solver ran out of memory.",
                "Use the method search, which needs less, or make the instance smaller.");
    }
}
