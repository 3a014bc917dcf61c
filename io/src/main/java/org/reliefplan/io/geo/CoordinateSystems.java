package org.reliefplan.io.geo;

import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/** Finds a coordinate system by its code, its PROJ string or its well-known text. Proj4J holds the codes and the datums. */
final class CoordinateSystems {
    private static final Pattern CODE =
            Pattern.compile("(?i)(?:(?:.*[:/])?(EPSG|ESRI)[:/ ](?:[\\d.]*[:/])?)?(\\d{4,6})");
    private static final Pattern WORLD = Pattern.compile("(?i)(.*[:/])?(CRS:?84|4326|4979|WGS ?84)");

    /** The code of the whole system stands last, just inside the outermost bracket. */
    private static final Pattern CODE_IN_TEXT =
            Pattern.compile("(?i)(?:AUTHORITY|ID)\\[\"(EPSG|ESRI)\",\\s*\"?(\\d+)\"?]\\s*]$");

    private static final Pattern WORLD_IN_TEXT =
            Pattern.compile("(?is)GEOGCS\\[\"[^\"]*\",\\s*DATUM\\[\"(D_)?WGS[_ ]?(19)?84\".*UNIT\\[\"degree\".*");

    /** Any other datum needs grids of shifts, or has none on record. */
    private static final Pattern SHIFT_IS_KNOWN = Pattern.compile("towgs84|WGS84|GRS80|@null|datum=(?!NAD27)");

    private CoordinateSystems() {}

    /** Throws an {@link IllegalArgumentException} if there is no such system. */
    static Projection named(String typed) {
        String text = typed.strip();
        if (WORLD.matcher(text).matches() || WORLD_IN_TEXT.matcher(text).matches()) {
            return Projection.WORLD;
        }
        if (text.contains("[")) {
            return ofText(text);
        }
        Matcher code = CODE.matcher(text);
        if (!code.matches() && !text.startsWith("+")) {
            throw new IllegalArgumentException("is no code such as EPSG:32736, no PROJ string and no well-known text");
        }
        String name = text.startsWith("+")
                ? text
                : Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT) + ":" + code.group(2);
        try {
            CRSFactory factory = new CRSFactory();
            return of(
                    name,
                    name.startsWith("+") ? factory.createFromParameters(name, name) : factory.createFromName(name));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("is not among the known systems", e);
        }
    }

    /** Only a code tells which shift of the datum is meant, so it counts before the rest of the text. */
    private static Projection ofText(String text) {
        Matcher code = CODE_IN_TEXT.matcher(text);
        try {
            return code.find() ? named(code.group(1) + ":" + code.group(2)) : WellKnownText.read(text);
        } catch (IllegalArgumentException unknownCode) {
            return WellKnownText.read(text);
        }
    }

    static Projection of(String name, CoordinateReferenceSystem own) {
        CoordinateReferenceSystem world = new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
        CoordinateTransformFactory ways = new CoordinateTransformFactory();
        return new Projection(
                name,
                own.isGeographic(),
                by(ways.createTransform(own, world)),
                by(ways.createTransform(world, own)),
                SHIFT_IS_KNOWN.matcher(own.getParameterString()).find()
                        ? ""
                        : "the shift of its datum is not known, so places may lie some hundred metres off");
    }

    private static UnaryOperator<Coordinate> by(CoordinateTransform way) {
        return place -> {
            try {
                ProjCoordinate moved = way.transform(new ProjCoordinate(place.x, place.y), new ProjCoordinate());
                return new Coordinate(moved.x, moved.y);
            } catch (RuntimeException outsideTheSystem) {
                return new Coordinate(Double.NaN, Double.NaN);
            }
        };
    }
}
