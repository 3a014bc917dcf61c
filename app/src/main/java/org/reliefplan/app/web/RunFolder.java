package org.reliefplan.app.web;

import java.nio.file.Path;

/** The files of one run. The server writes the first, and the run's own process the others. */
record RunFolder(Path path) {
    Path run() {
        return path.resolve("run.json");
    }

    Path progress() {
        return path.resolve("progress.json");
    }

    Path result() {
        return path.resolve("result.json");
    }

    Path view() {
        return path.resolve("view.json");
    }

    Path log() {
        return path.resolve("log.txt");
    }

    /** Names the file within the server's folder only, whose own place is not the browser's to know. */
    static String damage(String id, Path file) {
        return "The file runs/" + id + "/" + file.getFileName() + " in the server's folder is damaged.";
    }
}
