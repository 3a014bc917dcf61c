package org.reliefplan.domain.centres;

import java.util.function.IntToDoubleFunction;

/** The km between centres and sites, found without a table of all pairs. Safe for use from several threads. */
interface Distances {
    /**
     * Some centres near one site, in no order.
     *
     * @param places their indexes among the centres that were asked for
     * @param beyond no other of those within the range is nearer than this; infinite if there is no other
     */
    record Nearest(int[] places, double[] km, double beyond) {}

    /** Infinite where there is no way. Beyond the {@code range} it may be any figure above that. */
    double between(int centre, int site, double range);

    /** For each of the sites, up to so many of the centres within the range. */
    Nearest[] nearest(int[] centres, int[] sites, int most, double range);

    /** By site, the km between every centre and this one site. */
    IntToDoubleFunction around(int site);

    /** How many points keep a list while {@link #nearest} works for so many sites. */
    int points(int sites);
}
