package org.reliefplan.programs.stock;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Expression;

/**
 * Give each need a radius. Against ways that long, the warehouses of a reliable scenario must together save enough unit-km
 * to come within the limit. One warehouse need save no more than all of it, and saves only with the stock that it has.
 * Any radii give a cut, and this looks for those that a fractional plan breaks the most.
 */
final class SavingCut {
    /** Multiples of the limit. */
    private static final double[] OPENING_RADII = {1.02, 1.15, 1.35, 1.7, 2.2};

    private static final double[] FIRST_RADII = {1.02, 1.15, 1.4, 2};
    private static final int TRIES = 100;
    private static final double WORTH_A_ROW = 0.01;

    private final ReliabilityProgram program;
    private final Call call;
    private final int flag;
    private final Expression[] open;
    private final Random random = new Random(1);
    private final double[] savings;
    private double[] radii;

    /** A warehouse saves at most {@code perOpening} if it is open, and {@code perUnit} for each usable unit. */
    private record Share(double perOpening, double perUnit) {}

    SavingCut(ReliabilityProgram program, Call call) {
        this.program = program;
        this.call = call;
        flag = program.flags()[call.scenario().index()];
        open = IntStream.range(0, call.usable().length)
                .mapToObj(program.warehouses::open)
                .toArray(Expression[]::new);
        savings = new double[call.amounts().length];
        radii = even(FIRST_RADII[0]);
    }

    private double[] even(double factor) {
        double[] even = new double[savings.length];
        Arrays.fill(even, factor * call.limit());
        return even;
    }

    /** Where nothing is open or stocked, every warehouse is held to what its opening saves. */
    Stream<Expression> onOpenings() {
        double[] nothing = new double[open.length];
        return Arrays.stream(OPENING_RADII).mapToObj(factor -> cut(even(factor), nothing, nothing));
    }

    Optional<Expression> brokenBy(double[] values) {
        if (values[flag] < WORTH_A_ROW) {
            return Optional.empty();
        }
        double[] opened =
                Arrays.stream(open).mapToDouble(each -> each.value(values)).toArray();
        double[] usable = IntStream.range(0, open.length)
                .mapToDouble(place -> call.usable()[place] * values[program.stock[place][call.item()]])
                .toArray();
        double least = savedShare(radii, opened, usable);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            double[] next = attempt < FIRST_RADII.length ? even(FIRST_RADII[attempt]) : varied();
            double share = savedShare(next, opened, usable);
            if (share <= least) {
                least = share;
                radii = next;
            }
        }
        return least < values[flag] - WORTH_A_ROW ? Optional.of(cut(radii, opened, usable)) : Optional.empty();
    }

    private double[] varied() {
        double[] next = radii.clone();
        double step = call.limit() * random.nextGaussian() * (random.nextBoolean() ? 0.1 : 0.6);
        int one = random.nextInt(next.length);
        boolean all = random.nextInt(4) == 0;
        for (int need = 0; need < next.length; need++) {
            next[need] = Math.max(0, next[need] + (all || need == one ? step : 0));
        }
        return next;
    }

    private double toSave(double[] radii) {
        double sum = 0;
        for (int need = 0; need < radii.length; need++) {
            sum += call.amounts()[need] * (radii[need] - call.limit());
        }
        return sum;
    }

    private double savedShare(double[] radii, double[] opened, double[] usable) {
        double toSave = toSave(radii);
        if (toSave < 1e-3 * call.limit() * call.amounts()[0]) {
            return Double.POSITIVE_INFINITY;
        }
        double saved = 0;
        for (int place = 0; place < opened.length; place++) {
            if (opened[place] > Tolerances.ROUNDING) {
                Share share = share(radii, toSave, place, opened[place], usable[place]);
                saved += share.perOpening * opened[place] + share.perUnit * usable[place];
            }
        }
        return saved / toSave;
    }

    /** Every price on a unit of stock gives a limit on the saving; this is the lowest at the given values. */
    private Share share(double[] radii, double toSave, int place, double opened, double usable) {
        for (int need = 0; need < radii.length; need++) {
            savings[need] = call.usable()[place] > 0 ? Math.max(0, radii[need] - call.km()[need][place]) : 0;
        }
        double perOpening = Math.min(toSave, savedAbove(0));
        double perUnit = 0;
        for (double price : savings) {
            if (price > 0) {
                double above = savedAbove(price);
                if (above * opened + price * usable < perOpening * opened + perUnit * usable - Tolerances.ROUNDING) {
                    perOpening = above;
                    perUnit = price;
                }
            }
        }
        return new Share(perOpening, perUnit);
    }

    private double savedAbove(double price) {
        double sum = 0;
        for (int need = 0; need < savings.length; need++) {
            sum += savings[need] > price ? call.amounts()[need] * (savings[need] - price) : 0;
        }
        return sum;
    }

    private Expression cut(double[] radii, double[] opened, double[] usable) {
        double toSave = toSave(radii);
        Expression cut = new Expression().plus(flag, -1);
        for (int place = 0; place < open.length; place++) {
            Share share = share(radii, toSave, place, opened[place], usable[place]);
            cut.plus(open[place], share.perOpening / toSave)
                    .plus(program.stock[place][call.item()], share.perUnit * call.usable()[place] / toSave);
        }
        return cut;
    }
}
