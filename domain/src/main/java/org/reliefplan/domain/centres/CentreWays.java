package org.reliefplan.domain.centres;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.WayTracer;
import org.reliefplan.domain.risk.Traverse;

/** The roads that people take to a centre, and that its goods take from the nearest source. Not for several threads. */
public final class CentreWays {
    private final Network network;
    private final int[] sources;
    private final boolean inwards;
    private final WayTracer ofPeople;
    private final WayTracer ofGoods;
    private final Map<Long, Traverse> known = new HashMap<>();

    CentreWays(Network network, int[] sources, Direction direction) {
        this.network = network;
        this.sources = sources;
        inwards = direction != Direction.FROM_CENTRE;
        ofPeople = new WayTracer(network, Arc::km, inwards);
        ofGoods = new WayTracer(network, Arc::km, true);
    }

    /** It is quickest to ask for all of one centre's sites in turn. */
    public Traverse between(int centre, int site) {
        return known.computeIfAbsent(
                ((long) centre << 32) + site,
                key -> new Traverse(
                        inwards ? site : centre, inwards ? centre : site, ofPeople.between(centre, site), Arc::km));
    }

    /** With no source, a centre has its goods itself. */
    public Traverse fromSource(int centre) {
        return known.computeIfAbsent(-1L - centre, key -> {
            int source = IntStream.of(sources)
                    .boxed()
                    .min(Comparator.comparingDouble(each -> km(each, centre)))
                    .orElse(centre);
            return new Traverse(source, centre, ofGoods.between(centre, source), Arc::km);
        });
    }

    private double km(int source, int centre) {
        List<Arc> way = ofGoods.between(centre, source);
        return network.arcs().isEmpty()
                ? network.site(source).greatCircleKm(network.site(centre))
                : way.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : way.stream().mapToDouble(Arc::km).sum();
    }
}
