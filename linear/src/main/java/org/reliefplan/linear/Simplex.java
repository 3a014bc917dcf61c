package org.reliefplan.linear;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.graph.Heap;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The dual simplex method with bound flipping and steepest-edge pricing, for programs whose variables all have finite limits,
 * so that every basis can be made dual feasible. The search needs thousands of solves a second from the last basis, in
 * pure Java, which no library at hand offers.
 */
public final class Simplex implements Amounts {
    private static final double FEASIBLE = 2e-8;
    private static final double LEAST_PIVOT = Tolerances.ROUNDING;
    private static final int PIVOTS_BETWEEN_REBUILDS = 64;

    /** The basic variables, and the rows that are at a limit. */
    public record Basis(int[] columns, Set<Mip.Row> binding) {}

    private final List<Mip.Row> sums;
    private final Matrix matrix;
    private final BasisFactorisation factors;
    private final int rows;
    private final int all;
    private final double constant;
    private final double[] trueCost;

    /** In units of the smallest, and slightly disturbed, which keeps ties from stalling the method. */
    private final double[] cost;

    private final double[] least;
    private final double[] most;
    private final double[] x;
    private final double[] reduced;
    private final int[] basis;
    private final boolean[] basic;
    /** For a basic variable, the squared length of its row of the inverse. */
    private final double[] weight;

    private final SparseVector edge;
    private final SparseVector work;
    private final double[] pivotRow;
    private final int[] touched;

    /** Rows whose variable may be outside its limits. A pivot changes few rows, so the others need no look. */
    private final long[] suspects;

    private final Heap breakpoints = new Heap();
    private int[] saved = new int[0];
    private double[] savedWeights = new double[0];
    private int touchedCount;
    private int pivots = PIVOTS_BETWEEN_REBUILDS;

    public Simplex(Mip mip, List<Mip.Row> sums, Expression objective) {
        this.sums = sums;
        matrix = new Matrix(sums, mip.size());
        rows = sums.size();
        all = mip.size() + rows;
        factors = new BasisFactorisation(rows);
        constant = objective.constant();
        trueCost = new double[all];
        objective.forEachTerm(new double[all], (variable, factor) -> trueCost[variable] = factor);
        Random random = new Random(1);
        double typical = DoubleStream.of(trueCost)
                .filter(each -> each != 0)
                .map(Math::abs)
                .min()
                .orElse(1);
        cost = IntStream.range(0, all)
                .mapToDouble(each -> each >= mip.size()
                        ? 0
                        : (trueCost[each]
                                        + (Tolerances.DRIFT * Math.abs(trueCost[each]) + 2e-6 * typical)
                                                * (0.5 + random.nextDouble()))
                                / typical)
                .toArray();
        least = new double[all];
        most = new double[all];
        IntStream.range(0, mip.size())
                .forEach(each -> restrict(
                        each,
                        mip.variables().get(each).least(),
                        mip.variables().get(each).most()));
        IntStream.range(0, rows).forEach(this::limitSlack);
        x = new double[all];
        reduced = new double[all];
        basis = IntStream.range(mip.size(), all).toArray();
        basic = new boolean[all];
        weight = new double[all];
        Arrays.fill(weight, 1);
        edge = new SparseVector(rows);
        work = new SparseVector(rows);
        pivotRow = new double[all];
        touched = new int[all];
        suspects = new long[(rows + 63) / 64];
    }

    /** A row's slack is minus its sum. Where the row has no limit, the variables' first limits give one. */
    private void limitSlack(int row) {
        double low = 0;
        double high = 0;
        for (int at = matrix.rowStart[row]; at < matrix.rowStart[row + 1]; at++) {
            double factor = matrix.byRow[at];
            low += factor * (factor > 0 ? least : most)[matrix.columnOf[at]];
            high += factor * (factor > 0 ? most : least)[matrix.columnOf[at]];
        }
        Mip.Row limits = sums.get(row);
        double from = limits.least() - limits.sum().constant();
        double to = limits.most() - limits.sum().constant();
        least[matrix.columns + row] = -(Double.isFinite(to) ? to : Math.max(high, from) + 1);
        most[matrix.columns + row] = -(Double.isFinite(from) ? from : Math.min(low, to) - 1);
    }

    /** Starts from the basis of a program over the same variables, which had some of the same rows. */
    void startFrom(Basis old) {
        Set<Mip.Row> binding = old.binding;
        int[] kept = IntStream.concat(
                        IntStream.of(old.columns),
                        IntStream.range(0, rows)
                                .filter(row -> !binding.contains(sums.get(row)))
                                .map(row -> matrix.columns + row))
                .toArray();
        if (kept.length == rows) {
            System.arraycopy(kept, 0, basis, 0, rows);
        }
    }

