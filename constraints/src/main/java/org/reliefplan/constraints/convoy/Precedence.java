package org.reliefplan.constraints.convoy;

import java.util.Arrays;
import org.reliefplan.domain.network.Arc;

/** What waits for what among the convoys: the sites downstream of each site, and the longest times to and from it. */
final class Precedence {
    final int words;
    final long[] downstream;
    final double[] ready;
    final double[] after;
    final double[] pace;

    Precedence(ConvoyFacts facts) {
        words = (facts.sites + 63) / 64;
        downstream = new long[facts.sites * words];
        ready = new double[facts.sites];
        after = new double[facts.sites];
        pace = new double[facts.arcs.length];
    }

    void update(Traffic traffic) {
        ConvoyFacts facts = traffic.facts;
        Arrays.fill(downstream, 0);
        Arrays.fill(ready, 0);
        int[] order = traffic.order();
        for (int site : order) {
            for (int arc : facts.leaving[site]) {
                pace[arc] = traffic.pace(arc);
                if (traffic.size[arc] > 0) {
                    ready[facts.to[arc]] = Math.max(ready[facts.to[arc]], ready[site] + pace[arc]);
                }
            }
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int site = order[i];
            after[site] = 0;
            downstream[site * words + site / 64] |= 1L << site;
            for (int arc : facts.leaving[site]) {
                if (traffic.size[arc] > 0) {
                    after[site] = Math.max(after[site], pace[arc] + after[facts.to[arc]]);
                    for (int word = 0; word < words; word++) {
                        downstream[site * words + word] |= downstream[facts.to[arc] * words + word];
                    }
                }
            }
        }
    }

    /** The minutes of the longest chain of convoys over a used arc. */
    double through(Arc arc) {
        return ready[arc.from()] + pace[arc.index()] + after[arc.to()];
    }
}
