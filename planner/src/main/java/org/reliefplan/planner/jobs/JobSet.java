package org.reliefplan.planner.jobs;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;

/**
 * Independent jobs of one kind. A job and its answer are each the text of a JSON object.
 *
 * @param shared what all of them need, in the same form
 * @param rules the user's own, which are code
 * @param cores what one job keeps busy
 */
public record JobSet(Kind kind, String shared, List<Rules> rules, List<String> jobs, int cores) {
    /** The field of an answer that says why its job failed. */
    public static final String FAILURE = "failure";

    public enum Kind {
        SOLVE,
        STRESS,
        TRIAL
    }

    /** Makes each job only when it is asked for, so that a long list takes no memory. */
    public static List<String> listOf(int count, IntFunction<String> job) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return job.apply(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    JobSet only(int[] chosen) {
        return new JobSet(kind, shared, rules, listOf(chosen.length, at -> jobs.get(chosen[at])), cores);
    }

    public static String failed(String why) {
        return Json.compact(Map.of(FAILURE, Text.printable(why)));
    }

    /** Empty for the answer of a job that did not fail. */
    public static Optional<String> failureIn(String answer) {
        return answer.startsWith("{\"" + FAILURE + "\"")
                ? Optional.of(String.valueOf(Json.parse(answer, "").get(FAILURE)))
                : Optional.empty();
    }
}
