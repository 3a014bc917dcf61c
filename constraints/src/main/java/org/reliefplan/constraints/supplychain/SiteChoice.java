package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.Earliest;
import org.reliefplan.domain.supplychain.Handling;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Need;

/** Chooses the temporary sites that may be used, within the quotas. */
final class SiteChoice {
    private final ChainFacts facts;
    private final List<Chain.Quota> quotas;
    private final List<Integer> temporary;
    /** Those that get supply or vehicles whatever the plan. */
    private final Set<Integer> forced = new HashSet<>();

    SiteChoice(ChainFacts facts) {
        this.facts = facts;
        quotas = facts.chain.quotas();
        temporary = facts.chain.sitesWhere(Chain.Place::temporary);
        Stream.concat(facts.chain.supply().stream(), facts.chain.fleet().stream())
                .forEach(lot -> forced.add(lot.unplaced() ? facts.homes[0] : lot.site()));
    }

    boolean hasChoice() {
        return !temporary.isEmpty();
    }

    boolean hasQuotas() {
        return !quotas.isEmpty();
    }

    /** Closes the sites whose loss delays the first goods the least, then swaps while that brings them sooner. */
    Permits byFirstArrivals(Deadline deadline) {
        boolean[] open = new boolean[facts.sites];
        Arrays.fill(open, true);
        double[] loss = new double[facts.sites];
        double now = delay(open);
        // A site's loss mostly grows as others close, so only the least is worked out afresh.
        for (List<Integer> surplus = surplus(site -> open[site]);
                !surplus.isEmpty();
                surplus = surplus(site -> open[site])) {
            int site = Collections.min(surplus, Comparator.comparingDouble(each -> loss[each]));
            open[site] = false;
            double after = deadline.passed() ? now : delay(open);
            loss[site] = forced.contains(site) ? Double.MAX_VALUE : after - now;
            open[site] = !deadline.passed() && surplus.stream().anyMatch(other -> loss[other] < loss[site]);
            now = open[site] ? now : after;
        }
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int[] swap : swaps(site -> open[site])) {
                if (open[swap[0]] && !open[swap[1]] && !deadline.passed()) {
                    open[swap[0]] = false;
                    open[swap[1]] = true;
                    double after = surplus(site -> open[site]).isEmpty() ? delay(open) : now;
                    open[swap[0]] = !Levels.exceeds(now, after);
                    open[swap[1]] = !open[swap[0]];
                    improved |= open[swap[1]];
                    now = open[swap[1]] ? after : now;
                }
            }
        }
        return Permits.throughout(facts, site -> open[site]);
    }

    /** The waiting for the first goods, raised where demand hangs on few sites whose handling is limited. */
    private double delay(boolean[] open) {
        double[] feeders = new double[facts.sites];
        for (Leg leg : facts.chain.legs()) {
            Handling limits = facts.handling[leg.type()][leg.from()];
            feeders[leg.to()] += leg.emptyOnly() || !open[leg.from()]
                    ? 0
                    : Double.isFinite(Math.min(limits.load(), limits.departures())) ? 1 : Double.POSITIVE_INFINITY;
        }
        double crowding = 0;
        double all = facts.dust;
        for (Need need : facts.needs) {
            crowding += facts.arisen[need.index()][facts.last] / Math.max(1, feeders[need.site()]);
            all += facts.arisen[need.index()][facts.last];
        }
        return new Earliest(facts.chain, site -> open[site]).waiting(facts.chain) * (1 + 0.3 * crowding / all);
    }

    /** The open sites of the quotas that are passed. */
    private List<Integer> surplus(IntPredicate open) {
        return quotas.stream()
                .map(quota -> {
                    List<Integer> opened =
                            quota.sites().stream().filter(open::test).toList();
                    return opened.size() > quota.most().value() ? opened : List.<Integer>of();
                })
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The pairs of an open and a closed site that can trade places. */
    private List<int[]> swaps(IntPredicate open) {
        return temporary.stream()
                .filter(site -> open.test(site) && !forced.contains(site))
                .flatMap(out -> temporary.stream()
                        .filter(in -> !open.test(in)
                                && surplus(site -> site == in || (site != out && open.test(site)))
                                        .isEmpty())
                        .map(in -> new int[] {out, in}))
                .toList();
    }

    /** The choices that are one swap away, those that delay the first goods the least first. */
    List<Permits> swapped(Permits permits, int most, Deadline deadline) {
        List<Map.Entry<boolean[], Double>> delays = new ArrayList<>();
        for (int[] swap : swaps(permits::ever)) {
            boolean[] open = new boolean[facts.sites];
            IntStream.range(0, open.length)
                    .forEach(site -> open[site] = site == swap[1] || (site != swap[0] && permits.ever(site)));
            if (!deadline.passed()) {
                delays.add(Map.entry(open, delay(open)));
            }
        }
        return delays.stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(each -> Permits.throughout(facts, site -> each.getKey()[site]))
                .toList();
    }

    /** Opens or closes one site for some windows, and closes others where a quota asks for it. */
    Permits nearby(Permits permits, Random random) {
        boolean[][] open = permits.copy();
        int windows = open[0].length;
        int first = random.nextBoolean() ? 0 : random.nextInt(windows);
        int last = random.nextBoolean() ? windows - 1 : first + random.nextInt(windows - first);
        int site = temporary.get(random.nextInt(temporary.size()));
        boolean opens = !open[site][first];
        long order = random.nextLong();
        for (int each = first; each <= last; each++) {
            int window = each;
            open[site][window] = opens;
            for (List<Integer> surplus = surplus(any -> open[any][window]);
                    !surplus.isEmpty();
                    surplus = surplus(any -> open[any][window])) {
                List<Integer> others =
                        surplus.stream().filter(other -> other != site).toList();
                open[others.isEmpty() ? site : others.get(Math.floorMod(order, others.size()))][window] = false;
            }
        }
        return new Permits(facts, open);
    }
}
