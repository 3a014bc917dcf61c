package org.reliefplan.constraints.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;

/** Which sites of one role are open in which size, and the moves that all location models make on that. */
public final class Openings {
    public static final int CLOSED = -1;

    /** Those farther away are reached by steps that pick any site. */
    private static final int MOST_NEAR = 300;

    public final Facilities facilities;

    private final IntFunction<double[]> apart;
    private final Supplier<double[][]> distances;
    private final int[][] near;

    /** Gives a site another size, and perhaps a second site too. */
    public record Change(int place, int size, int other, int otherSize) {}

    /** Sites are near each other if their {@code distances} to the same places are alike. */
    public Openings(Facilities facilities, double[][] distances) {
        this(facilities, place -> Likeness.apart(distances, place), () -> distances);
    }

    /** Sites are near each other if they serve the same customers at like costs. */
    public Openings(Market market) {
        this(market.facilities(), place -> Likeness.apart(market, place), () -> IntStream.range(
                        0, market.facilities().count())
                .mapToObj(place -> IntStream.range(0, market.demand().length)
                        .mapToDouble(customer -> market.cost(customer, place))
                        .toArray())
                .toArray(double[][]::new));
    }

    private Openings(Facilities facilities, IntFunction<double[]> apart, Supplier<double[][]> distances) {
        this.facilities = facilities;
        this.apart = apart;
        this.distances = distances;
        near = new int[facilities.count()][];
    }

    /** The nearer of the other sites, nearest first. */
    public int[] near(int place) {
        if (near[place] == null) {
            double[] away = apart.apply(place);
            near[place] = IntStream.of(Sorting.ascending(away.length, other -> away[other]))
                    .filter(other -> other != place)
                    .limit(MOST_NEAR)
                    .toArray();
        }
        return near[place];
    }

    /** One of the nearer sites, or the site itself if it is the only one. */
    public int someNear(int place, Random random) {
        int[] others = near(place);
        return others.length == 0
                ? place
                : others[
                        random.nextInt(1
                                + random.nextInt(
                                        Math.min(others.length, random.nextInt(6) == 0 ? others.length : 24)))];
    }

    public int someSize(int place, Random random) {
        List<Integer> allowed = facilities.get(place).allowed();
        return allowed.isEmpty() ? CLOSED : allowed.get(random.nextInt(allowed.size()));
    }

    /** The size at {@code place} that goes by the same name as another site's, else any. */
    public int sizeLike(int place, int other, int otherSize, Random random) {
        Facility facility = facilities.get(place);
        return facility.allowed().contains(otherSize)
                        && facility.sizes().get(otherSize).quota()
                                == facilities.get(other).sizes().get(otherSize).quota()
                ? otherSize
                : someSize(place, random);
    }

    /** Opens, closes, resizes or moves a site, or has two trade sizes. The change may break a quota. */
    public Change propose(int[] sizes, Random random) {
        int any = random.nextInt(sizes.length);
        int open = any;
        for (int attempt = 0; sizes[open] == CLOSED && attempt < 4 * sizes.length; attempt++) {
            open = random.nextInt(sizes.length);
        }
        int kind = random.nextInt(10);
        if (sizes[open] == CLOSED || kind == 0) {
            return new Change(any, someSize(any, random), -1, CLOSED);
        }
        if (kind <= 2) {
            return new Change(
                    open,
                    kind == 1 || facilities.get(open).sizes().size() == 1 ? CLOSED : someSize(open, random),
                    -1,
                    CLOSED);
        }
        int other = kind <= 4 ? any : someNear(open, random);
        if (sizes[other] != CLOSED) {
            return new Change(
                    open,
                    kind % 2 == 0 ? CLOSED : sizeLike(open, other, sizes[other], random),
                    other,
                    kind % 2 == 0 ? someSize(other, random) : sizeLike(other, open, sizes[open], random));
        }
        if (facilities.get(open).sizes().size() > 1 && random.nextInt(4) == 0) {
            // Two smaller sites can beat one large one, where neither half of the change pays alone.
            int smaller = someSize(open, random);
            if (facilities.get(open).sizes().get(smaller).capacity()
                    < facilities.get(open).sizes().get(sizes[open]).capacity()) {
                return new Change(open, smaller, other, sizeLike(other, open, smaller, random));
            }
        }
        return new Change(
                open,
                CLOSED,
                other,
                random.nextInt(5) == 0 ? someSize(other, random) : sizeLike(other, open, sizes[open], random));
    }

    /** The sizes after the change; null if it changes nothing, or breaks a quota or a pin. */
    public int @Nullable [] after(int[] sizes, Change change) {
        int[] next = sizes.clone();
        next[change.place] = change.size;
        if (change.other >= 0) {
            next[change.other] = change.otherSize;
        }
        return !Arrays.equals(next, sizes) && excess(next) == 0 ? next : null;
    }

