package org.reliefplan.exact;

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
import org.reliefplan.exact.convoy.ConvoyProver;
import org.reliefplan.exact.distribution.DistributionProver;
import org.reliefplan.exact.evacuation.EvacuationProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.recovery.RecoveryProver;
import org.reliefplan.exact.supplychain.ChainProver;

/** The register of exact methods. */
public final class Provers {
    private Provers() {}

    /** Posts bounds and plans on the board until the best plan is proven or the time is up. */
    @SuppressWarnings("unchecked") // Each problem class fixes its plan type, and so the board's.
    public static <P> void run(Problem<P> problem, Driver<P> driver) {
        if (problem instanceof DistributionProblem distribution) {
            new DistributionProver(distribution, (Driver<TransportPlan>) driver).run();
        } else if (problem instanceof ConvoyProblem convoy) {
            new ConvoyProver(convoy, (Driver<TransportPlan>) driver).run();
        } else if (problem instanceof RecoveryProblem recovery) {
            new RecoveryProver(recovery, (Driver<RecoveryPlan>) driver).run();
        } else if (problem instanceof SupplyChainProblem chain) {
            new ChainProver(chain, (Driver<ChainPlan>) driver).run();
        } else if (problem instanceof EvacuationProblem evacuation) {
            new EvacuationProver(evacuation, (Driver<EvacuationPlan>) driver).run();
        } else {
            throw new IllegalArgumentException(
                    "No exact method is registered for " + problem.getClass().getName());
        }
    }
}
