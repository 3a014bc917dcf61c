package org.reliefplan.exact.recovery;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.graph.Dijkstra;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.linear.MinCostFlow;

/**
 * Decides whether proportional supply can serve so many within a time. In a plan each site has one time, that of the longest
 * way to it, and aid from every supply site keeps to it. The relaxation lets each one's aid keep its own times within a
 * window for the site, and a branch splits the window of a site at which they disagree.
 */
final class ArrivalTree {
    private static final double APART = 1e-9;
    private static final int MOST_DEPTH = 1000;

    private final Roads roads;
    private final IntPredicate allowed;
    private final double served;
    private final double[] minutes;
    private final int[] sources;
    private final int[] needy;

    /** By site, its window. */
    private final double[] earliest;

    private final double[] latest;

    /** By link: the repairs that the branches have made, and those that they have ruled out. */
    private final BitSet repaired = new BitSet();

    private final BitSet shut = new BitSet();
    private final Dijkstra search;
    private final MinCostFlow shares;

    /** By supply site and site, in the last relaxation. */
    private final double[][] arrival;

    private final @Nullable Arc[][] cameBy;
    private final double[][] received;
    private double moneyLeft;
    private @Nullable RecoveryPlan found;

    /** A window is split so that neither half holds the last relaxation. */
    private record Split(int site, double time, double clash) {}

    /** For the plans that use only the {@code allowed} links. */
    ArrivalTree(Roads roads, IntPredicate allowed, double served, double mostMinutes) {
        this.roads = roads;
        this.allowed = allowed;
        this.served = served;
        int sites = roads.network().size();
        minutes = roads.badness(Criterion.TIME);
        sources = IntStream.range(0, sites).filter(roads::isSource).toArray();
        needy = IntStream.range(0, sites)
                .filter(site -> roads.demand()[site] > 0)
                .toArray();
        earliest = new double[sites];
        latest = new double[sites];
        Arrays.fill(latest, mostMinutes);
        search = new Dijkstra(sites);
        shares = new MinCostFlow(sources.length + needy.length + 2);
        arrival = new double[sources.length][sites];
        cameBy = new Arc[sources.length][sites];
        received = new double[sources.length][sites];
        moneyLeft = roads.budget() + 2 * Levels.slack(roads.budget());
    }

    /** True only if there is no such plan. */
    boolean rulesOut(Deadline until) {
        return rulesOut(0, until);
    }

    /** What kept it from being ruled out, if that was not the time. It is for the checker to say whether this is a plan. */
    Optional<RecoveryPlan> found() {
        return Optional.ofNullable(found);
    }

    private boolean rulesOut(int depth, Deadline until) {
        if (depth > MOST_DEPTH || until.passed()) {
            return false;
        }
        IntStream.range(0, sources.length).forEach(this::spread);
        if (!shareOut()) {
            return true;
        }
        double[][] leaveBy = new double[sources.length][];
        BitSet repairs = new BitSet();
        Arrays.setAll(leaveBy, source -> leaveBy(source, repairs));
        if (repairs.stream().mapToDouble(roads::repairCost).sum() > moneyLeft) {
            int dearest = repairs.stream()
                    .boxed()
                    .max(Comparator.comparingDouble(roads::repairCost))
                    .orElseThrow();
            return rulesOutEither(dearest, depth, until);
        }
        Split split = split(leaveBy);
        if (split == null) {
            found = plan();
            return false;
        }
        return rulesOutWith(latest, split, depth, until) && rulesOutWith(earliest, split, depth, until);
    }

    private boolean rulesOutWith(double[] ends, Split split, int depth, Deadline until) {
        double before = ends[split.site];
        ends[split.site] = split.time;
        boolean none = rulesOut(depth + 1, until);
        ends[split.site] = before;
        return none;
    }

    private boolean rulesOutEither(int repair, int depth, Deadline until) {
        double before = moneyLeft;
        repaired.set(repair);
        moneyLeft -= roads.repairCost(repair);
        boolean none = rulesOut(depth + 1, until);
        moneyLeft = before;
        repaired.clear(repair);
        shut.set(repair);
        none = none && rulesOut(depth + 1, until);
        shut.clear(repair);
        return none;
    }

