package org.reliefplan.io.layers;

import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;

/** An OpenStreetMap file that can be gone through more than once. */
interface OsmFile {
    /** Takes the elements in the file's order. */
    interface Elements {
        /** A reader may skip the nodes, and need not make tags, where they are not wanted. */
        boolean wantsNodes();

        void node(long id, double lon, double lat, Supplier<Map<String, String>> tags);

        void way(long id, long[] nodes, Supplier<Map<String, String>> tags);

        void relation(long[] ways, Supplier<Map<String, String>> tags);
    }

    void scan(Elements elements) throws IOException;
}
