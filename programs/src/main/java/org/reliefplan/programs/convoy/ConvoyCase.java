package org.reliefplan.programs.convoy;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Goal;

/**
 * Some of the plans of a {@code convoy} instance. The linear relaxation serves every site by a sliver of each road, and
 * uses a sliver of the worst road. Within one case it can do neither.
 *
 * @param unreliability what the least reliable road in use adds to the deviation is one of these, in rising order
 */
public record ConvoyCase(Reaching reaching, List<Double> unreliability) {
    /** Which of the sites in need get some aid. */
    public enum Reaching {
        ALL,
        NOT_ALL,
        ANY
    }

    /** Cases that together hold every plan. */
    public static List<ConvoyCase> covering(ConvoyProblem problem) {
        List<Double> all = Stream.concat(
                        Stream.of(0.0),
                        problem.data().network().arcs().stream().map(arc -> unreliability(problem, arc)))
                .distinct()
                .sorted()
                .toList();
        return (problem.data().counts(Goal.EQUITY)
                        ? Stream.of(Reaching.ALL, Reaching.NOT_ALL)
                        : Stream.of(Reaching.ANY))
                .map(reaching -> new ConvoyCase(reaching, all))
                .toList();
    }

    private static double unreliability(ConvoyProblem problem, Arc arc) {
        return problem.data().target(Goal.WORST_RELIABILITY).deviation(problem.reliability(arc));
    }

    public boolean allows(ConvoyProblem problem, Arc arc) {
        return unreliability(problem, arc) <= unreliability.get(unreliability.size() - 1);
    }

    /** The two halves of a case with more than one unreliability. */
    public List<ConvoyCase> halves() {
        int middle = unreliability.size() / 2;
        return List.of(
                new ConvoyCase(reaching, unreliability.subList(0, middle)),
                new ConvoyCase(reaching, unreliability.subList(middle, unreliability.size())));
    }
}
