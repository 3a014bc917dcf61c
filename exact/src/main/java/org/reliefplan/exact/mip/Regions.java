package org.reliefplan.exact.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.programs.Formulation;

/** Picks parts of the network to solve again, as large as the solver finishes in about a second. */
public final class Regions {
    private static final double SECONDS = 1;

    private final Network network;
    private final Random random;
    private double size = 7;

    public Regions(Network network, Random random) {
        this.network = network;
        this.random = random;
    }

    /** Solves a program in which only the arcs inside a region around one of {@code centres} are free. Returns whether that was the whole network, solved to the end. */
    public <P> boolean improve(
            Driver<P> driver,
            List<Integer> centres,
            int level,
            BiFunction<Predicate<Arc>, Incumbent<P>, Formulation<P>> program) {
        BitSet region = around(
                centres.isEmpty() ? random.nextInt(network.size()) : centres.get(random.nextInt(centres.size())));
        Incumbent<P> best = driver.pool().best();
        Answer answer = driver.branch(
                program.apply(arc -> region.get(arc.from()) && region.get(arc.to()), best),
                best,
                level,
                driver.deadline().atMost(SECONDS));
        size = Math.max(3, Math.min(network.size(), size * (answer.finished() ? 1.15 : 0.8)));
        return answer.finished() && region.cardinality() == network.size();
    }

    private BitSet around(int centre) {
        BitSet region = new BitSet();
        List<Integer> rim = new ArrayList<>(List.of(centre));
        while (!rim.isEmpty() && region.cardinality() < size) {
            int site = rim.remove(random.nextInt(1 + random.nextInt(rim.size())));
            if (!region.get(site)) {
                region.set(site);
                network.leaving(site).forEach(arc -> rim.add(arc.to()));
                network.entering(site).forEach(arc -> rim.add(arc.from()));
            }
        }
        return region;
    }
}
