package org.reliefplan.constraints.rules;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.engine.AddedRules;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.RuleScorer;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.PlanDecisions;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.table.AttachedRules;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;

/** Some rules, ready for one instance and its ranking. */
public final class RuleSet implements AddedRules {
    private static final String PREFIX = "rule ";

    private final Dataset data;
    private final List<Rules> rules;
    private final List<String> levels;
    private final PlanDecisions decisions;
    private final RuleScorer scorer;
    private final UnaryOperator<Map<String, List<Map<String, Object>>>> completed;

    /** Throws if a rule names no level of the instance. */
    public RuleSet(Dataset data, List<Rules> rules, List<String> levels) {
        this.data = data;
        this.rules = rules;
        this.levels = levels;
        decisions = new PlanDecisions(data);
        completed = UnaryOperator.identity();
        scorer = explaining(() -> new RuleScorer(
                factory -> constraints(factory, new Guide<>()).toArray(Constraint[]::new), decisions.places()));
    }

    private RuleSet(RuleSet whole, UnaryOperator<Map<String, List<Map<String, Object>>>> completed) {
        data = whole.data;
        rules = whole.rules;
        levels = whole.levels;
        decisions = whole.decisions;
        scorer = whole.scorer;
        this.completed = completed;
    }

    /** The same rules for a residual instance. They see its plans as completed to those of the whole. */
    public RuleSet after(UnaryOperator<Map<String, List<Map<String, Object>>>> completion) {
        return new RuleSet(this, completion);
    }

    @Override
    public List<Object> decisionsOf(Map<String, List<Map<String, Object>>> plan) {
        return decisions.of(completed.apply(plan));
    }

    @Override
    public List<?> facts() {
        return decisions.places();
    }

    @Override
    public List<Constraint> constraints(ConstraintFactory factory, Guide<?> guide) {
        return new OpenBook(data.model(), factory, rules)
                .entries.stream().map(entry -> constraint(entry, guide)).toList();
    }

    @Override
    public RuntimeException explained(RuntimeException fault) {
        return RuleFaults.explained(fault, rules)
                .map(RuntimeException.class::cast)
                .orElse(fault);
    }

    private <A> Constraint constraint(OpenBook.Entry<A> entry, Guide<?> guide) {
        // The prefix keeps a rule apart from a stream of the model that has the same name.
        String name = PREFIX + entry.name();
        if (entry.level().equals(AttachedRules.HARD)) {
            return Scores.rule(name, Scores.ADDED_RULE, entry.matches(), entry::checked);
        }
        if (!levels.contains(entry.level())) {
            throw new FaultyInput(
                    entry.author(),
                    "the rule \"" + entry.name() + "\" penalises " + entry.level()
                            + ", but the levels of this instance are " + String.join(", ", levels));
        }
        double weight = Models.appliedWeights(data).getOrDefault(Text.keyword(entry.name()), 1.0);
        return guide.measure(
                name, levels.indexOf(entry.level()), entry.matches(), match -> weight * entry.checked(match));
    }

    /** Only these rules run here, so any fault is theirs. */
    private <T> T explaining(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError e) {
            throw RuleFaults.explained(e, rules)
                    .orElseGet(() -> new FaultyInput(
                            rules.get(rules.size() - 1).getClass().getName(),
                            "a rule could not be scored: "
                                    + Text.printable(
                                            ExceptionUtils.getRootCause(e).toString())));
        }
    }

    /** By how much the plan breaks the hard rules, and then its levels with the penalties. */
    public double[] rank(Map<String, List<Map<String, Object>>> plan, double[] own) {
        double[] score = explaining(() -> {
            try (RuleScorer.Probe probe = scorer.probe(List.of(decisionsOf(plan)))) {
                return probe.score();
            }
        });
        return IntStream.rangeClosed(0, own.length)
                .mapToDouble(at -> at == 0 ? score[0] : own[at - 1] + score[at])
                .toArray();
    }

    /** Timefold's analysis of a plan, rule by rule. */
    public List<Analysis.Line> lines(Map<String, List<Map<String, Object>>> plan) {
        return explaining(() -> scorer.lines(decisionsOf(plan))).stream()
                .map(line -> {
                    String name = line.constraint().substring(PREFIX.length());
                    return new Analysis.Line(
                            name,
                            line.level(),
                            line.matches().stream()
                                    .map(match -> new Charge(name, match.level(), match.subject(), match.amount()))
                                    .toList());
                })
                .toList();
    }

    /**
     * Rows of {@code pins} that would lead a solver which does not know these rules away from what they find in this plan.
     *
     * @param options every opening and repair that is possible
     * @param random null for the likeliest pins, and else the source of a varied choice
     */
    public List<Map<String, Object>> pinsAgainst(
            Map<String, List<Map<String, Object>>> plan,
            Map<String, List<Map<String, Object>>> options,
            @Nullable Random random) {
        return explaining(() -> new RulePins(decisionsOf(plan), decisions.of(options), random).find(scorer));
    }
}
