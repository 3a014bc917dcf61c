package org.reliefplan.planner.api;

import java.util.OptionalDouble;
import org.reliefplan.domain.model.Violation;

/** A rule that a plan breaks, or a level that its result misstates. Parts that do not apply are empty. */
public final class BrokenRule {
    private final Violation violation;

    BrokenRule(Violation violation) {
        this.violation = violation;
    }

    public String rule() {
        return violation.rule();
    }

    public String site() {
        return violation.site();
    }

    /** Its two ends, as {@code A -> B}. */
    public String link() {
        return violation.link();
    }

    public OptionalDouble minute() {
        Double minute = violation.minute();
        return minute == null ? OptionalDouble.empty() : OptionalDouble.of(minute);
    }

    /** By how much the rule is broken. */
    public double amount() {
        return violation.amount();
    }

    /** All of it on one line. */
    @Override
    public String toString() {
        return violation.describe();
    }
}
