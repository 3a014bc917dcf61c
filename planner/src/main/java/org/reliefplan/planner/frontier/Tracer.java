package org.reliefplan.planner.frontier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/** Traces a frontier. Each solve starts from all the plans found so far and the bound on who can be served, so they run one after another. */
public final class Tracer {
    /** A solve between the corners starts from its neighbours' plans, and needs only this share of the time. */
    private static final double SHARE_BETWEEN = 0.3;

    private static final double LEAST_SECONDS = 3;

    private final Dataset data;
    private final List<Axis> axes;
    private final int wanted;
    private final Archive archive = new Archive();
    private final List<Map<String, List<Map<String, Object>>>> starts = new ArrayList<>();

    /** With no names: the goals that the instance counts, or its first three if it counts fewer than two. */
    public Tracer(Dataset data, List<String> names, int wanted) {
        this.data = data;
        this.wanted = wanted;
        Goals goals = TradeOffs.of(data).goals(data);
        List<String> known = goals.axes().stream().map(Axis::name).toList();
        List<String> counted = goals.counted().stream().filter(known::contains).toList();
        List<String> chosen = !names.isEmpty()
                ? names.stream().map(Text::keyword).distinct().toList()
                : counted.size() >= 2 ? counted : known.subList(0, 3);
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
        axes = chosen.stream()
                .map(name -> goals.axes().get(known.indexOf(name)))
                .toList();
    }

    /** Stops at the wanted number of points, or after three quarters more solves than that. */
    public FrontierTable run(
            Solvers solvers,
            Deadline cancellation,
            double seconds,
            Optional<Audit> given,
            Consumer<FrontierTable> listener) {
        given.filter(audit -> audit.violations().isEmpty()).ifPresent(audit -> starts.add(audit.plan()));
        Outcome own = new Solve(
                        data,
                        solvers,
                        cancellation,
                        seconds * TradeOffs.of(data).firstSolveFactor(),
                        0)
                .startingFrom(starts)
                .run(snapshot -> {});
        Function<Boolean, FrontierTable> table =
                complete -> new FrontierTable(data, axes, archive.atMost(wanted, axes.size()), given, complete);
        if (own.standings().isEmpty()) {
            return table.apply(true);
        }
        add(own, own, "the instance's own goals");
        listener.accept(table.apply(false));
        Goals goals = TradeOffs.of(data).goals(own.prepared().data());
        Scalarisations aims = new Scalarisations(axes, archive);
        for (int turn = 0;
                !cancellation.passed()
                        && (turn < axes.size() || (archive.points().size() < wanted && turn < 1.75 * wanted + 1));
                turn++) {
            Optional<Scalarisation> aim = turn < axes.size()
                    ? Optional.of(aims.alone(turn))
                    : (turn < wanted / 2 ? aims.weighted(turn - axes.size()) : Optional.<Scalarisation>empty())
                            .or(aims::widestHole);
            if (aim.isEmpty()) {
                break;
            }
            Outcome found = new Solve(
                            own.prepared().data().withTable(Catalog.GOALS, goals.table(axes, aim.get())),
                            solvers,
                            cancellation,
                            turn < axes.size()
                                    ? seconds
                                    : Math.min(seconds, Math.max(LEAST_SECONDS, SHARE_BETWEEN * seconds)),
                            0)
                    .knowing(own.standings().get(0).bound())
                    .startingFrom(starts)
                    .run(snapshot -> {});
            if (!found.standings().isEmpty()) {
                add(own, found, aim.get().words());
            }
            listener.accept(table.apply(false));
        }
        return table.apply(!cancellation.passed());
    }

    private void add(Outcome own, Outcome found, String words) {
        starts.add(found.plan());
        found.underRulesOf(own)
                .ifPresent(outcome -> archive.add(new Point(
                        outcome,
                        FrontierTable.badness(axes, outcome.measures()),
                        words,
                        found.standings().get(1).gap())));
    }
}
