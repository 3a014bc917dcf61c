package org.reliefplan.exact;

import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.lastmile.LastMilePlan;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.convoy.ConvoyProver;
import org.reliefplan.exact.distribution.DistributionProver;
import org.reliefplan.exact.evacuation.EvacuationProver;
import org.reliefplan.exact.location.CentreProver;
import org.reliefplan.exact.location.ProgramProver;
import org.reliefplan.exact.location.StockProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.recovery.RecoveryProver;
import org.reliefplan.exact.supplychain.ChainProver;
import org.reliefplan.linear.lastmile.LastMileProgram;

/** The register of exact methods. */
public final class Provers {
    private Provers() {}

    /** Posts bounds and plans on the board until the best plan is proven or the time is up. */
    @SuppressWarnings("unchecked") // Each problem class fixes its plan type, and so the board's.
    public static <P> void run(Problem<P> problem, Driver<P> driver) {
        if (problem instanceof Committed<P> pinned) {
            new PinnedProver<>(pinned, driver).run();
        } else if (problem instanceof DistributionProblem distribution) {
            new DistributionProver(distribution, (Driver<TransportPlan>) driver).run();
        } else if (problem instanceof ConvoyProblem convoy) {
            new ConvoyProver(convoy, (Driver<TransportPlan>) driver).run();
        } else if (problem instanceof RecoveryProblem recovery) {
            new RecoveryProver(recovery, (Driver<RecoveryPlan>) driver).run();
        } else if (problem instanceof SupplyChainProblem chain) {
            new ChainProver(chain, (Driver<ChainPlan>) driver).run();
        } else if (problem instanceof EvacuationProblem evacuation) {
            new EvacuationProver(evacuation, (Driver<EvacuationPlan>) driver).run();
        } else if (problem instanceof StockProblem stock) {
            new StockProver(stock, (Driver<SitingPlan>) driver).run();
        } else if (problem instanceof CentreProblem centres) {
            blame(
                    new CentreProver(centres.data(), (Driver<SitingPlan>) driver).run(),
                    centres.data().pins(),
                    driver);
        } else if (problem instanceof LastMileProblem lastMile) {
            blame(
                    new ProgramProver<>(new LastMileProgram(lastMile.rounds()), (Driver<LastMilePlan>) driver).run(),
                    lastMile.rounds().pins(),
                    driver);
        } else {
            throw new IllegalArgumentException(
                    "No exact method is registered for " + problem.getClass().getName());
        }
    }

    /** In these models only pins can rule out every plan. */
    private static void blame(boolean possible, Pins pins, Driver<?> driver) {
        if (!possible) {
            driver.board().refute(new Refutation(pins.conflicts(), true));
        }
    }
}
