package org.reliefplan.exact.supplychain;

import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.supplychain.ChainProgram;
import org.reliefplan.programs.supplychain.Scope;

/** Gives moves the best loads that they can carry. */
final class BestLoads {
    private BestLoads() {}

    /** Posts the plan with these openings, vehicles and trips, if they allow one. */
    static void post(Chain chain, ChainPlan moves, Driver<ChainPlan> driver) {
        Set<Integer> open =
                moves.openings().stream().map(ChainPlan.Opening::site).collect(Collectors.toSet());
        ChainProgram loading = new ChainProgram(
                chain,
                Scope.WHOLE
                        .onlySites(site -> !chain.place(site).temporary() || open.contains(site))
                        .onlyStarts(Scope.startsOf(moves)));
        double[] wholes = loading.wholeValues(moves);
        // The cost follows from the moves alone. A plan that is found at the last moment is worth a little more time.
        double[] values = wholes == null
                ? null
                : driver.backend()
                        .relax(
                                loading.mip().withWholesFixed(wholes),
                                loading.levels().get(0),
                                Deadline.in(Math.max(2, driver.deadline().secondsLeft())))
                        .values();
        if (values != null) {
            driver.offerIfValid(loading.plan(values));
        }
    }
}
