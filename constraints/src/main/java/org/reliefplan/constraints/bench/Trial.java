package org.reliefplan.constraints.bench;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.bendablebigdecimal.BendableBigDecimalScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.OpenRange;

/** What the benchmarker sees of a run on any model: the levels of its best plan, as the checker computed them. */
@PlanningSolution(solutionCloner = Trial.Cloner.class)
public class Trial {
    private static final int LEVELS = 4;
    private static final BendableBigDecimalScore NO_PLAN = score(-1, new double[0]);

    final String instance;

    @PlanningEntityProperty
    final Best best = new Best();

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = LEVELS)
    private @Nullable BendableBigDecimalScore score;

    Trial(String instance) {
        this.instance = instance;
    }

    /** The best plan so far. */
    @PlanningEntity
    public static class Best {
        @PlanningVariable(valueRangeProviderRefs = "scores")
        BendableBigDecimalScore plan = NO_PLAN;
    }

    @ValueRangeProvider(id = "scores")
    public CountableValueRange<BendableBigDecimalScore> getScores() {
        return new OpenRange<>(NO_PLAN);
    }

    /** Higher levels are better, as in every Timefold score. */
    static BendableBigDecimalScore score(int hard, double[] levels) {
        BigDecimal[] soft = new BigDecimal[LEVELS];
        Arrays.setAll(soft, level -> BigDecimal.valueOf(level < levels.length ? levels[level] : 0)
                .setScale(4, RoundingMode.HALF_EVEN));
        return BendableBigDecimalScore.of(new BigDecimal[] {BigDecimal.valueOf(hard)}, soft);
    }

    /** Needs no constructor without arguments. */
    public static final class Cloner implements SolutionCloner<Trial> {
        @Override
        public Trial cloneSolution(Trial original) {
            Trial copy = new Trial(original.instance);
            copy.best.plan = original.best.plan;
            copy.score = original.score;
            return copy;
        }
    }

    /** The checker has done the work. */
    public static final class Calculator implements EasyScoreCalculator<Trial, BendableBigDecimalScore> {
        @Override
        public BendableBigDecimalScore calculateScore(Trial trial) {
            return trial.best.plan;
        }
    }

    /** The runs read their instances themselves. */
    public static final class Input implements SolutionFileIO<Trial> {
        @Override
        public String getInputFileExtension() {
            return "json";
        }

        @Override
        public Trial read(File file) {
            return new Trial(file.getPath());
        }

        @Override
        public void write(Trial trial, File file) {
            throw new UnsupportedOperationException("Each run writes its own result");
        }
    }
}
