package org.reliefplan.domain.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.network.Arc;

/**
 * The km and minutes between {@link Points}, for one kind of travel; infinite where there is no way. Ways are measured when
 * they are first asked for, by a search that goes only as far as it must. Safe for use from several threads.
 */
public final class Travel {
    /** Up to so many points the ways are kept in a full table. */
    private static final int MOST_TABLED = 1600;

    /** Up to so many, {@link #least} goes over the legs between them, which is tighter than going over the roads. */
    private static final int MOST_BY_LEGS = 300;

    private static final int FIRST_REACH = 96;

    /** The km and minutes of one way. */
    public record Stretch(double km, double minutes) {}

    private final Survey survey;
    private final Points points;
    private final int count;
    private final boolean tabled;

    /** Below 0 where a way has not been measured. */
    private final double[] kmTable;

    private final double[] minuteTable;

    private final double pace;
    private final @Nullable Surroundings[] around;
    private final @Nullable Surroundings[] towardsHub;

    Travel(Survey survey, Points points) {
        this.survey = survey;
        this.points = points;
        count = points.count();
        tabled = count <= MOST_TABLED;
        kmTable = new double[tabled ? count * count : 0];
        pace = survey instanceof LineSurvey lines ? lines.minutes(1) : 0;
        minuteTable = new double[survey instanceof LineSurvey ? 0 : kmTable.length];
        Arrays.fill(kmTable, -1);
        Arrays.fill(minuteTable, -1);
        around = new Surroundings[count];
        towardsHub = new Surroundings[points.hubs()];
    }

    public double km(int from, int to) {
        double km = tabled ? kmTable[from * count + to] : -1;
        return km >= 0 ? km : measure(from, to, true);
    }

    public double minutes(int from, int to) {
        return pace > 0 ? pace * km(from, to) : minutesByRoad(from, to);
    }

    private double minutesByRoad(int from, int to) {
        double minutes = tabled ? minuteTable[from * count + to] : -1;
        return minutes >= 0 ? minutes : measure(from, to, false);
    }

    /** The minutes for a km where they are the same everywhere, and else 0. */
    public double pace() {
        return pace;
    }

    public boolean isSymmetric() {
        return survey.isSymmetric();
    }

    /** Whether all pairs of points may be asked for. With more points, a caller keeps to near pairs and to the hubs. */
    public boolean isTabled() {
        return tabled;
    }

    private double measure(int from, int to, boolean wantsKm) {
        double km;
        double minutes;
        if (survey instanceof LineSurvey lines) {
            km = lines.km(points.site(from), points.site(to));
            minutes = lines.minutes(km);
        } else {
            boolean backwards = to < points.hubs() && from >= points.hubs();
            Surroundings known = backwards ? towardsHub[to] : around[from];
            int far = backwards ? from : to;
            if (known == null || !known.answers(far)) {
                known = widen(backwards ? to : from, backwards, far, known == null ? FIRST_REACH : 2 * known.size());
            }
            km = known.km(far);
            minutes = known.minutes(far);
        }
        if (tabled) {
            kmTable[from * count + to] = km;
        }
        if (minuteTable.length > 0) {
            minuteTable[from * count + to] = minutes;
        }
        return wantsKm ? km : minutes;
    }

    private Surroundings widen(int point, boolean backwards, int wanted, int least) {
        Surroundings found =
                Surroundings.of(survey, points, point, backwards, wanted, point < points.hubs() ? count : least);
        (backwards ? towardsHub : around)[point] = found;
        return found;
    }

    /** At most so many points that can be reached from one, the nearest first and itself among them. */
    public int[] nearest(int point, int most) {
        Surroundings known = around[point];
        if (known == null || (known.size() < most && !known.isComplete())) {
            known = widen(point, false, point, Math.max(most, FIRST_REACH));
        }
        return known.nearest(most);
    }

    /** Between any two sites. */
    public Stretch between(int fromSite, int toSite) {
        int from = points.of(fromSite);
        int to = points.of(toSite);
        if (from >= 0 && to >= 0) {
            return new Stretch(km(from, to), minutes(from, to));
        }
        if (survey instanceof LineSurvey lines) {
            double km = lines.km(fromSite, toSite);
            return new Stretch(km, lines.minutes(km));
        }
        Stretch[] found = {new Stretch(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)};
        survey.explore(fromSite, false, (site, km, minutes) -> {
            if (site == toSite) {
                found[0] = new Stretch(km, minutes);
            }
            return site != toSite;
        });
        return found[0];
    }

    /** The roads between two sites; none for a straight line. */
    public List<Arc> way(int fromSite, int toSite) {
        IntPredicate isHub = site -> points.of(site) >= 0 && points.of(site) < points.hubs();
        return survey.way(
                fromSite,
                toSite,
                isHub.test(fromSite) ? Survey.Hub.AT_START : isHub.test(toSite) ? Survey.Hub.AT_END : Survey.Hub.NONE);
    }

    public double minutesOn(Arc arc) {
        return survey.minutesOn(arc);
    }

    /** By point, a price that no chain of legs from these points, or with {@code backwards} to them, goes below. */
    public double[] least(int[] ends, boolean backwards, double perKm, double perMinute) {
        if (survey instanceof RoadSurvey roads && count > MOST_BY_LEGS) {
            double[] bySite = roads.least(IntStream.of(ends).map(points::site).toArray(), backwards, perKm, perMinute);
            return IntStream.range(0, count)
                    .mapToDouble(point -> bySite[points.site(point)])
                    .toArray();
        }
        boolean straightIsLeast =
                survey instanceof LineSurvey lines && !lines.lines().isRounded();
        Dijkstra search = new Dijkstra(count);
        IntStream.of(ends).forEach(end -> search.reach(end, 0));
        for (int at = search.settleNext(); at != Dijkstra.NONE; at = search.settleNext()) {
            for (int next = 0; next < count && !(straightIsLeast && search.distance(at) > 0); next++) {
                if (!search.isSettled(next)) {
                    int from = backwards ? next : at;
                    int to = backwards ? at : next;
                    double km = km(from, to);
                    if (Double.isFinite(km)) {
                        search.reach(
                                next,
                                search.distance(at) + perKm * km + (perMinute > 0 ? perMinute * minutes(from, to) : 0));
                    }
                }
            }
        }
        return search.distances();
    }
}
