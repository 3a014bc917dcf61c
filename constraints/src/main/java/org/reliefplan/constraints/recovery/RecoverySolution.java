package org.reliefplan.constraints.recovery;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.constraints.engine.DraftSlot;
import org.reliefplan.constraints.engine.DraftedSolution;
import org.reliefplan.constraints.engine.OpenRange;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.domain.recovery.RecoveryPlan;

/** An {@link ArcRecovery} for each damaged link, a {@link LinkUse} for each link, and a {@link Service} for each site that needs or gives aid. */
@PlanningSolution(solutionCloner = RecoverySolution.Cloner.class)
public class RecoverySolution implements DraftedSolution<ForestDraft, RecoveryPlan> {
    static final List<Class<?>> ENTITIES = List.of(ArcRecovery.class, LinkUse.class, Service.class, DraftSlot.class);

    private final RecoveryFacts facts;
    private final Round<ForestDraft> round;
    private final int[] recoveryOfLink;
    // Timefold finds this field by its type.
    private ConstraintWeightOverrides<BendableLongScore> weights;

    @PlanningEntityCollectionProperty
    private final List<ArcRecovery> recoveries = new ArrayList<>();

    @PlanningEntityCollectionProperty
    private final List<LinkUse> uses = new ArrayList<>();

    @PlanningEntityCollectionProperty
    private final List<Service> services = new ArrayList<>();

    @PlanningEntityProperty
    private final DraftSlot slot;

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 7)
    private @Nullable BendableLongScore score;

    RecoverySolution(RecoveryFacts facts, Round<ForestDraft> round) {
        this.facts = facts;
        this.round = round;
        slot = round.newSlot();
        weights = ConstraintWeightOverrides.of(RecoveryConstraints.weightsFor(facts.problem.ranking()));
        recoveryOfLink = new int[facts.repairCost.length];
        for (int link = 0; link < recoveryOfLink.length; link++) {
            uses.add(new LinkUse(facts, link, null));
            recoveryOfLink[link] = facts.roads.isDamaged(link) ? recoveries.size() : -1;
            if (facts.roads.isDamaged(link)) {
                recoveries.add(new ArcRecovery(facts, link, false));
            }
        }
        ForestDraft start = round.start();
        for (int site = 0; site < facts.sites; site++) {
            if (facts.terminal[site]) {
                services.add(new Service(facts, site, start.amounts().delivered[site]));
            }
            if (start.amounts().up[site] != 0) {
                use(start.forest().link()[site], start.flow(site), (entity, variable, setter) -> setter.run());
            }
        }
    }

    private RecoverySolution(RecoverySolution original) {
        facts = original.facts;
        round = original.round;
        recoveryOfLink = original.recoveryOfLink;
        weights = original.weights;
        slot = original.slot.copy();
        score = original.score;
        original.recoveries.forEach(each -> recoveries.add(new ArcRecovery(facts, each.link(), each.getRepaired())));
        original.uses.forEach(each -> uses.add(new LinkUse(facts, each.link(), each.getFlow())));
        original.services.forEach(each -> services.add(new Service(facts, each.site(), each.getAmount())));
    }

    /** Much quicker than cloning by reflection. */
    public static final class Cloner implements SolutionCloner<RecoverySolution> {
        @Override
        public RecoverySolution cloneSolution(RecoverySolution original) {
            return new RecoverySolution(original);
        }
    }

    @ValueRangeProvider(id = "choices")
    public List<Boolean> getChoices() {
        return List.of(false, true);
    }

    @ValueRangeProvider(id = "flows")
    public CountableValueRange<RecoveryPlan.Flow> getFlows() {
        return new OpenRange<>(
                new RecoveryPlan.Flow(facts.roads.network().arcs().get(0), 0));
    }

    @ValueRangeProvider(id = "amounts")
    public CountableValueRange<Double> getAmounts() {
        return new OpenRange<>(0.0);
    }

    @ValueRangeProvider(id = "drafts")
    public CountableValueRange<Draft> getDrafts() {
        return new OpenRange<>(slot.getDraft());
    }

    @Override
    public Round<ForestDraft> round() {
        return round;
    }

    @Override
    public DraftSlot slot() {
        return slot;
    }

    @Override
    public BendableLongScore score() {
        return requireNonNull(score);
    }

    @Override
    public void listChanges(ForestDraft from, ForestDraft to, Changes changes) {
        Map<Integer, Optional<RecoveryPlan.Flow>> changed = new LinkedHashMap<>();
        for (int site = 0; site < facts.sites; site++) {
            double before = from.amounts().up[site];
            double after = to.amounts().up[site];
            if (before != after
                    || (before != 0 && from.forest().link()[site] != to.forest().link()[site])) {
                if (before != 0) {
                    changed.putIfAbsent(from.forest().link()[site], Optional.empty());
                }
                if (after != 0) {
                    changed.put(to.forest().link()[site], Optional.ofNullable(to.flow(site)));
                }
            }
        }
        changed.forEach((link, flow) -> use(link, flow.orElse(null), changes));
        for (Service service : services) {
            double amount = to.amounts().delivered[service.site()];
            if (service.getAmount() != amount) {
                changes.add(service, "amount", () -> service.setAmount(amount));
            }
        }
    }

    private void use(int link, RecoveryPlan.@Nullable Flow flow, Changes changes) {
        LinkUse use = uses.get(link);
        boolean repaired = flow != null;
        if (recoveryOfLink[link] >= 0 && repaired != (use.getFlow() != null)) {
            ArcRecovery recovery = recoveries.get(recoveryOfLink[link]);
            changes.add(recovery, "repaired", () -> recovery.setRepaired(repaired));
        }
        changes.add(use, "flow", () -> use.setFlow(flow));
    }

    @Override
    public RecoveryPlan plan() {
        double[] delivered = new double[facts.sites];
        services.forEach(service -> delivered[service.site()] = service.getAmount());
        return new RecoveryPlan(
                recoveries.stream()
                        .filter(ArcRecovery::getRepaired)
                        .map(ArcRecovery::link)
                        .toList(),
                uses.stream()
                        .filter(use -> use.getFlow() != null)
                        .map(LinkUse::used)
                        .toList(),
                delivered);
    }
}
