package org.reliefplan.constraints.rules;

import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import java.util.List;
import java.util.function.Predicate;
import org.reliefplan.constraints.api.RuleBook;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.limits.GroupQuota;

/** The limits on groups, entered as a user would enter them. */
public record LimitRules(List<GroupQuota> quotas) implements Rules {
    private record Counted(GroupQuota quota, int count) {
        @Override
        public String toString() {
            return count + " " + quota;
        }
    }

    @Override
    public void define(RuleBook book) {
        // Every quota starts at 0, so that one with nothing open is counted too.
        book.forbid(
                "limits on groups",
                book.sites()
                        .groupBy(ConstraintCollectors.count())
                        .flattenLast(sites -> counted(quota -> true, 0))
                        .concat(book.openings().flattenLast(opening -> counted(quota -> quota.counts(opening), 1)))
                        .concat(book.repairs().flattenLast(repair -> counted(quota -> quota.counts(repair), 1)))
                        .groupBy(Counted::quota, ConstraintCollectors.sum(Counted::count))
                        .map(Counted::new),
                all -> Math.max(all.count() - all.quota().max(), all.quota().min() - all.count()));
    }

    private List<Counted> counted(Predicate<GroupQuota> chosen, int count) {
        return quotas.stream()
                .filter(chosen)
                .map(quota -> new Counted(quota, count))
                .toList();
    }
}
