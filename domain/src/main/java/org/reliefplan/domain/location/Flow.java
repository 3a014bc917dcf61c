package org.reliefplan.domain.location;

import java.util.Comparator;

/**
 * An amount that goes from one site to another. Stock is a flow from a site to itself that holds {@link #ALWAYS}.
 *
 * @param link the link's row where goods follow single links, else 0
 */
public record Flow(int scenario, int from, int to, int item, int link, double amount) {
    public static final int ALWAYS = -1;

    static final Comparator<Flow> ORDER = Comparator.comparingInt(Flow::scenario)
            .thenComparingInt(Flow::from)
            .thenComparingInt(Flow::to)
            .thenComparingInt(Flow::item)
            .thenComparingInt(Flow::link);

    public static Flow stock(int site, int item, double amount) {
        return new Flow(ALWAYS, site, site, item, 0, amount);
    }

    public static Flow assignment(int centre, int site, double amount) {
        return new Flow(ALWAYS, centre, site, 0, 0, amount);
    }

    public Flow of(double other) {
        return new Flow(scenario, from, to, item, link, other);
    }
}
