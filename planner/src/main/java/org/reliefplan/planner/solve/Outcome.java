package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/**
 * All that is known at the end of a solve.
 *
 * @param standings none if there is no plan
 * @param whyNoPlan the cause and its remedy; empty if there is a plan, or a proof that there is none
 */
public record Outcome(
        Prepared prepared,
        double seconds,
        long seed,
        List<Standing> standings,
        Map<String, Double> measures,
        List<Map<String, Object>> constraints,
        Map<String, List<Map<String, Object>>> plan,
        Report report,
        List<String> warnings,
        Optional<Refutation> refutation,
        String whyNoPlan,
        List<History.Moment> history) {

    /** As in results. */
    public String status() {
        return refutation.isPresent()
                ? "infeasible"
                : standings.isEmpty() ? "no-plan" : proven() ? "optimal" : "feasible";
    }

    /** For each vehicle and day, in a model whose plans have them. */
    public List<Track> tracks() {
        return plan.containsKey("stops") ? tracksIn(Models.read(prepared.data())) : List.of();
    }

    private <P> List<Track> tracksIn(Problem<P> problem) {
        return problem.tracks(problem.readPlan(plan, new Faults(""), new ArrayList<>()));
    }

    public boolean proven() {
        return prepared.proven() && standings.stream().allMatch(Standing::proven);
    }

    /** This plan as a result for another instance with the same tables but other goals; empty if it breaks a rule there. */
    public Optional<Outcome> underRulesOf(Outcome other) {
        return underRulesOf(other, Ruled.of(other.prepared.data(), Past.NONE));
    }

    private <P> Optional<Outcome> underRulesOf(Outcome other, Problem<P> problem) {
        P read = problem.readPlan(plan, new Faults(""), new ArrayList<>());
        Evaluation found = problem.check(read);
        SolutionPool<P> pool = new SolutionPool<>(problem);
        // A maximised level is its distance below the ceiling, and the same sum leads back.
        double[] theirs = IntStream.range(0, other.standings.size())
                .mapToDouble(level -> Standing.of(
                                problem, level, other.standings.get(level).value(), OptionalDouble.empty())
                        .value())
                .toArray();
        IntStream.range(0, theirs.length).forEach(level -> other.standings
                .get(level)
                .bound()
                .ifPresent(bound -> pool.prove(new Bound(
                        Arrays.copyOf(theirs, level),
                        Standing.of(problem, level, bound, OptionalDouble.empty())
                                .value()))));
        return !found.valid()
                ? Optional.empty()
                : Optional.of(new Outcome(
                        other.prepared,
                        seconds,
                        seed,
                        Standing.of(pool, found.levels()),
                        found.measures(),
                        constraintsOf(problem, read),
                        plan,
                        problem.report(read),
                        warnings,
                        Optional.empty(),
                        "",
                        List.of()));
    }

    /** The checker's sums, which every result records. */
    public static <P> List<Map<String, Object>> constraintsOf(Problem<P> problem, P plan) {
        Map<List<String>, Double> sums = new LinkedHashMap<>();
        problem.charges(plan)
                .forEach(charge -> sums.merge(
                        List.of(charge.constraint(), problem.levelNames().get(charge.level())),
                        charge.amount(),
                        Double::sum));
        return sums.entrySet().stream()
                .map(sum -> Dataset.row(
                        "constraint",
                        sum.getKey().get(0),
                        "level",
                        sum.getKey().get(1),
                        "score",
                        Numbers.tidy(sum.getValue())))
                .toList();
    }

    public Outcome under(Prepared other) {
        return new Outcome(
                other,
                seconds,
                seed,
                standings,
                measures,
                constraints,
                plan,
                report,
                warnings,
                refutation,
                whyNoPlan,
                history);
    }

    /** As the end of a run of several solves. */
    public Outcome concluding(double allSeconds, List<String> allWarnings) {
        return new Outcome(
                prepared,
                allSeconds,
                seed,
                standings,
                measures,
                constraints,
                plan,
                report,
                allWarnings,
                refutation,
                whyNoPlan,
                history);
    }

    /** With further measures. */
    public Outcome measured(Map<String, Double> more) {
        Map<String, Double> all = new LinkedHashMap<>(measures);
        all.putAll(more);
        return new Outcome(
                prepared,
                seconds,
                seed,
                standings,
                all,
                constraints,
                plan,
                report,
                warnings,
                refutation,
                whyNoPlan,
                history);
    }

    /** With other tables, and with nothing else brought up to date; see {@link #underRulesOf}. */
    public Outcome withPlan(Map<String, List<Map<String, Object>>> tables) {
        return new Outcome(
                prepared,
                0,
                seed,
                standings,
                measures,
                constraints,
                tables,
                report,
                List.of(),
                refutation,
                whyNoPlan,
                List.of());
    }
}
