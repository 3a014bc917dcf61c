package org.reliefplan.domain.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Arc;

/** The way of one journey, link by link, or a straight line. */
public final class Traverse {
    private final int from;
    private final int[] links;
    private final int[] sites;
    /** Of the whole way's time. */
    private final double[] shares;

    /** With no arcs it is a straight line. Minutes that are not known count as equal. */
    public Traverse(int from, int to, List<Arc> arcs, ToDoubleFunction<Arc> minutes) {
        this.from = from;
        links = arcs.isEmpty()
                ? new int[1]
                : arcs.stream().mapToInt(arc -> arc.row().position()).toArray();
        sites = arcs.isEmpty()
                ? new int[] {to}
                : arcs.stream().mapToInt(Arc::to).toArray();
        double all = arcs.stream().mapToDouble(minutes).sum();
        shares = IntStream.range(0, links.length)
                .mapToDouble(at -> all > 0 ? minutes.applyAsDouble(arcs.get(at)) / all : 1.0 / links.length)
                .toArray();
    }

    public static Traverse along(Arc arc) {
        return new Traverse(arc.from(), arc.to(), List.of(arc), each -> 1);
    }

    public boolean isStraight() {
        return links[0] == 0;
    }

    /** The number of links before the first failed one or lost site; -1 if there is none. */
    private int cutAt(Luck luck) {
        if (luck.isLost(from)) {
            return 0;
        }
        for (int at = 0; at < links.length; at++) {
            if (luck.fails(links[at]) || luck.isLost(sites[at])) {
                return at;
            }
        }
        return -1;
    }

    public boolean isOpen(Luck luck) {
        return cutAt(luck) < 0;
    }

    /** How much of it lies before the place where it is cut. */
    public double shareOpen(Luck luck) {
        int cut = cutAt(luck);
        return cut < 0 ? 1 : Arrays.stream(shares, 0, cut).sum();
    }

    public boolean isRobbed(Luck luck) {
        for (int link : links) {
            if (luck.robs(link)) {
                return true;
            }
        }
        return false;
    }

    /** Exactly 1 where no link of it is slower or quicker than planned. */
    public double timeFactor(Luck luck) {
        double factor = 1;
        for (int at = 0; at < links.length; at++) {
            factor += shares[at] * (luck.timeFactor(links[at]) - 1);
        }
        return factor;
    }

    /** Takes the losses as independent, which those of a group are not. */
    public double chanceOpen(Uncertainty uncertainty) {
        return assets().mapToDouble(asset -> 1 - uncertainty.chanceOfLosing(asset))
                .reduce(1, (one, other) -> one * other);
    }

    public void declare(Stakes stakes, double amount) {
        assets().forEach(asset -> stakes.add(asset, amount));
    }

    /** Adds it to a vehicle's route. */
    public void trace(Stakes stakes, Asset vehicle) {
        stakes.pass(vehicle, from);
        IntStream.of(sites).forEach(site -> stakes.pass(vehicle, site));
    }

    private Stream<Asset> assets() {
        return Stream.concat(
                IntStream.concat(IntStream.of(from), IntStream.of(sites))
                        .distinct()
                        .mapToObj(Asset::site),
                IntStream.of(links).filter(link -> link > 0).mapToObj(Asset::road));
    }
}
