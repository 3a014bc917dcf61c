package org.reliefplan.domain.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** What each repair buys, and what it would take to reach each site that is left out. */
final class Reasons {
    private static final int MOST_NAMES = 6;

    private final RecoveryProblem problem;
    private final Roads roads;
    private final Network network;
    private final RecoveryPlan plan;
    private final Map<Criterion, Double> badness;
    private final Set<Integer> repaired;
    private final Forest cheapest;
    private final List<Pin> pins;
    private final Map<Integer, BitSet> reachOfSource = new HashMap<>();

    Reasons(RecoveryProblem problem, RecoveryPlan plan, List<Pin> pins) {
        this.pins = pins;
        this.problem = problem;
        this.roads = problem.roads();
        this.network = roads.network();
        this.plan = plan;
        this.badness = problem.badness(plan);
        this.repaired = new HashSet<>(plan.repairs());
        // A hair for each damaged link makes the fewest win among repairs that are free.
        this.cheapest =
                Forest.grow(roads, false, link -> needsRepair(link) ? roads.repairCost(link) + Tolerances.ROUNDING : 0);
    }

    private boolean needsRepair(int link) {
        return roads.isDamaged(link) && !repaired.contains(link);
    }

    String road(int link) {
        Arc arc = network.links().get(link);
        String street = arc.row().text(Catalog.STREET);
        return (street.isEmpty() ? "" : street + ": ")
                + network.site(arc.from()).label() + " - "
                + network.site(arc.to()).label();
    }

    /** Sets the plan beside the same plan with this repair left out. */
    String ofRepair(int link) {
        RecoveryPlan without = Forest.without(roads, plan, link);
        double lost = Arrays.stream(plan.delivered()).sum()
                - Arrays.stream(without.delivered()).sum();
        if (Levels.exceeds(lost, 0)) {
            List<String> sites = IntStream.range(0, network.size())
                    .filter(site -> Levels.exceeds(plan.delivered()[site], without.delivered()[site]))
                    .mapToObj(site -> network.site(site).label())
                    .toList();
            return "reconnects " + Text.some(sites, MOST_NAMES) + ": " + Numbers.brief(lost) + " more served";
        }
        List<String> gains = new ArrayList<>();
        problem.badness(without).forEach((criterion, worse) -> {
            double now = requireNonNull(badness.get(criterion));
            if (Levels.exceeds(worse, now)) {
                gains.add(criterion.word() + " from " + criterion.shown(criterion.typed(worse)) + " to "
                        + criterion.shown(criterion.typed(now)));
            }
        });
        return gains.isEmpty() ? "nothing that a way round would not" : "improves " + String.join(", ", gains);
    }

    /** The cheapest further repairs that give a site a road from some supply site; empty if none would. */
    Optional<List<Integer>> repairsToReach(int site) {
        if (cheapest.parent()[site] == Forest.OUT) {
            return Optional.empty();
        }
        Deque<Integer> links = new ArrayDeque<>();
        for (int at = site; cheapest.parent()[at] != Forest.ROOT; at = cheapest.parent()[at]) {
            if (needsRepair(cheapest.link()[at])) {
                links.addFirst(cheapest.link()[at]);
            }
        }
        return Optional.of(List.copyOf(links));
    }

    String ofUnserved(int site) {
        List<Integer> links = repairsToReach(site).orElse(null);
        if (links == null) {
            return "no repair would reach it";
        }
        List<Pin> barring = pinsOnTheWayTo(site);
        String pinned = barring.isEmpty() ? "" : ", but for " + Pin.listed(barring);
        if (links.isEmpty()) {
            return !barring.isEmpty()
                    ? "has a road" + pinned
                    : lacksSomeSupply(site)
                            ? "has a road, but not from every supply site, and each must provide its share"
                            : "has a road, which this plan does not use; why is " + Cause.SEE_EXPLAIN;
        }
        double cost = links.stream().mapToDouble(roads::repairCost).sum();
        double left = roads.budget()
                - plan.repairs().stream().mapToDouble(roads::repairCost).sum();
        return "would be reached for " + Numbers.brief(cost) + " more, by repairing "
                + Text.some(links.stream().map(this::road).toList(), MOST_NAMES) + pinned
                + (Levels.exceeds(cost, left)
                        ? "; the budget has " + Numbers.brief(Math.max(0, Numbers.tidy(left))) + " left"
                        : "");
    }

    private List<Pin> pinsOnTheWayTo(int site) {
        List<Pin> barring = new ArrayList<>();
        for (int at = site; cheapest.parent()[at] != Forest.ROOT; at = cheapest.parent()[at]) {
            int to = at;
            int from = cheapest.parent()[at];
            pins.stream()
                    .filter(pin -> !pin.forces()
                            && ((pin.from() == from && pin.to() == to)
                                    || (pin.decision() == Pin.Decision.REPAIR && pin.from() == to && pin.to() == from))
                            && (pin.decision() == Pin.Decision.MOVE || needsRepair(cheapest.link()[to])))
                    .forEach(barring::add);
        }
        return barring;
    }

    private BitSet reachOf(int source) {
        return reachOfSource.computeIfAbsent(
                source, key -> network.reachable(site -> site == source, arc -> !needsRepair(arc.link())));
    }

    private boolean lacksSomeSupply(int site) {
        return roads.proportional()
                && IntStream.range(0, network.size()).filter(roads::isSource).anyMatch(source -> !reachOf(source)
                        .get(site));
    }

    /** Under proportional supply, the supply sites from which no site in need can be reached. Any one of them stops everything. */
    List<String> cutOffSupplies() {
        return IntStream.range(0, network.size())
                .filter(site -> roads.proportional() && roads.isSource(site))
                .filter(source -> reachOf(source).stream().noneMatch(site -> roads.demand()[site] > 0))
                .mapToObj(site -> network.site(site).label())
                .toList();
    }
}
