package org.reliefplan.constraints.engine;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.score.analysis.MatchAnalysis;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Charge;

/**
 * A plan as a model's constraints see it.
 *
 * @param weights those that differ from the constraints' own
 * @param words names the subject of a match; empty for the plan as a whole
 */
public record Analysis(
        Annealer.Setup<?> setup,
        List<?> entities,
        List<?> facts,
        Map<String, BendableLongScore> weights,
        Function<Object, String> words) {
    /** The level of the hard rules. */
    public static final int HARD = -1;

    /** One constraint, with what each of its matches adds to its level. */
    public record Line(String constraint, int level, List<Charge> matches) {
        public double score() {
            return matches.stream().mapToDouble(Charge::amount).sum();
        }
    }

    /** From Timefold's score analysis, without the guide. */
    public List<Line> lines() {
        Exhibit exhibit = Exhibit.of(setup.scores());
        exhibit.entities.addAll(entities);
        exhibit.facts.addAll(facts);
        exhibit.weights = ConstraintWeightOverrides.of(weights);
        SolutionManager<Exhibit, BendableLongScore> manager =
                SolutionManager.create(SolverFactory.<Exhibit>create(new SolverConfig()
                        .withSolutionClass(exhibit.getClass())
                        .withEntityClassList(setup.entities())
                        .withConstraintProviderClass(setup.constraints())));
        return manager.analyze(exhibit).constraintAnalyses().stream()
                .filter(constraint -> !constraint.weight().isZero()
                        && levelOf(constraint) < setup.scores().modelLevels())
                .flatMap(this::linesOf)
                .toList();
    }

    private static int levelOf(ConstraintAnalysis<BendableLongScore> constraint) {
        BendableLongScore weight = constraint.weight();
        return IntStream.range(0, weight.softLevelsSize())
                .filter(level -> weight.softScore(level) != 0)
                .findFirst()
                .orElse(HARD);
    }

    /** A match whose subject is itself a charge belongs to the part of the level that it names. */
    private Stream<Line> linesOf(ConstraintAnalysis<BendableLongScore> constraint) {
        int level = levelOf(constraint);
        Map<String, List<Charge>> parts = new TreeMap<>();
        for (MatchAnalysis<BendableLongScore> match : requireNonNull(constraint.matches())) {
            Object subject = ((Finding) match.justification()).subject();
            Charge named = subject instanceof Itemised item ? item.charge() : null;
            String name = named == null ? constraint.constraintName() : named.constraint();
            parts.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(new Charge(
                            name,
                            level,
                            named == null ? words.apply(subject) : named.subject(),
                            Scores.value(
                                    level == HARD
                                            ? match.score().hardScore(0)
                                            : match.score().softScore(level))));
        }
        return parts.isEmpty()
                ? Stream.of(new Line(constraint.constraintName(), level, List.of()))
                : parts.entrySet().stream().map(part -> new Line(part.getKey(), level, part.getValue()));
    }

    /** A subject that may know which part of a level it is. */
    public interface Itemised {
        @Nullable
        Charge charge();
    }
}
