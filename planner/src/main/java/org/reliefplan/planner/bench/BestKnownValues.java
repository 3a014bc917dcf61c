package org.reliefplan.planner.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Standing;

/**
 * The best plan and the best bounds that any run found on one instance.
 *
 * @param best each level with the best bound that holds for this plan; none if no run has a plan
 */
record BestKnownValues(List<Standing> best) {
    private static final double NEAR = 0.01;

    static BestKnownValues of(List<TrialRun> runs) {
        List<List<Standing>> plans =
                runs.stream().filter(TrialRun::hasPlan).map(TrialRun::standings).toList();
        List<Standing> best = plans.stream()
                .reduce((a, b) -> Levels.compare(TrialRun.ranking(b), TrialRun.ranking(a)) < 0 ? b : a)
                .orElse(List.of());
        List<Standing> bounded = new ArrayList<>();
        for (Standing level : best) {
            int at = bounded.size();
            // A run's bound holds for the plans that are as good as its own on each earlier level.
            DoubleStream bounds = plans.stream()
                    .filter(plan ->
                            new Bound(Arrays.copyOf(TrialRun.ranking(plan), at), 0).covers(TrialRun.ranking(best)))
                    .flatMapToDouble(plan -> plan.get(at).bound().stream());
            bounded.add(new Standing(
                    level.name(), level.value(), level.maximised() ? bounds.min() : bounds.max(), level.maximised()));
        }
        return new BestKnownValues(bounded);
    }

    /** The level on which the contest is decided: the first that is not proven, or the last that is not 0. */
    int headline() {
        return IntStream.range(0, best.size())
                .filter(level -> !best.get(level).proven())
                .findFirst()
                .orElse(IntStream.range(0, best.size())
                        .filter(level -> best.get(level).value() != 0)
                        .max()
                        .orElse(0));
    }

    /** The first on which the plan differs from the best; else the headline. */
    int decidingLevel(List<Standing> plan) {
        return IntStream.range(0, plan.size())
                .filter(level ->
                        !Levels.same(plan.get(level).value(), best.get(level).value()))
                .findFirst()
                .orElse(headline());
    }

    double gapToBest(List<Standing> plan) {
        int level = decidingLevel(plan);
        return Levels.gap(plan.get(level).value(), best.get(level).value());
    }

    /** On the first level that is not at its bound; empty if that has none. */
    OptionalDouble gapToBound(List<Standing> plan) {
        return IntStream.range(0, plan.size())
                .mapToObj(level -> new Standing(
                                "", plan.get(level).value(), best.get(level).bound(), false)
                        .gap())
                .filter(gap -> gap.orElse(1) > 0)
                .findFirst()
                .orElse(OptionalDouble.of(0));
    }

    /** The gap that progress is measured by. The levels after the headline are tie-breaks, and are left out. */
    private double distance(History.Moment moment) {
        return gapToBest(moment.standings().subList(0, headline() + 1));
    }

    OptionalDouble secondsToNear(TrialRun run) {
        return run.moments().stream()
                .filter(moment -> distance(moment) <= NEAR)
                .mapToDouble(History.Moment::seconds)
                .findFirst();
    }

    /** Berthold's (2013): the gap to the best known, which is 1 with no plan, over the whole time limit. */
    double primalIntegral(TrialRun run) {
        double limit = run.contestant().seconds();
        double sum = 0;
        double since = 0;
        double gap = 1;
        for (History.Moment moment : run.moments()) {
            double until = Math.min(limit, moment.seconds());
            sum += gap * (until - since);
            since = until;
            gap = distance(moment);
        }
        return sum + gap * (limit - since);
    }
}
