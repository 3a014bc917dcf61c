package org.reliefplan.constraints.recovery;

import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Span;

/** One criterion's badness in a plan. */
record Measure(RecoveryFacts facts, Criterion criterion, double badness) {

    @Nullable
    Span span() {
        return facts.problem.spans().get(criterion);
    }

    double distance() {
        Span span = span();
        if (span == null || span.isFixed() || badness <= span.ideal()) {
            return 0;
        }
        return (badness - span.ideal()) * facts.roads.weight(criterion) / (span.worst() - span.ideal());
    }
}
