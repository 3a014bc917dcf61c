package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.Handling;
import org.reliefplan.linear.MinCostFlow;

/** By how much all that passes one site breaks each rule there, and the windows in which the site is in use. */
final class SiteLog {
    final int site;
    final List<Integer> windowsInUse = new ArrayList<>();
    double missingVehicles;
    double missingGoods;
    double overHandling;
    double overTraffic;
    double overParking;
    double overStorage;
    double hastyTransfers;

    SiteLog(ChainFacts facts, int site, List<Passage> passages) {
        this.site = site;
        // A fixed order makes the sums the same however the passages were gathered.
        List<Passage> ordered = new ArrayList<>(passages);
        ordered.sort((a, b) -> a.point() != b.point() ? a.point() - b.point() : Arrays.compare(b.goods(), a.goods()));
        boolean[] inUse = new boolean[facts.last + 2];
        for (int type = 0; type < facts.types; type++) {
            vehicles(facts, type, ordered, inUse);
        }
        goods(facts, ordered, inUse);
        for (int point = 0; facts.temporary[site] && point <= facts.last; point++) {
            if (inUse[point] && !windowsInUse.contains(facts.window[point])) {
                windowsInUse.add(facts.window[point]);
            }
        }
        for (int item = 0; facts.transfer > 0 && item < facts.items; item++) {
            hastyTransfers += hastyTransfers(facts, item, ordered);
        }
    }

    private void vehicles(ChainFacts facts, int type, List<Passage> ordered, boolean[] inUse) {
        Handling limits = facts.handling[type][site];
        int standing = 0;
        double[] handled = new double[2];
        for (int point = 0, i = 0; point <= facts.last; point++) {
            int present = standing;
            int[] driven = new int[2];
            for (; i < ordered.size() && ordered.get(i).point() == point; i++) {
                Passage passage = ordered.get(i);
                if (passage.type() == type) {
                    int side = passage.vehicles() > 0 ? 1 : 0;
                    standing += passage.vehicles();
                    present += side * passage.vehicles();
                    driven[side] += passage.driven() ? Math.abs(passage.vehicles()) : 0;
                    handled[side] += Math.abs(facts.chain.size(passage.goods()));
                }
            }
            inUse[point] |= present > 0;
            missingVehicles = Math.max(missingVehicles, -standing);
            overParking += Math.max(0, present - limits.present().value());
            overTraffic += Math.max(0, driven[0] - limits.departures()) + Math.max(0, driven[1] - limits.arrivals());
            if ((point + 1) % limits.block() == 0 || point == facts.last) {
                overHandling += Scores.excess(handled[0], limits.load()) + Scores.excess(handled[1], limits.unload());
                Arrays.fill(handled, 0);
            }
        }
    }

    private void goods(ChainFacts facts, List<Passage> ordered, boolean[] inUse) {
        double[] stock = new double[facts.items];
        double noise = 100 * facts.dust + Tolerances.DUST;
        for (int i = 0; i < ordered.size(); i++) {
            Passage passage = ordered.get(i);
            for (int item = 0; item < passage.goods().length; item++) {
                stock[item] += passage.goods()[item];
                inUse[passage.point()] |= passage.goods()[item] > 0;
            }
            int next = i + 1 < ordered.size() ? ordered.get(i + 1).point() : facts.last + 1;
            if (next > passage.point()) {
                for (int item = 0; item < stock.length; item++) {
                    missingGoods =
                            Math.max(missingGoods, -stock[item] * facts.chain.size(item) > noise ? -stock[item] : 0);
                }
                double held = facts.chain.size(stock);
                if (held > noise) {
                    Arrays.fill(inUse, passage.point(), next + 1, true);
                    overStorage +=
                            (Math.min(next, facts.last) - passage.point()) * Scores.excess(held, facts.storage[site]);
                }
            }
        }
    }

    /** What goes and cannot be matched with goods that are ready for it, beyond what is plainly missing. */
    private double hastyTransfers(ChainFacts facts, int item, List<Passage> ordered) {
        List<Passage> moving = ordered.stream()
                .filter(passage -> item < passage.goods().length && passage.goods()[item] != 0)
                .toList();
        if (missingGoods > 0
                || moving.stream()
                                .filter(Passage::driven)
                                .map(Passage::type)
                                .distinct()
                                .count()
                        < 2) {
            return 0;
        }
        int source = moving.size();
        MinCostFlow flow = new MinCostFlow(source + 2);
        Map<Integer, Double> wanted = new LinkedHashMap<>();
        for (int i = 0; i < source; i++) {
            Passage came = moving.get(i);
            if (came.goods()[item] < 0) {
                wanted.put(flow.add(i, source + 1, -came.goods()[item], 0, 0), -came.goods()[item]);
                continue;
            }
            flow.add(source, i, came.goods()[item], 0, 0);
            for (int j = 0; j < source; j++) {
                Passage goes = moving.get(j);
                if (goes.goods()[item] < 0
                        && came.point()
                                        + (came.driven() && goes.driven() && came.type() != goes.type()
                                                ? facts.transfer
                                                : 0)
                                <= goes.point()) {
                    flow.add(i, j, came.goods()[item], 0, 0);
                }
            }
        }
        flow.send(source, source + 1, 0);
        return Scores.excess(
                wanted.entrySet().stream()
                        .mapToDouble(arc -> arc.getValue() - flow.flow(arc.getKey()))
                        .sum(),
                0);
    }

    @Override
    public String toString() {
        return "site " + site;
    }
}
