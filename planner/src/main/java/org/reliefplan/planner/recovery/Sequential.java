package org.reliefplan.planner.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.domain.recovery.Span;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Snapshot;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/**
 * Repairs chosen only to reconnect people, with the deliveries planned over them afterwards, beside the plan that
 * chooses both together.
 *
 * @param sequential its levels and bounds refer to the network with only its repairs
 */
public record Sequential(
        Outcome coordinated, Outcome sequential, List<Map<String, Object>> repairs, double repairCost) {

    public static Sequential of(
            Dataset data, Solvers solvers, Deadline cancellation, double seconds, Consumer<Snapshot> listener) {
        Deadline end = cancellation.atMost(seconds);
        Outcome coordinated = stage("coordinated plan", data, solvers, end, 0.6, listener);
        Outcome reconnection = stage(
                "repairs for reconnection alone",
                data.withTable(Catalog.GOALS, List.of()),
                solvers,
                end,
                0.5,
                listener);
        RecoveryProblem scaled =
                (RecoveryProblem) Models.read(coordinated.prepared().data());
        List<Integer> repairs = reconnection.standings().isEmpty()
                ? List.of()
                : scaled.readPlan(reconnection.plan(), new Faults(""), new ArrayList<>())
                        .repairs();
        Outcome sequential = stage(
                "deliveries over those repairs",
                limitedTo(repairs, coordinated.prepared().data(), scaled),
                solvers,
                end,
                1,
                listener);
        return new Sequential(
                coordinated,
                sequential,
                reconnection.plan().getOrDefault("repairs", List.of()),
                repairs.stream().mapToDouble(scaled.roads()::repairCost).sum());
    }

    private static Outcome stage(
            String name, Dataset data, Solvers solvers, Deadline end, double share, Consumer<Snapshot> listener) {
        return new Solve(
                        data,
                        solvers,
                        Deadline.never().orWhen(end::calledOff),
                        Math.max(0.5, share * end.secondsLeft()),
                        0)
                .run(snapshot ->
                        listener.accept(new Snapshot(snapshot.seconds(), name, List.of(), snapshot.outcome())));
    }

    /** On the coordinated plan's scales, with the other damaged links closed. */
    private static Dataset limitedTo(List<Integer> repairs, Dataset data, RecoveryProblem scaled) {
        Roads roads = scaled.roads();
        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        Set<Integer> repaired = new HashSet<>(repairs);
        for (Arc link : roads.network().links()) {
            if (roads.isDamaged(link.link()) && !repaired.contains(link.link())) {
                links.set(
                        link.row().position() - 1,
                        Dataset.withCell(links.get(link.row().position() - 1), Catalog.CLOSED.name(), true));
            }
        }
        List<Map<String, Object>> goals = RecoveryModel.goalRows(roads);
        for (Map<String, Object> goal : goals) {
            Criterion criterion = Criterion.named(String.valueOf(goal.get(Catalog.GOAL.name())));
            Span span = requireNonNull(scaled.spans().get(criterion));
            // As a rule, a fixed criterion could make these repairs serve fewer people. Here it is only very dear to
            // miss.
            double worst = span.isFixed()
                    ? Math.min(
                            criterion.takesWorst() ? 1 : Double.MAX_VALUE,
                            span.worst() + 0.001 * Math.max(1, span.worst()))
                    : span.worst();
            goal.putAll(Dataset.row(
                    RecoveryModel.IDEAL.name(),
                    criterion.typed(span.ideal()),
                    RecoveryModel.WORST.name(),
                    criterion.typed(worst)));
        }
        return data.withTable(Catalog.LINKS, links).withTable(Catalog.GOALS, goals);
    }

    public boolean hasPlans() {
        return !coordinated.standings().isEmpty() && !sequential.standings().isEmpty();
    }

    /** By criterion: how much worse the sequential plan is, as a share of the larger of the two values. */
    public Map<String, Double> losses() {
        Map<String, Double> losses = new LinkedHashMap<>();
        for (Criterion criterion : Criterion.values()) {
            Double together = coordinated.measures().get(criterion.word());
            Double apart = sequential.measures().get(criterion.word());
            if (together != null && apart != null) {
                double larger = Math.max(together, apart);
                losses.put(
                        criterion.word(),
                        larger == 0
                                ? 0
                                : Numbers.tidy(
                                        (criterion.wantedHigh() ? together - apart : apart - together) / larger));
            }
        }
        return losses;
    }

    public double meanLoss() {
        return losses().values().stream().mapToDouble(loss -> loss).average().orElse(0);
    }

    public List<Report.Section> sections() {
        if (!hasPlans()) {
            return Summary.findings(coordinated.standings().isEmpty() ? coordinated : sequential);
        }
        List<List<String>> table = new ArrayList<>(List.of(List.of("", "Coordinated", "Sequential", "Lost")));
        table.add(List.of(
                "served",
                Numbers.brief(measure(coordinated, "served")),
                Numbers.brief(measure(sequential, "served")),
                ""));
        table.add(List.of(
                "cost of repairs",
                Numbers.brief(coordinated.standings().get(3).value()),
                Numbers.brief(repairCost),
                ""));
        losses().forEach((word, loss) -> table.add(List.of(
                word,
                Criterion.named(word).shown(measure(coordinated, word)),
                Criterion.named(word).shown(measure(sequential, word)),
                Numbers.percent(loss))));
        table.add(List.of("average", "", "", Numbers.percent(meanLoss())));
        table.add(List.of("gap", Summary.gapInBrief(coordinated), Summary.gapInBrief(sequential), ""));
        return List.of(
                Report.Section.table(
                        "Repairs chosen with the deliveries (coordinated), and for reconnection alone (sequential)",
                        table),
                Report.Section.of(
                        List.of(
                                "Coordinated repairs: "
                                        + listed(coordinated.plan().getOrDefault("repairs", List.of())) + ".",
                                "Sequential repairs: " + listed(repairs) + ".",
                                "A loss is the difference as a share of the larger value; below 0, the sequential plan is the better there.")));
    }

    private static double measure(Outcome outcome, String name) {
        return requireNonNull(outcome.measures().get(name));
    }

    private static String listed(List<Map<String, Object>> repairs) {
        return repairs.isEmpty()
                ? "none"
                : Text.some(
                        repairs.stream()
                                .map(row -> row.get("from") + " - " + row.get("to"))
                                .toList(),
                        15);
    }

    public Map<String, Object> json(String method) {
        Map<String, Object> plan = new LinkedHashMap<>(sequential.plan());
        plan.put("repairs", repairs);
        return Dataset.row(
                "format",
                Dataset.FORMAT,
                "losses",
                losses(),
                "mean_loss",
                Numbers.tidy(meanLoss()),
                "coordinated",
                ResultJson.of(coordinated, method),
                "sequential",
                Dataset.row(
                        "measures",
                        Dataset.withCell(new LinkedHashMap<>(sequential.measures()), "repairs", repairs.size()),
                        "repair_cost",
                        repairCost,
                        "plan",
                        plan));
    }

    public static void requireFit(Dataset data) {
        if (!(Models.read(data) instanceof RecoveryProblem problem)
                || problem.roads().counted().isEmpty()) {
            throw new FaultyInput(data.file(), "this comparison needs a recovery instance in which some goal counts");
        }
    }
}
