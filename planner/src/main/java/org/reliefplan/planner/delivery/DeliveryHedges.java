package org.reliefplan.planner.delivery;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.DeliveryTables;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.robust.Caution;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.robust.LinkRisks;
import org.reliefplan.planner.stress.Exposure;

/**
 * A vehicle always takes the quickest way, so no road can be shunned. What can change is who goes where, in which order,
 * and with how much time to spare. Safe sites come first, since a vehicle that is stopped loses all that was still to come.
 */
final class DeliveryHedges implements Hedges<DeliveryPlan> {
    private final Operation operation;
    private final Uncertainty uncertainty;
    private final LinkRisks risks;
    /** By site, that of the way from the nearest hub. */
    private final double[] siteRisks;

    DeliveryHedges(Exposure exposure) {
        operation = ((DeliveryProblem) exposure.problem()).operation();
        uncertainty = exposure.uncertainty();
        risks = new LinkRisks(exposure);
        siteRisks = new ShortestPaths(exposure.network(), risks::of, false)
                .from(IntStream.range(0, operation.points().hubs())
                        .map(operation.points()::site)
                        .toArray());
        Arrays.setAll(
                siteRisks,
                site -> Double.isFinite(siteRisks[site])
                        ? siteRisks[site]
                        : LinkRisks.riskOf(uncertainty.chanceOfLosing(Asset.site(site))));
    }

    @Override
    public Dataset hedged(Struck dour, Caution caution) {
        double power = 1 + 4 * caution.degree();
        dour.roads()
                .supplyAtMostPlanned()
                .change(
                        Catalog.DEMAND,
                        (need, cells) -> Dataset.withCell(
                                cells,
                                DeliveryTables.URGENCY.name(),
                                need.number(DeliveryTables.URGENCY)
                                        * Math.max(0.01, Math.exp(-power * siteRisks[dour.site(need, Catalog.SITE)]))));
        if (caution.style() < 0.25) {
            return dour.data();
        }
        if (caution.style() >= 0.65) {
            return dour.data()
                    .withTable(Catalog.GOALS, List.of(Dataset.row("goal", Aspect.WAITING.word(), "target", 0)));
        }
        risks.priceIntoKm(dour, Math.sqrt(caution.risk())).change(Catalog.VEHICLES, (type, cells) -> {
            Map<String, Object> priced = new LinkedHashMap<>(cells);
            boolean flies = "air".equals(type.cells().get("travels"));
            priced.putAll(Dataset.row(
                    "fixed_cost",
                    0,
                    "cost_per_hour",
                    0,
                    "cost_per_km",
                    (flies ? 0.02 : 1) + 5 * uncertainty.chanceOfLosing(Asset.vehicle(type.text(Catalog.ID), 1))));
            if (!flies) {
                priced.remove("range_km");
            }
            return priced;
        });
        return dour.data().withTable(Catalog.GOALS, List.of());
    }
}
