package org.reliefplan.planner.stress;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The values of one figure, kept in a file so that memory does not grow with the draws. The worst tenth is still exact. */
final class Spool implements AutoCloseable {
    private static final int BITS_IN_A_PASS = 16;
    private static final int BARS = 20;

    private final Path file;
    private final int sign;
    private final DataOutputStream out;
    private final SummaryStatistics sample = new SummaryStatistics();

    /** The {@code sign} is -1 where low values are the bad ones. */
    Spool(Path file, int sign) throws IOException {
        this.file = file;
        this.sign = sign;
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    void add(double value) throws IOException {
        sample.addValue(value);
        out.writeDouble(value);
    }

    private void forEach(DoubleConsumer action) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (long at = 0; at < sample.getN(); at++) {
                action.accept(in.readDouble());
            }
        }
    }

    /** Bits that, read without a sign, rise as the value gets worse. */
    private long badness(double value) {
        long bits = Double.doubleToLongBits(sign * value + 0.0);
        return bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
    }

    /** The badness of the draw that so many, itself among them, are at least as bad as. It is a radix selection, from the highest digits down. */
    private long badnessAt(long rank) throws IOException {
        long found = 0;
        long left = rank;
        for (int lower = Long.SIZE - BITS_IN_A_PASS; lower >= 0; lower -= BITS_IN_A_PASS) {
            int[] counts = new int[1 << BITS_IN_A_PASS];
            long prefix = found;
            int shift = lower;
            forEach(value -> {
                long digits = badness(value) >>> shift;
                counts[(int) (digits & (counts.length - 1))] += digits >>> BITS_IN_A_PASS == prefix ? 1 : 0;
            });
            int digit = counts.length - 1;
            for (; counts[digit] < left; digit--) {
                left -= counts[digit];
            }
            found = (found << BITS_IN_A_PASS) + digit;
        }
        return found;
    }

    /** There must be a value. */
    Spread spread() throws IOException {
        out.flush();
        long tenth = (sample.getN() + 9) / 10;
        long edge = badnessAt(tenth);
        DoubleSummaryStatistics worse = new DoubleSummaryStatistics();
        double[] atEdge = new double[1];
        long[] counts = new long[BARS];
        double width = sample.getMax() - sample.getMin();
        forEach(value -> {
            if (badness(value) == edge) {
                atEdge[0] = value;
            } else if (Long.compareUnsigned(badness(value), edge) > 0) {
                worse.accept(value);
            }
            counts[width == 0 ? 0 : (int) Math.min(BARS - 1, BARS * (value - sample.getMin()) / width)]++;
        });
        return new Spread(
                sample.getMean(),
                Spread.marginOf(sample),
                (worse.getSum() + (double) (tenth - worse.getCount()) * atEdge[0]) / (double) tenth,
                atEdge[0],
                sample.getMin(),
                sample.getMax(),
                counts);
    }

    @Override
    public void close() throws IOException {
        out.close();
        Files.deleteIfExists(file);
    }
}
