package org.reliefplan.domain.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/**
 * An evacuation under one ranking.
 *
 * @param alone the goal that is minimised alone, to find its ideal; empty for the model's own ranking
 */
public record EvacuationProblem(Town town, Priorities goals, String alone) implements Playable<EvacuationPlan> {
    public static final int WEIGHTED = 1;

    @Override
    public List<String> levelNames() {
        return alone.isEmpty() ? List.of("left_behind", "weighted", "cost") : List.of("left_behind", alone);
    }

    @Override
    public Problem<EvacuationPlan> variant(String name) {
        return name.isEmpty() ? this : new EvacuationProblem(town, Priorities.only(Objective.named(name)), name);
    }

    @Override
    public Evaluation check(EvacuationPlan plan) {
        Totals totals = new Totals(town, plan);
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("sheltered", (double) (town.everyone() - totals.leftBehind));
        double weighted = 0;
        for (Objective goal : Objective.values()) {
            measures.put(goal.word(), Numbers.tidy(totals.measure(goal)));
            weighted += goals.rate(goal) * totals.measure(goal);
        }
        List<Violation> violations = EvacuationRules.brokenBy(town, goals, plan, totals);
        town.pins().check(() -> writePlan(plan), violations);
        double[] levels = {
            (double) totals.leftBehind, Numbers.tidy(weighted), Numbers.tidy(totals.measure(Objective.COST))
        };
        return new Evaluation(Arrays.copyOf(levels, levelNames().size()), measures, violations);
    }

    @Override
    public EvacuationPlan idlePlan() {
        return new EvacuationPlan(List.of(), List.of());
    }

    @Override
    public List<Conflict> evidentConflicts() {
        List<Conflict> conflicts = new ArrayList<>();
        town.pins().forced(Pin.Decision.OPENING).stream()
                .filter(pin -> town.water().floods(pin.site()))
                .forEach(pin -> conflicts.add(pin.conflict("a flooded site cannot open")));
        List<String> types = town.crafts().stream().map(Craft::id).toList();
        town.pins().forced(Pin.Decision.MOVE).stream()
                .filter(pin -> Double.isInfinite(
                        town.allowedMinutes(types.indexOf(pin.row().text(PinTable.VEHICLE)), pin.from(), pin.to())))
                .forEach(pin -> conflicts.add(pin.conflict("this type has no such leg, or an end of it may not open")));
        return conflicts;
    }

    @Override
    public EvacuationPlan trimmed(EvacuationPlan plan) {
        return EvacuationTrimming.trimmed(this, plan);
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(EvacuationPlan plan) {
        return EvacuationPlanTables.write(town, plan);
    }

    @Override
    public EvacuationPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return EvacuationPlanTables.read(town, tables, faults, violations);
    }

    @Override
    public Report report(EvacuationPlan plan) {
        return new EvacuationReport(town, goals, plan).report();
    }

    @Override
    public List<Charge> charges(EvacuationPlan plan) {
        Evaluation found = check(plan);
        List<Charge> charges = new ArrayList<>(List.of(Charge.overall("left behind", 0, found.levels()[0])));
        goals().weights()
                .keySet()
                .forEach(goal -> charges.add(Charge.overall(
                        "weighted " + goal.word(), WEIGHTED, goals().rate(goal) * found.measure(goal.word()))));
        IntStream.range(WEIGHTED + 1, found.levels().length)
                .forEach(level -> charges.add(Charge.overall("cost", level, found.levels()[level])));
        return charges;
    }

    @Override
    public Map<String, List<Map<String, Object>>> options() {
        return writePlan(EvacuationPlan.of(
                Stream.of(Role.values())
                        .filter(Role::opens)
                        .flatMapToInt(role -> IntStream.of(town.sites(role)))
                        .boxed()
                        .toList(),
                List.of()));
    }

    @Override
    public Playout playout(EvacuationPlan plan) {
        return new EvacuationPlayout(this, plan);
    }

    @Override
    public Set<Peril> perils() {
        return Peril.allBut(Peril.SUPPLY, Peril.SCENARIO);
    }
}
