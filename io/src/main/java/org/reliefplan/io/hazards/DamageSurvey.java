package org.reliefplan.io.hazards;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.layers.Feature;
import org.reliefplan.io.layers.Layer;
import org.reliefplan.io.layers.LayerSource;
import org.reliefplan.io.layers.MapFiles;
import org.reliefplan.io.layers.MapFormat;
import org.reliefplan.io.rasters.RasterFiles;

/** Finds how badly the ground beside a road is damaged. */
final class DamageSurvey {
    /** The grades of UNOSAT and Copernicus, in the order in which words are tried. */
    private static final List<Map.Entry<String, Integer>> GRADES = List.of(
            Map.entry("(no|not|un)_?(visible_)?(damage|affected|analy|applic).*|none", 0),
            Map.entry(".*(possibl|slight|negligible|minor|light).*", 1),
            Map.entry(".*(moderate|partial).*", 2),
            Map.entry(".*(destroy|collaps|block|impassable).*", 4),
            Map.entry(".*(sever|high|heav|major).*", 3),
            Map.entry(".*damage.*", 2));

    private static final double SEVERE = 3;
    private static final double MODERATE = 2;
    private static final double METRES_OF_A_STEP = 10;
    private static final int MOST_STEPS = 20_000;

    /** Whether the road is closed, and else the share of it that is slow. */
    record Finding(boolean closed, double slowShare) {}

    private record Ruin(Geometry shape, boolean closes) {}

    private final DamageMaps maps;
    private final double shrink;
    private final double reach;
    private final STRtree ruins = new STRtree();
    private final Terrain grids;

    DamageSurvey(DamageMaps maps, MapFiles files, Envelope roads) {
        this.maps = maps;
        shrink = roads.isNull() ? 1 : Math.cos(Math.toRadians(roads.centre().y));
        reach = maps.withinMetres() / 1000 / Degrees.KM_PER_DEGREE;
        List<Path> rasters = maps.files().stream().filter(MapFormat::isRaster).toList();
        grids = new Terrain(rasters, new RasterFiles(files.placing(), false), roads);
        if (!rasters.isEmpty() && !hasThresholds()) {
            throw noThresholds(rasters.get(0).toString(), grids.range());
        }
        maps.files().stream()
                .filter(file -> !rasters.contains(file))
                .forEach(file -> add(files.places(LayerSource.of(file)).beside(roads), files, roads));
    }

    private boolean hasThresholds() {
        return maps.closesAt().isPresent() || maps.slowsAt().isPresent();
    }

    private static FaultyInput noThresholds(String file, DoubleSummaryStatistics grades) {
        return new FaultyInput(
                file,
                "grades damage from " + Numbers.brief(grades.getMin()) + " to " + Numbers.brief(grades.getMax())
                        + "; say from which grade a road is closed with --closes-at, or slow with --slows-at");
    }

    private void add(Layer layer, MapFiles files, Envelope roads) {
        if (layer.extent().distance(roads) > 2 * reach + 0.1) {
            throw new FaultyInput(
                    layer.file(),
                    "spans " + Degrees.describe(layer.extent()) + ", but the sites lie at " + Degrees.describe(roads)
                            + ", so they do not overlap; take a file of this region, or name its coordinate system with --crs");
        }
        String property = layer.property(
                maps.property(),
                "damage",
                "grade",
                "damage_gra",
                "damage_grade",
                "grading",
                "main_damag",
                "main_damage_site_class");
        Faults faults = new Faults(layer.file());
        DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        for (Feature feature : layer.features()) {
            double grade = property.isEmpty() ? Double.POSITIVE_INFINITY : grade(feature, property, numbers, faults);
            boolean closes = grade >= maps.closesAt().orElse(hasThresholds() ? Double.NaN : SEVERE);
            if (closes || grade >= maps.slowsAt().orElse(hasThresholds() ? Double.NaN : MODERATE)) {
                feature.parts().stream()
                        .map(this::flat)
                        .forEach(part -> ruins.insert(part.getEnvelopeInternal(), new Ruin(part, closes)));
            }
        }
        faults.throwIfAny();
        if (numbers.getCount() > 0 && !hasThresholds()) {
            throw noThresholds(layer.file(), numbers);
        }
        files.placing()
                .note(
                        layer.file(),
                        property.isEmpty()
                                ? "gives no grades, so each of its features counts as the worst damage"
                                : "gives its grades in " + property);
    }

    private static double grade(Feature feature, String property, DoubleSummaryStatistics numbers, Faults faults) {
        String words = Text.keyword(feature.text(property));
        if (words.isEmpty() || words.matches("_?[\\d.]+")) {
            double number = feature.number(property, faults);
            DoubleStream.of(number).filter(Double::isFinite).forEach(numbers);
            return number;
        }
        return GRADES.stream()
                .filter(grade -> words.matches(grade.getKey()))
                .findFirst()
                .map(Map.Entry::getValue)
                .orElseGet(() -> {
                    faults.error(
                            Feature.TABLE,
                            feature.position(),
                            property,
                            feature.text(property),
                            "must be a number, or a grade such as destroyed, severe, moderate, possible or none");
                    return 0;
                });
    }

    private Geometry flat(Geometry shape) {
        return AffineTransformation.scaleInstance(shrink, 1).transform(shape);
    }

    Finding along(Coordinate[] line) {
        Geometry road = flat(Layer.GEOMETRY.createLineString(line));
        Envelope around = road.getEnvelopeInternal();
        around.expandBy(reach);
        List<?> candidates = ruins.query(around);
        List<Ruin> near = candidates.stream()
                .map(Ruin.class::cast)
                .filter(ruin -> ruin.shape.isWithinDistance(road, reach))
                .toList();
        if (near.stream().anyMatch(Ruin::closes) || (near.isEmpty() && grids.isEmpty())) {
            return new Finding(!near.isEmpty(), 0);
        }
        LengthIndexedLine course = new LengthIndexedLine(road);
        int steps = (int) Math.min(
                MOST_STEPS,
                1 + road.getLength() / Math.min(grids.step(), METRES_OF_A_STEP / 1000 / Degrees.KM_PER_DEGREE));
        int slow = near.isEmpty() ? 0 : 1;
        int counted = 0;
        for (int step = 0; step < steps; step++) {
            Coordinate place = course.extractPoint(road.getLength() * (step + 0.5) / steps);
            double grade = worstAround(place);
            if (grade >= maps.closesAt().orElse(Double.NaN)) {
                return new Finding(true, 0);
            }
            Point point = Layer.GEOMETRY.createPoint(place);
            counted += grade >= maps.slowsAt().orElse(Double.NaN)
                            || near.stream().anyMatch(ruin -> ruin.shape.isWithinDistance(point, reach))
                    ? 1
                    : 0;
        }
        return new Finding(false, (double) Math.max(slow, counted) / steps);
    }

    /** Of the cell that a place on the road lies in, and those around it as far as damage reaches. */
    private double worstAround(Coordinate place) {
        double worst = Double.NEGATIVE_INFINITY;
        int rings = grids.isEmpty() ? -1 : (int) Math.min(8, Math.ceil(reach / grids.step() / 2));
        for (int east = -rings; east <= rings; east++) {
            for (int north = -rings; north <= rings; north++) {
                double spacing = reach / Math.max(1, rings);
                double grade = east * east + north * north > rings * rings
                        ? Double.NaN
                        : grids.at((place.x + east * spacing) / shrink, place.y + north * spacing);
                worst = grade > worst ? grade : worst;
            }
        }
        return Terrain.asStored(worst);
    }
}
