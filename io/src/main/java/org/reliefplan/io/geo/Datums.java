package org.reliefplan.io.geo;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.opengis.referencing.datum.GeodeticDatum;
import org.reliefplan.io.file.TextFile;

/** The shift from a datum to WGS 84. An old national datum lies hundreds of metres off, and a {@code .prj} gives only its name. */
final class Datums {
    private static final Pattern OWN_SHIFT = Pattern.compile("TOWGS84\\[([-+\\d.,eE\\s]+)]");
    private static final Pattern SHIFT_OF_CODE = Pattern.compile("\\+(towgs84|datum)=\\S+");

    /** The column of ESRI's name is the last. */
    private static final String NAMES = "/proj4/gdal_datum.csv";

    /** EPSG numbers a datum's geographic system so much lower. */
    private static final int DATUM_ABOVE_SYSTEM = 2000;

    private Datums() {}

    static Projection shiftOf(GeodeticDatum datum, String text) {
        String name = bare(datum.getName().getCode());
        if (name.matches("wgs(19)?84|worldgeodeticsystem1984.*")) {
            return Projection.WORLD;
        }
        Matcher own = OWN_SHIFT.matcher(text);
        Optional<String> shift =
                own.find() ? Optional.of("+towgs84=" + own.group(1).replaceAll("\\s", "")) : listed(name);
        return shift.map(parameter -> CoordinateSystems.of(
                        name,
                        new CRSFactory()
                                .createFromParameters(
                                        name,
                                        "+proj=longlat +a="
                                                + datum.getEllipsoid().getSemiMajorAxis() + " +b="
                                                + datum.getEllipsoid().getSemiMinorAxis() + " " + parameter)))
                .orElseGet(() -> new Projection(
                        name,
                        true,
                        place -> place,
                        place -> place,
                        "its datum " + datum.getName().getCode()
                                + " is unknown, so places may lie some hundred metres off"));
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^d_|[^a-z\\d]", "");
    }

    private static Optional<String> listed(String name) {
        return CsvReader.builder()
                .extraFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(de.siegmar.fastcsv.reader.FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(TextFile.resource(CRSFactory.class, NAMES))
                .stream()
                .map(CsvRecord::getFields)
                .filter(row -> row.size() > 2
                        && row.get(0).matches("6\\d{3}")
                        && (bare(row.get(1)).equals(name)
                                || bare(row.get(row.size() - 1)).equals(name)))
                .findFirst()
                .map(row -> new CRSFactory()
                        .createFromName("EPSG:" + (Integer.parseInt(row.get(0)) - DATUM_ABOVE_SYSTEM))
                        .getParameterString())
                .flatMap(parameters ->
                        SHIFT_OF_CODE.matcher(parameters).results().findFirst())
                .map(java.util.regex.MatchResult::group);
    }
}
