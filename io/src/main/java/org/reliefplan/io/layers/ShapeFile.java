package org.reliefplan.io.layers;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.Sidecars;

/** The shapes of a {@code .shp} file, as ESRI's technical description of 1998 lays them out. Heights and measures are passed over. */
final class ShapeFile {
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int MOST_RINGS = 20_000;

    /** A type with heights is 10 more, and one with measures 20 more. */
    private static final int NOTHING = 0;

    private static final int POINT = 1;
    private static final int LINES = 3;
    private static final int POLYGONS = 5;
    private static final int POINTS = 8;
    private static final int PATCHES = 31;

    private ShapeFile() {}

    /** Any of its files may be named. */
    static LayerDraft read(Path named, String file) throws IOException {
        Path path =
                named.toString().matches("(?is).*\\.(dbf|shx|prj)") ? companion(named, "shp", file, "shapes") : named;
        LayerDraft layer = new LayerDraft(file);
        layer.declared = Sidecars.text(path, "prj");
        layer.lack = layer.declared.isEmpty() ? "has no .prj file beside it" : "";
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)));
                DbfTable table = new DbfTable(
                        companion(path, "dbf", file, "names and figures"), Sidecars.text(path, "cpg"), file)) {
            byte[] header = new byte[HEADER_BYTES];
            in.readFully(header);
            long left = 2 * Integer.toUnsignedLong(ByteBuffer.wrap(header).getInt(24)) - HEADER_BYTES;
            if (left + HEADER_BYTES > Files.size(path)) {
                throw MapFormat.cutOff(file);
            }
            LayerDraft.requireWithinLimits(file, table.count(), 0);
            int shapes = 0;
            for (; left > 0; shapes++) {
                in.readInt();
                long length = 2L * in.readInt();
                left -= 8 + length;
                if (length < 4 || left < 0) {
                    throw MapFormat.cutOff(file);
                }
                LayerDraft.requireWithinLimits(file, 0, length / 32);
                ByteBuffer shape = ByteBuffer.wrap(in.readNBytes((int) length)).order(ByteOrder.LITTLE_ENDIAN);
                if (shapes < table.count()) {
                    table.next().ifPresent(properties -> layer.add(properties, parts -> addParts(shape, parts)));
                }
            }
            if (shapes != table.count()) {
                throw new FaultyInput(
                        file,
                        "has " + Numbers.counted(shapes, "shape") + ", but its .dbf has "
                                + Numbers.counted(table.count(), "row")
                                + ", so they do not belong together; download all its files again");
            }
        }
        return layer;
    }

    private static Path companion(Path path, String ending, String file, String content) {
        return Sidecars.beside(path, ending)
                .orElseThrow(
                        () -> new FaultyInput(
                                file,
                                "has no ." + ending + " file beside it, which holds its " + content
                                        + "; a shapefile is several files of one name, so keep them together or give their zip"));
    }

    private static void addParts(ByteBuffer shape, List<Geometry> parts) {
        try {
            int type = shape.getInt();
            switch (type < 0 || type >= PATCHES ? PATCHES : type % 10) {
                case NOTHING -> {}
                case POINT -> parts.add(Layer.GEOMETRY.createPoint(points(shape, 1)[0]));
                case POINTS ->
                    Stream.of(points(shape, shape.position(4 + BOX_BYTES).getInt()))
                            .map(Layer.GEOMETRY::createPoint)
                            .forEach(parts::add);
                case LINES ->
                    runs(shape).stream()
                            .filter(run -> run.length > 1)
                            .map(LayerDraft::line)
                            .forEach(parts::add);
                case POLYGONS -> parts.addAll(polygons(runs(shape)));
                default ->
                    throw new IllegalArgumentException(
                            "has the shape type " + type + ", which is no point, line or polygon");
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("is damaged; download the file again", e);
        }
    }

    private static Coordinate[] points(ByteBuffer shape, int count) {
        Objects.checkIndex(count, shape.remaining() / 16 + 1);
        Coordinate[] points = new Coordinate[count];
        Arrays.setAll(points, at -> new Coordinate(shape.getDouble(), shape.getDouble()));
        return points;
    }

    private static List<Coordinate[]> runs(ByteBuffer shape) {
        int count = Objects.checkIndex(shape.position(4 + BOX_BYTES).getInt(), shape.remaining() / 4);
        int[] starts = new int[count + 1];
        starts[count] = shape.getInt();
        for (int run = 0; run < count; run++) {
            starts[run] = shape.getInt();
        }
        Coordinate[] points = points(shape, starts[count]);
        List<Coordinate[]> runs = new ArrayList<>();
        for (int run = 0; run < count; run++) {
            Objects.checkFromToIndex(starts[run], starts[run + 1], points.length);
            runs.add(Arrays.copyOfRange(points, starts[run], starts[run + 1]));
        }
        return runs;
    }

    /** Outer rings run clockwise. Any other is a hole in the smallest one around it, or an outer ring that was drawn the wrong way. */
    private static List<Polygon> polygons(List<Coordinate[]> runs) {
        if (runs.size() > MOST_RINGS) {
            throw new IllegalArgumentException("has more rings than the limit of " + Numbers.brief(MOST_RINGS));
        }
        List<LinearRing> rings = runs.stream().map(LayerDraft::ring).toList();
        Map<Boolean, List<LinearRing>> isHole =
                rings.stream().collect(Collectors.partitioningBy(ring -> Orientation.isCCW(ring.getCoordinates())));
        List<LinearRing> shells = new ArrayList<>(isHole.getOrDefault(false, List.of()));
        shells.sort(
                Comparator.comparingDouble(shell -> shell.getEnvelopeInternal().getArea()));
        Map<Integer, List<LinearRing>> holes = new HashMap<>();
        int outer = shells.size();
        for (LinearRing ring : isHole.getOrDefault(true, List.of())) {
            IntStream.range(0, outer)
                    .filter(at -> shells.get(at).getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                            && PointLocation.isInRing(
                                    ring.getCoordinate(), shells.get(at).getCoordinates()))
                    .findFirst()
                    .ifPresentOrElse(
                            at -> holes.computeIfAbsent(at, any -> new ArrayList<>())
                                    .add(ring),
                            () -> shells.add(ring));
        }
        return IntStream.range(0, shells.size())
                .mapToObj(at -> Layer.GEOMETRY.createPolygon(
                        shells.get(at), holes.getOrDefault(at, List.of()).toArray(LinearRing[]::new)))
                .toList();
    }
}
