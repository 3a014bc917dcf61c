package org.reliefplan.planner.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.reliefplan.constraints.bench.Contest;
import org.reliefplan.constraints.bench.Contestant;
import org.reliefplan.constraints.engine.SearchEffort;
import org.reliefplan.planner.solve.History;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/**
 * One contestant on one instance with one seed.
 *
 * @param moments in order, ending with the checked result; none if there is no plan
 * @param status as in results, or {@code failed}
 */
record TrialRun(
        String instance,
        Contestant contestant,
        long seed,
        String status,
        String note,
        double seconds,
        double megabytes,
        List<History.Moment> moments) {
    static final String FAILED = "failed";

    static TrialRun of(String instance, Contestant contestant, long seed, Outcome outcome, double megabytes) {
        List<History.Moment> moments = new ArrayList<>(outcome.history());
        if (!outcome.standings().isEmpty()) {
            moments.add(new History.Moment(
                    Math.max(
                            outcome.seconds(),
                            moments.stream()
                                    .mapToDouble(History.Moment::seconds)
                                    .max()
                                    .orElse(0)),
                    outcome.standings()));
        }
        return new TrialRun(
                instance,
                contestant,
                seed,
                outcome.status(),
                String.join(" ", outcome.warnings()),
                outcome.seconds(),
                megabytes,
                moments);
    }

    boolean hasPlan() {
        return !moments.isEmpty();
    }

    List<Standing> standings() {
        return hasPlan() ? moments.get(moments.size() - 1).standings() : List.of();
    }

    /** Lower is better on each. */
    static double[] ranking(List<Standing> standings) {
        return standings.stream()
                .mapToDouble(level -> level.maximised() ? -level.value() : level.value())
                .toArray();
    }

    Contest.Course course(SearchEffort effort) {
        return new Contest.Course(
                moments.stream()
                        .map(moment -> new Contest.Found(
                                moment.seconds(),
                                DoubleStream.of(ranking(moment.standings()))
                                        .map(level -> 0 - level)
                                        .toArray()))
                        .toList(),
                Math.max(seconds, hasPlan() ? moments.get(moments.size() - 1).seconds() : 0),
                effort);
    }
}
