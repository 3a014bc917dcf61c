package org.reliefplan.io.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.reliefplan.domain.network.Site;

/** The course of a link between its ends, as the text of its {@code shape} cell. */
public final class Shapes {

    private Shapes() {}

    public static String write(Coordinate[] line) {
        return Arrays.stream(line, 1, line.length - 1)
                .map(bend -> Degrees.longitude(bend.x) + " " + Degrees.rounded(bend.y))
                .collect(Collectors.joining("; "));
    }

    /** With both ends; empty if the shape cannot be read. */
    public static Optional<List<double[]>> read(Site from, String shape, Site to) {
        List<double[]> line = new ArrayList<>();
        line.add(new double[] {from.lon(), from.lat()});
        try {
            java.util.StringTokenizer numbers = new java.util.StringTokenizer(shape, "; \t\r\n");
            while (numbers.hasMoreTokens()) {
                line.add(new double[] {Double.parseDouble(numbers.nextToken()), Double.parseDouble(numbers.nextToken())
                });
            }
        } catch (NumberFormatException | NoSuchElementException e) {
            return Optional.empty();
        }
        line.add(new double[] {to.lon(), to.lat()});
        return line.stream().allMatch(point -> Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90)
                ? Optional.of(line)
                : Optional.empty();
    }
}
