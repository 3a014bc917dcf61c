package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Scores plans by added rules alone. It is safe for use from several threads. */
public final class RuleScorer {
    private final DefaultSolverFactory<WorkingPlan> factory;
    private final List<?> facts;

    public RuleScorer(ConstraintProvider streams, List<?> facts) {
        factory = (DefaultSolverFactory<WorkingPlan>)
                new WorkingPlan(List.of(), List.of(), Map.of()).factory(new SolverConfig(), streams);
        this.facts = facts;
    }

    /** With the matches of each rule. */
    public List<Analysis.Line> lines(List<Object> decisions) {
        return Analysis.lines(
                SolutionManager.create(factory),
                new WorkingPlan(List.of(new AddedRules.Listing(decisions)), facts, Map.of()),
                String::valueOf);
    }

    /** Starts with the decisions of each part in the plan. */
    public Probe probe(List<List<Object>> parts) {
        return new Probe(parts);
    }

    /** A plan whose parts can be taken out and put back, each at the cost of its own matches. */
    public final class Probe implements AutoCloseable {
        private final List<AddedRules.Listing> listings;
        private final InnerScoreDirector<WorkingPlan, BendableLongScore> director =
                factory.<BendableLongScore>getScoreDirectorFactory().buildScoreDirector();

        private Probe(List<List<Object>> parts) {
            listings = parts.stream().map(AddedRules.Listing::new).toList();
            director.setWorkingSolution(new WorkingPlan(listings, facts, Map.of()));
        }

        public void set(int part, List<Object> decisions) {
            AddedRules.Listing listing = listings.get(part);
            director.beforeVariableChanged(listing, Decision.VARIABLE);
            ((Decision<?>) listing).set(decisions);
            director.afterVariableChanged(listing, Decision.VARIABLE);
            director.triggerVariableListeners();
        }

        /** By how much the hard rules are broken, and then the penalty on each level. */
        public double[] score() {
            BendableLongScore score = director.calculateScore().raw();
            return DoubleStream.concat(
                            DoubleStream.of(Scores.value(score.hardScore(1))),
                            IntStream.range(0, Scores.GUIDE).mapToDouble(level -> Scores.value(score.softScore(level))))
                    .toArray();
        }

        @Override
        public void close() {
            director.close();
        }
    }
}