    Basis basis() {
        return new Basis(
                IntStream.range(0, matrix.columns).filter(each -> basic[each]).toArray(),
                IntStream.range(0, rows)
                        .filter(row -> !basic[matrix.columns + row])
                        .mapToObj(sums::get)
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /** Whether the row that could not be mended rules out every solution, when worked out afresh. */
    private boolean isRefuted() {
        double low = 0;
        double high = 0;
        double size = 0;
        for (int each = 0; each < all; each++) {
            double factor = matrix.times(edge.values, each);
            low += factor * (factor > 0 ? least : most)[each];
            high += factor * (factor > 0 ? most : least)[each];
            size += Math.abs(factor * x[each]);
        }
        return Math.max(low, -high) > Tolerances.ROUNDING * (1 + size);
    }

    /** The limits must lie within the variable's first ones. */
    @Override
    public void restrict(int variable, double from, double to) {
        least[variable] = from;
        most[variable] = to;
    }

    @Override
    public void save() {
        saved = basis.clone();
        savedWeights = IntStream.of(basis).mapToDouble(each -> weight[each]).toArray();
    }

    @Override
    public void restore() {
        if (saved.length == rows && !Arrays.equals(saved, basis)) {
            System.arraycopy(saved, 0, basis, 0, rows);
            IntStream.range(0, rows).forEach(row -> weight[saved[row]] = savedWeights[row]);
            pivots = PIVOTS_BETWEEN_REBUILDS;
        }
    }

    @Override
    public End solve(double cutoff, Deadline deadline) {
        return solve(cutoff, 20 * rows + 1000, deadline);
    }

    End solve(double cutoff, int mostPivots, Deadline deadline) {
        refresh();
        for (int turn = 0; turn < mostPivots; turn++) {
            if (pivots >= PIVOTS_BETWEEN_REBUILDS) {
                refresh();
            }
            if (turn % 16 == 0 && cutoff < Mip.UNLIMITED && objective() > cutoff) {
                return End.ABOVE_CUTOFF;
            }
            int row = leavingRow();
            if (row < 0) {
                return objective() > cutoff ? End.ABOVE_CUTOFF : End.SOLVED;
            }
            if (turn % 32 == 31 && deadline.passed()) {
                break;
            }
            if (!pivot(row)) {
                if (pivots == 0) {
                    return isRefuted() ? End.INFEASIBLE : End.STOPPED;
                }
                pivots = PIVOTS_BETWEEN_REBUILDS;
            }
        }
        return End.STOPPED;
    }

    /** Puts each variable outside the basis at the limit that its price asks for, and works out the others. */
    private void refresh() {
        if (pivots >= PIVOTS_BETWEEN_REBUILDS) {
            factors.rebuild(matrix, basis);
            pivots = 0;
            Arrays.fill(basic, false);
            for (int each : basis) {
                basic[each] = true;
            }
            price(cost, reduced);
        }
        work.clear();
        for (int each = 0; each < all; each++) {
            if (!basic[each]) {
                boolean high =
                        reduced[each] < -Tolerances.DUST || (reduced[each] <= Tolerances.DUST && x[each] >= most[each]);
                x[each] = high ? most[each] : least[each];
                if (x[each] != 0) {
                    matrix.addColumn(each, -x[each], work);
                }
            }
        }
        factors.forward(work);
        for (int row = 0; row < rows; row++) {
            x[basis[row]] = 0;
            shift(row, -work.values[row]);
        }
    }

    private void price(double[] costs, double[] into) {
        work.clear();
        for (int row = 0; row < rows; row++) {
            work.add(row, costs[basis[row]]);
        }
        factors.backward(work);
        for (int each = 0; each < all; each++) {
            into[each] = costs[each] - matrix.times(work.values, each);
        }
    }

    private int leavingRow() {
        int best = -1;
        double worst = 0;
        for (int word = 0; word < suspects.length; word++) {
            for (long bits = suspects[word]; bits != 0; bits &= bits - 1) {
                int row = (word << 6) + Bits.lowest(bits);
                int each = basis[row];
                double value = x[each];
                double off = value < least[each] ? least[each] - value : value - most[each];
                if (!(off > FEASIBLE)) {
                    suspects[word] &= ~(1L << row);
                } else if (off * off > worst * weight[each]) {
                    worst = off * off / weight[each];
                    best = row;
                }
            }
        }
        return best;
    }

    /** Returns false if no variable can bring the row within its limits. */
    private boolean pivot(int row) {
        int leaving = basis[row];
        double sign = x[leaving] > most[leaving] ? 1 : -1;
        double target = sign > 0 ? most[leaving] : least[leaving];
        computePivotRow(row);
        work.clear();
        int entering = enteringAfterFlips(sign, Math.abs(x[leaving] - target));
        double step = entering < 0 ? 0 : sign * Math.max(0, sign * reduced[entering] / pivotRow[entering]);
        for (int i = 0; i < touchedCount; i++) {
            reduced[touched[i]] -= step * pivotRow[touched[i]];
            pivotRow[touched[i]] = 0;
        }
        if (entering < 0) {
            return false;
        }
        work.clear();
        matrix.addColumn(entering, 1, work);
        factors.forward(work);
        double[] column = work.values;
        double element = column[row];
        if (Math.abs(element) < LEAST_PIVOT / 10) {
            return false;
        }
        double move = (x[leaving] - target) / element;
        double length = weight[leaving];
        factors.forward(edge);
        int entryCount = work.list();
        for (int at = 0; at < entryCount; at++) {
            int other = work.listed[at];
            int each = basis[other];
            double ratio = column[other] / element;
            double next = weight[each] + ratio * (ratio * length - 2 * edge.values[other]);
            weight[each] = next > Tolerances.EQUALITY ? next : Tolerances.EQUALITY;
            shift(other, move * column[other]);
        }
        weight[entering] = Tolerances.positive(length / (element * element));
        x[entering] += move;
        x[leaving] = target;
        reduced[leaving] = -step;
        reduced[entering] = 0;
        basic[leaving] = false;
        basic[entering] = true;
        basis[row] = entering;
        suspects[row >> 6] |= 1L << row;
        factors.push(row, work, entryCount);
        pivots++;
        return true;
    }

    /** Lowers the basic variable of a row. */
    private void shift(int row, double less) {
        int each = basis[row];
        double value = x[each] - less;
        x[each] = value;
        if (value < least[each] - FEASIBLE || value > most[each] + FEASIBLE) {
            suspects[row >> 6] |= 1L << row;
        }
    }

    private void computePivotRow(int row) {
        edge.clear();
        edge.add(row, 1);
        factors.backward(edge);
        int[] columnOf = matrix.columnOf;
        double[] byRow = matrix.byRow;
        double[] pivotRow = this.pivotRow;
        int[] touched = this.touched;
        double length = 0;
        int count = 0;
        for (int each = 0, listed = edge.list(); each < listed; each++) {
            int other = edge.listed[each];
            double factor = edge.values[other];
            if (factor > Tolerances.LAST_DIGITS || factor < -Tolerances.LAST_DIGITS) {
                length += factor * factor;
                pivotRow[matrix.columns + other] = factor;
                touched[count++] = matrix.columns + other;
                for (int at = matrix.rowStart[other], end = matrix.rowStart[other + 1]; at < end; at++) {
                    int column = columnOf[at];
                    double before = pivotRow[column];
                    if (before == 0) {
                        touched[count++] = column;
                    }
                    // A sum that cancels must not look untouched.
                    double sum = before + factor * byRow[at];
                    pivotRow[column] = sum == 0 ? Double.MIN_NORMAL : sum;
                }
            }
        }
        touchedCount = count;
        weight[basis[row]] = length;
    }

    /** Variables that reach their other limit before the row is mended are flipped, and the next one enters. */
    private int enteringAfterFlips(double sign, double off) {
        breakpoints.clear();
        for (int i = 0; i < touchedCount; i++) {
            int each = touched[i];
            double slope = sign * pivotRow[each];
            if (!basic[each]
                    && least[each] < most[each]
                    && (x[each] == least[each] ? slope > LEAST_PIVOT : slope < -LEAST_PIVOT)) {
                breakpoints.push(each, Math.max(0, reduced[each] / slope) + Tolerances.ROUNDING / Math.abs(slope));
            }
        }
        double left = off;
        int entering = -1;
        boolean flipped = false;
        while (entering < 0 && !breakpoints.isEmpty()) {
            int each = breakpoints.pop();
            left -= Math.abs(pivotRow[each]) * (most[each] - least[each]);
            if (left <= FEASIBLE) {
                entering = each;
            } else {
                double other = x[each] == least[each] ? most[each] : least[each];
                matrix.addColumn(each, other - x[each], work);
                x[each] = other;
                flipped = true;
            }
        }
        if (flipped) {
            factors.forward(work);
            for (int at = work.list() - 1; at >= 0; at--) {
                shift(work.listed[at], work.values[work.listed[at]]);
            }
        }
        return entering;
    }

    @Override
    public double[] values() {
        double[] values = new double[matrix.columns];
        for (int each = 0; each < values.length; each++) {
            values[each] = x[each] < least[each] + Tolerances.ROUNDING ? least[each] : Math.min(most[each], x[each]);
        }
        return values;
    }

    double value(int variable) {
        return x[variable];
    }

    @Override
    public double objective() {
        double sum = constant;
        for (int each = 0; each < matrix.columns; each++) {
            sum += trueCost[each] * x[each];
        }
        return sum;
    }

    @Override
    public double bound() {
        return bound(new double[all]);
    }

    @Override
    public double[] slopes() {
        double[] slopes = new double[all];
        price(trueCost, slopes);
        return slopes;
    }

    /** The Lagrangian bound of the present prices. It is linear in a fixed variable's value, with the given slope. */
    double bound(double[] slopes) {
        price(trueCost, slopes);
        double sum = constant;
        for (int each = 0; each < all; each++) {
            sum += slopes[each] * (slopes[each] > 0 ? least[each] : most[each]);
        }
        return sum;
    }
}
