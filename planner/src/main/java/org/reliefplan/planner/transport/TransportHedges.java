package org.reliefplan.planner.transport;

import java.util.List;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.TransportTables;
import org.reliefplan.planner.robust.Caution;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.robust.LinkRisks;
import org.reliefplan.planner.stress.Exposure;

/** Either closes the riskiest roads and keeps the goals, or makes the cost a load's risk and drops them. Either way it leaves time for delays. */
public final class TransportHedges implements Hedges<TransportPlan> {
    private final LinkRisks risks;
    private final Uncertainty uncertainty;

    public TransportHedges(Exposure exposure) {
        risks = new LinkRisks(exposure);
        uncertainty = exposure.uncertainty();
    }

    @Override
    public Dataset hedged(Struck dour, Caution caution) {
        dour.roads().supplyAtMostPlanned();
        if (caution.style() < 0.25) {
            return risks.closeWorst(dour, 0.5 * caution.risk()).data();
        }
        // An empty vehicle that is stopped loses its later loads, so its km count too.
        return risks.priceIntoKm(dour, Math.sqrt(caution.risk()))
                .change(
                        Catalog.VEHICLES,
                        (type, cells) -> Dataset.withCell(
                                Dataset.withCell(
                                        cells,
                                        Catalog.COST_PER_KM.name(),
                                        0.01 + 0.4 * caution.degree() * type.number(Catalog.CAPACITY)),
                                TransportTables.COST_PER_UNIT_KM.name(),
                                1 + 5 * uncertainty.chanceOfLosing(Asset.vehicle(type.text(Catalog.ID), 1))))
                .data()
                .withTable(Catalog.GOALS, List.of())
                .withSetting(TransportTables.BUDGET.name(), "");
    }
}
