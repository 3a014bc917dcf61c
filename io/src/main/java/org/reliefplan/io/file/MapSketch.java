package org.reliefplan.io.file;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** What an import or a flood did, for drawing. The first part of a look is its kind, such as {@code road} or {@code centre}. */
public record MapSketch(List<Strokes> strokes, List<Spot> spots) {
    public static final MapSketch NONE = new MapSketch(List.of(), List.of());

    /** Lines that are drawn alike. */
    public record Strokes(String look, List<Coordinate[]> lines) {}

    /** A site. It has a {@code trouble} if it is cut off, under water or far from a road. */
    public record Spot(
            String role, Coordinate place, String name, double people, String trouble, List<String> details) {}
}
