package org.reliefplan.io.layers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.geo.Degrees;

/** The area to which maps are cut. */
public final class Crop {
    public static final Crop NONE = new Crop(null, "");

    private final @Nullable PreparedGeometry outline;
    private final Envelope box;
    private final String option;

    private Crop(@Nullable Geometry outline, String option) {
        this.outline = outline == null ? null : PreparedGeometryFactory.prepare(outline);
        this.option = option;
        box = outline == null ? new Envelope() : outline.getEnvelopeInternal();
    }

    /** A box whose east is below its west crosses 180°. */
    public static Crop ofBox(double west, double south, double east, double north) {
        if (!(Math.abs(west) <= 360
                        && Math.abs(east) <= 360
                        && south >= -90
                        && south < north
                        && north <= 90
                        && west != east)
                || (east < west && west - east < 180)) {
            throw new FaultyInput("--bbox", "must be west,south,east,north in degrees, as in 1.49,42.48,1.56,42.52");
        }
        return new Crop(
                Layer.GEOMETRY.toGeometry(new Envelope(west, east < west ? east + 360 : east, south, north)), "--bbox");
    }

    public static Crop within(Layer outlines) {
        List<Geometry> polygons = outlines.parts()
                .filter(Polygon.class::isInstance)
                .map(org.locationtech.jts.geom.util.GeometryFixer::fix)
                .toList();
        if (polygons.isEmpty()) {
            throw new FaultyInput(outlines.file(), "holds no polygons, so it outlines no area for --within");
        }
        return new Crop(org.locationtech.jts.operation.overlayng.OverlayNGRobust.union(polygons), "--within");
    }

    public boolean isNone() {
        return outline == null;
    }

    /** Whether the place is within so many degrees of the area's box. */
    boolean isNear(double lon, double lat, double margin) {
        return outline == null
                || (Math.abs(lat - (box.getMinY() + box.getMaxY()) / 2) <= box.getHeight() / 2 + margin
                        && Math.abs(Degrees.near(lon - (box.getMinX() + box.getMaxX()) / 2, 0))
                                <= box.getWidth() / 2 + margin);
    }

    public boolean holds(Coordinate place) {
        return outline == null || (isNear(place.x, place.y, 0) && touches(Layer.GEOMETRY.createPoint(place)));
    }

    boolean touches(Geometry part) {
        return outline == null || outline.intersects(Layer.near(part, box.centre().x));
    }

    /** The features that touch the area, whole. Those with no geometry stay, so that they are reported. */
    Layer apply(Layer layer) {
        if (outline == null) {
            return layer;
        }
        Layer inside = Layer.of(
                layer.file(),
                layer.features().stream()
                        .filter(feature -> feature.parts().isEmpty()
                                || feature.parts().stream().anyMatch(this::touches))
                        .toList());
        if (inside.extent().isNull()) {
            throw missedBy(layer.file(), layer.extent());
        }
        return inside;
    }

    public FaultyInput missedBy(String file, Envelope extent) {
        boolean swapped =
                box.intersects(new Envelope(extent.getMinY(), extent.getMaxY(), extent.getMinX(), extent.getMaxX()));
        return new FaultyInput(
                file,
                "has nothing inside " + option + ": it spans " + Degrees.describe(extent) + ", and the area "
                        + Degrees.describe(box)
                        + (swapped
                                ? "; latitude and longitude look swapped, and longitude must come first"
                                : "; choose an area on this map"));
    }
}
