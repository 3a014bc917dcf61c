package org.reliefplan.io.layers;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.geo.Degrees;

/** Features in longitude and latitude. */
public record Layer(String file, List<Feature> features, Envelope extent) {
    public static final GeometryFactory GEOMETRY = new GeometryFactory();

    public static Layer of(String file, List<Feature> features) {
        Envelope all = new Envelope();
        features.forEach(feature -> feature.parts().forEach(part -> all.expandToInclude(part.getEnvelopeInternal())));
        return new Layer(file, features, all);
    }

    static Geometry near(Geometry part, double lon) {
        double own = part.getEnvelopeInternal().centre().x;
        double shift = Degrees.near(own, lon) - own;
        return shift == 0
                ? part
                : AffineTransformation.translationInstance(shift, 0).transform(part);
    }

    /** With every part on the same side of 180° as this longitude. */
    private Layer near(double lon) {
        return Math.abs(extent.getMinX() - lon) < 180 && Math.abs(extent.getMaxX() - lon) < 180
                ? this
                : of(
                        file,
                        features.stream()
                                .map(feature -> new Feature(
                                        feature.position(),
                                        feature.properties(),
                                        feature.parts().stream()
                                                .map(part -> near(part, lon))
                                                .toList()))
                                .toList());
    }

    /** Not broken at 180°. */
    Layer whole() {
        return parts().findFirst().map(first -> near(first.getCoordinate().x)).orElse(this);
    }

    public Stream<Geometry> parts() {
        return features.stream().flatMap(feature -> feature.parts().stream());
    }

    /** The layer in the roads' range of longitudes. Throws if its axes are swapped. */
    public Layer beside(Envelope roads) {
        Degrees.requireUnswapped(extent, roads, file);
        return roads.isNull() || extent.isNull() ? this : near(roads.centre().x);
    }

    private boolean has(String property) {
        return features.stream().anyMatch(feature -> feature.properties().containsKey(property));
    }

    /** The property that the user named, which must exist unless the name is empty; else the first of the usual ones that does, or nothing. */
    public String property(@Nullable String named, String... usual) {
        if (named == null) {
            return Stream.of(usual).filter(this::has).findFirst().orElse("");
        }
        if (!named.isEmpty() && !has(Text.keyword(named))) {
            throw new FaultyInput(
                    file,
                    "no feature has a value for the property " + named + "; there are " + Text.some(properties(), 30));
        }
        return Text.keyword(named);
    }

    public List<String> properties() {
        return features.stream()
                .flatMap(feature -> feature.properties().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
