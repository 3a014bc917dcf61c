package org.reliefplan.planner.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;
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
 * @param ownPayoff whether that network has its own payoff table, as in Liberatore et al. (2014), or the coordinated plan's scales
 */
public record Sequential(
        Outcome coordinated,
        Outcome sequential,
        List<Map<String, Object>> repairs,
        double repairCost,
        boolean ownPayoff) {

    public static Sequential of(
            Dataset data,
            boolean ownPayoff,
            Solvers solvers,
            Deadline cancellation,
            double seconds,
            Consumer<Snapshot> listener) {
        Deadline end = cancellation.atMost(seconds);
        Outcome coordinated = stage("coordinated plan", data, solvers, end, ownPayoff ? 0.45 : 0.6, listener);
        Outcome reconnection = stage(
                "repairs for reconnection alone",
                data.withTable(Catalog.GOALS, List.of()),
                solvers,
                end,
                ownPayoff ? 0.2 : 0.5,
                listener);
        RecoveryProblem scaled =
                (RecoveryProblem) Models.read(coordinated.prepared().data());
        List<Integer> repairs = reconnection.standings().isEmpty()
                ? List.of()
                : scaled.readPlan(reconnection.plan(), new Faults(""), new ArrayList<>())
                        .repairs();
        Outcome sequential = stage(
                "deliveries over those repairs",
                limitedTo(repairs, coordinated.prepared().data(), scaled.roads())
                        .withTable(
                                Catalog.GOALS,
                                ownPayoff || scaled.spans().isEmpty()
                                        ? RecoveryModel.goalRows(scaled.roads())
                                        : scaled.goalsWithNoneFixed()),
                solvers,
                end,
                1,
                listener);
        return new Sequential(
                coordinated,
                sequential,
                reconnection.plan().getOrDefault("repairs", List.of()),
                repairs.stream().mapToDouble(scaled.roads()::repairCost).sum(),
                ownPayoff);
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

    /** With the other damaged links closed. */
    private static Dataset limitedTo(List<Integer> repairs, Dataset data, Roads roads) {
        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        Set<Integer> repaired = new HashSet<>(repairs);
        for (Arc link : roads.network().links()) {
            if (roads.isDamaged(link.link()) && !repaired.contains(link.link())) {
                links.set(
                        link.row().position() - 1,
                        Dataset.withCell(links.get(link.row().position() - 1), Catalog.CLOSED.name(), true));
            }
        }
        return data.withTable(Catalog.LINKS, links);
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

    /**
     * By criterion: the difference over the coordinated plan's absolute value, positive where that plan is the better. Chances that multiply count
     * in logarithms, as the model has them. A difference from 0 has no such share, and is left out.
     */
    public Map<String, Double> gaps() {
        Map<String, Double> gaps = new LinkedHashMap<>();
        for (String word : losses().keySet()) {
            Criterion criterion = Criterion.named(word);
            double together = criterion.badness(measure(coordinated, word));
            double apart = criterion.badness(measure(sequential, word));
            double size = criterion.adds() ? together : measure(coordinated, word);
            if (Levels.same(together, apart)) {
                gaps.put(word, 0.0);
            } else if (!Levels.same(size, 0)) {
                gaps.put(word, Numbers.tidy((apart - together) / size));
            }
        }
        return gaps;
    }

    /** The gaps or the losses, whichever goes with this form of the comparison. */
    Map<String, Double> differences() {
        return ownPayoff ? gaps() : losses();
    }

    public static double mean(Map<String, Double> shares) {
        return shares.values().stream().mapToDouble(share -> share).average().orElse(0);
    }

    String definition() {
        return ownPayoff
                ? "A gain is the difference over the coordinated plan's absolute value, with security and reliability in logarithms; below 0, the sequential plan is the better there."
                        + " A difference from 0 has no gain, and is not in the mean. Each plan is the compromise of its own network's payoff table."
                : "A loss is the difference as a share of the larger value; below 0, the sequential plan is the better there.";
    }

    public List<Report.Section> sections() {
        if (!hasPlans()) {
            return Summary.findings(coordinated.standings().isEmpty() ? coordinated : sequential);
        }
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("", "Coordinated", "Sequential", ownPayoff ? "Gain" : "Lost")));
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
        losses().keySet()
                .forEach(word -> table.add(List.of(
                        word,
                        Criterion.named(word).shown(measure(coordinated, word)),
                        Criterion.named(word).shown(measure(sequential, word)),
                        Optional.ofNullable(differences().get(word))
                                .map(Numbers::percent)
                                .orElse(""))));
        table.add(List.of("average", "", "", Numbers.percent(mean(differences()))));
        table.add(List.of("gap", Summary.gapInBrief(coordinated), Summary.gapInBrief(sequential), ""));
        return List.of(
                Report.Section.table(
                        "Repairs chosen with the deliveries (coordinated), and for reconnection alone (sequential)",
                        table),
                Report.Section.of(List.of(
                        "Coordinated repairs: " + listed(coordinated.plan().getOrDefault("repairs", List.of())) + ".",
                        "Sequential repairs: " + listed(repairs) + ".",
                        definition())));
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
                Numbers.tidy(mean(losses())),
                "own_payoff",
                ownPayoff,
                "gaps",
                gaps(),
                "mean_gap",
                Numbers.tidy(mean(gaps())),
                "coordinated",
                ResultJson.of(coordinated, method),
                "sequential",
                Dataset.row(
                        "measures",
                        Dataset.withCell(new LinkedHashMap<>(sequential.measures()), "repairs", repairs.size()),
                        "repair_cost",
                        repairCost,
                        "scales",
                        sequential.prepared().recorded().getOrDefault("scales", Map.of()),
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
