package org.reliefplan.domain.distribution;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Dispatched;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Timing;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.TransportPlanTables;
import org.reliefplan.domain.transport.TransportProblem;
import org.reliefplan.domain.transport.TransportReport;
import org.reliefplan.domain.transport.TransportRota;
import org.reliefplan.domain.transport.TransportRules;
import org.reliefplan.domain.transport.Trimming;
import org.reliefplan.domain.transport.Withdrawal;

/** A {@code distribution} instance and its checker. */
public final class DistributionProblem
        implements TransportProblem, Timing, Dispatched<TransportPlan>, Playable<TransportPlan> {
    /** More periods than any horizon, with room to add a few without overflow. */
    public static final int NEVER = 100_000_000;

    private final Transport data;
    private final double periodMinutes;
    private final int periods;
    private final boolean horizonGiven;
    private final int[][] travel;

    DistributionProblem(Transport data, double periodMinutes, int periods, boolean horizonGiven) {
        this.data = data;
        this.periodMinutes = periodMinutes;
        this.periods = periods;
        this.horizonGiven = horizonGiven;
        this.travel = IntStream.range(0, data.types().size())
                .mapToObj(type -> data.network().arcs().stream()
                        .mapToInt(arc -> (int) Math.min(
                                NEVER, Math.max(1, Tolerances.roundUp(data.minutes(type, arc) / periodMinutes))))
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public Transport data() {
        return data;
    }

    @Override
    public double periodMinutes() {
        return periodMinutes;
    }

    /** The last time point; the largest allowed if the instance gives none. */
    public int periods() {
        return periods;
    }

    public boolean horizonGiven() {
        return horizonGiven;
    }

    /** The periods that a crossing takes; {@link #NEVER} where the type is barred. */
    @Override
    public int travel(int type, Arc arc) {
        return travel[type][arc.index()];
    }

    @Override
    public int leaves(Move move) {
        return move.depart();
    }

    @Override
    public int arrives(Move move) {
        // A barred move is reported as such, and then taken as quick so that it sets off no other rule.
        return move.depart() + (data.allows(move.type(), move.arc()) ? travel(move.type(), move.arc()) : 1);
    }

    @Override
    public double departMinute(Move move) {
        return leaves(move) * periodMinutes;
    }

    @Override
    public double arriveMinute(Move move) {
        return arrives(move) * periodMinutes;
    }

    public int lastArrival(TransportPlan plan) {
        return plan.moves().stream().mapToInt(this::arrives).max().orElse(0);
    }

    public double lateness(int lastArrival) {
        double target = data.target(Goal.LATENESS).value();
        double sum = 0;
        for (int point = Math.min(lastArrival, DistributionModel.MOST_PERIODS);
                point * periodMinutes > target;
                point--) {
            double late = point * periodMinutes - target;
            sum += periodMinutes * late * late;
        }
        return sum;
    }

    /** The part of the deviation that follows from the last arrival alone. */
    public double timeDeviation(int lastArrival) {
        return data.target(Goal.TIME).deviation(lastArrival * periodMinutes)
                + (data.counts(Goal.LATENESS) ? data.target(Goal.LATENESS).deviation(lateness(lastArrival)) : 0);
    }

    /** The last time point at which arriving still costs no deviation. */
    public int lastFreeArrival() {
        int point = 0;
        while (point < periods && timeDeviation(point + 1) == 0) {
            point++;
        }
        return point;
    }

    @Override
    public List<String> levelNames() {
        return Transport.LEVELS;
    }

    @Override
    public Evaluation check(TransportPlan plan) {
        List<Violation> violations = new ArrayList<>();
        for (Move move : plan.moves()) {
            if (arrives(move) > periods) {
                violations.add(Violation.onLink(
                                "horizon",
                                data.network().label(move.arc()),
                                arriveMinute(move) - periods * periodMinutes,
                                "arrives at minute " + Numbers.plain(arriveMinute(move)) + ", after the end at "
                                        + Numbers.plain(periods * periodMinutes))
                        .atMinute(departMinute(move)));
            }
        }
        TransportRules.checkLoadsAndTotals(data, plan, this::departMinute, violations);
        TransportRules.checkConservation(data, plan, this, violations);
        return TransportRules.evaluation(
                data, data.quantity(), plan, measures(plan, lastArrival(plan), data.demand()), violations);
    }

    Map<Goal, Double> measures(TransportPlan plan, int lastArrival, double[] demand) {
        Map<Goal, Double> measures = new EnumMap<>(Goal.class);
        measures.put(Goal.COST, data.cost(plan.moves()));
        measures.put(Goal.TIME, lastArrival * periodMinutes);
        if (data.counts(Goal.LATENESS)) {
            measures.put(Goal.LATENESS, lateness(lastArrival));
        }
        measures.put(Goal.EQUITY, TransportRules.equity(demand, plan.delivered()));
        return measures;
    }

    @Override
    public TransportPlan idlePlan() {
        return new TransportPlan(List.of(), new double[data.network().size()]);
    }

    @Override
    public TransportPlan trimmed(TransportPlan plan) {
        return Trimming.of(data, this, Hastening.of(this, Trimming.of(data, this, plan, this)), this);
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(TransportPlan plan) {
        return TransportPlanTables.write(data, plan, this);
    }

    @Override
    public TransportPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        TransportPlanTables.Reading reading = TransportPlanTables.read(data, tables, true, faults, violations);
        List<Move> moves = new ArrayList<>();
        for (TransportPlanTables.ReadMove read : reading.moves()) {
            Move move = read.move();
            double minute = read.row().number(TransportPlanTables.DEPART);
            int point = (int) Math.min(NEVER, Math.max(0, Math.round(minute / periodMinutes)));
            if (!Levels.same(point * periodMinutes, minute)) {
                violations.add(Violation.onLink(
                                "time point",
                                data.network().label(move.arc()),
                                Math.abs(minute - point * periodMinutes),
                                "vehicles leave only at multiples of " + Numbers.plain(periodMinutes)
                                        + " minutes, from 0")
                        .atMinute(minute));
            }
            moves.add(new Move(move.type(), move.arc(), point, move.count(), move.load()));
        }
        return new TransportPlan(moves, reading.delivered());
    }

    @Override
    public Report report(TransportPlan plan) {
        int[] earliest = new Reach(this).aid();
        List<String> tooFar = IntStream.range(0, earliest.length)
                .filter(site -> data.demand()[site] > 0 && earliest[site] > periods)
                .filter(data.reachedByAid()::get)
                .mapToObj(site -> data.network().site(site).label())
                .toList();
        List<String> notes = tooFar.isEmpty()
                ? List.of()
                : List.of("No vehicle can bring aid by minute " + Numbers.brief(periods * periodMinutes) + " to: "
                        + Text.some(tooFar, 20) + ".");
        return TransportReport.of(data, plan, check(plan), this, notes);
    }

    @Override
    public List<Charge> charges(TransportPlan plan) {
        return TransportRules.charges(data, check(plan));
    }

    @Override
    public List<Conflict> evidentConflicts(Dataset tables, Pins pins, Past past) {
        return ImpossibleMoves.conflicts(this, pins);
    }

    @Override
    public Map<String, List<Map<String, Object>>> decisionTables(TransportPlan plan) {
        return TransportPlanTables.decisions(data, plan, this);
    }

    @Override
    public Network network() {
        return data.network();
    }

    @Override
    public List<String> items() {
        return List.of();
    }

    @Override
    public Rota rota(TransportPlan plan) {
        return TransportRota.of(data, plan, this);
    }

    @Override
    public List<Rota.Supplied> supplied(TransportPlan plan) {
        return TransportRota.supplied(data);
    }

    @Override
    public List<Rota.Crossing> crossingsFrom(int type, int site, int step) {
        return data.network().leaving(site).stream()
                .filter(arc -> data.allows(type, arc))
                .map(arc -> TransportRota.crossing(data, new Move(type, arc, step, 1, 0), this))
                .toList();
    }

    @Override
    public int step(double minute) {
        return (int) Math.min(NEVER, Tolerances.roundUp(minute / periodMinutes));
    }

    @Override
    public double minute(int step) {
        return step * periodMinutes;
    }

    @Override
    public Dataset withdrawn(Dataset instance, String type, int number, String site, double minute) {
        return instance.withRow(
                Withdrawal.TABLE.name(),
                Dataset.row("vehicle", type, "number", number, "site", site, "minute", minute));
    }

    @Override
    public Playout playout(TransportPlan plan) {
        return new DistributionPlayout(this, plan);
    }

    @Override
    public Set<Peril> perils() {
        return Peril.allBut(Peril.SCENARIO);
    }
}
