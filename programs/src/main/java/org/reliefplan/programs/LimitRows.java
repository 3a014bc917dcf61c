package org.reliefplan.programs;

import java.util.List;
import org.reliefplan.domain.limits.GroupQuota;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;

/** The limits on groups as rows of a program. */
final class LimitRows {
    private LimitRows() {}

    static <P> Choices<P> added(Choices<P> program, Limited<P> problem) {
        Mip mip = program.mip().under(Rule.OPEN_COUNT);
        List<Choices.Site> sites = program.sites();
        for (GroupQuota quota : problem.quotas()) {
            Expression count = new Expression();
            sites.stream()
                    .filter(site ->
                            quota.counts(problem.decisions().opening(site.site(), site.scenario(), site.minute())))
                    .forEach(site -> count.plus(site.open(), 1));
            program.repairs().stream()
                    .filter(repair -> quota.counts(problem.decisions().repair(repair.link())))
                    .forEach(repair -> count.plus(repair.variable(), 1));
            mip.atLeast(count, quota.min());
            mip.atMost(count, quota.max());
        }
        return program;
    }
}
