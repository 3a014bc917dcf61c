package org.reliefplan.exact.supplychain;

import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.supplychain.ChainProgram;
import org.reliefplan.programs.supplychain.Scope;

/** Solves the best plan's sites again for a window of time, with the moves outside it kept or dropped. */
final class WindowImprover {
    private static final double MOST_SECONDS_EACH = 6;
    private final Chain chain;
    private final Driver<ChainPlan> driver;

    WindowImprover(Chain chain, Driver<ChainPlan> driver) {
        this.chain = chain;
        this.driver = driver;
    }

    void run(Deadline deadline) {
        int width = Math.max(1, chain.last() / 16);
        while (deadline.secondsLeft() > 1 && driver.pool().hasPlan() && width < 2 * chain.last()) {
            Incumbent<ChainPlan> best = driver.pool().best();
            Set<Integer> opened =
                    best.plan().openings().stream().map(ChainPlan.Opening::site).collect(Collectors.toSet());
            int busy = best.plan().trips().stream()
                    .mapToInt(ChainPlan.Trip::depart)
                    .max()
                    .orElse(0);
            int first = driver.random().nextInt(busy + 1) - width / 2;
            int last = first + width;
            ChainProgram program = new ChainProgram(
                    chain,
                    Scope.WHOLE
                            .onlySites(
                                    site -> !chain.place(site).temporary() || opened.contains(site) || opened.isEmpty())
                            .onlyStarts(
                                    Scope.startsOf(best.plan()).or((leg, point) -> point >= first && point <= last)));
            boolean finished = driver.branch(program, best, 0, deadline.atMost(MOST_SECONDS_EACH))
                    .finished();
            width = finished ? width + 1 + width / 4 : Math.max(1, width * 3 / 4);
        }
    }
}
