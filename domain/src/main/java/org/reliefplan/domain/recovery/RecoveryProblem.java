package org.reliefplan.domain.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Deliveries;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Replannable;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/** A {@code recovery} instance under one ranking, and its checker. */
public final class RecoveryProblem implements Replannable<RecoveryPlan>, Playable<RecoveryPlan> {
    /** The variant that ranks by unserved demand alone. */
    public static final String UNSERVED_ONLY = Ranking.UNSERVED;

    private final Roads roads;
    private final Ranking ranking;

    public RecoveryProblem(Roads roads, Ranking ranking) {
        this.roads = roads;
        this.ranking = ranking;
    }

    public Roads roads() {
        return roads;
    }

    public Ranking ranking() {
        return ranking;
    }

    /** None unless this ranks by the compromise. */
    public Map<Criterion, Span> spans() {
        return ranking instanceof Ranking.Compromise compromise ? compromise.spans() : Map.of();
    }

    /** A criterion's word stands for its row of the payoff table. */
    @Override
    public RecoveryProblem variant(String name) {
        if (name.isEmpty()) {
            return this;
        }
        List<Criterion> order = name.equals(UNSERVED_ONLY)
                ? List.of()
                : Stream.concat(Stream.of(Criterion.named(name)), roads.counted().stream())
                        .distinct()
                        .toList();
        return new RecoveryProblem(roads, new Ranking.InTurn(order));
    }

    @Override
    public List<String> levelNames() {
        return ranking.levelNames();
    }

    @Override
    public Evaluation check(RecoveryPlan plan) {
        List<Violation> violations = new ArrayList<>();
        double cost = plan.repairs().stream().mapToDouble(roads::repairCost).sum();
        double served = Arrays.stream(plan.delivered()).sum();
        checkRepairs(plan, cost, violations);
        checkBalances(plan, served, violations);
        Deliveries.checkWithinDemand(roads.network(), plan.delivered(), roads.demand(), violations);
        if (Arrays.stream(roads.network().longestWays(plan.used(), arc -> 1)).anyMatch(Double::isNaN)) {
            Network.onCycles(plan.used())
                    .forEach(arc -> violations.add(
                            Violation.onLink("cycle", roads.network().label(arc), 1, "lies on a cycle of used links")));
        }
        Map<Criterion, Double> badness = badness(plan);
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("served", Numbers.tidy(served));
        measures.put("repairs", (double) plan.repairs().size());
        badness.forEach((criterion, value) -> measures.put(criterion.word(), criterion.typed(value)));

        for (Map.Entry<Criterion, Span> entry : spans().entrySet()) {
            Criterion criterion = entry.getKey();
            double value = requireNonNull(badness.get(criterion));
            if (entry.getValue().isFixed()
                    && Levels.exceeds(value, entry.getValue().worst())) {
                violations.add(Violation.overall(
                        "fixed criterion",
                        Math.abs(criterion.typed(value)
                                - criterion.typed(entry.getValue().worst())),
                        criterion.word() + " is " + criterion.shown(criterion.typed(value))
                                + ", but its ideal and worst are both "
                                + criterion.shown(
                                        criterion.typed(entry.getValue().worst()))));
            }
        }
        return new Evaluation(levels(roads.totalDemand(), served, badness, cost), measures, violations);
    }

    double[] levels(double demand, double served, Map<Criterion, Double> badness, double cost) {
        double chebyshev = 0;
        double l1 = 0;
        for (Map.Entry<Criterion, Double> value : badness.entrySet()) {
            chebyshev = Math.max(chebyshev, distance(value.getKey(), value.getValue()));
            l1 += distance(value.getKey(), value.getValue());
        }
        double missing = demand - served;
        // Amounts are stored to ten decimals, and what that loses is not unserved.
        Map<String, Double> values = new HashMap<>(Map.of(
                Ranking.UNSERVED,
                missing < Tolerances.DUST + Tolerances.LAST_DIGITS * served ? 0 : missing,
                "chebyshev",
                chebyshev,
                "l1",
                l1,
                Ranking.COST,
                cost));
        badness.forEach((criterion, value) -> values.put(criterion.word(), value));
        return levelNames().stream()
                .mapToDouble(name -> Numbers.tidy(requireNonNull(values.get(name))))
                .toArray();
    }

    /** The weighted distance of a badness from the criterion's ideal. */
    public double distance(Criterion criterion, double badness) {
        Span span = spans().get(criterion);
        return span == null || span.isFixed()
                ? 0
                : Math.max(0, roads.weight(criterion) * (badness - span.ideal()) / (span.worst() - span.ideal()));
    }

    /** Of each criterion that counts. */
    public Map<Criterion, Double> badness(RecoveryPlan plan) {
        return badness(plan.used(), arc -> 1);
    }

    Map<Criterion, Double> badness(List<Arc> used, ToDoubleFunction<Arc> timeFactor) {
        Map<Criterion, Double> values = new EnumMap<>(Criterion.class);
        for (Criterion criterion : roads.counted()) {
            double[] byLink = roads.badness(criterion);
            DoubleStream parts = criterion == Criterion.TIME
                    ? Arrays.stream(roads.network()
                                    .longestWays(used, arc -> timeFactor.applyAsDouble(arc) * byLink[arc.link()]))
                            .filter(Double::isFinite)
                    : used.stream().mapToDouble(arc -> byLink[arc.link()]);
            values.put(criterion, criterion.adds() ? parts.sum() : parts.max().orElse(0));
        }
        return values;
    }

