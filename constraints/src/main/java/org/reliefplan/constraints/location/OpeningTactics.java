package org.reliefplan.constraints.location;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.reliefplan.constraints.ledger.Tactics;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.OpeningColumns;
import org.reliefplan.linear.Program;

/** Steps on the openings of a program, and on the scenarios that are to be reliable, if it has any. */
public final class OpeningTactics implements Tactics {
    private final Mip mip;
    private final OpeningColumns columns;
    private final Openings openings;
    private final int[] flags;
    private final double secondWeight;
    private final double ceiling;
    private final Supplier<List<int[]>> starts;

    /** The {@code ceiling} is that of a first level that users maximise, else 0. */
    public OpeningTactics(Program<?> program, Openings openings, int[] flags, double secondWeight, double ceiling, Supplier<List<int[]>> starts) {
        mip = program.mip();
        columns = program.openings().get(0);
        this.openings = openings;
        this.flags = IntStream.of(flags).filter(flag -> mip.variables().get(flag).least() < mip.variables().get(flag).most()).toArray();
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
        return IntStream.concat(IntStream.of(flags), IntStream.range(0, columns.facilities().count()).flatMap(place -> IntStream.range(0, columns.facilities().get(place).sizes().size()).map(size -> columns.variable(place, size)))).toArray();
    }

    @Override
    public List<double[]> starts() {
        return starts.get().stream().map(sizes -> {
            double[] values = new double[mip.size()];
            IntStream.of(flags).forEach(flag -> values[flag] = 1);
            IntStream.range(0, sizes.length).forEach(place -> columns.set(place, sizes[place], values));
            return values;
        }).toList();
    }

    private int[] sizes(double[] values) {
        return IntStream.range(0, columns.facilities().count()).map(place -> columns.size(place, values)).toArray();
    }

    @Override
    public void change(double[] values, Random random) {
        if (flags.length > 0 && random.nextInt(3) == 0) {
            for (int wanted = 0; wanted < (random.nextInt(3) == 0 ? 1 : 2); wanted++) {
                int flag = flags[random.nextInt(flags.length)];
                for (int attempt = 0; attempt < 20 && values[flag] == wanted; attempt++) {
                    flag = flags[random.nextInt(flags.length)];
                }
                values[flag] = wanted;
            }
            return;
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
        long open = IntStream.of(sizes(values)).filter(size -> size != Openings.CLOSED).count();
        return (ceiling > 0 ? Math.min(objective, ceiling - objective) : objective) * (mip.size() > 3000 && open < 20 ? 0.01 : 0.04) / (double) Math.max(1, open);
    }
}
