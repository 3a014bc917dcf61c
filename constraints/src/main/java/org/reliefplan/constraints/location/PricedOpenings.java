package org.reliefplan.constraints.location;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.programs.location.Lagrange;
import org.reliefplan.programs.location.OpeningTree;

/**
 * Choices of facilities from the Lagrangian relaxation, the most promising first. Where openings are dear and room is
 * tight, no run of small steps leads from one good choice to the next.
 */
final class PricedOpenings {
    private static final int MOST_STEPS_AT_THE_ROOT = 400;

    /** About so many pairs are priced for each choice that is handed out. */
    private static final int WORK_FOR_A_CHOICE = 60_000;

    private record Candidate(int[] sizes, double bound) {}

    private final Market market;
    private final Set<List<Integer>> seen = new HashSet<>();
    private final PriorityQueue<Candidate> waiting = new PriorityQueue<>(Comparator.comparingDouble(Candidate::bound));
    private @Nullable OpeningTree tree;
    private double known = Double.POSITIVE_INFINITY;

    PricedOpenings(Market market) {
        this.market = market;
    }

    static boolean suits(Market market) {
        return market.pairs() <= WORK_FOR_A_CHOICE / 2
                && market.facilities().list().stream()
                        .allMatch(facility -> facility.sizes().size() == 1)
                && market.facilities().list().stream()
                        .anyMatch(facility -> facility.sizes().get(0).openCost() > 0);
    }

    /** For plans that serve all who can be served, and cost less than {@code best}. */
    Optional<int[]> next(double best, Deadline deadline) {
        known = Math.min(known, best);
        OpeningTree growing = tree == null ? root(deadline) : tree;
        tree = growing;
        long nodes = Math.min(100, WORK_FOR_A_CHOICE / Math.max(1, market.pairs()));
        for (int node = 0;
                (node < nodes || (waiting.isEmpty() && node < 5 * nodes)) && growing.isOpen() && !deadline.passed();
                node++) {
            growing.step();
        }
        return Optional.ofNullable(waiting.poll())
                .filter(next -> next.bound < known)
                .map(Candidate::sizes);
    }

    private OpeningTree root(Deadline deadline) {
        Lagrange lagrange = new Lagrange(market, true, 0);
        for (int step = 0; step < MOST_STEPS_AT_THE_ROOT && !lagrange.isSettled() && !deadline.passed(); step++) {
            lagrange.step(known);
        }
        return new OpeningTree(lagrange, () -> known, this::note);
    }

    private void note(int[] sizes) {
        if (seen.add(IntStream.of(sizes).boxed().toList())) {
            waiting.add(new Candidate(sizes, requireNonNull(tree).boundOf(sizes)));
        }
    }
}
