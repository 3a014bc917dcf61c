package org.reliefplan.constraints.engine;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.reliefplan.domain.model.Charge;

/**
 * A plan as some constraints see it.
 *
 * @param words names the subject of a match; empty for the plan as a whole
 */
public record Analysis(ConstraintProvider streams, WorkingPlan plan, Function<Object, String> words) {
    /** The level of the hard rules. */
    public static final int HARD = -1;

    /** One constraint, with what each of its matches adds to its level. */
    public record Line(String constraint, int level, List<Charge> matches) {
        public double score() {
            return matches.stream().mapToDouble(Charge::amount).sum();
        }
    }

    /** For a model whose drafts can hold any plan. */
    public static <D extends Draft> Analysis of(
            ConstraintProvider streams, Encoding<D, ?> encoding, D draft, Function<Object, String> words) {
        List<Decision<?>> entities = encoding.entities(draft);
        encoding.assign(null, draft, (entity, value) -> entities.get(entity).set(value));
        return new Analysis(streams, encoding.workingPlan(draft, entities, encoding.facts()), words);
    }

    /** From Timefold's score analysis, without the guide. */
    public List<Line> lines() {
        return lines(SolutionManager.create(plan.factory(new SolverConfig(), streams)), plan, words);
    }

    static List<Line> lines(
            SolutionManager<WorkingPlan, BendableLongScore> manager, WorkingPlan plan, Function<Object, String> words) {
        return manager.analyze(plan).constraintAnalyses().stream()
                .filter(constraint -> !constraint.weight().isZero())
                .map(constraint -> lineOf(constraint, words))
                .filter(line -> line.level() != Scores.GUIDE)
                .toList();
    }

    private static Line lineOf(ConstraintAnalysis<BendableLongScore> constraint, Function<Object, String> words) {
        BendableLongScore weight = constraint.weight();
        int level = IntStream.range(0, weight.softLevelsSize())
                .filter(each -> weight.softScore(each) != 0)
                .findFirst()
                .orElse(HARD);
        return new Line(
                constraint.constraintName(),
                level,
                requireNonNull(constraint.matches()).stream()
                        .map(match -> new Charge(
                                constraint.constraintName(),
                                level,
                                match.justification() instanceof Finding finding ? words.apply(finding.subject()) : "",
                                Scores.value(
                                        level == HARD
                                                ? LongStream.of(match.score().hardScores())
                                                        .sum()
                                                : match.score().softScore(level))))
                        .toList());
    }
}
