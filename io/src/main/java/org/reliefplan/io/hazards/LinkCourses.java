package org.reliefplan.io.hazards;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.io.geo.Degrees;
import org.reliefplan.io.geo.Shapes;

/** Where the sites and the links of an instance lie, with all longitudes on one side of 180°. */
final class LinkCourses {
    final Envelope extent = new Envelope();
    private final Network network;
    private final Map<Integer, Coordinate[]> byRow = new HashMap<>();

    LinkCourses(Sheets sheets, Network network, Faults faults) {
        this.network = network;
        IntStream.range(0, network.size()).mapToObj(this::placeOf).forEach(extent::expandToInclude);
        for (Row link : sheets.rows(Catalog.LINKS)) {
            Shapes.read(
                            network.site(network.indexOf(link.text(Catalog.FROM))),
                            link.text(Catalog.SHAPE),
                            network.site(network.indexOf(link.text(Catalog.TO))))
                    .ifPresentOrElse(
                            line -> byRow.put(
                                    link.position(),
                                    line.stream()
                                            .map(point -> at(point[0], point[1]))
                                            .toArray(Coordinate[]::new)),
                            () -> faults.error(
                                    link,
                                    Catalog.SHAPE,
                                    "must be pairs of longitude and latitude, as in 20.1 10.3; 20.2 10.4"));
        }
    }

    private Coordinate at(double lon, double lat) {
        return new Coordinate(Degrees.near(lon, network.site(0).lon()), lat);
    }

    Coordinate placeOf(int site) {
        return at(network.site(site).lon(), network.site(site).lat());
    }

    Coordinate[] of(Row link) {
        return requireNonNull(byRow.get(link.position()));
    }
}
