package org.reliefplan.io.layers;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;

/** An OpenStreetMap PBF file. The osmpbf library decodes the blocks; they are unpacked here, since it sets no limit on their size. */
final class OsmPbf implements OsmFile {
    /** Both are the format's own limits. */
    private static final int MOST_HEADER_BYTES = 64 << 10;

    private static final int MOST_BLOCK_BYTES = 32 << 20;
    private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final Path path;
    private final String file;

    /** The blocks that a second scan for ways can pass over unopened. */
    private final BitSet onlyNodes = new BitSet();

    OsmPbf(Path path, String file) {
        this.path = path;
        this.file = file;
    }

    @Override
    public void scan(Elements elements) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
            long left = Files.size(path);
            for (int block = 0; left > 0; block++) {
                int length = in.readInt();
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(bytes(in, length, MOST_HEADER_BYTES));
                byte[] blob = bytes(in, header.getDatasize(), MOST_BLOCK_BYTES);
                left -= 4L + length + blob.length;
                if (header.getType().equals("OSMHeader")) {
                    requireUnderstood(Osmformat.HeaderBlock.parseFrom(unpacked(blob)));
                } else if (header.getType().equals("OSMData") && (elements.wantsNodes() || !onlyNodes.get(block))) {
                    Osmformat.PrimitiveBlock data = Osmformat.PrimitiveBlock.parseFrom(unpacked(blob));
                    onlyNodes.set(
                            block,
                            data.getPrimitivegroupList().stream()
                                    .allMatch(group -> group.getWaysCount() + group.getRelationsCount() == 0));
                    new Decoder(elements).parse(data);
                }
            }
        } catch (InvalidProtocolBufferException | IndexOutOfBoundsException e) {
            throw MapFormat.cutOff(file);
        }
    }

    private byte[] bytes(DataInputStream in, int length, int most) throws IOException {
        requireWithin(length, most);
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private void requireWithin(int length, int most) {
        if (length < 0 || length > most) {
            throw new FaultyInput(
                    file,
                    "has a block larger than the format's limit of " + Numbers.brief(most >> 10)
                            + " KB, so it is damaged; download it again");
        }
    }

    private byte[] unpacked(byte[] stored) throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(stored);
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new FaultyInput(
                    file, "is packed with another method than zlib, or is damaged; download a usual PBF file");
        }
        requireWithin(blob.getRawSize(), MOST_BLOCK_BYTES);
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] bytes = in.readNBytes(MOST_BLOCK_BYTES + 1);
            requireWithin(bytes.length, MOST_BLOCK_BYTES);
            return bytes;
        }
    }

    private void requireUnderstood(Osmformat.HeaderBlock header) {
        header.getRequiredFeaturesList().stream()
                .filter(feature -> !UNDERSTOOD.contains(feature))
                .findFirst()
                .ifPresent(feature -> {
                    throw new FaultyInput(
                            file,
                            "needs " + feature + ", which is not read; download a plain extract, without history");
                });
    }

    private static final class Decoder extends BinaryParser {
        private final Elements elements;

        Decoder(Elements elements) {
            this.elements = elements;
        }

        private Supplier<Map<String, String>> tags(int count, IntUnaryOperator key, IntUnaryOperator value) {
            return count == 0
                    ? Map::of
                    : () -> {
                        Map<String, String> tags = new HashMap<>();
                        for (int at = 0; at < count; at++) {
                            tags.put(getStringById(key.applyAsInt(at)), getStringById(value.applyAsInt(at)));
                        }
                        return tags;
                    };
        }

        /** Ids and places are differences to the node before, and each node's keys and values end in a 0. */
        @Override
        protected void parseDense(Osmformat.DenseNodes nodes) {
            long id = 0;
            long lon = 0;
            long lat = 0;
            int next = 0;
            for (int at = 0; at < nodes.getIdCount() && elements.wantsNodes(); at++) {
                id += nodes.getId(at);
                lon += nodes.getLon(at);
                lat += nodes.getLat(at);
                int first = next;
                while (next < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0) {
                    next += 2;
                }
                elements.node(
                        id,
                        parseLon(lon),
                        parseLat(lat),
                        next == first
                                ? Map::of
                                : tags(
                                        (next - first) / 2,
                                        tag -> nodes.getKeysVals(first + 2 * tag),
                                        tag -> nodes.getKeysVals(first + 2 * tag + 1)));
                next++;
            }
        }

        @Override
        protected void parseNodes(List<Osmformat.Node> nodes) {
            for (Osmformat.Node node : elements.wantsNodes() ? nodes : List.<Osmformat.Node>of()) {
                elements.node(
                        node.getId(),
                        parseLon(node.getLon()),
                        parseLat(node.getLat()),
                        tags(node.getKeysCount(), node::getKeys, node::getVals));
            }
        }

        @Override
        protected void parseWays(List<Osmformat.Way> ways) {
            for (Osmformat.Way way : ways) {
                elements.way(
                        way.getId(),
                        summed(way.getRefsCount(), way::getRefs),
                        tags(way.getKeysCount(), way::getKeys, way::getVals));
            }
        }

        @Override
        protected void parseRelations(List<Osmformat.Relation> relations) {
            for (Osmformat.Relation relation : relations) {
                long[] members = summed(relation.getMemidsCount(), relation::getMemids);
                elements.relation(
                        IntStream.range(0, members.length)
                                .filter(at -> relation.getTypes(at) == Osmformat.Relation.MemberType.WAY)
                                .mapToLong(at -> members[at])
                                .toArray(),
                        tags(relation.getKeysCount(), relation::getKeys, relation::getVals));
            }
        }

        private static long[] summed(int count, java.util.function.IntToLongFunction difference) {
            long[] ids = new long[count];
            for (int at = 0; at < count; at++) {
                ids[at] = (at == 0 ? 0 : ids[at - 1]) + difference.applyAsLong(at);
            }
            return ids;
        }

        @Override
        protected void parse(Osmformat.HeaderBlock header) {}

        @Override
        public void complete() {}
    }
}
