package org.reliefplan.domain.generate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;

/** A made-up region as it is being filled. Places are in km from its south-west corner. */
public final class Land {
    private static final double KM_PER_DEGREE = 111.2;
    private static final double DETOUR = 1.25;

    public final Random random;
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    public record Spot(String id, double x, double y) {
        public double km(Spot other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    Land(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    Map<String, List<Map<String, Object>>> tables() {
        return tables;
    }

    public Map<String, Object> add(String table, Object... cells) {
        Map<String, Object> row = Dataset.row(cells);
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
        return row;
    }

    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    /** This share of the sites, but no fewer than {@code least}. */
    public static int share(int sites, double share, int least) {
        return Math.max(least, (int) Math.round(sites * share));
    }

    public static double rounded(double value, int decimals) {
        return Math.round(value * Math.pow(10, decimals)) / Math.pow(10, decimals);
    }

    /** The region lies on the equator, in open sea, so that no one takes it for a real place. */
    public Spot site(String id, double x, double y, Object... cells) {
        add(Catalog.SITES, "id", id, "lat", rounded(y / KM_PER_DEGREE, 5), "lon", rounded(x / KM_PER_DEGREE - 150, 5))
                .putAll(Dataset.row(cells));
        return new Spot(id, x, y);
    }

    public List<Spot> scatter(String prefix, int count, double sideKm, Supplier<Object[]> cells) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number ->
                        site(prefix + number, sideKm * random.nextDouble(), sideKm * random.nextDouble(), cells.get()))
                .toList();
    }

    public static Object[] cells(Object... namesAndValues) {
        return namesAndValues;
    }

    public static List<Spot> nearest(List<Spot> spots, Spot to, int count) {
        return IntStream.of(
                        Sorting.ascending(spots.size(), each -> spots.get(each).km(to)))
                .limit(count)
                .mapToObj(spots::get)
                .toList();
    }

    public Spot any(List<Spot> spots) {
        return spots.get(random.nextInt(spots.size()));
    }

    /** A connected road map with no crossings: the short edges of the Delaunay triangulation, about 1.8 for each site. */
    public List<Map<String, Object>> roads(List<Spot> spots) {
        Map<Coordinate, Spot> spotAt = new LinkedHashMap<>();
        spots.forEach(spot -> spotAt.put(new Coordinate(spot.x, spot.y), spot));
        DelaunayTriangulationBuilder triangles = new DelaunayTriangulationBuilder();
        triangles.setSites(spotAt.keySet());
        Geometry edges = triangles.getEdges(new GeometryFactory());
        List<List<Spot>> pairs = IntStream.range(0, edges.getNumGeometries())
                .mapToObj(edge -> Stream.of(edges.getGeometryN(edge).getCoordinates())
                        .map(end -> requireNonNull(spotAt.get(end)))
                        .toList())
                .sorted(Comparator.comparingDouble(ends -> ends.get(0).km(ends.get(1))))
                .toList();
        UnionFind<Spot> parts = new UnionFind<>(new HashSet<>(spots));
        List<Map<String, Object>> links = new ArrayList<>();
        for (int rank = 0; rank < pairs.size(); rank++) {
            Spot from = pairs.get(rank).get(0);
            Spot to = pairs.get(rank).get(1);
            if (!parts.inSameSet(from, to) || (rank < 0.85 * pairs.size() && random.nextBoolean())) {
                parts.union(from, to);
                links.add(add(
                        Catalog.LINKS,
                        "from",
                        from.id,
                        "to",
                        to.id,
                        "km",
                        Math.max(0.1, rounded(DETOUR * from.km(to), 1))));
            }
        }
        return links;
    }

    /** Towns with roads between them, which if {@code risky} may fail or be robbed. */
    public List<Spot> towns(int sites, boolean risky) {
        List<Spot> towns = scatter("s", sites, 7.5 * Math.sqrt(sites), Land::cells);
        for (Map<String, Object> link : roads(towns)) {
            link.put("kmh", pick(40, 60, 70, 90));
            if (risky) {
                link.putAll(Dataset.row(
                        "reliability", pick(0.45, 0.75, 0.9, 0.95, 0.95), "ransack", pick(0.05, 0.1, 0.2, 0.3)));
            }
        }
        return towns;
    }
}
