package org.reliefplan.app.web;

import java.nio.file.Path;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.Views;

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

    /** A study's page, and its table as CSV. */
    Path page() {
        return path.resolve("page.html");
    }

    /** Where {@link org.reliefplan.planner.api.StudyView#writePlans} puts a study's plans. */
    Path plans() {
        return path.resolve("plans");
    }

    Path table() {
        return path.resolve("table.csv");
    }

    /** A copy of a chain's further step, counted from 0. */
    Path step(int number) {
        return path.resolve("step-" + (number + 2) + ".json");
    }

    void save(Result result) {
        result.write(result());
        Documents.write(view(), Views.of(result));
    }

    void tell(RunProgress progress) {
        Documents.write(progress(), progress);
    }
}
