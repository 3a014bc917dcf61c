package org.reliefplan.constraints.supplychain;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The temporary sites that may be used in each window. Immutable. A site costs an opening only if it is used. */
final class Permits {
    private final ChainFacts facts;
    private final boolean[][] byWindow;
    private final boolean[] ever;
    final Deadheads deadheads;
    /** By type and site: the roads that can carry goods to a site that may be used. */
    final Road[][][] loadRoads;
    /** The same by the site where they end. */
    final Road[][] loadRoadsTo;

    Permits(ChainFacts facts, boolean[][] byWindow) {
        this.facts = facts;
        this.byWindow = byWindow;
        ever = new boolean[facts.nodes];
        for (int node = 0; node < ever.length; node++) {
            for (int window = 0; window <= facts.window[facts.last]; window++) {
                if (facts.temporary[node]
                        && facts.closures.barsOpening(node, facts.chain.clock().windowStart(window))) {
                    byWindow[node][window] = false;
                }
                ever[node] |= !facts.temporary[node] || byWindow[node][window];
            }
        }
        deadheads = new Deadheads(facts, ever);
        loadRoads = Stream.of(facts.roads)
                .map(bySite -> Stream.of(bySite)
                        .map(roads -> Stream.of(roads)
                                .filter(road -> road.most() > 0 && ever[road.from()] && ever[road.to()])
                                .toArray(Road[]::new))
                        .toArray(Road[][]::new))
                .toArray(Road[][][]::new);
        Map<Integer, List<Road>> ending =
                Stream.of(loadRoads).flatMap(Stream::of).flatMap(Stream::of).collect(Collectors.groupingBy(Road::to));
        loadRoadsTo = IntStream.range(0, facts.sites)
                .mapToObj(site -> ending.getOrDefault(site, List.of()).toArray(Road[]::new))
                .toArray(Road[][]::new);
    }

    static Permits throughout(ChainFacts facts, IntPredicate open) {
        boolean[][] byWindow = new boolean[facts.sites][facts.window[facts.last] + 1];
        IntStream.range(0, facts.sites).forEach(site -> Arrays.fill(byWindow[site], open.test(site)));
        return new Permits(facts, byWindow);
    }

    boolean at(int node, int point) {
        return !facts.temporary[node] || byWindow[node][facts.window[point]];
    }

    boolean inWindow(int site, int window) {
        return byWindow[site][window];
    }

    boolean ever(int node) {
        return ever[node];
    }

    boolean[][] copy() {
        return Stream.of(byWindow).map(boolean[]::clone).toArray(boolean[][]::new);
    }
}
