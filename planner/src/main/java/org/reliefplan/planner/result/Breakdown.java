package org.reliefplan.planner.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.rules.LimitRules;
import org.reliefplan.constraints.rules.RuleSet;
import org.reliefplan.constraints.rules.UserRules;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.edit.Weights;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;

/** What each constraint adds to a plan's levels. */
public final class Breakdown {
    /** The result's field. */
    public static final String FIELD = "constraints";

    private static final int LARGEST_MATCHES = 3;

    private Breakdown() {}

    /** Every constraint of the search, with its weight, its share of its level and its largest matches. */
    public static ReportTable analysed(Outcome outcome) {
        return analysed(Models.read(outcome.prepared().data()), outcome);
    }

    private static <P> ReportTable analysed(Problem<P> problem, Outcome outcome) {
        Dataset data = outcome.prepared().data();
        P plan = problem.readPlan(outcome.plan(), new Faults(""), new ArrayList<>());
        List<Analysis.Line> lines = new ArrayList<>(
                ModelDefinition.of(problem).analysis(problem, plan).lines());
        List<Rules> added = new ArrayList<>(UserRules.of(data));
        if (Limited.applies(data) && Limited.of(data, Past.NONE) instanceof Limited<?> limited) {
            added.add(new LimitRules(limited.quotas()));
        }
        if (!added.isEmpty()) {
            lines.addAll(new RuleSet(data, added, problem.levelNames()).lines(problem.decisionTables(plan)));
        }
        Map<String, Double> weights = Weights.current(outcome.prepared().data());
        Map<Integer, Double> totals =
                lines.stream().collect(Collectors.toMap(Analysis.Line::level, Analysis.Line::score, Double::sum));
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Analysis.Line line : lines.stream()
                .sorted(Comparator.comparingInt(Analysis.Line::level).thenComparingDouble(each -> -each.score()))
                .toList()) {
            boolean hard = line.level() == Analysis.HARD;
            boolean own = data.rules().levels().containsKey(line.constraint());
            boolean goal = !own && line.constraint().matches(".* goal|weighted .*");
            String name = Text.keyword(line.constraint().replaceAll(" goal$|^weighted ", ""));
            boolean weighed = !hard && weights.containsKey(name) && (goal || own || name.endsWith("_cost"));
            double total = totals.getOrDefault(line.level(), 0.0);
            if (weighed || !goal) {
                rows.add(Dataset.row(
                        "constraint", line.constraint(),
                        "level", hard ? "hard" : problem.levelNames().get(line.level()),
                        "weight", hard ? "" : (Object) (weighed ? weights.getOrDefault(name, 1.0) : 1.0),
                        "set_by", weighed ? name : "",
                        "score", Numbers.tidy(line.score()),
                        "share", hard ? "" : (Object) (total == 0 ? 0 : Numbers.tidy(line.score() / total)),
                        "largest_matches", largest(line)));
            }
        }
        return new ReportTable(
                FIELD, "Constraints of " + outcome.prepared().data().name(), rows);
    }

    private static String largest(Analysis.Line line) {
        return line.matches().stream()
                .filter(match -> match.amount() > 0)
                .collect(Collectors.toMap(Charge::subject, Charge::amount, Double::sum, TreeMap::new))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(LARGEST_MATCHES)
                .map(match -> match.getKey().isEmpty()
                        ? "the whole plan"
                        : match.getKey() + ": " + Numbers.brief(match.getValue()))
                .collect(Collectors.joining("; "));
    }
}
