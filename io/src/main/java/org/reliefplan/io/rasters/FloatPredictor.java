package org.reliefplan.io.rasters;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Undoes a TIFF's differencing of floating-point samples. Apache SIS refuses predictor 3 (Adobe's Technical Note 3), and under
 * predictor 2 it adds up the numbers, where writers take differences of their bits.
 *
 * @param span the pixels after which the differences start afresh
 * @param stride the samples of one pixel that are stored together
 */
record FloatPredictor(int kind, int bytes, int span, int stride, ByteOrder order) {
    private static final int FLOATING = 3;

    /** If one is needed: switches the image's own off, and widens it to whole tiles, whose margins take part. */
    static Optional<FloatPredictor> takenFrom(TiffTags image) {
        int kind = image.number(TiffTags.PREDICTOR, 1);
        if (kind == 1 || image.number(TiffTags.SAMPLE_FORMAT, 1) != FLOATING) {
            return Optional.empty();
        }
        int width = image.number(TiffTags.WIDTH, 0);
        int span = image.number(TiffTags.TILE_WIDTH, width);
        image.set(TiffTags.PREDICTOR, 1);
        image.set(TiffTags.WIDTH, (width + span - 1) / span * span);
        return Optional.of(new FloatPredictor(
                kind,
                image.number(TiffTags.BITS, 0) / 8,
                span,
                image.number(TiffTags.PLANAR, 1) == 1 ? image.number(TiffTags.SAMPLES, 1) : 1,
                image.order()));
    }

    /** One row of one band. */
    double[] restore(java.awt.image.Raster stored, int row, int band) {
        Object elements = stored.getDataElements(0, row, stored.getWidth(), 1, null);
        int bands = stored.getNumBands();
        double[] values = new double[stored.getWidth()];
        long[] bits = new long[span * stride];
        for (int start = 0; start < values.length; start += span) {
            for (int i = 0; i < bits.length; i++) {
                int at = stride > 1 ? start * bands + i : (start + i) * bands + band;
                bits[i] = elements instanceof float[] floats
                        ? Float.floatToRawIntBits(floats[at])
                        : Double.doubleToRawLongBits(((double[]) elements)[at]);
            }
            if (kind == FLOATING) {
                addUpBytes(bits);
            } else {
                IntStream.range(stride, bits.length).forEach(i -> bits[i] += bits[i - stride]);
            }
            for (int i = 0; i < span; i++) {
                long own = bits[stride > 1 ? i * stride + band : i];
                values[start + i] = value(own);
            }
        }
        return values;
    }

    /** The row holds all the highest bytes first, then all the next, each as a difference. */
    private void addUpBytes(long[] bits) {
        ByteBuffer buffer = ByteBuffer.allocate(bits.length * bytes).order(order);
        for (long each : bits) {
            if (bytes == Float.BYTES) {
                buffer.putInt((int) each);
            } else {
                buffer.putLong(each);
            }
        }
        byte[] row = buffer.array();
        for (int i = stride; i < row.length; i++) {
            row[i] += row[i - stride];
        }
        for (int i = 0; i < bits.length; i++) {
            bits[i] = 0;
            for (int plane = 0; plane < bytes; plane++) {
                bits[i] = (bits[i] << 8) | (row[plane * bits.length + i] & 0xFF);
            }
        }
        if (order == ByteOrder.BIG_ENDIAN) {
            // Older releases of libtiff write such a file with the lowest bytes first, and nothing in it says so.
            long[] reversed = LongStream.of(bits)
                    .map(each -> Long.reverseBytes(each) >>> (64 - 8 * bytes))
                    .toArray();
            if (absurdHeights(reversed) < absurdHeights(bits)) {
                System.arraycopy(reversed, 0, bits, 0, bits.length);
            }
        }
    }

    private double value(long bits) {
        return bytes == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    /** The largest numbers mark holes. */
    private long absurdHeights(long[] bits) {
        return LongStream.of(bits)
                .mapToDouble(each -> Math.abs(value(each)))
                .filter(size -> (size > 0 && size < 1e-9) || (size > 1e6 && size < 1e30))
                .count();
    }
}
