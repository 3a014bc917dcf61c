package org.reliefplan.exact.convoy;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.mip.Regions;
import org.reliefplan.exact.transport.Haulage;

/** Bounds each level by its linear relaxation, then takes turns at the whole program and at regions of it. */
public final class ConvoyProver {
    private static final long MOST_FLOWS_BY_SITE = 40_000;

    private final ConvoyProblem problem;
    private final Driver<TransportPlan> driver;
    private final Regions regions;
    private double tightenedAtShortfall = Double.POSITIVE_INFINITY;

    public ConvoyProver(ConvoyProblem problem, Driver<TransportPlan> driver) {
        this.problem = problem;
        this.driver = driver;
        this.regions = new Regions(problem.data().network(), driver.random());
    }

    public void run() {
        Deadline end = driver.deadline();
        for (double seconds = 4; !end.passed(); seconds *= 3) {
            relaxAllLevels(end.share(0.6));
            Deadline exact = end.share(0.6).atMost(seconds);
            for (int level = driver.board().openLevel();
                    level < driver.levelCount() && level == driver.board().openLevel() && !exact.passed();
                    level++) {
                Incumbent<TransportPlan> best = driver.board().best();
                driver.prove(
                        best,
                        level,
                        driver.branch(new ConvoyProgram(problem, arc -> true, best, level), best, level, exact)
                                .bound());
            }
            relaxAllLevels(end.share(0.6));
            improve(end.share(0.9).atMost(seconds));
        }
    }

    private void relaxAllLevels(Deadline until) {
        Transport data = problem.data();
        long flows = Arrays.stream(data.demand()).filter(demand -> demand > 0).count()
                * data.network().arcs().size();
        for (int level = 0; level < driver.levelCount(); level++) {
            Incumbent<TransportPlan> best = driver.board().best();
            if (!driver.isProven(level)) {
                ConvoyProgram program = new ConvoyProgram(problem, arc -> true, best, level);
                driver.prove(
                        best, level, driver.relax(program, best, level, until).bound());
                if (level == Transport.DEVIATION
                        && driver.isProven(Transport.SHORTFALL)
                        && flows <= MOST_FLOWS_BY_SITE
                        && Levels.exceeds(tightenedAtShortfall, best.levels()[0])) {
                    tightenedAtShortfall = best.levels()[0];
                    driver.prove(
                            best,
                            level,
                            driver.relax(program.withFlowsBySite(), best, level, until.share(0.9))
                                    .bound());
                }
            }
        }
    }

    /** Inside a region any road may be used; outside it, those that the best plan uses. */
    private void improve(Deadline until) {
        while (!until.passed()) {
            int open = driver.board().openLevel();
            int level = Math.min(
                    Transport.COST,
                    open == Transport.SHORTFALL ? driver.random().nextInt(2) : open);
            regions.improve(driver, Haulage.sitesOf(driver.board().best().plan()), level, (free, best) -> {
                Set<Arc> used = Collections.newSetFromMap(new IdentityHashMap<>());
                best.plan().moves().forEach(move -> used.add(move.arc()));
                return new ConvoyProgram(problem, free.or(used::contains), best, level);
            });
        }
    }
}
