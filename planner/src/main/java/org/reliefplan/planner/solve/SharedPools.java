package org.reliefplan.planner.solve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Dataset;

/** For the several solves of a preparation, each with a pool and a ranking of its own. */
public final class SharedPools {
    private SharedPools() {}

    /** A row that time left without a plan gets a constructed one, so that each scale is a value that a plan has. */
    public static <G, P> void complete(
            Dataset data,
            Map<G, SolutionPool<P>> rows,
            Function<G, String> variant,
            Solvers solvers,
            Deadline deadline) {
        rows.forEach((goal, row) -> solvers.construct(data, variant.apply(goal), row, deadline));
        share(List.copyOf(rows.values()));
        if (deadline.calledOff() && !rows.values().stream().allMatch(SolutionPool::hasAnswer)) {
            throw new CancellationException();
        }
    }

    /** Rows often end in the same plan, and then one row's proof serves the others. */
    public static <P> void share(List<SolutionPool<P>> pools) {
        for (SolutionPool<P> from : pools) {
            for (SolutionPool<P> to : pools) {
                to.offerIfValid(from.best().plan());
                from.bounds().forEach(bound -> bound.reordered(
                                from.problem().levelNames(), to.problem().levelNames())
                        .ifPresent(to::prove));
            }
        }
    }
}
