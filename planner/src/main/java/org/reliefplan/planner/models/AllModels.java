package org.reliefplan.planner.models;

import java.util.List;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.planner.centres.CentreDefinition;
import org.reliefplan.planner.convoy.ConvoyDefinition;
import org.reliefplan.planner.delivery.DeliveryDefinition;
import org.reliefplan.planner.distribution.DistributionDefinition;
import org.reliefplan.planner.evacuation.EvacuationDefinition;
import org.reliefplan.planner.lastmile.LastMileDefinition;
import org.reliefplan.planner.recovery.RecoveryDefinition;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.stock.StockDefinition;
import org.reliefplan.planner.supplychain.ChainDefinition;

/** Every model, in the order in which they are shown. */
public final class AllModels implements ModelDefinition.Register {
    private final List<ModelDefinition<?, ?>> definitions = List.of(
            new DistributionDefinition(),
            new ConvoyDefinition(),
            new RecoveryDefinition(),
            new ChainDefinition(),
            new EvacuationDefinition(),
            new StockDefinition(StockModel.COVERAGE),
            new StockDefinition(StockModel.TWO_ECHELON),
            new StockDefinition(StockModel.RELIABILITY),
            new CentreDefinition(CentreModel.COST),
            new CentreDefinition(CentreModel.FEWEST),
            new CentreDefinition(CentreModel.COVERAGE),
            new LastMileDefinition(),
            new DeliveryDefinition());

    @Override
    public List<ModelDefinition<?, ?>> definitions() {
        return definitions;
    }
}
