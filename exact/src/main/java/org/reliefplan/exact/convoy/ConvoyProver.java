package org.reliefplan.exact.convoy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.mip.Regions;
import org.reliefplan.programs.convoy.ConvoyProgram;
import org.reliefplan.programs.transport.Haulage;

/** Bounds the deviation case by case and the other levels by the whole program, and in turn improves the plan by regions. */
public final class ConvoyProver {
    /** With more, the simplex method takes longer than a usual run. */
    private static final int MOST_ARCS_FOR_SIMPLEX = 1000;

    private final ConvoyProblem problem;
    private final Driver<TransportPlan> driver;
    private final Regions regions;
    private @Nullable CaseTree cases;

    public ConvoyProver(ConvoyProblem problem, Driver<TransportPlan> driver) {
        this.problem = problem;
        this.driver = driver;
        this.regions = new Regions(problem.data().network(), driver.random());
    }

    public void run() {
        Deadline end = driver.deadline();
        if (driver.alone()) {
            driveOutwards(end.share(0.2));
        }
        for (double seconds = 4; !end.passed(); seconds *= 3) {
            relax(Transport.SHORTFALL, end.share(0.3));
            boundDeviation(end.share(driver.alone() ? 0.4 : 0.85));
            Deadline exact = end.share(0.6).atMost(seconds);
            for (int level = driver.pool().openLevel();
                    level < driver.levelCount()
                            && level == driver.pool().openLevel()
                            && level != Transport.DEVIATION
                            && !exact.passed();
                    level++) {
                Incumbent<TransportPlan> best = driver.pool().best();
                driver.prove(
                        best,
                        level,
                        driver.branch(new ConvoyProgram(problem, arc -> true, best, level), best, level, exact)
                                .bound());
            }
            relax(Transport.COST, end.share(0.6));
            improve(end.share(0.9).atMost(seconds));
        }
    }

    /** A first plan over the arcs that lead away from the fleet. They form no cycle, which is what makes the program hard. */
    private void driveOutwards(Deadline until) {
        Transport data = problem.data();
        Network network = data.network();
        List<Integer> order = new ArrayList<>(IntStream.range(0, network.size())
                .filter(site -> IntStream.range(0, data.types().size()).anyMatch(type -> data.fleet(type)[site] > 0))
                .boxed()
                .sorted(Comparator.comparingDouble(site -> data.supply()[site]))
                .toList());
        int[] rank = new int[network.size()];
        IntStream.range(0, order.size()).forEach(i -> rank[order.get(i)] = i + 1);
        for (int i = 0; i < order.size(); i++) {
            for (Arc arc : network.leaving(order.get(i))) {
                if (rank[arc.to()] == 0) {
                    order.add(arc.to());
                    rank[arc.to()] = order.size();
                }
            }
        }
        Incumbent<TransportPlan> best = driver.pool().best();
        driver.branch(
                new ConvoyProgram(problem, arc -> rank[arc.from()] < rank[arc.to()], best, Transport.SHORTFALL),
                best,
                Transport.SHORTFALL,
                until);
    }

    private void relax(int level, Deadline until) {
        Incumbent<TransportPlan> best = driver.pool().best();
        if (!driver.isProven(level) && !until.passed()) {
            ConvoyProgram program = new ConvoyProgram(problem, arc -> true, best, level);
            if (problem.data().network().arcs().size() <= MOST_ARCS_FOR_SIMPLEX) {
                driver.prove(
                        best, level, driver.relax(program, best, level, until).bound());
            } else {
                driver.approximate(program, best, level, 5e-3, until.orWhen(() -> driver.isProven(level)));
            }
        }
    }

    /** Starts afresh whenever the shortfall falls, since that raises the bound. */
    private void boundDeviation(Deadline until) {
        do {
            CaseTree current = cases != null && cases.isCurrent() ? cases : new CaseTree(problem, driver);
            cases = current;
            current.run(driver.isProven(Transport.SHORTFALL) ? until : until.share(0.3));
        } while (!cases.isCurrent() && !until.passed());
    }

    /** Inside a region any road may be used; outside it, those that the best plan uses. */
    private void improve(Deadline until) {
        while (!until.passed()) {
            int open = driver.pool().openLevel();
            int level = Math.min(
                    Transport.COST,
                    open == Transport.SHORTFALL ? driver.random().nextInt(2) : open);
            regions.improve(driver, Haulage.sitesOf(driver.pool().best().plan()), level, (free, best) -> {
                Set<Arc> used = Collections.newSetFromMap(new IdentityHashMap<>());
                best.plan().moves().forEach(move -> used.add(move.arc()));
                return new ConvoyProgram(problem, free.or(used::contains), best, level);
            });
        }
    }
}