    private void checkRepairs(RecoveryPlan plan, double cost, List<Violation> violations) {
        if (Levels.exceeds(cost, roads.budget())) {
            violations.add(Violation.overall(
                    "budget",
                    cost - roads.budget(),
                    "the repairs cost " + Numbers.plain(cost) + ", above the budget of "
                            + Numbers.plain(roads.budget())));
        }
        Set<Integer> repaired = new HashSet<>(plan.repairs());
        for (RecoveryPlan.Flow flow : plan.flows()) {
            if (roads.isDamaged(flow.arc().link())
                    && !repaired.contains(flow.arc().link())) {
                violations.add(Violation.onLink(
                        "damaged link",
                        roads.network().label(flow.arc()),
                        flow.amount(),
                        "carries " + Numbers.plain(flow.amount()) + " but is not repaired"));
            }
        }
    }

    private void checkBalances(RecoveryPlan plan, double served, List<Violation> violations) {
        double[] comes = new double[plan.delivered().length];
        double[] goes = plan.delivered().clone();
        for (RecoveryPlan.Flow flow : plan.flows()) {
            goes[flow.arc().from()] += flow.amount();
            comes[flow.arc().to()] += flow.amount();
        }
        for (int site = 0; site < comes.length; site++) {
            double provided = goes[site] - comes[site];
            double due = roads.proportional()
                    ? roads.share(site) * served
                    : roads.isSource(site) ? Math.max(0, provided) : 0;
            if (!Levels.same(goes[site], comes[site] + due)) {
                String id = roads.network().site(site).id();
                violations.add(
                        roads.isSource(site) && roads.proportional()
                                ? Violation.atSite(
                                        "supply share",
                                        id,
                                        Math.abs(provided - due),
                                        "provides " + Numbers.plain(provided) + ", but its share of what is served is "
                                                + Numbers.plain(due))
                                : Violation.atSite(
                                        "aid",
                                        id,
                                        Math.abs(provided),
                                        Numbers.plain(comes[site]) + " comes in, but " + Numbers.plain(goes[site])
                                                + " goes on or is delivered"));
            }
        }
    }

    @Override
    public RecoveryPlan idlePlan() {
        return new RecoveryPlan(List.of(), List.of(), new double[roads.network().size()]);
    }

    @Override
    public RecoveryPlan trimmed(RecoveryPlan plan) {
        RecoveryPlan lean = Untangling.of(roads, plan);
        double[] levels = check(lean).levels();
        // A repair that costs something and could be spared is for the solvers to find; a free one would escape them.
        for (int link : lean.repairs()) {
            if (roads.repairCost(link) == 0 && lean.repairs().contains(link)) {
                RecoveryPlan other = Forest.without(roads, lean, link);
                Evaluation found = check(other);
                double[] before = levels;
                if (found.valid()
                        && IntStream.range(0, before.length)
                                .allMatch(level -> found.levels()[level] <= before[level] + Tolerances.ROUNDING)) {
                    lean = other;
                    levels = found.levels();
                }
            }
        }
        return lean;
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(RecoveryPlan plan) {
        return RecoveryPlanTables.write(roads, plan);
    }

    @Override
    public RecoveryPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return RecoveryPlanTables.read(roads, tables, faults, violations);
    }

    @Override
    public Report report(RecoveryPlan plan) {
        return new RecoveryReport(this, plan, List.of()).report();
    }

    /** With the pins named where they stand in a site's way. */
    @Override
    public Report report(RecoveryPlan plan, Pins pins) {
        return new RecoveryReport(this, plan, pins.all()).report();
    }

    @Override
    public List<Charge> charges(RecoveryPlan plan) {
        double[] levels = check(plan).levels();
        List<Charge> charges = new ArrayList<>();
        for (int level = 0; level < levels.length; level++) {
            String name = levelNames().get(level);
            if (name.equals("l1")) {
                badness(plan)
                        .forEach((criterion, value) -> charges.add(Charge.overall(
                                criterion.word().replace('_', ' ') + " goal",
                                Ranking.Compromise.L1,
                                distance(criterion, value))));
            } else {
                charges.add(
                        Charge.overall(name.equals("chebyshev") ? "chebyshev distance" : name, level, levels[level]));
            }
        }
        return charges;
    }

    @Override
    public ResidualInstance residual(Dataset data, Pins pins, Past past, boolean loose) {
        return RecoveryResidual.of(data.withTable(PinTable.NAME, List.of()), this, pins);
    }

    @Override
    public List<Conflict> evidentConflicts(Dataset data, Pins pins, Past past) {
        return RecoveryResidual.conflicts(data, this, pins);
    }

    @Override
    public Map<String, List<Map<String, Object>>> options() {
        return Map.of(
                "repairs",
                roads.network().links().stream()
                        .filter(link -> roads.isDamaged(link.link()))
                        .map(link -> ArcRows.write(roads.network(), link))
                        .toList());
    }

    @Override
    public Playout playout(RecoveryPlan plan) {
        return new RecoveryPlayout(this, plan);
    }

    @Override
    public Set<Peril> perils() {
        return Peril.allBut(Peril.SUPPLY, Peril.VEHICLE_LOSS, Peril.SCENARIO);
    }

    /** The goals table with these scales. As a rule, a fixed criterion could make a smaller network serve fewer people, so here it is only very dear to miss. */
    public List<Map<String, Object>> goalsWithNoneFixed() {
        List<Map<String, Object>> goals = RecoveryModel.goalRows(roads);
        for (Map<String, Object> goal : goals) {
            Criterion criterion = Criterion.named(String.valueOf(goal.get(Catalog.GOAL.name())));
            Span span = requireNonNull(spans().get(criterion));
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
        return goals;
    }
}
