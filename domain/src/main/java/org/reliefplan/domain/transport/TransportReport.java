package org.reliefplan.domain.transport;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Chances;
import org.reliefplan.domain.network.Deliveries;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.replan.RotaSheets;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** A transport plan in the planner's words. */
public final class TransportReport {
    private final Transport data;
    private final Network network;

    private TransportReport(Transport data) {
        this.data = data;
        this.network = data.network();
    }

    /** The {@code notes} are the model's own sentences. */
    public static Report of(Transport data, TransportPlan plan, Evaluation found, Timing timing, List<String> notes) {
        TransportReport report = new TransportReport(data);
        Rota rota = TransportRota.of(data, plan, timing);
        List<String> sentences =
                new ArrayList<>(report.headline(found, rota.drivers().size()));
        sentences.addAll(notes);
        rota.noteOnChanges().ifPresent(sentences::add);
        return new Report(
                List.of(
                        Report.Section.of(sentences),
                        report.goals(found),
                        Deliveries.goingShort(data.network(), plan.delivered(), data.demand())),
                new RotaSheets(data.network(), load -> Numbers.brief(load[0])).of(rota),
                Map.of());
    }

    private List<String> headline(Evaluation found, int vehiclesUsed) {
        double needed = Transport.sum(data.demand());
        double delivered = found.measure("delivered");
        double shortfall = found.levels()[Transport.SHORTFALL];
        List<String> sentences = new ArrayList<>();
        sentences.add("Delivered " + Numbers.brief(delivered) + " of " + Numbers.brief(needed) + " needed"
                + (needed > 0 ? " (" + Numbers.percent(delivered / needed) + ")" : "") + ": "
                + (Levels.same(shortfall, 0) ? "all" : Numbers.brief(shortfall) + " short") + " of the "
                + Numbers.brief(data.quantity()) + " to be sent.");
        sentences.add("Cost " + Numbers.brief(found.measure("cost"))
                + (Double.isFinite(data.budget()) ? " of a budget of " + Numbers.brief(data.budget()) : "") + ". "
                + vehiclesUsed + " of " + Numbers.counted(data.fleetSize(), "vehicle") + " used"
                + (vehiclesUsed > 0 ? "; the last arrives at minute " + Numbers.brief(found.measure("time")) : "")
                + ".");
        double supply = Transport.sum(data.supply());
        if (Levels.exceeds(data.quantity(), supply)) {
            sentences.add("There is only " + Numbers.brief(supply) + " in supply.");
        }
        BitSet reached = data.reachedByAid();
        List<String> cutOff = IntStream.range(0, network.size())
                .filter(site -> data.demand()[site] > 0 && !reached.get(site))
                .mapToObj(site -> network.site(site).label())
                .toList();
        if (!cutOff.isEmpty() && supply > 0) {
            sentences.add("No open road leads from any supply to: " + Text.some(cutOff, 20) + ".");
        }
        return sentences;
    }

    private Report.Section goals(Evaluation found) {
        List<List<String>> table = new ArrayList<>();
        for (Goal goal : Goal.values()) {
            if (data.counts(goal)) {
                Target target = data.target(goal);
                double value = found.measure(goal.word());
                boolean met = Levels.same(target.deviation(goal.inLogs() ? Chances.log(value) : value), 0);
                table.add(List.of(
                        goal.word() + meaning(goal),
                        shown(goal, value),
                        (goal.wantedHigh() ? "at least " : "at most ") + shown(goal, target.value()),
                        met ? "met" : "missed"));
            }
        }
        if (!table.isEmpty()) {
            table.add(0, List.of("Goal", "Plan", "Target", ""));
        }
        return Report.Section.table("", table);
    }

    private static String shown(Goal goal, double value) {
        return goal.isShare()
                ? Numbers.brief(100 * value) + "%"
                : Numbers.brief(value) + (goal == Goal.TIME ? " min" : "");
    }

    private static String meaning(Goal goal) {
        return switch (goal) {
            case COST, LATENESS -> "";
            case TIME -> " (last arrival)";
            case EQUITY -> " (largest unmet share)";
            case PRIORITY -> " (met share at the priority site)";
            case WORST_RELIABILITY -> " (least passable road)";
            case RELIABILITY -> " (all roads passable)";
            case WORST_RANSACK -> " (riskiest convoy)";
            case SECURITY -> " (no convoy robbed)";
        };
    }
}
