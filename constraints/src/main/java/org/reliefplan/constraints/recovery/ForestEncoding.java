package org.reliefplan.constraints.recovery;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryPlan;

/** A {@link LinkUse} for each link, an {@link ArcRecovery} for each damaged one, and a {@link Service} for each site that needs or gives aid. */
final class ForestEncoding implements Encoding<ForestDraft, RecoveryPlan> {
    private final RecoveryFacts facts;
    private final int[] damaged;
    private final int[] terminals;

    ForestEncoding(RecoveryFacts facts) {
        this.facts = facts;
        damaged = IntStream.range(0, facts.repairCost.length)
                .filter(facts.roads::isDamaged)
                .toArray();
        terminals = IntStream.range(0, facts.sites)
                .filter(site -> facts.terminal[site])
                .toArray();
    }

    @Override
    public List<Decision<?>> entities(ForestDraft start) {
        List<Decision<?>> entities = new ArrayList<>();
        IntStream.range(0, facts.repairCost.length).forEach(link -> entities.add(new LinkUse(facts, link, null)));
        IntStream.of(damaged).forEach(link -> entities.add(new ArcRecovery(facts, link, false)));
        IntStream.of(terminals).forEach(site -> entities.add(new Service(facts, site, null)));
        return entities;
    }

    @Override
    public void assign(@Nullable ForestDraft from, ForestDraft to, Values values) {
        Map<Integer, RecoveryPlan.@Nullable Flow> changed = new LinkedHashMap<>();
        for (int site = 0; site < facts.sites; site++) {
            double before = from == null ? 0 : from.amounts().up[site];
            double after = to.amounts().up[site];
            int oldLink = from == null ? -1 : from.forest().link()[site];
            if (before != after || (before != 0 && oldLink != to.forest().link()[site])) {
                if (before != 0) {
                    changed.putIfAbsent(oldLink, null);
                }
                if (after != 0) {
                    changed.put(to.forest().link()[site], to.flow(site));
                }
            }
        }
        changed.forEach((link, flow) -> {
            values.set(link, flow);
            int repair = Arrays.binarySearch(damaged, link);
            if (repair >= 0) {
                values.set(facts.repairCost.length + repair, flow != null);
            }
        });
        for (int at = 0; at < terminals.length; at++) {
            values.set(
                    facts.repairCost.length + damaged.length + at,
                    to.forest().parent()[terminals[at]] == Forest.OUT ? null : to.amounts().delivered[terminals[at]]);
        }
    }

    @Override
    public RecoveryPlan plan(ForestDraft draft) {
        return draft.forest().plan(facts.roads);
    }

    @Override
    public Map<String, BendableLongScore> weights() {
        return RecoveryConstraints.weightsFor(facts.problem.ranking());
    }
}
