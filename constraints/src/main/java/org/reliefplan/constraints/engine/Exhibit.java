package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entities and facts of a finished plan, for Timefold's score analysis. A subclass gives the score its length. */
@PlanningSolution
public abstract class Exhibit {
    /** Nothing is moved, so every variable of every model admits any value. */
    private static final OpenRange<Object> ANY = new OpenRange<>(0);

    @PlanningEntityCollectionProperty
    final List<Object> entities = new ArrayList<>();

    @ProblemFactCollectionProperty
    final List<Object> facts = new ArrayList<>();

    // Timefold finds this field by its type.
    ConstraintWeightOverrides<BendableLongScore> weights = ConstraintWeightOverrides.none();

    static Exhibit of(Scores scores) {
        return switch (scores.modelLevels()) {
            case 2 -> new TwoLevels();
            case 3 -> new ThreeLevels();
            default -> new SixLevels();
        };
    }

    /** For {@code supply-chain}. */
    @PlanningSolution
    public static class TwoLevels extends Exhibit {
        @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 3)
        @Nullable
        BendableLongScore score;
    }

    /** For most models. */
    @PlanningSolution
    public static class ThreeLevels extends Exhibit {
        @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 4)
        @Nullable
        BendableLongScore score;
    }

    /** For {@code recovery}. */
    @PlanningSolution
    public static class SixLevels extends Exhibit {
        @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 7)
        @Nullable
        BendableLongScore score;
    }

    @ValueRangeProvider(id = "amounts")
    public CountableValueRange<Object> getAmounts() {
        return ANY;
    }

    @ValueRangeProvider(id = "choices")
    public CountableValueRange<Object> getChoices() {
        return ANY;
    }

    @ValueRangeProvider(id = "drafts")
    public CountableValueRange<Object> getDrafts() {
        return ANY;
    }

    @ValueRangeProvider(id = "flows")
    public CountableValueRange<Object> getFlows() {
        return ANY;
    }

    @ValueRangeProvider(id = "hauls")
    public CountableValueRange<Object> getHauls() {
        return ANY;
    }

    @ValueRangeProvider(id = "postings")
    public CountableValueRange<Object> getPostings() {
        return ANY;
    }

    @ValueRangeProvider(id = "runs")
    public CountableValueRange<Object> getRuns() {
        return ANY;
    }

    @ValueRangeProvider(id = "shares")
    public CountableValueRange<Object> getShares() {
        return ANY;
    }

    @ValueRangeProvider(id = "sizes")
    public CountableValueRange<Object> getSizes() {
        return ANY;
    }

    @ValueRangeProvider(id = "trips")
    public CountableValueRange<Object> getTrips() {
        return ANY;
    }
}
