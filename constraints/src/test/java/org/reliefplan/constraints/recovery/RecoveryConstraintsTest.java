package org.reliefplan.constraints.recovery;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.WorkingPlan;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryPlan;

class RecoveryConstraintsTest {
    private static final int PORT = 0;
    private static final int TOWN = 1;
    private static final int FARM = 2;

    private static final Guide<ForestGuide> GUIDE = new Guide<>();
    private static final ConstraintVerifier<RecoveryConstraints, WorkingPlan> VERIFIER =
            ConstraintVerifier.build(new RecoveryConstraints(GUIDE), WorkingPlan.class, Decision.class);

    private final RecoveryFacts facts = new RecoveryFacts(Fixtures.delta());

    private LinkUse use(int from, int to, double amount) {
        Arc arc = facts.roads.network().between(from, to).get(0);
        return new LinkUse(facts, arc.link(), new RecoveryPlan.Flow(arc, amount));
    }

    private void expect(
            BiFunction<RecoveryConstraints, ConstraintFactory, Constraint> constraint,
            double penalty,
            Object... entities) {
        Object[] withUnassigned = Stream.concat(Stream.of(entities), Stream.of(new LinkUse(facts, 3, null)))
                .toArray();
        VERIFIER.verifyThat(constraint).given(withUnassigned).penalizesBy(Scores.points(penalty));
    }

    private static UniConstraintStream<Measure> measures(ConstraintFactory factory) {
        return RecoveryConstraints.measures(RecoveryConstraints.sketch(factory));
    }

    @Test
    void repairBeforeUse() {
        expect(
                RecoveryConstraints::repairBeforeUse,
                0,
                use(PORT, TOWN, 1),
                new ArcRecovery(facts, 0, true),
                use(TOWN, FARM, 1));
        expect(RecoveryConstraints::repairBeforeUse, 1, use(PORT, TOWN, 1), new ArcRecovery(facts, 0, false));
    }

    @Test
    void budgetAndCost() {
        expect(
                (provider, factory) -> provider.withinBudget(RecoveryConstraints.spent(factory)),
                0,
                new ArcRecovery(facts, 0, true),
                new ArcRecovery(facts, 3, false));
        expect(
                (provider, factory) -> provider.withinBudget(RecoveryConstraints.spent(factory)),
                2,
                new ArcRecovery(facts, 0, true),
                new ArcRecovery(facts, 3, true));
        expect(
                (provider, factory) -> provider.cost(RecoveryConstraints.spent(factory)),
                3,
                new ArcRecovery(facts, 0, false),
                new ArcRecovery(facts, 3, true));
    }

    @Test
    void demandAndUnserved() {
        expect(RecoveryConstraints::withinDemand, 0, new Service(facts, TOWN, 20.0));
        expect(RecoveryConstraints::withinDemand, 1, new Service(facts, TOWN, 21.0));
        expect(
                (provider, factory) -> provider.unserved(RecoveryConstraints.served(factory)),
                15,
                new Service(facts, TOWN, 20.0));
    }

    @Test
    void aidBalance() {
        expect(RecoveryConstraints::aidBalance, 0, use(PORT, TOWN, 20), new Service(facts, TOWN, 20.0));
        expect(RecoveryConstraints::aidBalance, 10, use(PORT, TOWN, 15), new Service(facts, TOWN, 20.0));
    }

    @Test
    void noCycle() {
        BiFunction<RecoveryConstraints, ConstraintFactory, Constraint> rule =
                (provider, factory) -> provider.noCycle(RecoveryConstraints.sketch(factory));
        expect(rule, 0, use(PORT, TOWN, 1), use(TOWN, FARM, 1), use(PORT, FARM, 1));
        expect(rule, 3, use(PORT, TOWN, 1), use(TOWN, FARM, 1), use(FARM, PORT, 1));
    }

    @Test
    void fixedCriteria() {
        expect((provider, factory) -> provider.fixedCriteria(measures(factory)), 0, use(TOWN, FARM, 1));
        expect((provider, factory) -> provider.fixedCriteria(measures(factory)), 0.2, use(PORT, FARM, 1));
    }

    @Test
    void distances() {
        Object[] plan = {use(PORT, TOWN, 30), use(TOWN, FARM, 10)};
        double reliability = 0.25 * Math.log(0.8) / Math.log(0.5);
        expect((provider, factory) -> provider.goal(measures(factory), Criterion.TIME), 0, plan[0]);
        expect((provider, factory) -> provider.goal(measures(factory), Criterion.TIME), 0.0625, plan);
        expect((provider, factory) -> provider.goal(measures(factory), Criterion.RELIABILITY), reliability, plan);
        expect((provider, factory) -> provider.chebyshev(measures(factory)), reliability, plan);
    }

    @ParameterizedTest
    @CsvSource({
        "TIME, 45",
        "WORST_RANSACK, 0.3",
        "SECURITY, 0.462035",
        "WORST_RELIABILITY, 0.2",
        "RELIABILITY, 0.223144"
    })
    void inARowOfThePayoffTableAGoalCountsItsBadness(Criterion criterion, double badness) {
        RecoveryFacts row =
                new RecoveryFacts(Fixtures.delta("'goals'", "'notes'").variant(criterion.word()));
        Object[] plan = Stream.of(use(PORT, FARM, 30), use(FARM, TOWN, 20))
                .map(use -> new LinkUse(row, use.link(), use.value()))
                .toArray();
        expect((provider, factory) -> provider.goal(measures(factory), criterion), badness, plan);
    }

    @Test
    void theGuideMixesTheLevelsAsTheMovesExpect() {
        ForestGuide round = new ForestGuide(facts, new SolutionPool<>(facts.problem).best(), 1, 10, 0.2);
        ForestDraft draft = new ForestMoves(round, Deadline.never()).construct(new Random(1));
        // At this temperature the guide's points are those of a level.
        GUIDE.steer(round, 0.1);
        List<Object> entities = new ArrayList<>();
        for (int site = 0; site < facts.sites; site++) {
            entities.add(new Service(facts, site, draft.amounts().delivered[site]));
            if (draft.flow(site) != null) {
                int link = draft.forest().link()[site];
                entities.addAll(List.of(
                        new LinkUse(facts, link, draft.flow(site)),
                        new ArcRecovery(facts, link, facts.roads.isDamaged(link))));
            }
        }
        expect(
                (provider, factory) -> provider.levelsInFocus(
                        RecoveryConstraints.sketch(factory),
                        RecoveryConstraints.served(factory),
                        RecoveryConstraints.spent(factory)),
                draft.estimate() - round.outOfReach(5),
                entities.toArray());
        expect(
                RecoveryConstraints::sitesOutOfReach,
                round.outOfReach(20),
                new Service(facts, TOWN, null),
                new Service(facts, FARM, 0.0));
    }
}
