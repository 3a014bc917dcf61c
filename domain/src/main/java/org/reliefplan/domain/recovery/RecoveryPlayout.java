package org.reliefplan.domain.recovery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Cascade;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.risk.Traverse;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Row;

/** Aid has no limit here, so each site gets of its drawn demand the share that its planned flows still bring. */
final class RecoveryPlayout implements Playout {
    private final RecoveryProblem problem;
    private final Roads roads;
    private final RecoveryPlan plan;
    private final List<Traverse> ways;
    private final Cascade cascade;
    private final double[] provided;
    private final double cost;

    RecoveryPlayout(RecoveryProblem problem, RecoveryPlan plan) {
        this.problem = problem;
        this.plan = plan;
        roads = problem.roads();
        ways = plan.used().stream().map(Traverse::along).toList();
        cascade = new Cascade(
                plan.flows().stream()
                        .map(flow ->
                                new Cascade.Link(flow.arc().from(), flow.arc().to(), flow.amount()))
                        .toList(),
                plan.delivered());
        provided = plan.delivered().clone();
        for (RecoveryPlan.Flow flow : plan.flows()) {
            provided[flow.arc().from()] += flow.amount();
            provided[flow.arc().to()] -= flow.amount();
        }
        Arrays.setAll(provided, site -> roads.isSource(site) ? Math.max(0, provided[site]) : 0);
        cost = plan.repairs().stream().mapToDouble(roads::repairCost).sum();
    }

    @Override
    public Aftermath play(Luck luck) {
        double[] own = new double[provided.length];
        Arrays.setAll(own, site -> provided[site] > 0 && !luck.isLost(site) ? provided[site] : 0);
        double[] shares = cascade.shares(
                own,
                ways.stream()
                        .mapToDouble(way -> way.isOpen(luck) && !way.isRobbed(luck) ? 1 : 0)
                        .toArray());
        double[] demand = new double[own.length];
        double[] delivered = new double[own.length];
        for (int site = 0; site < own.length; site++) {
            if (roads.demand()[site] > 0) {
                demand[site] = luck.demand(site, "", roads.demand()[site]);
                delivered[site] = shares[site] * plan.delivered()[site] * (demand[site] / roads.demand()[site]);
            }
        }
        List<Arc> used = IntStream.range(0, ways.size())
                .filter(at -> shares[plan.flows().get(at).arc().from()] > 0
                        && ways.get(at).isOpen(luck))
                .mapToObj(at -> plan.flows().get(at).arc())
                .toList();
        return Aftermath.ofDeliveries(
                problem.levels(
                        DoubleStream.of(demand).sum(),
                        DoubleStream.of(delivered).sum(),
                        problem.badness(used, arc -> luck.timeFactor(arc.row().position())),
                        cost),
                demand,
                delivered);
    }

    @Override
    public void declare(Stakes stakes) {
        IntStream.range(0, ways.size())
                .forEach(at -> ways.get(at).declare(stakes, plan.flows().get(at).amount()));
    }

    /** The repaired links are sound, and the other damaged ones closed. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Map<Boolean, Set<Integer>> damaged = roads.network().links().stream()
                .filter(link -> roads.isDamaged(link.link()))
                .collect(Collectors.partitioningBy(
                        link -> plan.repairs().contains(link.link()),
                        Collectors.mapping(link -> link.row().position(), Collectors.toSet())));
        Predicate<Row> repaired = link -> damaged.getOrDefault(true, Set.of()).contains(link.position());
        Predicate<Row> unrepaired =
                link -> damaged.getOrDefault(false, Set.of()).contains(link.position());
        struck.roads()
                .demand()
                .unforced()
                .set(Catalog.LINKS, unrepaired, Catalog.CLOSED, true)
                .set(Catalog.LINKS, repaired, RecoveryModel.DAMAGED, false)
                .set(Catalog.LINKS, repaired, Catalog.RELIABILITY, 1);
        int[] sources =
                IntStream.range(0, provided.length).filter(roads::isSource).toArray();
        BitSet reached = roads.network()
                .reachable(
                        site -> sources.length > 0 && site == sources[0],
                        arc -> !struck.isCut(arc.row()) && !unrepaired.test(arc.row()));
        if (!IntStream.of(sources).allMatch(reached::get)) {
            // One supply site that is cut off would stop all aid.
            struck.edit(left -> left.withSetting(RecoveryModel.PROPORTIONAL_SUPPLY.name(), false));
        }
        double[] sunk = new double[problem.levelNames().size()];
        sunk[sunk.length - 1] = cost;
        Remainder left = struck.remainder(sunk);
        return Optional.of(new Remainder(
                left.toScore(),
                problem.spans().isEmpty()
                        ? left.toSolve()
                        : left.toSolve().withTable(Catalog.GOALS, problem.goalsWithNoneFixed()),
                sunk));
    }
}
