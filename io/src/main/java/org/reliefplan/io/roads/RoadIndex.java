package org.reliefplan.io.roads;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.reliefplan.io.geo.Degrees;

/** Finds the nearest place on some roads, on a plane that is true to scale at their latitude. */
final class RoadIndex {
    /**
     * A place on a road.
     *
     * @param position the number of the segment, plus the share of it that lies before the place
     */
    record Foot(int road, double position, Coordinate place, double km) {}

    private final List<RoadLink> roads;
    private final double shrink;
    private final STRtree tree = new STRtree();

    RoadIndex(List<RoadLink> roads, IntPredicate chosen, double latitude) {
        this.roads = roads;
        shrink = Math.cos(Math.toRadians(latitude));
        for (int road = 0; road < roads.size(); road++) {
            if (roads.get(road).line().length > 1 && chosen.test(road)) {
                Envelope box = new Envelope();
                Stream.of(roads.get(road).line()).forEach(place -> box.expandToInclude(place.x * shrink, place.y));
                tree.insert(box, road);
            }
        }
    }

    Optional<Foot> nearest(Coordinate place) {
        if (tree.isEmpty()) {
            return Optional.empty();
        }
        int road = (Integer)
                tree.nearestNeighbour(new Envelope(flat(place)), place, (ItemBoundable one, ItemBoundable other) -> {
                    int each = (Integer) (one.getItem() instanceof Integer ? one : other).getItem();
                    return flat(footOn(each, place).place).distance(flat(place));
                });
        return Optional.of(footOn(road, place));
    }

    private Coordinate flat(Coordinate place) {
        return new Coordinate(place.x * shrink, place.y);
    }

    private Foot footOn(int road, Coordinate place) {
        Coordinate[] line = roads.get(road).line();
        Coordinate from = flat(place);
        int last = line.length - 1;
        double position = flat(line[0]).distance(from) <= flat(line[last]).distance(from) ? 0 : last;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < last && !roads.get(road).endsOnly(); at++) {
            LineSegment segment = new LineSegment(flat(line[at]), flat(line[at + 1]));
            double distance = segment.distance(from);
            if (distance < least) {
                least = distance;
                position = at + segment.segmentFraction(from);
            }
        }
        int segment = Math.min(last - 1, (int) position);
        Coordinate foot = new LineSegment(line[segment], line[segment + 1]).pointAlong(position - segment);
        return new Foot(road, position, foot, Degrees.km(place, foot));
    }
}
