package org.reliefplan.constraints;

import java.util.List;
import org.reliefplan.constraints.convoy.ConvoyAnalysis;
import org.reliefplan.constraints.distribution.DistributionAnalysis;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.evacuation.EvacuationAnalysis;
import org.reliefplan.constraints.ledger.LedgerAnalysis;
import org.reliefplan.constraints.recovery.RecoveryAnalysis;
import org.reliefplan.constraints.supplychain.ChainAnalysis;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.transport.TransportPlan;

/** The register of score analyses. */
public final class Analyses {
    private Analyses() {}

    /** The plan must keep the rules. */
    public static <P> List<Analysis.Line> of(Problem<P> problem, P plan) {
        Analysis analysis;
        if (problem instanceof DistributionProblem distribution) {
            analysis = DistributionAnalysis.of(distribution, (TransportPlan) plan);
        } else if (problem instanceof ConvoyProblem convoy) {
            analysis = ConvoyAnalysis.of(convoy, (TransportPlan) plan);
        } else if (problem instanceof RecoveryProblem recovery) {
            analysis = RecoveryAnalysis.of(recovery, (RecoveryPlan) plan);
        } else if (problem instanceof SupplyChainProblem chain) {
            analysis = ChainAnalysis.of(chain, (ChainPlan) plan);
        } else if (problem instanceof EvacuationProblem evacuation) {
            analysis = EvacuationAnalysis.of(evacuation, (EvacuationPlan) plan);
        } else {
            analysis = LedgerAnalysis.of(problem, plan);
        }
        return analysis.lines();
    }
}
