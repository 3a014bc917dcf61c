package org.reliefplan.planner.frontier;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.jobs.JobRunner;
import org.reliefplan.planner.jobs.SolveJob;
import org.reliefplan.planner.jobs.SolveJobs;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Standing;

/** Traces a frontier. Each wave of solves starts from all the plans found before it. */
public final class Tracer {
    private static final double LEAST_SECONDS = 3;
    private static final int USUAL_GOALS = 3;

    private final Dataset data;
    private final List<Axis> axes;
    private final int wanted;
    private final Optional<Dials> dials;
    private final Archive archive = new Archive();
    private final List<Map<String, List<Map<String, Object>>>> starts = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    /** With no names: the goals that the instance counts, or its first three if it counts fewer than two. */
    public Tracer(Dataset data, List<String> names, int wanted) {
        this.data = data;
        this.wanted = wanted;
        dials = Optional.of(ModelDefinition.of(data))
                .filter(Dials.class::isInstance)
                .map(Dials.class::cast);
        List<Axis> all = dials.map(Dials::axes)
                .orElseGet(() -> TradeOffs.of(data).goals(data).axes());
        List<String> known = all.stream().map(Axis::name).toList();
        List<String> counted = dials.isPresent()
                ? List.of()
                : TradeOffs.of(data).goals(data).counted().stream()
                        .filter(known::contains)
                        .toList();
        List<String> chosen = !names.isEmpty()
                ? names.stream().map(Text::keyword).distinct().toList()
                : counted.size() >= 2
                        ? counted
                        : known.stream().limit(USUAL_GOALS).toList();
        Faults faults = new Faults("");
        chosen.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.error(
                        "",
                        0,
                        "--goals",
                        name,
                        "this instance has " + String.join(", ", known) + Text.hint(name, known)));
        if (chosen.size() < 2) {
            faults.error("", 0, "--goals", String.join(",", names), "a trade-off needs at least two goals");
        }
        if (wanted < chosen.size() || wanted > 200) {
            faults.error("", 0, "--points", wanted, "must be from " + chosen.size() + ", one for each goal, to 200");
        }
        faults.throwIfAny();
        axes = chosen.stream().map(name -> all.get(known.indexOf(name))).toList();
    }

    /** None if the model has no frontier. */
    public static List<Axis> axesOf(Dataset data) {
        ModelDefinition<?, ?> model = ModelDefinition.of(data);
        return model instanceof Dials own
                ? own.axes()
                : model instanceof TradeOffs own ? own.goals(data).axes() : List.of();
    }

    /** Stops at the wanted number of points, or after three quarters more solves than that. */
    public FrontierTable run(
            Settings settings,
            JobRunner runner,
            Deadline cancellation,
            double seconds,
            Optional<Audit> given,
            Consumer<FrontierTable> listener) {
        given.filter(audit -> audit.violations().isEmpty()).ifPresent(audit -> starts.add(audit.plan()));
        Optional<Audit> measured = given.map(audit -> new Audit(
                audit.violations(),
                audit.standings(),
                audit.warnings(),
                audit.sections(),
                measures(audit.standings(), audit.measures(), audit.plan()),
                audit.plan()));
        Function<Boolean, FrontierTable> table = complete -> new FrontierTable(
                data,
                axes,
                archive.atMost(wanted, axes.size()),
                measured,
                complete,
                List.copyOf(failures),
                dials.map(own ->
                                ("Each solve is of the instance under one more limit or another price, so it is not proven that no other plan beats a point. "
                                                + own.caveat(data))
                                        .strip())
                        .orElse(""));
        Waves.Step first = new Waves.Step(
                "the instance's own goals",
                data,
                dials.isPresent() ? 1 : TradeOffs.of(data).firstSolveFactor());
        Outcome own = solve(
                        new SolveJobs(data, settings, starts, OptionalDouble.empty()),
                        List.of(first),
                        seconds,
                        runner,
                        cancellation)
                .get(0);
        if (own == null || own.standings().isEmpty()) {
            return table.apply(own != null);
        }
        add(own, own, first.words());
        listener.accept(table.apply(false));
        Dataset prepared = own.prepared().data();
        Waves waves = dials.isPresent()
                ? new DialWaves(dials.get().dials(own))
                : new GoalWaves(prepared, axes, archive, wanted);
        int left = (int) Math.ceil(1.75 * wanted + 1);
        for (boolean begun = false;
                !cancellation.passed()
                        && left > 0
                        && (!begun || archive.points().size() < wanted);
                begun = true) {
            List<Waves.Step> steps = waves.next(
                    Math.min(left, Math.max(1, wanted - archive.points().size())));
            left = steps.isEmpty() ? 0 : left - steps.size();
            solve(
                            new SolveJobs(
                                    prepared,
                                    settings,
                                    List.copyOf(starts),
                                    dials.isPresent()
                                            ? OptionalDouble.empty()
                                            : own.standings().get(0).bound()),
                            steps,
                            seconds,
                            runner,
                            cancellation)
                    .forEach((step, found) -> {
                        if (!found.standings().isEmpty()) {
                            add(own, found, steps.get(step).words());
                        }
                        listener.accept(table.apply(false));
                    });
        }
        return table.apply(!cancellation.passed() && failures.isEmpty());
    }

    /** By step, so that the order in which the solves end changes nothing. */
    private NavigableMap<Integer, Outcome> solve(
            SolveJobs jobs, List<Waves.Step> steps, double seconds, JobRunner runner, Deadline cancellation) {
        NavigableMap<Integer, Outcome> outcomes = new TreeMap<>();
        jobs.run(
                steps.size(),
                step -> SolveJob.of(
                        jobs.base(),
                        steps.get(step).data(),
                        Math.max(
                                Math.min(seconds, LEAST_SECONDS),
                                steps.get(step).timeShare() * seconds)),
                runner,
                cancellation,
                outcomes::put,
                (step, why) ->
                        failures.add("FAILED: the solve for " + steps.get(step).words() + ": " + why));
        return outcomes;
    }

    private Map<String, Double> measures(
            List<Standing> levels, Map<String, Double> own, Map<String, List<Map<String, Object>>> plan) {
        Map<String, Double> all = new LinkedHashMap<>(own);
        dials.ifPresent(model -> {
            levels.forEach(level -> all.put(level.name(), level.value()));
            all.putAll(model.moreMeasures(data, plan));
        });
        return all;
    }

    private void add(Outcome own, Outcome found, String words) {
        starts.add(found.plan());
        OptionalDouble gap = dials.isEmpty()
                ? found.standings().get(1).gap()
                : found.standings().stream()
                        .filter(level -> !level.proven())
                        .findFirst()
                        .map(Standing::gap)
                        .orElse(OptionalDouble.of(0));
        found.underRulesOf(own)
                .map(outcome -> outcome.measured(measures(outcome.standings(), outcome.measures(), outcome.plan())))
                .ifPresent(outcome -> archive.add(new Point(
                        outcome,
                        FrontierTable.rankOf(outcome.standings(), data),
                        FrontierTable.badness(axes, outcome.measures()),
                        words,
                        gap)));
    }
}
