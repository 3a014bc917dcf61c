package org.reliefplan.io.rasters;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reliefplan.domain.table.FaultyInput;

/** Turns the stored values of a GeoTIFF's first band into metres. */
record HeightScale(double factor, double offset, double noData) {
    private static final int VERTICAL_SYSTEM_KEY = 4096;
    private static final int VERTICAL_UNIT_KEY = 4099;
    private static final double FOOT = 0.3048;
    private static final double SURVEY_FOOT = 1200 / 3937.0;

    /** By the EPSG code of a unit, or of a vertical system that is not in metres. */
    private static final Map<Integer, Double> METRES_OF_CODE = Map.ofEntries(
            Map.entry(9001, 1.0),
            Map.entry(9002, FOOT),
            Map.entry(9003, SURVEY_FOOT),
            Map.entry(1033, 0.01),
            Map.entry(1025, 0.001),
            Map.entry(5702, SURVEY_FOOT),
            Map.entry(6360, SURVEY_FOOT),
            Map.entry(8052, SURVEY_FOOT),
            Map.entry(8228, FOOT),
            Map.entry(8050, FOOT),
            Map.entry(5754, FOOT));

    private static final Map<String, Double> METRES_OF_NAME = Map.of(
            "|m|met(er|re)s?( .*)?",
            1.0,
            "dm|decimet.*",
            0.1,
            "cm|centimet.*",
            0.01,
            "mm|millimet.*",
            0.001,
            "(international )?(ft|foot|feet)",
            FOOT,
            "(us.?)(survey.)?(ft|foot|feet)|(ft|foot|feet).?us",
            SURVEY_FOOT);

    /** Counts and grades, which are not {@code inMetres}, are only scaled. */
    static HeightScale of(TiffTags image, String file, boolean inMetres) {
        String metadata = image.text(TiffTags.GDAL_METADATA);
        double[] scale = image.numbers(TiffTags.PIXEL_SCALE);
        double[] tie = image.numbers(TiffTags.TIE_POINT);
        // GeoTIFF's own scale of heights counts only under a vertical system.
        boolean scaled = image.geoKey(VERTICAL_SYSTEM_KEY) > 0 && scale.length > 2 && tie.length > 5 && scale[2] != 0;
        double factor = item(metadata, "scale").map(Double::parseDouble).orElse(scaled ? scale[2] : 1);
        double offset =
                item(metadata, "offset").map(Double::parseDouble).orElse(scaled ? tie[5] - tie[2] * scale[2] : 0);
        double metres = !inMetres
                ? 1
                : item(metadata, "unittype")
                        .map(name -> metresOf(name, file))
                        .orElseGet(() -> metresOfKeys(image, file));
        String noData = image.text(TiffTags.GDAL_NO_DATA);
        return new HeightScale(
                factor * metres,
                offset * metres,
                noData.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? Double.parseDouble(noData) : Double.NaN);
    }

    private static Optional<String> item(String metadata, String role) {
        return Pattern.compile("<Item (?=[^>]{0,200}sample=\"0\")(?=[^>]{0,200}role=\"" + role + "\")[^>]*>([^<]*)<")
                .matcher(metadata)
                .results()
                .map(found -> found.group(1).strip())
                .findFirst();
    }

    private static double metresOf(String unit, String file) {
        return METRES_OF_NAME.entrySet().stream()
                .filter(known -> unit.toLowerCase(Locale.ROOT).matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> unknownUnit('"' + unit + '"', file));
    }

    private static double metresOfKeys(TiffTags image, String file) {
        int unit = image.geoKey(VERTICAL_UNIT_KEY);
        if (unit > 0 && !METRES_OF_CODE.containsKey(unit)) {
            throw unknownUnit("the EPSG unit " + unit, file);
        }
        String name = image.text(TiffTags.GEO_TEXT);
        return METRES_OF_CODE.getOrDefault(
                unit > 0 ? unit : image.geoKey(VERTICAL_SYSTEM_KEY),
                name.contains("height (ftUS)") ? SURVEY_FOOT : name.contains("height (ft") ? FOOT : 1);
    }

    private static FaultyInput unknownUnit(String unit, String file) {
        return new FaultyInput(
                file, "gives its values in " + unit + ", which is no known unit of height; save it in metres");
    }

    /** NaN for no data. The lowest 16-bit number marks a hole even where the file does not say so. */
    float metres(double stored) {
        return (float) stored == (float) noData || stored == Short.MIN_VALUE
                ? Float.NaN
                : Raster.height(stored * factor + offset, Double.NaN);
    }
}
