package org.reliefplan.domain;

import java.util.List;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.evacuation.EvacuationModel;
import org.reliefplan.domain.lastmile.LastMileModel;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.ModelRegister;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.supplychain.SupplyChainModel;

/** The models without their solvers, for the tests of the modules below the planner. */
public final class BareModels implements ModelRegister {
    @Override
    public List<Model> models() {
        return List.of(
                new DistributionModel(),
                new ConvoyModel(),
                new RecoveryModel(),
                new SupplyChainModel(),
                new EvacuationModel(),
                StockModel.COVERAGE,
                StockModel.TWO_ECHELON,
                StockModel.RELIABILITY,
                CentreModel.COST,
                CentreModel.FEWEST,
                CentreModel.COVERAGE,
                new LastMileModel(),
                new DeliveryModel());
    }
}
