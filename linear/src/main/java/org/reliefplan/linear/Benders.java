package org.reliefplan.linear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The L-shaped method, for a relaxation whose scenarios are too many for one simplex run. Every scenario must have a
 * solution whatever the shared variables are. Cuts stay from one solve to the next.
 */
public final class Benders implements Amounts {
    private static final int GROUPS = 24;
    private static final int MOST_IDLE_ROUNDS = 4;

    private final Recourse recourse;
    private final Mip master;
    private final Map<Mip.Row, Integer> idleRoundsOfCut = new LinkedHashMap<>();
    private final int shared;
    private final double tolerance;
    private Simplex.@Nullable Basis last;
    private double[] values = new double[0];
    private double objective;
    private double bound;

    /** {@code starts} has the first variable of each scenario; those before them all are shared. */
    public Benders(Mip mip, List<Mip.Row> rows, Expression goal, int[] starts, double tolerance) {
        this.tolerance = tolerance;
        recourse = new Recourse(mip, rows, goal, starts, GROUPS);
        master = recourse.master;
        shared = recourse.shared;
    }

    @Override
    public void restrict(int variable, double least, double most) {
        master.restrict(variable, least, most);
    }

    /** Tries points between the master's solution and the best so far, which keeps the method from zigzagging. */
    @Override
    public End solve(double cutoff, Deadline deadline) {
        objective = Mip.UNLIMITED;
        bound = -Mip.UNLIMITED;
        double[] best = null;
        double pull = 0.7;
        while (!deadline.passed()) {
            Simplex program = new Simplex(
                    master,
                    Stream.concat(master.rows().stream(), idleRoundsOfCut.keySet().stream())
                            .toList(),
                    recourse.masterObjective);
            if (last != null) {
                program.startFrom(last);
            }
            End end = program.solve(Mip.UNLIMITED, deadline);
            last = null;
            if (end == End.STOPPED) {
                // The best point so far is still worth having.
                break;
            }
            if (end != End.SOLVED) {
                return end;
            }
            last = program.basis();
            double before = bound;
            bound = Math.max(bound, program.bound());
            if (bound > cutoff) {
                return End.ABOVE_CUTOFF;
            }
            if (objective - bound <= tolerance * Math.abs(bound)) {
                return objective > cutoff ? End.ABOVE_CUTOFF : End.SOLVED;
            }
            Set<Mip.Row> binding = last.binding();
            idleRoundsOfCut.replaceAll((cut, rounds) -> binding.contains(cut) ? 0 : rounds + 1);
            boolean gained = bound > before + Tolerances.ROUNDING * Math.abs(bound);
            // The cuts are dense, and would soon make the master dearer than the scenarios. Dropping them in a stall
            // could cycle.
            idleRoundsOfCut.values().removeIf(rounds -> gained && rounds > MOST_IDLE_ROUNDS);
            pull = gained ? 0.7 : pull / 2;
            double[] point = Arrays.copyOf(program.values(), shared);
            for (int variable = 0; variable < shared && best != null; variable++) {
                point[variable] += pull * (best[variable] - point[variable]);
            }
            best = tryOut(point, deadline) ? point : best;
        }
        return best != null && objective <= cutoff ? End.SOLVED : End.STOPPED;
    }

    /** Adds the point's cuts, and returns whether it is the best so far. */
    private boolean tryOut(double[] point, Deadline deadline) {
        Recourse.Priced priced = recourse.price(point, deadline);
        priced.cuts().forEach(cut -> idleRoundsOfCut.put(new Mip.Row(cut, 0, Mip.UNLIMITED, Rule.IMPLIED), 0));
        if (priced.value() >= objective) {
            return false;
        }
        objective = priced.value();
        values = recourse.completed(point);
        return true;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double bound() {
        return bound;
    }
}
