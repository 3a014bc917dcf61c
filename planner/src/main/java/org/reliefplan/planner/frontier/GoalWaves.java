package org.reliefplan.planner.frontier;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;

/** Each goal alone, then weighted sums, then caps that cut the widest holes. */
final class GoalWaves implements Waves {
    /** A solve between the corners starts from its neighbours' plans, and needs only this share of the time. */
    private static final double SHARE_BETWEEN = 0.3;

    private final Dataset data;
    private final List<Axis> axes;
    private final Goals goals;
    private final Scalarisations aims;
    private final int points;
    private int waves;

    GoalWaves(Dataset data, List<Axis> axes, Archive archive, int points) {
        this.data = data;
        this.axes = axes;
        this.points = points;
        goals = TradeOffs.of(data).goals(data);
        aims = new Scalarisations(axes, archive);
    }

    @Override
    public List<Step> next(int wanted) {
        if (waves++ == 0) {
            return steps(IntStream.range(0, axes.size()).mapToObj(aims::alone), 1);
        }
        List<Step> weighted = steps(
                IntStream.range(0, waves == 2 ? Math.min(wanted, points / 2 - axes.size()) : 0)
                        .mapToObj(aims::weighted)
                        .flatMap(Optional::stream),
                SHARE_BETWEEN);
        return weighted.isEmpty() ? steps(aims.widestHoles(wanted).stream(), SHARE_BETWEEN) : weighted;
    }

    private List<Step> steps(Stream<Scalarisation> chosen, double timeShare) {
        return chosen.map(
                        aim -> new Step(aim.words(), data.withTable(Catalog.GOALS, goals.table(axes, aim)), timeShare))
                .toList();
    }
}
