package org.reliefplan.constraints.location;

import static java.util.Objects.requireNonNull;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.walk.Tactics;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Dive;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.Program;
import org.reliefplan.programs.stock.ReliabilityProgram;

/** Steps on the openings of a program, and on the scenarios that are to be reliable, if it has any. */
public final class OpeningTactics implements Tactics {
    private final Mip mip;
    private final OpeningColumns columns;
    private final Openings openings;
    private final int[] flags;
    private final double[] probabilities;
    private final double neededProbability;
    private double[] slopes = new double[0];
    private final double secondWeight;
    private final double ceiling;
    private final Supplier<Stream<int[]>> starts;

    /** The {@code ceiling} is that of a first level that users maximise, else 0. */
    public OpeningTactics(
            Program<?> program,
            Openings openings,
            double secondWeight,
            double ceiling,
            Supplier<Stream<int[]>> starts) {
        mip = program.mip();
        columns = program.openings().get(0);
        this.openings = openings;
        ReliabilityProgram reliable = program instanceof ReliabilityProgram own ? own : null;
        int[] all = reliable == null ? new int[0] : reliable.flags();
        int[] free = IntStream.range(0, all.length)
                .filter(each -> mip.variables().get(all[each]).least()
                        < mip.variables().get(all[each]).most())
                .toArray();
        flags = IntStream.of(free).map(each -> all[each]).toArray();
        probabilities = IntStream.of(free)
                .mapToDouble(each -> requireNonNull(reliable).probability(each))
                .toArray();
        neededProbability =
                reliable == null ? 0 : DoubleStream.of(probabilities).sum() - reliable.spareProbability();
        this.secondWeight = secondWeight;
        this.ceiling = ceiling;
        this.starts = starts;
    }

    @Override
    public double secondWeight() {
        return secondWeight;
    }

    @Override
    public int[] chosen() {
        return IntStream.concat(
                        IntStream.of(flags),
                        IntStream.range(0, columns.facilities().count()).flatMap(place -> IntStream.range(
                                        0,
                                        columns.facilities().get(place).sizes().size())
                                .map(size -> columns.variable(place, size))))
                .toArray();
    }

    @Override
    public Stream<double[]> starts() {
        return starts.get().map(sizes -> {
            double[] values = new double[mip.size()];
            IntStream.of(flags).forEach(flag -> values[flag] = Double.NaN);
            IntStream.range(0, sizes.length).forEach(place -> columns.set(place, sizes[place], values));
            return values;
        });
    }

    private int[] sizes(double[] values) {
        return IntStream.range(0, columns.facilities().count())
                .map(place -> columns.size(place, values))
                .toArray();
    }

    @Override
    public void change(double[] values, Random random) {
        if (flags.length > 0 && random.nextInt(40) == 0) {
            IntStream.of(flags).forEach(flag -> values[flag] = Double.NaN);
            return;
        }
        if (flags.length > 0 && random.nextInt(5) < 2) {
            tradeFlags(values, random);
            return;
        }
        if (flags.length > 0 && random.nextInt(flags.length > 20 ? 20 : 3) == 0) {
            IntStream.of(flags).forEach(flag -> values[flag] = Double.NaN);
        }
        int[] sizes = sizes(values);
        for (int attempt = 0, changes = random.nextInt(8) == 0 ? 2 : 1; attempt < 20 && changes > 0; attempt++) {
            int[] next = openings.after(sizes, openings.propose(sizes, random));
            changes -= next == null ? 0 : 1;
            sizes = next == null ? sizes : next;
        }
        for (int place = 0; place < sizes.length; place++) {
            columns.set(place, sizes[place], values);
        }
    }

    @Override
    public double unit(double[] values, double objective) {
        long open = IntStream.of(sizes(values))
                .filter(size -> size != Openings.CLOSED)
                .count();
        return (ceiling > 0 ? Math.min(objective, ceiling - objective) : objective)
                * (mip.size() <= 3000 ? 0.04 : open < 20 ? 0.01 : 0.2)
                / (double) Math.max(1, open);
    }

    @Override
    public boolean dives() {
        return mip.size() <= 3000 || (flags.length == 0 && mip.size() <= 30_000) || ceiling > 0;
    }

    /** Where the flags were left open, the scenarios that the relaxation serves best become the reliable ones. */
    @Override
    public double @Nullable [] complete(Amounts amounts, double cutoff, Deadline deadline) {
        if (amounts.solve(cutoff, deadline) != Amounts.End.SOLVED) {
            return null;
        }
        double[] values = amounts.values();
        if (IntStream.of(flags).anyMatch(flag -> values[flag] > 0 && values[flag] < 1)) {
            double probability = 0;
            for (int each : Sorting.ascending(flags.length, flag -> 1 - values[flags[flag]])) {
                double reliable = probability < neededProbability ? 1 : 0;
                amounts.restrict(flags[each], reliable, reliable);
                probability += probabilities[each];
            }
            Amounts.End end = amounts.solve(cutoff, deadline);
            if (end == Amounts.End.INFEASIBLE && Double.isInfinite(cutoff)) {
                IntStream.of(flags).forEach(flag -> amounts.restrict(flag, 0, 1));
                end = Dive.round(amounts, mip, flags, cutoff, deadline);
            }
            return end == Amounts.End.SOLVED ? shrunk(amounts) : null;
        }
        return shrunk(amounts);
    }

    private double[] shrunk(Amounts amounts) {
        double[] values = amounts.values();
        slopes = flags.length == 0 ? slopes : amounts.slopes();
        IntStream.of(flags).forEach(flag -> values[flag] = Math.rint(values[flag]));
        columns.shrink(values);
        return values;
    }

    @Override
    public int stepsOfAMove() {
        return mip.size() <= 3000 ? 12 : mip.size() / openings.facilities.count() < 100 ? 60 : 2;
    }

    /** Gives up a scenario that is dear to meet, and makes up for its probability with cheap ones. */
    private void tradeFlags(double[] values, Random random) {
        double[] burden = IntStream.range(0, flags.length)
                .mapToDouble(each -> (slopes.length == 0 ? 0 : Math.max(0, slopes[flags[each]]))
                                / (Tolerances.ROUNDING + probabilities[each])
                                * Math.exp(random.nextGaussian())
                        + 1e-6 * random.nextDouble())
                .toArray();
        boolean blind = random.nextInt(4) == 0;
        int[] order = Sorting.ascending(flags.length, each -> blind ? random.nextDouble() : burden[each]);
        int givenUp = IntStream.of(order)
                .filter(each -> values[flags[each]] == 1)
                .reduce((first, later) -> later)
                .orElse(order[0]);
        values[flags[givenUp]] = 0;
        double probability = IntStream.range(0, flags.length)
                .mapToDouble(each -> values[flags[each]] * probabilities[each])
                .sum();
        for (int each : order) {
            if (probability < neededProbability && each != givenUp && values[flags[each]] == 0) {
                values[flags[each]] = 1;
                probability += probabilities[each];
            }
        }
    }
}
