package org.reliefplan.constraints.rules;

import ai.timefold.solver.core.api.score.stream.Constraint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.engine.RuleScorer;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.domain.table.AttachedRules;
import org.reliefplan.domain.table.Dataset;

/** The rules that a user attached to an instance. */
public record UserRules(List<Rules> rules, Map<String, String> levels) implements AttachedRules {
    public static List<Rules> of(Dataset data) {
        return data.rules() instanceof UserRules own ? own.rules : List.of();
    }

    /** The data with these rules too. Throws if they cannot be defined. */
    public static Dataset attach(Dataset data, List<Rules> more) {
        List<Rules> all = Stream.concat(of(data).stream(), more.stream()).toList();
        Map<String, String> levels = new LinkedHashMap<>();
        new RuleScorer(
                factory -> new OpenBook(data.model(), factory, all)
                        .entries.stream()
                                .map(entry -> {
                                    levels.put(entry.name(), entry.level());
                                    return Scores.rule(entry.name(), entry.matches(), match -> 1);
                                })
                                .toArray(Constraint[]::new),
                List.of());
        return data.withRules(new UserRules(all, levels));
    }
}
