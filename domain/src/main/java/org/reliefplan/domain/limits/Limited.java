package org.reliefplan.domain.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.ProblemWrapper;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Row;

/** A problem with the {@code limits} on its groups. The one inside it does not know them. */
public record Limited<P>(Problem<P> inner, PlanDecisions decisions, List<GroupQuota> quotas)
        implements ProblemWrapper<P> {
    /** The problem with all the rules of its instance. */
    public static Problem<?> of(Dataset data, Past past) {
        return applies(data)
                ? of(Committed.of(without(data), past), new PlanDecisions(data))
                : Committed.of(data, past);
    }

    public static Dataset without(Dataset data) {
        return data.withTable(LimitTable.NAME, List.of());
    }

    private static <P> Limited<P> of(Problem<P> inner, PlanDecisions decisions) {
        List<SiteOpening> options = decisions.of(inner.options()).stream()
                .filter(SiteOpening.class::isInstance)
                .map(SiteOpening.class::cast)
                .toList();
        List<String> scenarios = options.stream()
                .map(SiteOpening::scenario)
                .filter(scenario -> !scenario.isEmpty())
                .distinct()
                .toList();
        double[] windows = DoubleStream.concat(
                        DoubleStream.of(0), options.stream().mapToDouble(SiteOpening::minute))
                .distinct()
                .toArray();
        List<GroupQuota> quotas = new ArrayList<>();
        for (Row limit : decisions.limits()) {
            for (String scenario : scenarios.isEmpty() ? List.of("") : scenarios) {
                for (double window : windows) {
                    quotas.add(new GroupQuota(
                            limit.position(),
                            limit.text(LimitTable.GROUP),
                            limit.number(LimitTable.MIN),
                            limit.limit(LimitTable.MAX),
                            scenario,
                            window));
                }
            }
        }
        return new Limited<>(inner, decisions, quotas);
    }

    private static double count(GroupQuota quota, List<Object> made) {
        return (double) made.stream().filter(quota::counts).count();
    }

    @Override
    public Evaluation check(P plan) {
        Evaluation found = inner.check(plan);
        Tally tally = new Tally();
        tally.violations().addAll(found.violations());
        Map<String, List<Map<String, Object>>> tables = new HashMap<>(decisionTables(plan));
        tables.keySet().retainAll(Set.of("openings", "repairs"));
        List<Object> made = decisions.of(tables);
        for (GroupQuota quota : quotas) {
            tally.atMost(LimitTable.NAME, count(quota, made), quota.max(), () -> "open or repaired " + quota);
            tally.atLeast(LimitTable.NAME, "", count(quota, made), quota.min(), () -> "open or repaired " + quota);
        }
        return new Evaluation(found.levels(), found.measures(), tally.violations());
    }

    @Override
    public List<Conflict> evidentConflicts() {
        List<Object> options = decisions.of(options());
        return Stream.concat(
                        inner.evidentConflicts().stream(),
                        quotas.stream()
                                .filter(quota -> quota.min() > count(quota, options))
                                .map(quota -> new Conflict(
                                        LimitTable.NAME,
                                        quota.row(),
                                        LimitTable.MIN.name(),
                                        quota.min(),
                                        count(quota, options),
                                        false,
                                        "not so many of the group can open or be repaired"))
                                .distinct())
                .toList();
    }

    @Override
    public Problem<P> variant(String name) {
        return new Limited<>(inner.variant(name), decisions, quotas);
    }

    /** For a proof that there is no plan. */
    public List<Conflict> conflicts() {
        return quotas.stream()
                .map(quota -> new Conflict(
                        LimitTable.NAME,
                        quota.row(),
                        quota.group(),
                        Double.NaN,
                        Double.NaN,
                        false,
                        "no plan keeps the rules and all these limits"))
                .distinct()
                .toList();
    }

    public static boolean applies(Dataset data) {
        return !data.rows(LimitTable.NAME).isEmpty()
                && Models.of(data).tables().stream()
                        .anyMatch(table -> table.name().equals(LimitTable.NAME));
    }
}
