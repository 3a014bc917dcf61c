package org.reliefplan.io.geo;

import java.text.ParseException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.datum.GeodeticDatum;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** A system that is spelt out and has no code, as in a shapefile's {@code .prj}. Apache SIS reads and undoes the projection. */
final class WellKnownText {
    private static final int LONGEST = 20_000;

    /** Held, since a logger that is not loses its level. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    private WellKnownText() {}

    static Projection read(String text) {
        SIS_LOG.setLevel(Level.OFF);
        try {
            if (text.length() > LONGEST
                    || text.chars().filter(letter -> letter == '[').count() > 200) {
                throw new ParseException("too long", 0);
            }
            WKTFormat format = new WKTFormat();
            format.setConvention(text.contains("CRS[") ? Convention.WKT2 : Convention.WKT1_COMMON_UNITS);
            CoordinateReferenceSystem own =
                    CRS.getHorizontalComponent((CoordinateReferenceSystem) format.parseObject(asMeant(text)));
            GeographicCRS base = own instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) own;
            MathTransform unproject = CRS.findOperation(
                            (CoordinateReferenceSystem)
                                    AbstractCRS.castOrCopy(own).forConvention(AxesConvention.RIGHT_HANDED),
                            (CoordinateReferenceSystem)
                                    AbstractCRS.castOrCopy(base).forConvention(AxesConvention.NORMALIZED),
                            null)
                    .getMathTransform();
            MathTransform project = unproject.inverse();
            GeodeticDatum datum = DatumOrEnsemble.asDatum(base);
            double meridian = datum.getPrimeMeridian()
                    .getAngularUnit()
                    .getConverterTo(Units.DEGREE)
                    .convert(datum.getPrimeMeridian().getGreenwichLongitude());
            Projection shift = Datums.shiftOf(datum, text);
            return new Projection(
                    own.getName().getCode(),
                    own instanceof GeographicCRS,
                    place -> shift.toWorld().apply(east(moved(unproject, place), meridian)),
                    place -> moved(project, east(shift.fromWorld().apply(place), -meridian)),
                    shift.doubt());
        } catch (ParseException | FactoryException | TransformException | RuntimeException e) {
            throw new IllegalArgumentException("is a well-known text that cannot be understood", e);
        }
    }

    /** ESRI and PROJ draw Mollweide's projection on a sphere as large as the equator. SIS takes one of equal area, which is kilometres off. */
    private static String asMeant(String text) {
        return text.contains("\"Mollweide\"")
                ? text.replaceFirst("((SPHEROID|ELLIPSOID)\\[\"[^\"]*\",\\s*[\\d.]+,)\\s*[\\d.]+", "$10")
                : text;
    }

    private static Coordinate east(Coordinate place, double degrees) {
        return new Coordinate(place.x + degrees, place.y);
    }

    private static Coordinate moved(MathTransform way, Coordinate place) {
        double[] both = {place.x, place.y};
        try {
            way.transform(both, 0, both, 0, 1);
            return new Coordinate(both[0], both[1]);
        } catch (TransformException outsideTheSystem) {
            return new Coordinate(Double.NaN, Double.NaN);
        }
    }
}
