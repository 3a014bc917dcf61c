package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value for each {@link Choice}. It is its own score calculator's input: the plan that follows goes to the checker. */
@PlanningSolution(solutionCloner = ChoiceSolution.Cloner.class)
public class ChoiceSolution {
    /** The longest ranking of any model. */
    static final int LEVELS = 6;

    private final Function<int[], BendableLongScore> judge;

    @PlanningEntityCollectionProperty
    private final List<Choice> choices;

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = LEVELS)
    private @Nullable BendableLongScore score;

    ChoiceSolution(List<Choice> choices, Function<int[], BendableLongScore> judge) {
        this.choices = new ArrayList<>(choices);
        this.judge = judge;
    }

    /** Keeps the judge, which cloning by reflection would try to copy. */
    public static final class Cloner implements SolutionCloner<ChoiceSolution> {
        @Override
        public ChoiceSolution cloneSolution(ChoiceSolution original) {
            ChoiceSolution copy = new ChoiceSolution(
                    original.choices.stream().map(Choice::copy).toList(), original.judge);
            copy.score = original.score;
            return copy;
        }
    }

    /** Every amount may change with one decision, so nothing is gained by scoring incrementally. */
    public static final class Calculator implements EasyScoreCalculator<ChoiceSolution, BendableLongScore> {
        @Override
        public BendableLongScore calculateScore(ChoiceSolution solution) {
            return solution.judge.apply(
                    solution.choices.stream().mapToInt(Choice::getValue).toArray());
        }
    }
}