    /** The soonest that one supply site's aid can be at each site, within the windows. */
    private void spread(int source) {
        Arrays.fill(arrival[source], Double.POSITIVE_INFINITY);
        Arrays.fill(cameBy[source], null);
        search.clear();
        search.reach(sources[source], earliest[sources[source]]);
        for (int site = search.settleNext(); site != Dijkstra.NONE; site = search.settleNext()) {
            arrival[source][site] = search.distance(site);
            for (Arc arc : roads.network().leaving(site)) {
                double time = Math.max(earliest[arc.to()], arrival[source][site] + minutes[arc.link()]);
                if (time <= latest[arc.to()]
                        && isOpen(arc.link())
                        && !search.isSettled(arc.to())
                        && search.reach(arc.to(), time)) {
                    cameBy[source][arc.to()] = arc;
                }
            }
        }
    }

    private boolean isOpen(int link) {
        return !shut.get(link) && (repaired.get(link) || roads.repairCost(link) <= moneyLeft) && allowed.test(link);
    }

    /** Whether each supply site can place its share among the sites that it reaches. The nearer ones are taken first. */
    private boolean shareOut() {
        int start = sources.length + needy.length;
        shares.clear();
        int[][] pairs = new int[sources.length][needy.length];
        for (int source = 0; source < sources.length; source++) {
            shares.add(start, source, roads.share(sources[source]) * served, 0, 0);
            for (int each = 0; each < needy.length; each++) {
                double time = arrival[source][needy[each]];
                pairs[source][each] =
                        Double.isFinite(time) ? shares.add(source, sources.length + each, served, 0, time) : -1;
            }
        }
        for (int each = 0; each < needy.length; each++) {
            shares.add(sources.length + each, start + 1, roads.demand()[needy[each]], 0, 0);
        }
        shares.send(start, start + 1, 0);
        double sent = 0;
        for (int source = 0; source < sources.length; source++) {
            for (int each = 0; each < needy.length; each++) {
                double amount = pairs[source][each] < 0 ? 0 : shares.flow(pairs[source][each]);
                received[source][needy[each]] = amount > Forest.dust(roads) ? amount : 0;
                sent += amount;
            }
        }
        return sent >= served - 10 * Levels.slack(roads.totalDemand());
    }

    /** By site, the last time at which a supply site's aid can go on; infinite where none passes. Notes the repairs on its ways. */
    private double[] leaveBy(int source, BitSet repairs) {
        double[] by = new double[earliest.length];
        Arrays.fill(by, Double.POSITIVE_INFINITY);
        for (int end : needy) {
            double time = received[source][end] > 0 ? latest[end] : Double.POSITIVE_INFINITY;
            for (int site = end; time < by[site]; ) {
                by[site] = time;
                Arc arc = cameBy[source][site];
                if (arc != null) {
                    repairs.set(arc.link(), roads.repairCost(arc.link()) > 0 && !repaired.get(arc.link()));
                    site = arc.from();
                    time = Math.min(latest[site], time - minutes[arc.link()]);
                }
            }
        }
        return by;
    }

    /** Where aid arrives longest after other aid must have left; or else where any two differ. Null if all agree. */
    private @Nullable Split split(double[][] leaveBy) {
        Split widest = null;
        for (int site = 0; site < earliest.length; site++) {
            double first = Double.POSITIVE_INFINITY;
            double last = Double.NEGATIVE_INFINITY;
            double due = Double.POSITIVE_INFINITY;
            for (int source = 0; source < sources.length; source++) {
                if (Double.isFinite(leaveBy[source][site])) {
                    first = Math.min(first, arrival[source][site]);
                    last = Math.max(last, arrival[source][site]);
                    due = Math.min(due, leaveBy[source][site]);
                }
            }
            if (last - first > 4 * APART && (widest == null || last - due > widest.clash)) {
                widest = new Split(site, last - Math.max(APART, (last - due) / 2), last - due);
            }
        }
        return widest;
    }

    private RecoveryPlan plan() {
        Map<Arc, Double> amounts = new LinkedHashMap<>();
        double[] delivered = new double[earliest.length];
        for (int source = 0; source < sources.length; source++) {
            for (int end : needy) {
                double amount = received[source][end];
                delivered[end] += amount;
                for (Arc arc = cameBy[source][end]; arc != null && amount > 0; arc = cameBy[source][arc.from()]) {
                    amounts.merge(arc, amount, Double::sum);
                }
            }
        }
        return RecoveryPlan.of(
                roads,
                amounts.entrySet().stream()
                        .map(each -> new RecoveryPlan.Flow(each.getKey(), each.getValue()))
                        .toList(),
                delivered);
    }
}
