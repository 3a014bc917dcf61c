package org.reliefplan.constraints.engine;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planning solution of every model: its entities, and the facts that its streams join them with. */
@PlanningSolution(solutionCloner = WorkingPlan.Cloner.class)
public class WorkingPlan {
    @PlanningEntityCollectionProperty
    final List<Decision<?>> decisions;

    @ProblemFactCollectionProperty
    private final List<Object> facts;

    // Timefold finds this field by its type.
    private ConstraintWeightOverrides<BendableLongScore> weights;

    @PlanningScore(bendableHardLevelsSize = Scores.HARD_LEVELS, bendableSoftLevelsSize = Scores.GUIDE + 1)
    private @Nullable BendableLongScore score;

    /** Null in a plan that is only scored. */
    @Nullable
    MoveSource moves;

    public WorkingPlan(List<? extends Decision<?>> decisions, List<?> facts, Map<String, BendableLongScore> weights) {
        this(new ArrayList<>(decisions), List.copyOf(facts), ConstraintWeightOverrides.of(weights));
    }

    private WorkingPlan(
            List<Decision<?>> decisions, List<Object> facts, ConstraintWeightOverrides<BendableLongScore> weights) {
        this.decisions = decisions;
        this.facts = facts;
        this.weights = weights;
    }

    /** Takes over all that the other holds. */
    WorkingPlan(WorkingPlan other) {
        this(other.decisions, other.facts, other.weights);
        score = other.score;
        moves = other.moves;
    }

    /** Proposes moves for a working plan. */
    interface MoveSource {
        /** Tells it of the plan that a step starts from. */
        void stepStarted(WorkingPlan plan);

        Reassignment next(WorkingPlan plan);
    }

    /** Much quicker than cloning by reflection. */
    public static final class Cloner implements SolutionCloner<WorkingPlan> {
        @Override
        public WorkingPlan cloneSolution(WorkingPlan original) {
            List<Decision<?>> copies = new ArrayList<>(original.decisions.size());
            for (Decision<?> decision : original.decisions) {
                copies.add(decision.copy());
            }
            WorkingPlan copy = new WorkingPlan(copies, original.facts, original.weights);
            copy.score = original.score;
            copy.moves = original.moves;
            return copy;
        }
    }

    @ValueRangeProvider(id = "values")
    public CountableValueRange<Object> getValues() {
        return new OpenRange<>(0);
    }

    BendableLongScore score() {
        return requireNonNull(score);
    }

    /** Names the classes of the solution and its entities. */
    SolverConfig shaped(SolverConfig config) {
        return config.withSolutionClass(WorkingPlan.class).withEntityClasses(Decision.class);
    }

    /** The factory is for plans of this one's class and these streams. */
    SolverFactory<WorkingPlan> factory(SolverConfig config, ConstraintProvider streams) {
        Streams.HANDED_OVER.set(streams);
        try {
            return SolverFactory.create(shaped(config).withConstraintProviderClass(Streams.class));
        } finally {
            Streams.HANDED_OVER.remove();
        }
    }

    /** Timefold makes its provider from a class, but ours hold their instance's data. It asks while the factory is built. */
    public static final class Streams implements ConstraintProvider {
        private static final ThreadLocal<ConstraintProvider> HANDED_OVER = new ThreadLocal<>();

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return HANDED_OVER.get().defineConstraints(factory);
        }
    }

    /** Its entities and facts. */
    public List<Object> contents() {
        return Stream.concat(decisions.stream(), facts.stream()).toList();
    }
}
