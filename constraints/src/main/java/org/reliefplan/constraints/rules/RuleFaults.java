package org.reliefplan.constraints.rules;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;

/** Traces an exception back to a user's rule. */
final class RuleFaults {
    private RuleFaults() {}

    /** Empty if none of these classes is to blame. */
    static Optional<FaultyInput> explained(Throwable fault, List<Rules> rules) {
        for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
            if (cause instanceof FaultyInput known) {
                return Optional.of(known);
            }
            for (StackTraceElement frame : cause.getStackTrace()) {
                for (Rules each : rules) {
                    String author = each.getClass().getNestHost().getName();
                    if (frame.getClassName().equals(author)
                            || frame.getClassName().startsWith(author + "$")) {
                        return Optional.of(new FaultyInput(
                                each.getClass().getName(),
                                "a rule threw "
                                        + Text.printable(ExceptionUtils.getRootCause(cause)
                                                .toString()) + ", at " + frame.getFileName() + " line "
                                        + frame.getLineNumber()));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
