package org.reliefplan.constraints.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;

/** What one site receives. The amount follows from the moves, and changes only together with them. */
public final class Delivery extends Decision<Double> {
    private final TransportFacts facts;
    private final int site;

    public Delivery(TransportFacts facts, int site, double amount) {
        super(amount);
        this.facts = facts;
        this.site = site;
    }

    public static List<Decision<?>> allOf(TransportFacts facts, double[] delivered) {
        return IntStream.range(0, delivered.length)
                .<Decision<?>>mapToObj(site -> new Delivery(facts, site, delivered[site]))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** For deliveries that come first among the entities. */
    public static void assign(double[] from, double[] to, Encoding.Values values) {
        for (int site = 0; site < to.length; site++) {
            if (from[site] != to[site]) {
                values.set(site, to[site]);
            }
        }
    }

    public TransportFacts facts() {
        return facts;
    }

    public int site() {
        return site;
    }

    public double demand() {
        return facts.data().demand()[site];
    }

    @Override
    public String toString() {
        return "delivery at " + facts.siteId(site);
    }
}
