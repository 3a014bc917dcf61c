package org.reliefplan.planner.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.linear.MinCostFlow;
import org.reliefplan.planner.robust.Caution;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.robust.LinkRisks;
import org.reliefplan.planner.stress.Exposure;

/** For given repairs, the safest flows are a minimum-cost flow on the links' risks. The steps change the repairs. */
final class RecoveryHedges implements Hedges<RecoveryPlan> {
    /** So that of equally safe ways the one with the fewest links is taken, and no flow runs in a circle. */
    private static final double RISK_OF_A_LINK = 1e-5;

    private final RecoveryProblem problem;
    private final Roads roads;
    private final LinkRisks risks;
    private final List<Integer> damaged;

    RecoveryHedges(Exposure exposure) {
        problem = (RecoveryProblem) exposure.problem();
        roads = problem.roads();
        risks = new LinkRisks(exposure);
        damaged = roads.network().links().stream()
                .map(Arc::link)
                .filter(roads::isDamaged)
                .toList();
    }

    /** Ranks by the riskiest way, or by the risk of all links together. */
    @Override
    public Dataset hedged(Struck dour, Caution caution) {
        boolean byWay = caution.style() >= 0.4;
        return dour.change(Catalog.LINKS, (link, cells) -> {
                    Map<String, Object> priced = new LinkedHashMap<>(cells);
                    priced.putAll(Dataset.row(
                            "minutes",
                            100 * risks.of(link) + 1 - caution.risk(),
                            "time_factor",
                            1,
                            "ransack",
                            1 - Math.exp(-risks.of(link))));
                    return priced;
                })
                .data()
                .withTable(
                        Catalog.GOALS,
                        List.of(
                                byWay
                                        ? Dataset.row("goal", "time", "ideal", 0, "worst", 100)
                                        : Dataset.row("goal", "security", "ideal", 1, "worst", 0.1)));
    }

    @Override
    public RecoveryPlan polished(RecoveryPlan plan) {
        return safest(plan.delivered(), Set.copyOf(plan.repairs()));
    }

    /** Adds some of the repairs that the safest flows of all would use, and gives up others to stay within the budget. */
    @Override
    public Optional<RecoveryPlan> varied(RecoveryPlan plan, Random random) {
        List<Integer> wanted = new ArrayList<>(
                random.nextInt(4) > 0
                        ? safest(plan.delivered(), Set.copyOf(damaged)).repairs()
                        : damaged);
        List<Integer> repairs = new ArrayList<>(plan.repairs());
        wanted.removeAll(repairs);
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        Collections.shuffle(wanted, random);
        Collections.shuffle(repairs, random);
        repairs.addAll(wanted.subList(
                0, 1 + random.nextInt(random.nextBoolean() ? Math.min(2, wanted.size()) : wanted.size())));
        while (Levels.exceeds(repairs.stream().mapToDouble(roads::repairCost).sum(), roads.budget())) {
            repairs.remove(0);
        }
        return Optional.of(safest(plan.delivered(), Set.copyOf(repairs)));
    }

    private boolean breaksFixedCriterion(int link) {
        return problem.spans().entrySet().stream()
                .anyMatch(span -> span.getValue().isFixed()
                        && Levels.exceeds(
                                roads.badness(span.getKey())[link],
                                span.getValue().worst()));
    }

    private RecoveryPlan safest(double[] wanted, Set<Integer> repairs) {
        int sites = wanted.length;
        double all = DoubleStream.of(wanted).sum();
        MinCostFlow flow = new MinCostFlow(sites + 2);
        List<Arc> usable = roads.network().arcs().stream()
                .filter(arc -> (!roads.isDamaged(arc.link()) || repairs.contains(arc.link()))
                        && !breaksFixedCriterion(arc.link()))
                .toList();
        int[] along = usable.stream()
                .mapToInt(arc -> flow.add(arc.from(), arc.to(), all, 0, risks.of(arc) + RISK_OF_A_LINK))
                .toArray();
        int[] into = IntStream.range(0, sites)
                .map(site -> flow.add(site, sites + 1, wanted[site], 0, 0))
                .toArray();
        IntStream.range(0, sites)
                .filter(roads::isSource)
                .forEach(site -> flow.add(sites, site, roads.proportional() ? roads.share(site) * all : all, 0, 0));
        flow.send(sites, sites + 1, Double.POSITIVE_INFINITY);
        return RecoveryPlan.of(
                roads,
                IntStream.range(0, along.length)
                        .filter(at -> flow.flow(along[at]) > Tolerances.DUST)
                        .mapToObj(at -> new RecoveryPlan.Flow(usable.get(at), Numbers.tidy(flow.flow(along[at]))))
                        .toList(),
                IntStream.of(into)
                        .mapToDouble(arc -> Numbers.tidy(flow.flow(arc)))
                        .toArray());
    }
}
