package org.reliefplan.constraints.supplychain;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.reliefplan.domain.supplychain.ChainPlan;

/** The levels of the plan in a network, and by how much it breaks the rules that the moves do not keep by themselves. */
final class ChainTotals {
    /** By need and time point: all that has reached it. */
    final double[][] reached;
    /** By need and time point: what a size of 1 more would save. */
    final double[][] saving;
    /** By item: the needs that are not met in full. */
    final int[] wanting;

    final boolean[] wants;
    /** By need: the last time point at which more would save anything, or -1. */
    final int[] savesUntil;

    final Fairness fairness;
    private final TimeSpaceNetwork network;
    private final ChainFacts facts;
    private final double[] waitingOf;

    private final double[] openingCostOf;
    private final double[] excessOf;
    private final boolean[][] usedOf;
    private final double[] kept;
    private final boolean[][] supplied;
    private final double typicalLoad;
    /** By site: a time point at which it is overfull or closed, if there is one. */
    private final int[] troubleAt;

    private double waiting;
    private double openingCost;
    private double excess;

    ChainTotals(TimeSpaceNetwork network) {
        this.network = network;
        facts = network.facts;
        reached = new double[facts.needs.length][facts.last + 1];
        saving = new double[facts.needs.length][facts.last + 1];
        waitingOf = new double[facts.needs.length];
        wants = new boolean[facts.needs.length];
        wanting = new int[facts.items];
        savesUntil = new int[facts.needs.length];
        openingCostOf = new double[facts.nodes];
        excessOf = new double[facts.nodes];
        troubleAt = new int[facts.sites];
        usedOf = new boolean[facts.sites][facts.window[facts.last] + 1];
        kept = new double[facts.last + 1];
        supplied = new boolean[facts.nodes][facts.last + 1];
        Stream.of(facts.stocks).filter(lot -> !lot.unplaced()).forEach(lot -> supplied[lot.site()][lot.point()] = true);
        typicalLoad = Math.max(
                facts.dust,
                Stream.of(facts.arisen)
                                .mapToDouble(size -> size[facts.last])
                                .average()
                                .orElse(1)
                        / 4);
        fairness = new Fairness(facts, reached);
        refresh();
    }

    /** Brings up to date what the routing of goods looks at. */
    void refreshNeeds() {
        while (!network.changedNeeds.isEmpty()) {
            int need = network.changedNeeds.pop();
            double[] sum = reached[need];
            double[] reaching = network.reaching[need];
            double[] arisen = facts.arisen[need];
            double[] weight = facts.weight[need];
            double[] saves = saving[need];
            double total = 0;
            for (int point = 0; point < sum.length; point++) {
                total += reaching[point];
                sum[point] = total;
            }
            double tail = 0;
            double waits = 0;
            int until = -1;
            for (int point = sum.length - 1; point >= 0; point--) {
                double unmet = arisen[point] - sum[point];
                if (unmet > facts.dust) {
                    tail += weight[point];
                    until = until < 0 && tail > 0 ? point : until;
                    waits += weight[point] * unmet;
                }
                saves[point] = tail;
            }
            waiting += waits - waitingOf[need];
            waitingOf[need] = waits;
            savesUntil[need] = until;
            boolean lacks = arisen[facts.last] - total > facts.dust;
            wanting[facts.needs[need].item()] += (lacks ? 1 : 0) - (wants[need] ? 1 : 0);
            wants[need] = lacks;
        }
    }

    void refresh() {
        refreshNeeds();
        fairness.refresh(network.changedSites);
        while (!network.changedSites.isEmpty()) {
            int node = network.changedSites.pop();
            if (facts.watched[node] && node < facts.sites) {
                audit(node);
            }
        }
    }

    private void audit(int site) {
        double over = 0;
        boolean[] used = usedOf[site];
        Arrays.fill(used, false);
        for (int type = 0; type < facts.types; type++) {
            int[] idle = network.idle[type][site];
            int[] leaving = network.leaving[type][site];
            int[] withdrawn = network.withdrawn[type][site];
            double parking = facts.parking[type][site];
            for (int point = 0; point < idle.length; point++) {
                int present = idle[point] + leaving[point] + withdrawn[point];
                if (present > 0) {
                    used[facts.window[point]] = true;
                    if (present > parking || !network.permits.at(site, point)) {
                        over += Math.max(0, present - parking) * typicalLoad;
                        troubleAt[site] = point;
                    }
                }
            }
        }
        System.arraycopy(network.held[site], 0, kept, 0, kept.length);
        for (int need : facts.needsOf[site]) {
            for (int point = 0; point < kept.length; point++) {
                kept[point] += reached[need][point] - fairness.met(need, point);
                used[facts.window[point]] |= network.reaching[need][point] > facts.dust;
            }
        }
        for (int point = 0; point < kept.length; point++) {
            if (kept[point] > 100 * facts.dust || supplied[site][point]) {
                used[facts.window[point]] = true;
                if (point < facts.last && kept[point] > 100 * facts.dust) {
                    used[facts.window[point + 1]] = true;
                    if (kept[point] > facts.storage[site] + 100 * facts.dust) {
                        over += kept[point] - facts.storage[site];
                        troubleAt[site] = point;
                    }
                }
            }
        }
        double cost = 0;
        for (int window = 0; facts.temporary[site] && window < used.length; window++) {
            cost += used[window] ? facts.chain.place(site).openCost() : 0;
            over += used[window] && !network.permits.inWindow(site, window) ? 4 * typicalLoad : 0;
        }
        openingCost += cost - openingCostOf[site];
        openingCostOf[site] = cost;
        excess += over - excessOf[site];
        excessOf[site] = over;
    }

    /** The size that is worth bringing to a need at a time point. */
    double wanted(int need, int point, Style style) {
        double lacking = facts.arisen[need][facts.last] - reached[need][facts.last];
        if (saving[need][point] <= 0 && !(style.preference() > 0 && fairness.lag(need, point) > facts.dust)) {
            return 0;
        }
        double unmet = facts.arisen[need][point] - reached[need][point];
        return unmet <= facts.dust ? lacking : style.overtakes() ? unmet : Math.min(unmet, lacking);
    }

    Set<ChainPlan.Opening> openings() {
        Set<ChainPlan.Opening> openings = new LinkedHashSet<>();
        for (int site = 0; site < facts.sites; site++) {
            for (int window = 0; facts.temporary[site] && window < usedOf[site].length; window++) {
                if (usedOf[site][window]) {
                    openings.add(new ChainPlan.Opening(site, window));
                }
            }
        }
        return openings;
    }

    /** A site and time point at which a rule is broken; empty if there is none. */
    Optional<int[]> trouble(Random random) {
        int start = excess > 10 * facts.dust ? random.nextInt(facts.sites) : -1;
        for (int i = 0; start >= 0 && i < facts.sites; i++) {
            int site = (start + i) % facts.sites;
            if (excessOf[site] > 0) {
                return Optional.of(new int[] {site, troubleAt[site]});
            }
        }
        return Optional.empty();
    }

    double waiting() {
        return Math.max(0, waiting + fairness.addedWaiting());
    }

    double cost() {
        return Math.max(0, openingCost + network.transportCost);
    }

    /** As a size. */
    double breach() {
        return (excess > 10 * facts.dust ? excess : 0) + fairness.breach();
    }
}
