package org.reliefplan.linear;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The shared variables of a program with scenarios, for a tree search. The scenarios enter as cuts. All cuts are kept, and
 * each linear program has only those that bound its parent or have been broken since.
 */
public final class Master {
    private static final int MOST_GROUPS = 8;
    private static final int CUTS_AT_ONCE = 100;
    private static final double TOLERANCE = 1e-3;
    private static final double WHOLE_TOLERANCE = Tolerances.FEASIBILITY;
    private static final double CLEARLY = 0.005;

    /** The limits of a variable within one node. */
    public record Range(double least, double most) {}

    /** There are no {@code values} if none are within the cutoff, or the simplex method gave up. The bound holds anyway. */
    public record Solution(double bound, double @Nullable [] values, Simplex.@Nullable Basis basis) {}

    /** A row that joins a program once it is broken by more than its slack. */
    private record Cut(Mip.Row row, double slack) {}

    private final Recourse recourse;
    private final Mip mip;
    private final int firstCount;
    private final Function<double[], List<Expression>> separator;
    private final List<Cut> pool = new ArrayList<>();
    private final Set<Mip.Row> estimateRows = new HashSet<>();
    private @Nullable Simplex last;

    /**
     * Each of the {@code counts} is a sum of whole variables, and gets one of its own to branch on. The {@code separator}
     * finds sums that are negative at given values, and in no plan.
     */
    public Master(
            Mip whole,
            Expression objective,
            int[] starts,
            List<Expression> counts,
            Function<double[], List<Expression>> separator) {
        this.separator = separator;
        recourse = new Recourse(whole, whole.rows(), objective, starts, Math.min(MOST_GROUPS, starts.length));
        mip = recourse.master;
        // These seldom bind, and would be half of all rows.
        mip.rows().stream()
                .filter(row -> row.rule() == Rule.OPEN_BEFORE_USE)
                .forEach(row -> keep(new Expression().plus(row.sum(), -1).plusConstant(row.most()), CLEARLY));
        mip.rows().removeIf(row -> row.rule() == Rule.OPEN_BEFORE_USE);
        double[] most = mip.variables().stream().mapToDouble(Mip.Variable::most).toArray();
        firstCount = mip.size();
        counts.forEach(count ->
                mip.exactly(new Expression().plus(count, 1).plus(mip.variable(0, count.value(most), true), -1), 0));
    }

    /** The variable of one of the counts. Before them come the whole program's shared variables, numbered as there. */
    public int count(int index) {
        return firstCount + index;
    }

    public List<Integer> fractional(double[] values) {
        return IntStream.range(0, mip.size())
                .filter(each -> mip.variables().get(each).whole()
                        && Math.abs(values[each] - Math.rint(values[each])) > Tolerances.EQUALITY)
                .boxed()
                .toList();
    }

    /** What is left of a variable's range below a fractional value, and above it. */
    public List<Range> sides(int variable, double value, Map<Integer, Range> ranges) {
        Range now = range(variable, ranges);
        return List.of(new Range(now.least, Math.floor(value)), new Range(Math.ceil(value), now.most));
    }

    private Range range(int variable, Map<Integer, Range> ranges) {
        Mip.Variable limits = mip.variables().get(variable);
        return ranges.getOrDefault(variable, new Range(limits.least(), limits.most()));
    }

    /** Solves the program with the cuts that are known. */
    public Solution solve(Map<Integer, Range> ranges, Simplex.@Nullable Basis start, double cutoff, Deadline deadline) {
        Set<Mip.Row> rows = new LinkedHashSet<>(mip.rows());
        rows.addAll(start == null ? Set.of() : start.binding());
        Simplex.Basis basis = start;
        double bound = Double.NEGATIVE_INFINITY;
        boolean retried = false;
        while (true) {
            Simplex program = new Simplex(mip, List.copyOf(rows), recourse.masterObjective);
            last = program;
            ranges.forEach((variable, range) -> program.restrict(variable, range.least, range.most));
            if (basis != null) {
                program.startFrom(basis);
            }
            Amounts.End end = program.solve(cutoff + Tolerances.SOLVER_SLACK * Math.abs(cutoff), deadline);
            bound = Math.max(bound, boundAfter(program, end));
            if (bound >= cutoff || (end != Amounts.End.SOLVED && (retried || deadline.passed()))) {
                return new Solution(bound, null, null);
            }
            if (end != Amounts.End.SOLVED) {
                // The estimates' cuts span many orders of magnitude. Without them an empty node is plain to see.
                rows.removeAll(estimateRows);
                basis = null;
                retried = true;
                continue;
            }
            basis = program.basis();
            double[] values = program.values();
            if (deadline.passed() || !rows.addAll(mostBroken(values))) {
                program.save();
                return new Solution(bound, values, basis);
            }
        }
    }

    private static double boundAfter(Simplex program, Amounts.End end) {
        return end == Amounts.End.INFEASIBLE ? Double.POSITIVE_INFINITY : program.bound();
    }

    private List<Mip.Row> mostBroken(double[] values) {
        record Broken(Mip.Row row, double depth) {}
        return pool.stream()
                .map(cut -> new Broken(cut.row, -cut.row.sum().value(values) / cut.slack))
                .filter(broken -> broken.depth > 1)
                .sorted(Comparator.comparingDouble(broken -> -broken.depth))
                .limit(CUTS_AT_ONCE)
                .map(Broken::row)
                .toList();
    }

    /** A quick bound on the program that was last solved, with one of its {@code ranges} narrowed. */
    public double probe(int variable, Range narrow, Map<Integer, Range> ranges, int pivots, Deadline deadline) {
        Simplex program = requireNonNull(last);
        program.restrict(variable, narrow.least, narrow.most);
        double bound = boundAfter(program, program.solve(Mip.UNLIMITED, pivots, deadline));
        Range before = range(variable, ranges);
        program.restrict(variable, before.least, before.most);
        program.restore();
        return bound;
    }

    /** Looks for new cuts that these values break, and says whether there were any. */
    public boolean cutOff(double[] values, Deadline deadline) {
        int known = pool.size();
        List<Expression> estimates =
                recourse.price(Arrays.copyOf(values, recourse.shared), deadline).cuts();
        double tolerance = fractional(values).isEmpty() ? WHOLE_TOLERANCE : TOLERANCE;
        double slack =
                Tolerances.EQUALITY + tolerance * Math.abs(recourse.masterObjective.value(values)) / estimates.size();
        estimates.stream().filter(cut -> cut.value(values) < -slack).forEach(cut -> estimateRows.add(keep(cut, slack)));
        separator
                .apply(values)
                .forEach(cut -> keep(cut, Math.min(-cut.value(values) / 2, CLEARLY * Math.max(1, -cut.constant()))));
        return pool.size() > known;
    }

    private Mip.Row keep(Expression cut, double slack) {
        Mip.Row row = new Mip.Row(cut, 0, Mip.UNLIMITED, Rule.IMPLIED);
        pool.add(new Cut(row, slack));
        return row;
    }
}
