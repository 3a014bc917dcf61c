package org.reliefplan.domain.convoy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Chances;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.TransportPlanTables;
import org.reliefplan.domain.transport.TransportProblem;
import org.reliefplan.domain.transport.TransportReport;
import org.reliefplan.domain.transport.TransportRules;
import org.reliefplan.domain.transport.Trimming;

/** A {@code convoy} instance and its checker. */
public final class ConvoyProblem implements TransportProblem, Playable<TransportPlan> {
    private final Transport data;
    private final int maxConvoy;
    private final int prioritySite;
    private final double[] reliability;
    private final double[] logReliability;
    private final double[] logRansack;
    private final double[] logSafety;

    ConvoyProblem(Transport data, int maxConvoy, int prioritySite) {
        this.data = data;
        this.maxConvoy = maxConvoy;
        this.prioritySite = prioritySite;
        reliability = byArc(row -> row.number(Catalog.RELIABILITY));
        logReliability = byArc(row -> Chances.log(row.number(Catalog.RELIABILITY)));
        logRansack = byArc(row -> Chances.log(row.number(Catalog.RANSACK)));
        logSafety = byArc(row -> Chances.log(1 - row.number(Catalog.CONVOY_RANSACK, row.number(Catalog.RANSACK))));
    }

    private double[] byArc(ToDoubleFunction<Row> value) {
        return data.network().arcs().stream().map(Arc::row).mapToDouble(value).toArray();
    }

    @Override
    public Transport data() {
        return data;
    }

    public int maxConvoy() {
        return maxConvoy;
    }

    /** -1 if there is none. */
    public int prioritySite() {
        return prioritySite;
    }

    public double reliability(Arc arc) {
        return reliability[arc.index()];
    }

    public double logReliability(Arc arc) {
        return logReliability[arc.index()];
    }

    /** The logarithm of the chance that a lone vehicle is robbed. */
    public double logRansack(Arc arc) {
        return logRansack[arc.index()];
    }

    /** The logarithm of the chance that a full convoy is not robbed. */
    public double logSafety(Arc arc) {
        return logSafety[arc.index()];
    }

    @Override
    public List<String> levelNames() {
        return Transport.LEVELS;
    }

    @Override
    public Evaluation check(TransportPlan plan) {
        List<Violation> violations = new ArrayList<>();
        ConvoyTiming timing = new ConvoyTiming(data, plan.moves());
        TransportRules.checkLoadsAndTotals(data, plan, timing::departMinute, violations);
        if (timing.onCycles().isEmpty()) {
            TransportRules.checkConservation(data, plan, timing, violations);
        }
        for (Arc arc : timing.onCycles()) {
            violations.add(Violation.onLink(
                    "cycle",
                    data.network().label(arc),
                    1,
                    "lies on a cycle of convoys, each waiting for the one before"));
        }
        int[] sizes = sizes(plan);
        for (Arc arc : data.network().arcs()) {
            if (sizes[arc.index()] > maxConvoy) {
                violations.add(Violation.onLink(
                                "convoy size",
                                data.network().label(arc),
                                sizes[arc.index()] - maxConvoy,
                                sizes[arc.index()] + " vehicles, where max_convoy is " + maxConvoy)
                        .atMinute(timing.readyMinute(arc.from())));
            }
        }
        double time =
                plan.moves().stream().mapToDouble(timing::arriveMinute).max().orElse(0);
        return TransportRules.evaluation(data, data.quantity(), plan, measures(plan, time, data.demand()), violations);
    }

    /** By arc, the vehicles of its convoy. */
    int[] sizes(TransportPlan plan) {
        int[] sizes = new int[reliability.length];
        plan.moves().forEach(move -> sizes[move.arc().index()] += move.count());
        return sizes;
    }

    Map<Goal, Double> measures(TransportPlan plan, double time, double[] demand) {
        int[] sizes = sizes(plan);
        List<Arc> used = data.network().arcs().stream()
                .filter(arc -> sizes[arc.index()] > 0)
                .toList();
        Map<Goal, Double> measures = new EnumMap<>(Goal.class);
        measures.put(Goal.COST, data.cost(plan.moves()));
        measures.put(Goal.TIME, time);
        measures.put(Goal.EQUITY, TransportRules.equity(demand, plan.delivered()));
        if (prioritySite >= 0) {
            measures.put(
                    Goal.PRIORITY,
                    demand[prioritySite] == 0 ? 1 : plan.delivered()[prioritySite] / demand[prioritySite]);
        }
        measures.put(
                Goal.WORST_RELIABILITY,
                used.stream().mapToDouble(this::reliability).min().orElse(1));
        measures.put(
                Goal.RELIABILITY,
                used.stream().mapToDouble(this::logReliability).sum());
        measures.put(
                Goal.WORST_RANSACK,
                used.stream()
                        .mapToDouble(arc -> sizes[arc.index()] * logRansack(arc))
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY));
        measures.put(
                Goal.SECURITY,
                used.stream()
                        .mapToDouble(arc -> (2 - (double) sizes[arc.index()] / maxConvoy) * logSafety(arc))
                        .sum());
        return measures;
    }

    @Override
    public TransportPlan idlePlan() {
        return new TransportPlan(List.of(), new double[data.network().size()]);
    }

    @Override
    public TransportPlan trimmed(TransportPlan plan) {
        return Trimming.of(data, this, plan, new ConvoyTiming(data, plan.moves()));
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(TransportPlan plan) {
        return TransportPlanTables.write(data, plan, new ConvoyTiming(data, plan.moves()));
    }

    @Override
    public TransportPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        TransportPlanTables.Reading reading = TransportPlanTables.read(data, tables, false, faults, violations);
        List<Move> moves =
                reading.moves().stream().map(TransportPlanTables.ReadMove::move).toList();
        ConvoyTiming timing = new ConvoyTiming(data, moves);
        for (TransportPlanTables.ReadMove read : reading.moves()) {
            double ready = timing.departMinute(read.move());
            double stated = read.row().number(TransportPlanTables.DEPART, ready);
            // People round the minutes that they type.
            if (timing.onCycles().isEmpty() && Math.abs(stated - ready) > 0.05 + Levels.slack(ready)) {
                violations.add(Violation.onLink(
                                "departure",
                                data.network().label(read.move().arc()),
                                Math.abs(stated - ready),
                                "the convoy leaves once all convoys into its site have arrived, at minute "
                                        + Numbers.brief(ready) + "; correct depart or leave it out")
                        .atMinute(stated));
            }
        }
        return new TransportPlan(moves, reading.delivered());
    }

    @Override
    public Report report(TransportPlan plan) {
        return TransportReport.of(data, plan, check(plan), new ConvoyTiming(data, plan.moves()), List.of());
    }

    @Override
    public List<Charge> charges(TransportPlan plan) {
        return TransportRules.charges(data, check(plan));
    }

    @Override
    public double periodMinutes() {
        return 1;
    }

    @Override
    public int travel(int type, Arc arc) {
        return 0;
    }

    @Override
    public boolean derivesTimes() {
        return true;
    }

    @Override
    public double[] urgentAmounts() {
        double[] urgent = new double[data.network().size()];
        if (prioritySite >= 0 && data.counts(Goal.PRIORITY)) {
            urgent[prioritySite] = data.target(Goal.PRIORITY).value() * data.demand()[prioritySite];
        }
        return urgent;
    }

    @Override
    public Playout playout(TransportPlan plan) {
        return new ConvoyPlayout(this, plan);
    }

    @Override
    public Set<Peril> perils() {
        return Peril.allBut(Peril.SCENARIO);
    }
}
