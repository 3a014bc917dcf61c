package org.reliefplan.planner.jobs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;

/** Keeps each answer in a file that is named after its job, so that a study which is stopped goes on where it was. Failures are not kept. */
public final class AnswerFolder implements JobRunner {
    private final Path folder;
    private final JobRunner runner;
    private final String version;
    private boolean unfinished;

    /** The answers of another {@code version} of the program are not taken. */
    public AnswerFolder(Path study, JobRunner runner, String version) {
        folder = study.resolve("unfinished");
        this.runner = runner;
        this.version = version;
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private IntFunction<Path> filesOf(JobSet jobs) {
        String common = digest(version + jobs.kind() + jobs.shared() + RuleCode.fingerprint(jobs.rules()));
        return job -> folder.resolve(digest(common + jobs.jobs().get(job)) + ".json");
    }

    @Override
    public void run(JobSet jobs, Deadline cancellation, ObjIntConsumer<String> finished) {
        OutputFile.createFolder(folder);
        IntFunction<Path> files = filesOf(jobs);
        IntStream.Builder missing = IntStream.builder();
        for (int job = 0; job < jobs.jobs().size(); job++) {
            if (Files.exists(files.apply(job))) {
                finished.accept(TextFile.read(files.apply(job)), job);
            } else {
                missing.add(job);
            }
        }
        int[] left = missing.build().toArray();
        runner.run(jobs.only(left), cancellation, (answer, at) -> {
            if (JobSet.failureIn(answer).isEmpty()) {
                OutputFile.write(files.apply(left[at]), answer);
            }
            finished.accept(answer, left[at]);
        });
        unfinished |= IntStream.of(left).mapToObj(files).anyMatch(Files::notExists);
    }

    /** By job, its answer from the folder, if it has one. */
    public IntFunction<Optional<String>> answersOf(JobSet jobs) {
        IntFunction<Path> files = filesOf(jobs);
        return job -> Optional.of(files.apply(job)).filter(Files::exists).map(TextFile::read);
    }

    /** A place for the study's own working files. */
    public Path scratch(String name) {
        return folder.resolve(name + ".tmp");
    }

    /** Removes the answers once the study needs none of them again. */
    public void clearIfFinished(Deadline cancellation) {
        if (!unfinished && !cancellation.passed()) {
            OutputFile.deleteTree(folder);
        }
    }
}
