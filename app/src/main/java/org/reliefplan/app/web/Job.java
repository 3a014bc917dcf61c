package org.reliefplan.app.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.SolveOptions;

/**
 * A solve that was asked for.
 *
 * @param earlier the run whose plan it starts from, or empty
 * @param message why it failed or was cut off, or empty
 * @param now the time before which the earlier plan stays as it was
 */
record Job(
        String id,
        String instance,
        String name,
        String model,
        String note,
        String method,
        double timeLimit,
        long seed,
        String earlier,
        String created,
        State state,
        String message,
        @Nullable Double now,
        @Nullable Study study) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS-", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Ids sort by the time at which they were made. */
    static String newId() {
        return STAMP.format(Instant.now()) + UUID.randomUUID().toString().substring(0, 8);
    }

    /** For a plan that no solver made here. */
    static Job finished(String id, Instance instance, String note, String earlier) {
        return new Job(
                newId(),
                id,
                instance.name(),
                instance.model(),
                note,
                Method.AUTO.toString(),
                (double) SolveOptions.defaults().timeLimit().toSeconds(),
                0,
                earlier,
                Instant.now().toString(),
                State.DONE,
                "",
                null,
                null);
    }

    enum State {
        QUEUED,
        RUNNING,
        DONE,
        CANCELLED,
        INTERRUPTED,
        FAILED;

        @JsonValue
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Job in(State next, String why) {
        return new Job(
                id, instance, name, model, note, method, timeLimit, seed, earlier, created, next, why, now, study);
    }

    boolean hasEnded() {
        return state != State.QUEUED && state != State.RUNNING;
    }

    /** Stands for a run whose own file cannot be read, with the fields that are left of it. The file stays as it is. */
    static Job damaged(String id, Path file) {
        String text = leftOf(file);
        UnaryOperator<String> field = name -> Pattern.compile("\"" + name + "\": ?\"([^\"\\\\]*)\"")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
        return new Job(
                id,
                field.apply("instance"),
                field.apply("name").isEmpty() ? id : field.apply("name"),
                field.apply("model"),
                "",
                field.apply("method"),
                0,
                0,
                "",
                Instant.ofEpochMilli(requireNonNull(file.getParent()).toFile().lastModified())
                        .toString(),
                State.FAILED,
                RunFolder.damage(id, file) + " Its plan, if it had one, is kept.",
                null,
                null);
    }

    private static String leftOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "";
        }
    }
}
