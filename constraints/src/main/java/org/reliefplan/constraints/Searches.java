package org.reliefplan.constraints;

import org.reliefplan.constraints.centres.CentreSearch;
import org.reliefplan.constraints.convoy.ConvoySearch;
import org.reliefplan.constraints.distribution.DistributionSearch;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.evacuation.EvacuationSearch;
import org.reliefplan.constraints.lastmile.DriveTactics;
import org.reliefplan.constraints.recovery.RecoverySearch;
import org.reliefplan.constraints.stock.StockSearch;
import org.reliefplan.constraints.supplychain.ChainSearch;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.lastmile.LastMilePlan;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Board;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.transport.TransportPlan;

/** The register of searches. */
public final class Searches {
    /** With nothing found yet, a plan that comes late is worth more than none. */
    public static final double SECONDS_FOR_A_FIRST_PLAN = 20;

    /** For a construction that was cut off part of the way. */
    public static final double SECONDS_TO_FINISH_A_PLAN = 1;

    private Searches() {}

    /** Posts better and better plans on the board until the budget is spent. If that left no time for a construction, one follows. */
    public static <P> void run(Problem<P> problem, Board<P> board, SearchBudget budget) {
        search(problem, board, budget);
        if (!board.isConstructed() && !budget.deadline().calledOff()) {
            search(
                    problem,
                    board,
                    budget.forConstruction(board.hasAnswer() ? SECONDS_TO_FINISH_A_PLAN : SECONDS_FOR_A_FIRST_PLAN));
        }
    }

    /** Of a committed problem's decisions, the searches know only its closures. */
    private static <P> void search(Problem<P> problem, Board<P> board, SearchBudget budget) {
        if (problem instanceof Committed<P> pinned) {
            search(pinned.inner(), new Closures(pinned.pins().all()), board, budget);
        } else {
            search(problem, Closures.NONE, board, budget);
        }
        budget.noteConstruction(board);
    }

    @SuppressWarnings("unchecked") // Each problem class fixes its plan type, and so the board's.
    private static <P> void search(Problem<P> problem, Closures closures, Board<P> board, SearchBudget budget) {
        if (problem instanceof DistributionProblem distribution) {
            new DistributionSearch(distribution, closures, (Board<TransportPlan>) board, budget).run();
        } else if (problem instanceof ConvoyProblem convoy) {
            new ConvoySearch(convoy, (Board<TransportPlan>) board, budget).run();
        } else if (problem instanceof RecoveryProblem recovery) {
            new RecoverySearch(recovery, (Board<RecoveryPlan>) board, budget).run();
        } else if (problem instanceof SupplyChainProblem chain) {
            new ChainSearch(chain, closures, (Board<ChainPlan>) board, budget).run();
        } else if (problem instanceof EvacuationProblem evacuation) {
            new EvacuationSearch(evacuation, (Board<EvacuationPlan>) board, budget).run();
        } else if (problem instanceof StockProblem stock) {
            StockSearch.run(stock, (Board<SitingPlan>) board, budget);
        } else if (problem instanceof CentreProblem centres) {
            CentreSearch.run(centres.data(), (Board<SitingPlan>) board, budget);
        } else if (problem instanceof LastMileProblem lastMile) {
            DriveTactics.search(lastMile.rounds(), (Board<LastMilePlan>) board, budget);
        } else {
            throw new IllegalArgumentException(
                    "No search is registered for " + problem.getClass().getName());
        }
    }
}
