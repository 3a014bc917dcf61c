package org.reliefplan.linear;

/** Java's quick compiler makes a chain of branches of {@link Long#numberOfTrailingZeros}. A de Bruijn table needs none. */
final class Bits {
    private static final long SEQUENCE = 0x03f79d71b4cb0a89L;
    private static final byte[] PLACES = new byte[64];

    static {
        for (int place = 0; place < 64; place++) {
            PLACES[(int) ((SEQUENCE << place) >>> 58)] = (byte) place;
        }
    }

    private Bits() {}

    /** The place of the lowest bit that is set. */
    static int lowest(long bits) {
        return PLACES[(int) (((bits & -bits) * SEQUENCE) >>> 58)];
    }
}
