package org.reliefplan.io.geo;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The way between a file's own coordinates and longitude and latitude on WGS 84. East comes first on both sides, and a
 * place that has no counterpart becomes NaN.
 *
 * @param doubt what may make the result inexact, or nothing
 */
public record Projection(
        String name,
        boolean isInDegrees,
        UnaryOperator<Coordinate> toWorld,
        UnaryOperator<Coordinate> fromWorld,
        String doubt) {
    public static final Projection WORLD =
            new Projection("longitude and latitude", true, place -> place, place -> place, "");

    private static final int SAMPLES_OF_AN_EDGE = 8;

    public boolean isWorld() {
        return equals(WORLD);
    }

    /** Around the outline of a rectangle in the file's coordinates, and not broken at 180°. Empty if none of it has a place. */
    public Envelope onWorld(Envelope own) {
        Envelope world = new Envelope();
        for (int across = 0; across <= SAMPLES_OF_AN_EDGE && !isWorld(); across++) {
            for (int up = 0; up <= SAMPLES_OF_AN_EDGE; up++) {
                Coordinate place = toWorld.apply(new Coordinate(
                        own.getMinX() + own.getWidth() * across / SAMPLES_OF_AN_EDGE,
                        own.getMinY() + own.getHeight() * up / SAMPLES_OF_AN_EDGE));
                if (place.isValid()) {
                    world.expandToInclude(world.isNull() ? place.x : Degrees.near(place.x, world.centre().x), place.y);
                }
            }
        }
        return isWorld() ? own : world;
    }
}
