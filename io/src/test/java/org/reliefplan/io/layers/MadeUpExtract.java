package org.reliefplan.io.layers;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a made-up country as OpenStreetMap PBF: a square grid of streets with a bend in each block, some blocks missing,
 * some streets one-way, and a school or a village at some corners.
 */
public final class MadeUpExtract {
    public static final double WEST = 20;
    public static final double SOUTH = 10;

    /** In degrees: about 110 m. */
    public static final double BLOCK = 0.001;

    private static final int IN_A_FILE_BLOCK = 8000;

    private final int side;
    private final int cornersForEachPlace;
    private final DataOutputStream out;
    private final Random random = new Random(1);
    private final Map<String, Integer> strings = new LinkedHashMap<>(Map.of("", 0));

    private MadeUpExtract(int side, int cornersForEachPlace, DataOutputStream out) {
        this.side = side;
        this.cornersForEachPlace = cornersForEachPlace;
        this.out = out;
    }

    /** For the benchmark: the file, the corners on a side, and the corners for each place. There are three nodes to a corner. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    }

    public static Path write(Path file, int side, int cornersForEachPlace) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            block(
                    out,
                    "OSMHeader",
                    Osmformat.HeaderBlock.newBuilder()
                            .addRequiredFeatures("OsmSchema-V0.6")
                            .addRequiredFeatures("DenseNodes")
                            .build()
                            .toByteArray());
            MadeUpExtract extract = new MadeUpExtract(side, cornersForEachPlace, out);
            extract.nodes();
            extract.ways();
        }
        return file;
    }

    static void block(DataOutputStream out, String type, byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream zlib = new DeflaterOutputStream(packed)) {
            zlib.write(content);
        }
        byte[] blob = Fileformat.Blob.newBuilder()
                .setRawSize(Math.min(content.length, 1 << 20))
                .setZlibData(ByteString.copyFrom(packed.toByteArray()))
                .build()
                .toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        out.writeInt(header.length);
        out.write(header);
        out.write(blob);
    }

    private int code(String text) {
        return strings.computeIfAbsent(text, any -> strings.size());
    }

    private void flush(Osmformat.PrimitiveGroup.Builder group) throws IOException {
        Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder();
        strings.keySet().forEach(text -> table.addS(ByteString.copyFromUtf8(text)));
        block(
                out,
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(table)
                        .addPrimitivegroup(group)
                        .build()
                        .toByteArray());
        strings.keySet().retainAll(Set.of(""));
        group.clear();
    }

    /** A corner, the bend to its east and the bend to its north follow each other. */
    private void nodes() throws IOException {
        int count = 3 * side * side;
        for (int first = 0; first < count; first += IN_A_FILE_BLOCK) {
            Osmformat.DenseNodes.Builder dense = Osmformat.DenseNodes.newBuilder();
            long[] before = new long[3];
            for (int node = first; node < Math.min(count, first + IN_A_FILE_BLOCK); node++) {
                int corner = node / 3;
                int row = corner / side;
                long[] own = {
                    node + 1L,
                    units(WEST, corner % side + (node % 3 == 1 ? 0.5 : 0)),
                    units(SOUTH, row + (node % 3 == 2 ? 0.5 : 0))
                };
                dense.addId(own[0] - before[0]).addLon(own[1] - before[1]).addLat(own[2] - before[2]);
                before = own;
                if (node % 3 == 0 && random.nextInt(cornersForEachPlace) == 0) {
                    (random.nextInt(10) == 0
                                    ? List.of("amenity", "school", "name", "School " + corner)
                                    : List.of(
                                            "place",
                                            "village",
                                            "name",
                                            "Village " + corner,
                                            "population",
                                            String.valueOf(50 + random.nextInt(400))))
                            .forEach(text -> dense.addKeysVals(code(text)));
                }
                dense.addKeysVals(0);
            }
            flush(Osmformat.PrimitiveGroup.newBuilder().setDense(dense));
        }
    }

    private long units(double origin, double blocks) {
        return Math.round(1e7 * (origin + BLOCK * (blocks + 0.3 * (random.nextDouble() - 0.5))));
    }

    private void ways() throws IOException {
        Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
        long id = 0;
        for (int street = 0; street < 2 * side; street++) {
            boolean north = street >= side;
            int line = street % side;
            for (int start = 0, end; start < side - 1; start = end + (line % 10 == 0 ? 0 : 1)) {
                end = Math.min(side - 1, start + 1 + random.nextInt(20));
                Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(++id);
                long before = 0;
                for (int half = 2 * start; half <= 2 * end; half++) {
                    long node = 1
                            + 3L * (north ? half / 2 * side + line : line * side + half / 2)
                            + (half % 2 == 0 ? 0 : north ? 2 : 1);
                    way.addRefs(node - before);
                    before = node;
                }
                Map<String, String> tags = new TreeMap<>(Map.of(
                        "highway",
                        line % 50 == 0 ? "primary" : line % 10 == 0 ? "tertiary" : "residential",
                        "name",
                        (north ? "Avenue " : "Street ") + line));
                if (line % 7 == 3) {
                    tags.put("oneway", line % 2 == 0 ? "yes" : "-1");
                }
                tags.forEach((key, value) -> way.addKeys(code(key)).addVals(code(value)));
                if (group.addWays(way).getWaysCount() == IN_A_FILE_BLOCK) {
                    flush(group);
                }
            }
        }
        flush(group);
    }
}
