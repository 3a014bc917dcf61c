package org.reliefplan.domain.recovery;

import org.reliefplan.domain.model.Levels;

/** A criterion's ideal and worst, as badness. */
public record Span(double ideal, double worst) {

    /** Then the criterion is a rule, and has no distance. */
    public boolean isFixed() {
        return Levels.same(ideal, worst);
    }
}