    /** By how many sites the quotas and pins are missed. */
    public double excess(int[] sizes) {
        int count = 0;
        double excess = 0;
        int[] inQuota = new int[facilities.quotas().length];
        for (int place = 0; place < sizes.length; place++) {
            if (sizes[place] == CLOSED) {
                excess += facilities.get(place).forced() ? 1 : 0;
            } else {
                int quota = facilities.get(place).sizes().get(sizes[place]).quota();
                excess += quota >= 0 && ++inQuota[quota] > facilities.quotas()[quota] ? 1 : 0;
                count++;
            }
        }
        return excess + Math.max(0, count - facilities.mostOpen()) + Math.max(0, facilities.leastOpen() - count);
    }

    /** The forced sites, and then others in the given order up to {@code wanted}, each in the largest size that is left. */
    public int[] filled(int[] order, double wanted) {
        int[] sizes = new int[facilities.count()];
        Arrays.fill(sizes, CLOSED);
        int[] inQuota = new int[facilities.quotas().length];
        int count = 0;
        int[] forced = IntStream.of(Sorting.ascending(
                        sizes.length, place -> facilities.get(place).allowed().size()))
                .filter(place -> facilities.get(place).forced())
                .toArray();
        for (int place :
                IntStream.concat(IntStream.of(forced), IntStream.of(order)).toArray()) {
            Facility facility = facilities.get(place);
            if (sizes[place] == CLOSED
                    && (facility.forced()
                            || count < Math.min(facilities.mostOpen(), Math.max(wanted, facilities.leastOpen())))) {
                sizes[place] = facility.allowed().stream()
                        .filter(size -> facility.sizes().get(size).quota() < 0
                                || inQuota[facility.sizes().get(size).quota()]
                                        < facilities
                                                .quotas()[
                                                facility.sizes().get(size).quota()])
                        .max(Comparator.comparingDouble(
                                size -> facility.sizes().get(size).capacity()))
                        .orElse(CLOSED);
                count += sizes[place] == CLOSED ? 0 : 1;
                if (sizes[place] != CLOSED && facility.sizes().get(sizes[place]).quota() >= 0) {
                    inQuota[facility.sizes().get(sizes[place]).quota()]++;
                }
            }
        }
        return sizes;
    }

    public int[] shuffled(Random random) {
        double[] keys = random.doubles(facilities.count()).toArray();
        return Sorting.ascending(keys.length, place -> keys[place]);
    }

    /** So many sites, each the one that most shortens the ways to the places. */
    public int[] spread(double wanted) {
        double[][] distances = this.distances.get();
        double[] least = new double[distances[0].length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Set<Integer> order = new LinkedHashSet<>();
        while (order.size() < Math.min(wanted, Math.min(distances.length, 50))) {
            int next = IntStream.range(0, distances.length)
                    .boxed()
                    .filter(place -> !order.contains(place))
                    .map(place -> Map.entry(place, sumOfLesser(least, distances[place])))
                    .min(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            order.add(next);
            Arrays.setAll(least, point -> Math.min(least[point], distances[next][point]));
        }
        return filled(
                IntStream.concat(order.stream().mapToInt(place -> place), IntStream.range(0, distances.length))
                        .toArray(),
                wanted);
    }

    private static double sumOfLesser(double[] some, double[] others) {
        double sum = 0;
        for (int at = 0; at < some.length; at++) {
            sum += Math.min(some[at], others[at]);
        }
        return sum;
    }

    /** For stock moves: each site is closed, or open in one of its sizes. */
    public Decisions<SitingPlan> decisions(int[] start, Function<int[], Optional<SitingPlan>> planOfSizes) {
        return new Decisions<>(
                facilities.list().stream()
                        .mapToInt(facility -> facility.sizes().size() - CLOSED)
                        .toArray(),
                IntStream.of(start).map(size -> size - CLOSED).toArray(),
                values -> IntStream.of(values).allMatch(value -> value == 0)
                        ? Optional.empty()
                        : planOfSizes.apply(IntStream.of(values)
                                .map(value -> value + CLOSED)
                                .toArray()));
    }

    public List<Opening> listed(int[] sizes) {
        return IntStream.range(0, sizes.length)
                .filter(place -> sizes[place] != CLOSED)
                .mapToObj(place -> new Opening(facilities.get(place).site(), sizes[place], Flow.ALWAYS))
                .toList();
    }

    public int[] sizesOf(SitingPlan plan) {
        int[] sizes = new int[facilities.count()];
        Arrays.fill(sizes, CLOSED);
        plan.openings().forEach(opening -> sizes[facilities.placeOfSite()[opening.site()]] = opening.size());
        return sizes;
    }
}
